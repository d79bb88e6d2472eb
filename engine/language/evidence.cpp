#include "language/evidence.h"

#include <algorithm>
#include <utility>

#include "support/strings.h"
#include "unicode/casing.h"
#include "unicode/code_points.h"
#include "unicode/words.h"

namespace emend {
namespace {

constexpr size_t kWeighedWordsKept = 4096;
constexpr size_t kLongestWeighedWord = 90;  // In bytes.

// Any text may quote a foreign word or hold a typo, so no one word has more say than this.
constexpr int kMostSayOfWord = 10 * kEighthsPerNat;
// A word that is only spelt like another language may well be a typo or jargon.
constexpr int kMostSayOfLetters = 4 * kEighthsPerNat;
// Unless its letters are all but impossible, as those of another script are.
constexpr int kImpossibleLetters = 24 * kEighthsPerNat;
// A word that the dictionary accepts says little against it.
constexpr int kMostSayOfAcceptedWord = 20;
constexpr int kDivisorOfNames = 3;
constexpr int kLongestAcronym = 5;

constexpr int kConvincingLead = 14 * kEighthsPerNat;
constexpr int kConvincingLeadPerWord = kEighthsPerNat;

// Whether what stands between two spaces is a path, a call, a number or the like.
bool looks_like_code(std::string_view chunk) {
  for (size_t index = 0; index < chunk.size(); ++index) {
    const char byte = chunk[index];
    if (is_ascii_letter(byte)) continue;
    if (is_ascii_digit(byte) || contains("_/\\=@$%`<>{}|#+", byte)) return true;
    const bool is_inside = index > 0 && index + 1 < chunk.size() &&
                           is_ascii_letter(chunk[index - 1]) &&
                           !contains(".\"')", chunk[index + 1]);
    if (is_inside && (byte == '.' || byte == ':')) return true;
    if (index > 0 && is_ascii_letter(chunk[index - 1]) && (byte == '(' || byte == '[')) return true;
  }
  return chunk.starts_with('-') && chunk.size() > 1;
}

}  // namespace

const WordEvidence& WordWeigher::weigh(std::string_view word) {
  slots_.resize(kWeighedWordsKept);
  const uint64_t hash = hash_bytes(word) | 1U;
  Slot& slot = slots_[(hash >> 1U) % kWeighedWordsKept];
  if (slot.hash != hash) {
    const std::string spelling = counted_spelling(word);
    slot = {hash, {model_.costs_of(spelling), model_.languages_counting(spelling)}};
  }
  return slot.evidence;
}

bool LanguageCase::is_convincing() const {
  if (lead < kConvincingLead || lead < kConvincingLeadPerWord * words) return false;
  if (unknown_counted >= 2 && unknown_small >= 1 && 3 * counted >= words) return true;
  if (unknown_small >= 2 && unknown_small_marked >= 1 && 2 * unknown >= words) return true;
  // A language that the model knows few words of, or none.
  if (unknown_small < 5 || 3 * unknown < 2 * words) return false;
  return has_sentence || lead >= 3 * kConvincingLeadPerWord * words;
}

void Evidence::add(std::string_view text, std::span<const std::string_view> unknown,
                   WordWeigher& weigher) {
  bool starts_sentence = true;
  for (size_t begin = 0; begin < text.size() && words_.size() < kMaxWords;) {
    size_t end = begin;
    while (end < text.size() && !is_ascii_space(text[end])) ++end;
    const std::string_view chunk = text.substr(begin, end - begin);
    begin = end + 1;
    if (chunk.empty()) continue;
    const size_t before = words_.size();
    if (!looks_like_code(chunk)) add_chunk(chunk, unknown, starts_sentence, weigher);
    if (words_.size() > before) starts_sentence = contains(".!?", chunk.back());
    has_sentence_ |= starts_sentence && words_.size() > before;
  }
}

void Evidence::add_chunk(std::string_view chunk, std::span<const std::string_view>& unknown,
                         bool starts_sentence, WordWeigher& weigher) {
  for (auto token = next_token(chunk, 0); token && words_.size() < kMaxWords;
       token = next_token(chunk, token->end)) {
    // No dictionary is asked about such scripts, so words among them are judged on their own.
    if (token->is_unspaced || token->has_digit) continue;
    for (size_t position = token->begin; position < token->end;) {
      const size_t begin = position;
      size_t end = position;
      int letters = 0;
      int capitals = 0;
      bool starts_with_capital = false;
      while (position < token->end) {
        const char32_t letter = next_code_point(chunk, position);
        if (letter == U'\'' || letter == U'’') break;
        end = position;
        capitals += is_capital(letter);
        if (++letters == 1) starts_with_capital = capitals > 0;
      }
      const std::string_view word = chunk.substr(begin, end - begin);
      const bool is_identifier = capitals > int{starts_with_capital} && capitals < letters;
      if (word.empty() || word.size() > kLongestWeighedWord || is_identifier) continue;
      while (!unknown.empty() && unknown[0].data() + unknown[0].size() <= word.data()) {
        unknown = unknown.subspan(1);
      }
      const bool is_unknown = !unknown.empty() && unknown[0].data() < word.data() + word.size();
      const bool is_heading = capitals == letters && letters > kLongestAcronym;
      const bool is_name = capitals > int{std::exchange(starts_sentence, false)} && !is_heading;
      // Jargon is no more foreign for being used again.
      if (is_unknown && std::ranges::count(words_, word, &Word::text) > 0) continue;
      words_.push_back({word, weigher.weigh(word), is_unknown, capitals == 0, is_ascii(word),
                        is_name || letters == 1 ? kDivisorOfNames : 1});
    }
  }
}

LanguageScores Evidence::scores() const {
  LanguageScores scores{};
  for (const Word& word : words_) {
    const int weight = kDivisorOfNames / word.divisor;
    for (size_t language = 0; language < kMaxLanguages; ++language) {
      scores[language] += weight * std::min<int>(word.evidence.costs[language], kMostSayOfWord);
    }
  }
  for (int& score : scores) score /= kDivisorOfNames;
  return scores;
}

LanguageCase Evidence::case_for(LanguageId language, std::span<const LanguageId> own) const {
  LanguageCase made{.words = static_cast<int>(words_.size()), .has_sentence = has_sentence_};
  for (const Word& word : words_) {
    int own_cost = UINT8_MAX;
    for (const LanguageId each : own) own_cost = std::min<int>(own_cost, word.evidence.costs[each]);
    const int lead = own_cost - word.evidence.costs[language];
    const bool is_counted = word.evidence.counting[language];
    int most = is_counted || lead >= kImpossibleLetters ? kMostSayOfWord : kMostSayOfLetters;
    if (!word.is_unknown) most = kMostSayOfAcceptedWord;
    made.lead += std::clamp(lead, -kMostSayOfWord, most) / word.divisor;
    made.counted += is_counted;
    if (!word.is_unknown) continue;
    ++made.unknown;
    made.unknown_counted += is_counted && lead > 0;
    made.unknown_small += word.is_small;
    made.unknown_small_marked += word.is_small && !word.is_ascii;
  }
  return made;
}

}  // namespace emend
