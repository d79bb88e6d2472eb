#include "check/fix/policy.h"

#include <algorithm>

#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

// What it takes to change a word: the chance that it is a typo, and the confidence in the first
// suggestion. Chosen on the projects that the model is fitted on.
struct Certainty {
  float chance;
  float confidence;
};
struct Certainties {
  Certainty listed;  // A list of well-known misspellings gives that correction and no other.
  Certainty same_letters;
  Certainty other;
};
constexpr Certainties kToBeClear{{0.3F, 0.7F}, {0.4F, 0.9F}, {0.5F, 0.95F}};
constexpr Certainties kToBeSafe{{0.7F, 0.8F}, {0.6F, 0.95F}, {0.8F, 0.98F}};

constexpr size_t kShortestTypoUnlikeAName = 7;
constexpr float kShortestTypoUnlikeAnAbbreviation = 5;
constexpr uint8_t kMostSymbolsInAComment = 4;

bool is_certain(const TypoCase& typo, const Certainties& needs) {
  const Suggestion& first = typo.finding.suggestions.front();
  const auto is_first = [&](const std::string& text) {
    return to_plain_spelling(text) == to_plain_spelling(first.text);
  };
  const auto meets = [&](const Certainty& needed) {
    return typo.chance >= needed.chance && first.confidence >= needed.confidence;
  };
  const std::vector<std::string>& known = typo.evidence.known_corrections;
  // Two views must agree: the ranking in context, and the list or the ranking of the word alone.
  if (known.empty() ? !is_first(typo.evidence.correction) : std::ranges::none_of(known, is_first))
    return false;
  if (known.size() == 1 || (!known.empty() && first.confidence >= needs.other.confidence))
    return meets(needs.listed);
  return meets(typo.evidence.features[typo::kHasSameLetters] > 0 ? needs.same_letters
                                                                 : needs.other);
}

// Next to a byte that could not be decoded, a word may be only a piece of one.
bool touches_invalid_byte(std::string_view source, ByteRange word) {
  return (word.begin > 0 && previous_code_point(source, word.begin) == kReplacementCharacter) ||
         (word.end < source.size() && next_code_point(source, word.end) == kReplacementCharacter);
}

// A data file's keys and values share one run, so only the neighbours show a lone name there.
bool is_lone_string(const TypoCase& typo) {
  const auto is_word = [](Edge edge, Neighbour neighbour) {
    return edge == Edge::kSpace && neighbour != Neighbour::kNone &&
           neighbour != Neighbour::kBeyondSymbols;
  };
  const Surroundings& around = typo.around;
  return typo.finding.span_kind == SpanKind::kString && !is_word(around.before, around.previous) &&
         !is_word(around.after, around.next);
}

// Names, flags and commands are set off by signs, or stand among other words that are unknown.
bool stands_in_running_text(const Surroundings& around) {
  const bool is_enclosed = around.before != Edge::kSpace && around.after > Edge::kPunctuation;
  const auto is_plain = [](Edge edge) { return edge != Edge::kName && edge != Edge::kSymbol; };
  return is_plain(around.before) && is_plain(around.after) && !is_enclosed &&
         around.known_words + 1 >= 2 * around.unknown_words &&
         !(around.is_comment && around.symbols > kMostSymbolsInAComment);
}

bool may_be_name(const TypoCase& typo) {
  const typo::Features& features = typo.evidence.features;
  const CaseShape shape = typo.casing.shape(typo.finding.word);
  if (shape == CaseShape::kLower) return false;
  if (shape != CaseShape::kTitle || features[typo::kIsName] > 0 ||
      typo.around.next == Neighbour::kUnknownCapitalised) {
    return true;
  }
  if (typo.around.starts_sentence) return false;
  if (features[typo::kCapitalisesNouns] > 0) return features[typo::kHasSameLetters] == 0;
  return typo.evidence.known_corrections.empty() ||
         typo.around.previous >= Neighbour::kCapitalised ||
         typo.finding.word.size() < kShortestTypoUnlikeAName;
}

// The file also has it in code, a link or a key, which the text may be speaking of.
bool is_used_as_name(const TypoCase& typo) { return typo.uses.all > 1 && typo.uses.joined > 0; }

// Lists of misspellings choose one of "overrideable" and "overridable", but writers use both.
bool is_regular_adjective(const TypoCase& typo) {
  return typo.evidence.features[typo::kHasSuffix] > 0 && typo.finding.word.ends_with("able");
}

// "nothin" and "goin" are written as they are spoken, with or without an apostrophe.
bool drops_final_g(const Finding& finding) {
  return finding.word.ends_with("in") && finding.suggestions.front().text == finding.word + "g";
}

bool may_be_term_of_art(const SlipEvidence& evidence) {
  const typo::Features& features = evidence.features;
  if (evidence.is_disputed) return true;
  return evidence.known_corrections.empty() &&
         (features[typo::kLetters] < kShortestTypoUnlikeAnAbbreviation ||
          features[typo::kIsObscureWord] > 0 || features[typo::kHasPrefix] > 0 ||
          features[typo::kTechnicalUses] > 1 ||
          (features[typo::kHasSuffix] > 0 && features[typo::kHasSameLetters] == 0));
}

}  // namespace

FixSafety safety_of(const TypoCase& typo) {
  const Finding& finding = typo.finding;
  if (finding.span_kind == SpanKind::kIdentifier || finding.suggestions.empty() ||
      is_lone_string(typo) || touches_invalid_byte(typo.prose.source(), finding.range)) {
    return FixSafety::kNone;
  }
  if (typo.evidence.differs_only_in_case || !is_certain(typo, kToBeClear)) return FixSafety::kNone;
  // A test may expect a string as it is, and a program may read a value.
  const bool is_read_only_by_people = finding.span_kind == SpanKind::kProse && !typo.around.is_data;
  const bool is_safe = is_read_only_by_people && is_certain(typo, kToBeSafe) &&
                       stands_in_running_text(typo.around) && !typo.around.speaks_of_spelling &&
                       !may_be_name(typo) && !is_used_as_name(typo) &&
                       !may_be_term_of_art(typo.evidence) && !is_regular_adjective(typo) &&
                       !drops_final_g(finding);
  return is_safe ? FixSafety::kSafe : FixSafety::kUnsafe;
}

}  // namespace emend
