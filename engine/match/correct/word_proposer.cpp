// Words that are spelt right are cheap to find, wherever they start and end. Misspelt ones are not,
// so they are sought only in the stretches that the others explain badly.

#include "match/correct/word_proposer.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <cmath>

#include "language/language_model.h"
#include "match/correct/correction_costs.h"
#include "match/correct/entry_words.h"
#include "suggest/tuning.h"
#include "unicode/code_points.h"
#include "unicode/words.h"

namespace emend::matching {
namespace {

constexpr size_t kLongestWord = 40;
constexpr size_t kLongestPiece = 20;
constexpr size_t kShortestPiece = 3;
constexpr double kCommonShortWord = 8.5;
constexpr double kLetterWithoutModel = 2.5;

constexpr size_t kCorrectionsOfStretch = 8;
// No misspelt word costs less, and context seldom makes up for more.
constexpr double kCheapestMisspelling = 9;
constexpr double kMostContextGain = 5;
// One stretch is searched thoroughly, and some quickly, for each this many letters.
constexpr size_t kLettersPerSearch = 8;
constexpr size_t kQuickSearches = 8;

bool is_digit_letter(char32_t c) { return u_isdigit(static_cast<UChar32>(c)); }

class WordProposer {
 public:
  WordProposer(const Phrase& phrase, LanguageKnowledge& knowledge, const Snapshot* entries,
               bool keeps_lower_case)
      : phrase_(phrase),
        letters_(phrase.letters()),
        knowledge_(knowledge),
        casing_(knowledge.lexicon.casing()),
        entries_(entries),
        keeps_lower_case_(keeps_lower_case),
        lattice_(phrase.size()),
        is_known_(phrase.size()) {}

  WordLattice run() {
    for (size_t begin = 0; begin < phrase_.size(); begin = phrase_.word_end(begin)) {
      add_typed_word(begin, phrase_.word_end(begin));
    }
    for (size_t begin = 0; begin < phrase_.size(); ++begin) {
      for (ranking::WordModel& model : knowledge_.models) add_dictionary_words(model, begin);
      if (entries_ != nullptr) add_entry_words(begin);
      if (!is_known_[begin]) add_unknown_pieces(begin);
    }
    add_misspelt_words();
    return std::move(lattice_);
  }

 private:
  struct Stretch {
    size_t begin;
    size_t end;
    double room;  // The most that a word here may cost, and still be worth a look.
  };

  bool is_typed_word(size_t begin, size_t end) const {
    return phrase_.is_boundary(begin) && phrase_.word_end(begin) == end;
  }

  bool has_digit(size_t begin, size_t end) const {
    return std::ranges::any_of(letters_.substr(begin, end - begin), is_digit_letter);
  }

  bool can_end_at(size_t end) const {
    if (phrase_.is_boundary(end)) return true;
    const bool is_inside_number =
        is_digit_letter(letters_[end - 1]) && is_digit_letter(letters_[end]);
    return u_isalnum(static_cast<UChar32>(letters_[end])) && letters_[end - 1] != U'\'' &&
           !is_inside_number;
  }

  // Of the spaces that must go from the stretch, and of the one that must come after it.
  double spacing_cost(size_t begin, size_t end) const {
    double cost = 0;
    for (size_t at = begin + 1; at < end; ++at) {
      if (!phrase_.is_boundary(at)) continue;
      cost += kNeedlessSpace + (is_capital(letters_[at]) ? kInnerCapital : 0);
    }
    if (phrase_.is_boundary(end)) return cost;
    const bool is_first = cost > 0 || phrase_.is_boundary(begin);
    return cost + (is_first ? kFirstMissingSpace : kFurtherMissingSpace) +
           (is_known_[end] ? kSplitOfKnownWord : 0);
  }

  double inner_capitals_cost(size_t begin, size_t end) const {
    double cost = 0;
    for (size_t at = begin + 1; at < end; ++at) {
      if (is_capital(letters_[at]) && is_small_letter(letters_[at - 1])) cost += kInnerCapital;
    }
    return cost;
  }

  ranking::Token token_of(std::string_view word) {
    return ranking::token_of(knowledge_.models.front().prior_of(word).word);
  }

  double prior_of(std::string_view word) {
    ranking::Cost least = ranking::kNever;
    for (ranking::WordModel& model : knowledge_.models) {
      least = std::min(least, model.prior_of(word).cost);
    }
    return ranking::to_nats(least);
  }

  void add(size_t begin, size_t end, double cost, ranking::Token token,
           std::string correction = {}) {
    if (!can_end_at(end)) return;
    lattice_.add({begin, end, cost + spacing_cost(begin, end), token, std::move(correction)});
  }

  double outside_entries() const { return entries_ != nullptr ? kOutsideEntries : 0; }

  // `word` is how a dictionary has the letters.
  void add_correct(size_t begin, size_t end, std::string_view word, double prior) {
    const bool is_rare_short = end - begin <= 2 && prior > kCommonShortWord;
    add(begin, end, prior + (is_rare_short ? kRareShortWord : 0), token_of(word));
  }

  double unknown_cost(size_t begin, size_t end) {
    std::u32string word(letters_.substr(begin, end - begin));
    const bool has_number = std::erase_if(word, is_digit_letter) > 0;
    if (word.empty()) return kNumber;
    const double by_letters = knowledge_.suggester.letter_cost(to_utf8(word))
                                  .value_or(kLetterWithoutModel * static_cast<double>(word.size()));
    const size_t extra = word.size() - std::min(word.size(), kUsualLongestWord);
    const bool is_name = is_capital(word[0]) || has_number;
    double cost = (is_name ? kUnknownName + kNameLetterShare * by_letters
                           : kUnknownWord + kLetterShare * by_letters) +
                  (has_number ? kNumber / 2 : 0) + kExtraLetter * static_cast<double>(extra) +
                  inner_capitals_cost(begin, end) + (is_typed_word(begin, end) ? 0 : kUnknownPiece);
    const std::string spelt = to_utf8(letters_.substr(begin, end - begin));
    if (const std::optional<double> counted = knowledge_.counted_cost(spelt)) {
      const bool is_slip = !knowledge_.suggester.known_corrections(spelt).empty();
      cost = std::min(
          cost,
          *counted + (is_name ? kCountedName : kCountedWord) +
              (word.size() <= kShortestPiece && !is_name ? kCountedShortWord : 0) +
              (is_typed_word(begin, end) ? 0 : kCountedPiece + inner_capitals_cost(begin, end)) +
              (is_slip ? kCountedMisspelling : 0));
    }
    return cost + outside_entries();
  }

  void add_typed_word(size_t begin, size_t end) {
    const std::string word = phrase_.written(begin, end);
    const bool has_number = has_digit(begin, end);
    bool is_known = !has_number && knowledge_.lexicon.accepts(word);
    if (is_known) add_correct(begin, end, word, prior_of(word) + outside_entries());
    if (!is_known) add(begin, end, unknown_cost(begin, end), ranking::kUnknownToken);
    if (!is_known && !has_number) add_camel_case_name(begin, end, word);
    if (entries_ != nullptr) {
      const auto found = entry_words_starting(*entries_, letters_.substr(begin, end - begin));
      is_known |= std::ranges::count(found, end - begin, &EntryWord::letters) > 0;
    }
    for (size_t at = begin; at < end; ++at) is_known_[at] = is_known;
  }

  // Such as "PlayStation" or "getUserById", but not "toLondon".
  void add_camel_case_name(size_t begin, size_t end, std::string_view word) {
    const std::vector<std::string_view> parts = identifier_parts(word);
    if (parts.size() < (is_capital(letters_[begin]) ? 2 : 3)) return;
    double cost = kCamelCaseName;
    for (const std::string_view part : parts) {
      if (!knowledge_.lexicon.accepts(part)) return;
      cost += prior_of(part) + outside_entries();
    }
    add(begin, end, cost, ranking::kUnknownToken);
  }

  void add_dictionary_words(ranking::WordModel& model, size_t begin) {
    const bool has_capital = is_capital(letters_[begin]);
    // The dictionary's form has this many capitals at its start. With -1, it has those typed.
    for (const int capitals : {0, 1, static_cast<int>(kLongestWord), -1}) {
      const Dfa& words = model.dictionary().words();
      Dfa::State state = words.root();
      std::string form;
      bool is_all_capitals = true;
      for (size_t at = begin; at < std::min(begin + kLongestWord, phrase_.size()); ++at) {
        auto letter = static_cast<UChar32>(letters_[at]);
        if (capitals >= 0) {
          letter = static_cast<int>(at - begin) < capitals ? u_toupper(letter) : u_tolower(letter);
        }
        state = words.step(state, static_cast<char32_t>(letter));
        if (state == Dfa::kDead) break;
        append_code_point(form, static_cast<char32_t>(letter));
        is_all_capitals &= !is_small_letter(letters_[at]);
        if (!is_correct(words.value(state)) ||
            knowledge_.lexicon.judge_personal(form) == Verdict::kForbidden) {
          continue;
        }
        double cost = ranking::to_nats(model.prior_of(form).cost) + outside_entries();
        if (capitals >= 0 && !is_all_capitals) {
          const bool has_odd_capital = std::ranges::any_of(
              letters_.substr(begin + 1, at - begin), [](char32_t c) { return is_capital(c); });
          cost += has_odd_capital ? 2 * kInnerCapital : 0;
          cost += capitals > 1 ? kAcronymInLowerCase : 0;
          cost += capitals == 1 && !has_capital ? kNameInLowerCase : 0;
        }
        add_correct(begin, at + 1, form, cost);
      }
    }
  }

  void add_entry_words(size_t begin) {
    for (const EntryWord& word : entry_words_starting(*entries_, letters_.substr(begin))) {
      const size_t end = begin + word.letters;
      const std::string written = phrase_.written(begin, end);
      add_correct(begin, end, written, std::min(word.prior, prior_of(written)));
    }
  }

  // Names and numbers among words that are run together.
  void add_unknown_pieces(size_t begin) {
    const size_t last = std::min(phrase_.word_end(begin), begin + kLongestPiece);
    const bool is_number = is_digit_letter(letters_[begin]);
    for (size_t end = begin + 1; end <= last; ++end) {
      if (is_digit_letter(letters_[end - 1]) != is_number) return;
      if (is_number || end - begin >= kShortestPiece) {
        add(begin, end, unknown_cost(begin, end), ranking::kUnknownToken);
      }
    }
  }

  // The most promising first.
  std::vector<Stretch> doubtful_stretches() const {
    const std::vector<double> before = lattice_.costs_from_start();
    const std::vector<double> after = lattice_.costs_to_end();
    std::vector<Stretch> stretches;
    for (size_t begin = 0; begin < phrase_.size(); ++begin) {
      bool has_unknown = false;
      size_t spaces = 0;
      const size_t longest = phrase_.is_boundary(begin) ? kLongestWord : kLongestPiece;
      for (size_t end = begin + 1; end <= std::min(begin + longest, phrase_.size()); ++end) {
        if (is_digit_letter(letters_[end - 1])) break;
        has_unknown |= !is_known_[end - 1];
        spaces += end - 1 > begin && phrase_.is_boundary(end - 1) ? 1 : 0;
        const bool is_bounded = phrase_.is_boundary(begin) && phrase_.is_boundary(end);
        // Only entries show that a word is wrong which the dictionaries accept.
        const bool is_doubtful = has_unknown || (is_bounded && (spaces > 0 || entries_ != nullptr));
        if (spaces > (is_bounded ? 1 : 0) || !is_doubtful || !can_end_at(end)) continue;
        const bool is_inner = !phrase_.is_boundary(begin) && !phrase_.is_boundary(end);
        if (end - begin < (is_inner ? kShortestPiece : 2)) continue;
        const double room = after[0] + kMostContextGain - before[begin] - after[end] -
                            spacing_cost(begin, end) - inner_capitals_cost(begin, end);
        if (room > kCheapestMisspelling) stretches.push_back({begin, end, room});
      }
    }
    // A longer stretch has more room, but is also less likely to be one word.
    std::ranges::stable_sort(stretches, {}, [](const Stretch& stretch) {
      return static_cast<double>(stretch.end - stretch.begin) * kLetterWithoutModel / 2 -
             stretch.room;
    });
    return stretches;
  }

  void add_misspelt_words() {
    size_t thorough = 1 + phrase_.size() / kLettersPerSearch;
    size_t quick = kQuickSearches * thorough;
    for (const Stretch& stretch : doubtful_stretches()) {
      const bool is_typed = is_typed_word(stretch.begin, stretch.end);
      if (!is_typed && quick == 0) continue;
      const std::string typed = phrase_.written(stretch.begin, stretch.end);
      if (entries_ != nullptr) add_near_entry_words(stretch, typed, is_typed);
      if (is_typed && is_known_[stretch.begin]) continue;
      Suggester& suggester = knowledge_.suggester;
      if (is_typed || thorough > 0) {
        thorough -= is_typed ? 0 : 1;
        add_suggestions(stretch, suggester.suggest(typed, {}, kCorrectionsOfStretch));
      } else {
        --quick;
        const auto ceiling = static_cast<float>(stretch.room);
        add_suggestions(stretch, suggester.close_words(typed, ceiling, kCorrectionsOfStretch));
      }
    }
  }

  void add_correction(const Stretch& stretch, std::string word, double cost) {
    // A change of case alone is no correction.
    const std::string typed = phrase_.written(stretch.begin, stretch.end);
    if (casing_.lower(word) == casing_.lower(typed)) return;
    if (casing_.shape(typed) == CaseShape::kUpper) cost += kMisspeltAcronym;
    if (!is_typed_word(stretch.begin, stretch.end)) cost += kMisspeltPiece;
    cost += kMisspelling + (is_capital(letters_[stretch.begin]) ? kMisspeltName : 0) +
            inner_capitals_cost(stretch.begin, stretch.end);
    const ranking::Token token = token_of(word);
    add(stretch.begin, stretch.end, cost, token, std::move(word));
  }

  void add_suggestions(const Stretch& stretch, const std::vector<Suggestion>& suggestions) {
    const double prior_share = ranking::kPriorWeight(1000) / 1000.0;
    for (const Suggestion& each : suggestions) {
      if (contains(each.text, ' ') || each.confidence <= 0) continue;
      // Confidences also hold what the suggester knows of sound and resemblance.
      const Suggestion& best = suggestions.front();
      const double channel = best.channel_cost + prior_share * (best.prior_cost - each.prior_cost) +
                             ranking::kTemperature * std::log(best.confidence / each.confidence);
      add_correction(stretch, keeps_lower_case_ ? casing_.lower(each.text) : each.text,
                     channel + each.prior_cost + outside_entries());
    }
  }

  void add_near_entry_words(const Stretch& stretch, const std::string& typed, bool is_typed) {
    if (stretch.end - stretch.begin < kShortestPiece) return;
    const double surcharge = is_typed && is_known_[stretch.begin] ? kWrongKnownWord : 0;
    for (const EntryWord& near : entry_words_near(*entries_, typed)) {
      const bool is_mixed = casing_.shape(near.spelling) == CaseShape::kMixed;
      const std::string word = is_mixed ? near.spelling : casing_.lower(near.spelling);
      add_correction(stretch, is_mixed ? word : casing_.apply(casing_.shape(typed), word),
                     surcharge + near.channel + std::min(near.prior, prior_of(word)));
    }
  }

  const Phrase& phrase_;
  std::u32string_view letters_;
  LanguageKnowledge& knowledge_;
  const Casing& casing_;
  const Snapshot* entries_;
  bool keeps_lower_case_;
  WordLattice lattice_;
  std::vector<bool> is_known_;  // By letter: whether its typed word is right as it stands.
};

}  // namespace

LanguageKnowledge::LanguageKnowledge(const Lexicon& words) : lexicon(words), suggester(words) {
  for (size_t index = 0; index < words.dictionaries().size(); ++index) {
    models.emplace_back(words.dictionaries()[index], words.is_personal(index));
  }
}

std::optional<double> LanguageKnowledge::counted_cost(std::string_view word) {
  if (!counts) {
    const std::optional<std::filesystem::path> path = find_word_counts(lexicon.language());
    counts = path ? std::make_unique<WordCountTable>(*path) : nullptr;
  }
  const double share = *counts ? (*counts)->share_of(counted_spelling(word)) : 0;
  if (share <= 0 || lexicon.judge_personal(word) == Verdict::kForbidden) return std::nullopt;
  return -std::log(share);
}

WordLattice propose_words(const Phrase& phrase, LanguageKnowledge& knowledge,
                          const Snapshot* entries, bool keeps_lower_case) {
  return WordProposer(phrase, knowledge, entries, keeps_lower_case).run();
}

}  // namespace emend::matching
