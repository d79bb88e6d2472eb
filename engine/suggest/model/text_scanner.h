#pragma once

// Running text as the language models see it, in training and in use. Words are those of
// unicode/words.h.

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace emend::ranking {

// What stands at one place of a sentence. Stored models depend on these numbers.
enum class Mark : uint8_t {
  kWord,
  kEdge,      // A blank line without a full stop before it.
  kFullStop,  // Or an exclamation mark.
  kQuestion,
  kPoint,  // One of those three before a small letter, as after an abbreviation.
  kColon,  // Or a semicolon.
  kComma,
  kOpen,
  kClose,
  kDash,
  kQuote,
  kHyphen,  // Joined to the word before it.
  kNumber,
  kCode,  // Anything else that is read but is no word: a path, a call, an operator.
};

constexpr bool ends_sentence(Mark mark) { return mark >= Mark::kEdge && mark <= Mark::kQuestion; }
constexpr bool is_punctuation(Mark mark) { return mark >= Mark::kEdge && mark <= Mark::kHyphen; }
// The n-grams run on across such a mark, as if it were not there.
constexpr bool is_passed_over(Mark mark) { return mark >= Mark::kColon && mark <= Mark::kHyphen; }
// Whether a capital after `mark` is that of a name, given whether one before it would be.
constexpr bool is_in_sentence_after(Mark mark, bool was_in_sentence) {
  return !ends_sentence(mark) && (was_in_sentence || !is_punctuation(mark));
}

bool starts_with_capital(std::string_view word);

struct Symbol {
  size_t begin = 0;
  size_t end = 0;
  Mark mark = Mark::kWord;

  std::string_view in(std::string_view text) const { return text.substr(begin, end - begin); }
};

// Appends the symbols of `text` from `position` on. All the punctuation between two words is one
// symbol, of the kind that comes first in Mark, and its range includes the spaces.
void scan_symbols(std::string_view text, size_t position, std::vector<Symbol>& symbols);

// Visits each word as written, and an empty one where a sentence ends. Other punctuation is
// skipped.
void for_each_text_word(std::string_view text, const std::function<void(std::string_view)>& visit);

// The words next to a place, folded, the nearest first. An empty one is the boundary of the
// sentence, and is the last. Without any text on a side, nothing is known of it.
struct NearbyWords {
  NearbyWords() = default;
  NearbyWords(std::string_view text_before, std::string_view text_after);

  bool empty() const { return before.empty() && after.empty(); }

  std::vector<std::u32string> before;
  std::vector<std::u32string> after;
};

}  // namespace emend::ranking
