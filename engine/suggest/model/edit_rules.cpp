#include "suggest/model/edit_rules.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "suggest/model/letters.h"
#include "support/error.h"
#include "support/format_version.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::ranking {
namespace {

constexpr std::string_view kEditsFormat = "emend-edits";
constexpr uint64_t kEditsVersion = 1;
constexpr double kMaxRuleNats = 30;

std::string format_rule_letters(std::u32string_view letters) {
  return letters.empty() ? "_" : to_utf8(letters);
}

char32_t parse_context_letter(std::string_view field) {
  const std::u32string letters = fold_letters(field);
  if (letters.size() != 1) {
    throw Error(ErrorCode::kBadInput, "expected one letter, * or #, found " + std::string(field));
  }
  return letters[0];
}

EditRule parse_edit(std::span<const std::string_view> fields) {
  if (fields.size() != 6 || (fields[0] != "edit" && fields[0] != "adjust")) {
    throw Error(ErrorCode::kBadInput,
                "expected edit or adjust, then TYPED INTENDED BEFORE AFTER COST");
  }
  EditRule rule{parse_rule_letters(fields[1]),   parse_rule_letters(fields[2]),
                parse_context_letter(fields[3]), parse_context_letter(fields[4]),
                parse_rule_cost(fields[5]),      fields[0] == "adjust"};
  const auto is_letter = [](char32_t each) { return each != kAnyLetter && each != kWordBoundary; };
  if (rule.typed == rule.intended) throw Error(ErrorCode::kBadInput, "the edit changes nothing");
  if (rule.is_adjustment && std::max(rule.typed.size(), rule.intended.size()) > 1) {
    throw Error(ErrorCode::kBadInput, "only an edit of one letter can be adjusted");
  }
  if (!rule.is_adjustment && (is_letter(rule.before) || is_letter(rule.after) || rule.cost < 0)) {
    throw Error(ErrorCode::kBadInput, "an edit takes * or # around it, and no negative cost");
  }
  return rule;
}

}  // namespace

bool can_be_in_rule(std::u32string_view letters) {
  return std::ranges::none_of(letters, [](char32_t each) {
    return each <= U' ' || each == U'_' || each == kAnyLetter || each == kWordBoundary;
  });
}

std::u32string parse_rule_letters(std::string_view field) {
  if (field == "_") return {};
  std::u32string letters = fold_letters(field);
  if (letters.size() > kMaxEditLength) {
    throw Error(ErrorCode::kBadInput, std::string(field) + " is longer than an edit may be (" +
                                          std::to_string(kMaxEditLength) + " letters)");
  }
  return letters;
}

Cost parse_rule_cost(std::string_view field) {
  const std::optional<double> nats = parse_number<double>(field);
  if (!nats || !(std::abs(*nats) <= kMaxRuleNats)) {
    throw Error(ErrorCode::kBadInput, "expected a cost up to 30, found " + std::string(field));
  }
  return from_nats(*nats);
}

void for_each_directive(std::string_view text, std::string_view source,
                        const std::function<void(std::span<const std::string_view>)>& read) {
  std::vector<std::string_view> fields;
  for (size_t number = 1; !text.empty(); ++number) {
    std::string_view line = trim(take_line(text));
    if (line.empty() || line.starts_with('#')) continue;
    for (fields.clear(); !line.empty(); line = trim(line.substr(fields.back().size()))) {
      fields.push_back(line.substr(0, std::ranges::find_if(line, is_ascii_space) - line.begin()));
    }
    try {
      read(fields);
    } catch (const Error& error) {
      throw Error(error.code(),
                  std::string(source) + ":" + std::to_string(number) + ": " + error.what());
    }
  }
}

std::string format_edits(std::span<const EditRule> rules) {
  std::string text = std::string(kEditsFormat) + "\t" + std::to_string(kEditsVersion) +
                     "\n# kind, typed, intended, before, after, cost\n";
  for (const EditRule& rule : rules) {
    char cost[16];
    char* end = std::to_chars(std::begin(cost), std::end(cost), to_nats(rule.cost)).ptr;
    const std::string fields[] = {rule.is_adjustment ? "adjust" : "edit",
                                  format_rule_letters(rule.typed),
                                  format_rule_letters(rule.intended),
                                  to_utf8({&rule.before, 1}),
                                  to_utf8({&rule.after, 1}),
                                  std::string(cost, end)};
    text += join(fields, "\t") + "\n";
  }
  return text;
}

std::vector<EditRule> parse_edits(std::string_view text, std::string_view source) {
  std::vector<EditRule> rules;
  bool has_header = false;
  for_each_directive(to_nfc(text), source, [&](std::span<const std::string_view> fields) {
    if (has_header) return rules.push_back(parse_edit(fields));
    const auto version = parse_number<uint64_t>(fields.back());
    if (fields.size() != 2 || fields[0] != kEditsFormat || !version) {
      throw Error(ErrorCode::kBadInput, "not a file of edit costs; `emend train` makes one");
    }
    require_readable_version({}, *version, kEditsVersion);
    has_header = true;
  });
  if (rules.empty()) throw Error(ErrorCode::kBadInput, std::string(source) + ": holds no edits");
  return rules;
}

}  // namespace emend::ranking
