#include "project/walk/ignore_rules.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "document/bytes.h"

namespace emend {
namespace {

constexpr size_t kNoMatch = std::string_view::npos;

bool in_named_class(std::string_view name, unsigned char byte) {
  using Test = int (*)(int);
  static constexpr std::array<std::pair<std::string_view, Test>, 12> kClasses{{
      {"alnum", isalnum},
      {"alpha", isalpha},
      {"blank", isblank},
      {"cntrl", iscntrl},
      {"digit", isdigit},
      {"graph", isgraph},
      {"lower", islower},
      {"print", isprint},
      {"punct", ispunct},
      {"space", isspace},
      {"upper", isupper},
      {"xdigit", isxdigit},
  }};
  return byte < 0x80 && std::ranges::any_of(kClasses, [&](const auto& entry) {
           return entry.first == name && entry.second(byte) != 0;
         });
}

unsigned char take_set_member(std::string_view pattern, size_t& at) {
  if (pattern[at] == '\\' && at + 1 < pattern.size()) ++at;
  return static_cast<unsigned char>(pattern[at++]);
}

// `at` is just after the `[`. Returns the position after the `]`, or kNoMatch.
size_t match_set(std::string_view pattern, size_t at, unsigned char byte) {
  const bool negated = at < pattern.size() && (pattern[at] == '!' || pattern[at] == '^');
  at += negated ? 1 : 0;
  const size_t first = at;
  bool found = false;
  while (at < pattern.size() && (at == first || pattern[at] != ']')) {
    if (pattern.substr(at).starts_with("[:")) {
      const size_t close = pattern.find(']', at);
      if (close != kNoMatch && close > at + 2 && pattern[close - 1] == ':') {
        found = found || in_named_class(pattern.substr(at + 2, close - at - 3), byte);
        at = close + 1;
        continue;
      }
    }
    const unsigned char low = take_set_member(pattern, at);
    unsigned char high = low;
    if (at + 1 < pattern.size() && pattern[at] == '-' && pattern[at + 1] != ']') {
      high = take_set_member(pattern, ++at);
    }
    found = found || byte == low || (low <= byte && byte <= high);
  }
  return at < pattern.size() && found != negated ? at + 1 : kNoMatch;
}

// Matches one byte against the pattern element at `at`; returns the next element or kNoMatch.
size_t match_element(std::string_view pattern, size_t at, char byte) {
  if (at >= pattern.size()) return kNoMatch;
  switch (pattern[at]) {
    case '?':
      return at + 1;
    case '[':
      return match_set(pattern, at + 1, static_cast<unsigned char>(byte));
    case '\\':
      return at + 1 < pattern.size() && pattern[at + 1] == byte ? at + 2 : kNoMatch;
    default:
      return pattern[at] == byte ? at + 1 : kNoMatch;
  }
}

// Only the latest star ever needs to take more, so one saved position replaces recursion.
bool name_matches(std::string_view pattern, std::string_view name) {
  size_t at = 0;
  size_t after_star = kNoMatch;
  size_t star_end = 0;
  for (size_t position = 0; position < name.size();) {
    if (at < pattern.size() && pattern[at] == '*') {
      after_star = ++at;
      star_end = position;
    } else if (const size_t next = match_element(pattern, at, name[position]); next != kNoMatch) {
      at = next;
      ++position;
    } else if (after_star != kNoMatch) {
      at = after_star;
      position = ++star_end;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*', at) == kNoMatch;
}

std::string_view path_name_at(std::string_view path, size_t at) {
  return path.substr(at, path.find('/', at) - at);
}

bool is_double_star(std::string_view name) {
  return name.size() >= 2 && name.find_first_not_of('*') == kNoMatch;
}

std::string_view without_unescaped_trailing_spaces(std::string_view line) {
  size_t end = 0;
  for (size_t at = 0; at < line.size(); ++at) {
    if (line[at] != ' ') {
      at += line[at] == '\\' ? 1U : 0U;
      end = at + 1;
    }
  }
  return line.substr(0, end);
}

}  // namespace

// The same method as name_matches, one level up: names for bytes and `**` for the star.
bool path_glob_matches(std::string_view pattern, std::string_view path) {
  size_t at = 0;
  size_t after_star = kNoMatch;
  size_t star_end = 0;
  for (size_t position = 0; position <= path.size();) {
    const bool pattern_left = at <= pattern.size();
    const std::string_view wanted = pattern_left ? path_name_at(pattern, at) : std::string_view();
    const std::string_view name = path_name_at(path, position);
    if (is_double_star(wanted)) {
      at += wanted.size() + 1;
      if (at > pattern.size()) return true;
      after_star = at;
      star_end = position;
    } else if (pattern_left && name_matches(wanted, name)) {
      at += wanted.size() + 1;
      position += name.size() + 1;
    } else if (after_star != kNoMatch) {
      at = after_star;
      star_end += path_name_at(path, star_end).size() + 1;
      position = star_end;
    } else {
      return false;
    }
  }
  return at > pattern.size();
}

IgnoreRules::IgnoreRules(std::string_view file_content) {
  file_content = document::without_byte_order_mark(file_content);
  for (size_t at = 0; at < file_content.size();) {
    const size_t end = std::min(file_content.find_first_of("\r\n", at), file_content.size());
    add(file_content.substr(at, end - at));
    at = end + 1;
  }
}

void IgnoreRules::add(std::string_view line) {
  line = without_unescaped_trailing_spaces(line);
  if (line.starts_with('#')) return;
  Rule rule;
  rule.negated = line.starts_with('!');
  line.remove_prefix(rule.negated ? 1 : 0);
  rule.folders_only = line.ends_with('/');
  line.remove_suffix(rule.folders_only ? 1 : 0);
  rule.anchored = line.find('/') != kNoMatch;
  line.remove_prefix(line.starts_with('/') ? 1 : 0);
  if (line.empty()) return;
  rule.pattern = line;
  rule.last_literal = std::string_view("*?]").find(line.back()) == kNoMatch ? line.back() : '\0';
  rules_.push_back(std::move(rule));
}

void IgnoreRules::remove_catch_all() {
  std::erase_if(rules_, [](const Rule& rule) {
    return !rule.negated && !rule.folders_only && rule.pattern == "*";
  });
}

IgnoreRules::Verdict IgnoreRules::match(std::string_view path, bool is_folder) const {
  if (path.empty()) return Verdict::kUnmatched;
  const std::string_view name = path.substr(path.rfind('/') + 1);
  for (size_t index = rules_.size(); index-- > 0;) {
    const Rule& rule = rules_[index];
    if ((rule.folders_only && !is_folder) ||
        (rule.last_literal != 0 && rule.last_literal != path.back())) {
      continue;
    }
    if (rule.anchored ? path_glob_matches(rule.pattern, path) : name_matches(rule.pattern, name)) {
      return rule.negated ? Verdict::kIncluded : Verdict::kIgnored;
    }
  }
  return Verdict::kUnmatched;
}

bool IgnoreRules::ignores(std::string_view path, bool is_folder) const {
  for (size_t slash = path.find('/'); slash != kNoMatch; slash = path.find('/', slash + 1)) {
    if (match(path.substr(0, slash), true) == Verdict::kIgnored) return true;
  }
  return match(path, is_folder) == Verdict::kIgnored;
}

}  // namespace emend
