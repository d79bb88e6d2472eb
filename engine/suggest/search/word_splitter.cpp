#include "suggest/search/word_splitter.h"

#include <unicode/uchar.h>

#include <algorithm>

#include "suggest/tuning.h"
#include "unicode/code_points.h"

namespace emend::ranking {
namespace {

constexpr size_t kMaxSplits = 2;
// Dictionaries list every letter and many abbreviations; few of them are words that people join.
constexpr size_t kLongestShortPart = 2;
constexpr Cost kCommonShortWord = from_nats(8);
constexpr Cost kRareShortPart = from_nats(4);

// The cheapest way to read the letters before some position as words.
struct Reading {
  Cost score = kNever;
  Cost prior = 0;
  size_t start = 0;  // Of its last word.
  WordId word = kNoWord;
  bool is_capitalized = false;
};

class WordSplitter {
 public:
  WordSplitter(WordModel& model, const TypedWord& typed, Cost ceiling)
      : model_(model),
        typed_(typed),
        costs_(model.channel().profile().costs),
        ceiling_(ceiling),
        readings_(typed.folded.size()) {
    readings_[0].score = -costs_.missing_space;
    for (size_t start = 0; start < readings_.size(); ++start) {
      if (readings_[start].score + costs_.missing_space >= ceiling) continue;
      read_words_from(start, false);
      read_words_from(start, true);
    }
  }

  void add_best(std::vector<Candidate>& candidates) {
    std::ranges::stable_sort(whole_, {}, &Reading::score);
    whole_.resize(std::min(whole_.size(), kMaxSplits));
    for (const Reading& reading : whole_) candidates.push_back(candidate_for(reading));
  }

 private:
  char32_t letter_at(size_t position, bool is_capital) const {
    const char32_t letter = typed_.folded[position];
    return is_capital ? u_totitle(static_cast<UChar32>(letter)) : letter;
  }

  void read_words_from(size_t start, bool is_capitalized) {
    const Dfa& words = model_.dictionary().words();
    const size_t length = typed_.folded.size();
    Dfa::State state = words.root();
    std::string part;
    for (size_t end = start + 1; end <= length - (start == 0) && state != Dfa::kDead; ++end) {
      const char32_t letter = letter_at(end - 1, is_capitalized && end == start + 1);
      state = words.step(state, letter);
      append_code_point(part, letter);
      if (!is_suggestible(words.value(state))) continue;
      const WordModel::Prior prior = model_.prior_of(part);
      Cost score = readings_[start].score + costs_.missing_space + kPriorWeight(prior.cost);
      if (end - start <= kLongestShortPart && prior.cost > kCommonShortWord)
        score += kRareShortPart;
      const bool needs_no_shift = (start == 0 && typed_.starts_with_capital) || end == start + 1;
      if (is_capitalized && !needs_no_shift) score += costs_.missing_capital;
      const Reading reading{score, readings_[start].prior + prior.cost, start, prior.word,
                            is_capitalized};
      if (score >= ceiling_) continue;
      if (end < length && score < readings_[end].score) readings_[end] = reading;
      if (end == length && std::ranges::count(whole_, start, &Reading::start) == 0) {
        whole_.push_back(reading);
      }
    }
  }

  Candidate candidate_for(const Reading& last) {
    std::u32string text;
    std::vector<Token> tokens;
    size_t end = typed_.folded.size();
    for (const Reading* reading = &last; end > 0; reading = &readings_[end]) {
      std::u32string word = typed_.folded.substr(reading->start, end - reading->start);
      word[0] = letter_at(reading->start, reading->is_capitalized);
      // The usual form knows that "i" is "I".
      if (reading->word != kNoWord && word.size() == 1)
        word = to_utf32(model_.vocabulary()->usual_form(reading->word));
      text.insert(0, text.empty() ? word : word + U' ');
      tokens.insert(tokens.begin(), token_of(reading->word));
      end = reading->start;
    }
    return {to_utf8(text), &model_, last.score - kPriorWeight(last.prior), last.prior,
            last.score + kPriorWeight(adjustment_for(tokens))};
  }

  // The words are context for each other.
  Cost adjustment_for(std::span<const Token> tokens) {
    const ContextModel* context = model_.context();
    if (context == nullptr) return 0;
    const Neighbours outside = model_.neighbours(typed_.nearby);
    Neighbours inside{outside.second_last, outside.last};
    Cost adjustment = 0;
    for (const Token& token : tokens) {
      if (&token == &tokens.back()) {
        inside.next = outside.next;
        inside.second_next = outside.second_next;
      }
      adjustment += context->adjustment(token, inside);
      inside = {inside.last, token};
    }
    return adjustment;
  }

  WordModel& model_;
  const TypedWord& typed_;
  const GeneralCosts& costs_;
  Cost ceiling_;
  std::vector<Reading> readings_;
  std::vector<Reading> whole_;
};

}  // namespace

void add_splits(WordModel& model, const TypedWord& typed, Cost ceiling,
                std::vector<Candidate>& candidates) {
  if (model.channel().profile().costs.missing_space >= kNever) return;
  WordSplitter(model, typed, ceiling).add_best(candidates);
}

}  // namespace emend::ranking
