#include "check/directives.h"

#include <algorithm>
#include <cstdint>
#include <optional>

#include "catalog/language_tag.h"
#include "document/bytes.h"

namespace emend {
namespace {

using Action = Directive::Action;

struct DirectiveName {
  std::string_view tool;
  std::string_view keyword;
  Action action;
};

constexpr DirectiveName kDirectiveNames[] = {
    {"emend", "ignore", Action::kIgnoreWords},
    {"emend", "ignore-line", Action::kIgnoreLine},
    {"emend", "ignore-next-line", Action::kIgnoreNextLine},
    {"emend", "off", Action::kOff},
    {"emend", "on", Action::kOn},
    {"emend", "language", Action::kLanguage},
    {"cspell", "ignore", Action::kIgnoreWords},
    {"cspell", "word", Action::kIgnoreWords},
    {"cspell", "words", Action::kIgnoreWords},
    {"cspell", "disable-line", Action::kIgnoreLine},
    {"cspell", "disable-next-line", Action::kIgnoreNextLine},
    {"cspell", "disable", Action::kOff},
    {"cspell", "enable", Action::kOn},
    {"cspell", "locale", Action::kLanguage},
    {"codespell", "ignore", Action::kIgnoreLine},
};

constexpr size_t kMarkerTail = 3;

// Whether `colon` may end "emend:" or "spell:". Free of branches, so that loops over it vectorise.
inline uint8_t may_end_marker(const char* colon) {
  return static_cast<uint8_t>(colon[0] == ':') & static_cast<uint8_t>(colon[-3] == 'e') &
         (static_cast<uint8_t>(colon[-1] == 'd') | static_cast<uint8_t>(colon[-1] == 'l'));
}

// Every text passes through this, so it skips stretches without a marker at memory speed.
size_t find_marker_colon(std::string_view source, size_t at) {
  constexpr size_t kStride = 256;
  for (at = std::max(at, kMarkerTail); at < source.size();) {
    const size_t end = std::min(at + kStride, source.size());
    if (end - at == kStride) {
      uint8_t found = 0;
      const char* const stretch = source.data() + at;
      for (size_t index = 0; index < kStride; ++index) found |= may_end_marker(stretch + index);
      if (found == 0) at = end;
    }
    for (; at < end; ++at) {
      if (may_end_marker(source.data() + at) != 0) return at;
    }
  }
  return source.size();
}

// Words between blanks or commas, up to the end of the line or of the comment.
void read_directive_arguments(std::string_view source, Directive& directive) {
  const auto is_separator = [](char byte) { return document::is_blank(byte) || byte == ','; };
  const auto is_inner = [](char byte) { return document::is_name_byte(byte) || byte == '\''; };
  while (true) {
    const size_t begin = document::skip_while(source, directive.range.end, is_separator);
    size_t end = document::skip_while(source, begin, document::is_name_byte);
    if (end == begin) return;
    while (contains("-.'", document::byte_at(source, end)) &&
           document::is_name_byte(document::byte_at(source, end + 1))) {
      end = document::skip_while(source, end + 1, is_inner);
    }
    directive.arguments.push_back(source.substr(begin, end - begin));
    directive.range.end = end;
  }
}

// None unless every argument is the name of one.
RuleSet rules_named_by(const Directive& directive) {
  RuleSet rules;
  if (directive.action != Action::kOff && directive.action != Action::kOn) return rules;
  for (const std::string_view name : directive.arguments) {
    const RuleInfo* rule = find_rule(name);
    if (rule == nullptr) return {};
    rules.set(index_of(*rule));
  }
  return rules;
}

// A sentence that merely begins like a directive must not silence the rest of a file.
bool is_meant_as_directive(const Directive& directive) {
  if (directive.action == Action::kOff) return directive.arguments.empty() || directive.rules.any();
  if (directive.action != Action::kLanguage) return true;
  return !directive.arguments.empty() && std::ranges::all_of(directive.arguments, [](auto name) {
    return name == "default" || is_language_tag(name);
  });
}

std::optional<Directive> read_directive(std::string_view source, size_t colon) {
  size_t begin = colon;
  while (begin > 0 && document::is_word_byte(source[begin - 1])) --begin;
  const std::string_view tool = document::slice(source, begin, colon);
  const size_t keyword_begin = document::skip_blanks(source, colon + 1);
  size_t end = document::skip_while(source, keyword_begin, document::is_word_byte);
  while (document::byte_at(source, end) == '-' &&
         is_ascii_letter(document::byte_at(source, end + 1))) {
    end = document::skip_while(source, end + 1, document::is_word_byte);
  }
  const std::string_view keyword = document::slice(source, keyword_begin, end);
  for (const DirectiveName& name : kDirectiveNames) {
    if (!document::equals_folded(tool, name.tool) || keyword != name.keyword) continue;
    Directive directive{name.action, {begin, end}, {}};
    read_directive_arguments(source, directive);
    if (name.tool == "emend") directive.rules = rules_named_by(directive);
    if (is_meant_as_directive(directive)) return directive;
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::string_view> find_local_words(std::string_view source) {
  constexpr std::string_view kMarker = "LocalWords:";
  std::vector<std::string_view> words;
  for (size_t at = source.find(kMarker); at != std::string_view::npos;) {
    Directive directive{};
    directive.range = {at, at + kMarker.size()};
    read_directive_arguments(source, directive);
    if (words.empty()) words.push_back(kMarker.substr(0, kMarker.size() - 1));
    words.insert(words.end(), directive.arguments.begin(), directive.arguments.end());
    at = source.find(kMarker, directive.range.end);
  }
  return words;
}

std::vector<Directive> find_directives(std::string_view source) {
  std::vector<Directive> directives;
  for (size_t at = find_marker_colon(source, 0); at < source.size();) {
    std::optional<Directive> directive = read_directive(source, at);
    at = find_marker_colon(source, directive ? directive->range.end : at + 1);
    if (directive) directives.push_back(std::move(*directive));
  }
  return directives;
}

}  // namespace emend
