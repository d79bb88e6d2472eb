#include "suggest/suggester.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "language/language_model.h"
#include "suggest/search/completer.h"
#include "suggest/search/corrector.h"
#include "suggest/search/subsequence.h"
#include "suggest/tuning.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {

using ranking::Candidate;
using ranking::TypedWord;

namespace {

// In bytes; no spelling of kMaxTypedLength letters is longer.
constexpr size_t kMaxTypedSize = 16 * ranking::kMaxTypedLength;
constexpr size_t kMaxHyphenatedParts = 8;
constexpr unsigned kMaxPrefixEdits = 8;
// Rules for compounds allow far more than people write, so such a word is never a sure correction.
constexpr double kTrustInUnattested = 0.45;

bool can_be_searched(const TypedWord& typed) {
  return typed.folded.size() <= ranking::kMaxTypedLength;
}

// In Russian text, "test" is English. It was not typed with the wrong layout.
bool is_english_among_other_letters(ranking::WordModel& model, const TypedWord& typed) {
  constexpr size_t kShortestEnglishWord = 3;  // Nearly any two letters are some abbreviation.
  if (typed.plain.size() < kShortestEnglishWord || !is_ascii(typed.plain) || model.writes_latin() ||
      !model.channel().profile().romanised.empty()) {
    return false;
  }
  const LanguageModel* languages = LanguageModel::installed();
  return languages != nullptr &&
         languages->languages_counting(to_ascii_lower(typed.plain))[languages->find("en")];
}

// "February's" adds nothing to "February", unless what was typed hints at that ending.
bool is_unasked_possessive(std::string_view entry, const TypedWord& typed) {
  return entry.ends_with("'s") && !contains(typed.plain, '\'') && !typed.folded.ends_with(U's') &&
         !typed.folded.ends_with(U'z');
}

// What a list leaves out, besides the words that must never be offered.
enum class Tail { kAsFound, kTidy };

void require_limit(size_t limit) {
  if (limit <= Suggester::kMaxLimit) return;
  throw Error(ErrorCode::kLimitExceeded,
              "at most " + std::to_string(Suggester::kMaxLimit) + " suggestions can be asked for");
}

}  // namespace

struct Suggester::Workspace {
  explicit Workspace(Lexicon words) : lexicon(std::move(words)) {}

  const std::vector<std::unique_ptr<ranking::SearchScratch>>& dictionaries() {
    for (size_t index = scratches.size(); index < lexicon.dictionaries().size(); ++index) {
      scratches.push_back(std::make_unique<ranking::SearchScratch>(lexicon.dictionaries()[index],
                                                                   lexicon.is_personal(index)));
    }
    return scratches;
  }

  TypedWord read(std::string_view word, const Context& context) const {
    return {word.substr(0, kMaxTypedSize), lexicon.casing(), {context.before, context.after}};
  }

  std::vector<Candidate> corrections(const TypedWord& typed, ranking::CorrectionLimits limits) {
    std::vector<Candidate> candidates;
    if (typed.folded.empty() || !can_be_searched(typed) || limits.count == 0) return candidates;
    const ranking::Cost margin = ranking::margin_for(limits.count);
    for (size_t index = 0; index < dictionaries().size(); ++index) {
      const auto& scratch = scratches[index];
      if (!lexicon.may_correct(index, typed.plain) ||
          is_english_among_other_letters(scratch->model, typed)) {
        continue;
      }
      for (const Candidate& candidate : candidates) {
        if (candidate.channel == 0) continue;
        limits.ceiling = std::min(limits.ceiling, candidate.score + margin);
      }
      add_corrections(*scratch, typed, limits, candidates);
    }
    return candidates;
  }

  // Corrects the one wrong part of a word such as "long-forgoten".
  void add_hyphenated(const TypedWord& typed, size_t count, std::vector<Candidate>& candidates) {
    std::vector<std::string_view> parts = split(typed.plain, '-');
    if (parts.size() < 2 || parts.size() > kMaxHyphenatedParts) return;
    const auto is_wrong = [&](std::string_view part) { return !lexicon.accepts(part); };
    if (std::ranges::count_if(parts, is_wrong) != 1) return;
    std::string_view& wrong = *std::ranges::find_if(parts, is_wrong);
    const TypedWord part = read(wrong, {});
    for (Candidate& candidate : corrections(part, {count, ranking::kHighestScore})) {
      const std::optional<std::string> text = present(candidate, part, lexicon);
      if (!text) continue;
      wrong = *text;
      candidate.entry = join(parts, "-") + (typed.plain.ends_with('-') ? "-" : "");
      candidate.score += ranking::kHyphenatedWord;
      candidates.push_back(std::move(candidate));
    }
  }

  // The best `limit` that may be offered. `none_of_these` is the score of every other explanation.
  std::vector<Suggestion> choose(std::vector<Candidate> candidates, const TypedWord& typed,
                                 size_t limit, ranking::Cost none_of_these,
                                 Tail tail = Tail::kAsFound) const {
    sort_candidates(candidates);
    const ranking::Cost best =
        candidates.empty() ? 0 : std::min(candidates[0].score, none_of_these);
    const auto weight_of = [&](ranking::Cost score) {
      return std::exp(-ranking::to_nats(score - best) / ranking::kTemperature);
    };
    std::vector<Suggestion> chosen;
    std::unordered_set<std::string> seen;
    std::unordered_set<std::string> seen_in_any_case;
    double total = weight_of(none_of_these);
    for (const Candidate& candidate : candidates) {
      if (chosen.size() < limit) {
        std::optional<std::string> text = present(candidate, typed, lexicon);
        if (!text || !seen.insert(*text).second) continue;
        const bool is_clutter =
            tail == Tail::kTidy &&
            (!seen_in_any_case.insert(lexicon.casing().lower(*text)).second ||
             (!chosen.empty() && is_unasked_possessive(candidate.entry, typed)));
        if (is_clutter) {
          total += weight_of(candidate.score);
          continue;
        }
        const double trust = candidate.is_unattested ? kTrustInUnattested : 1;
        chosen.push_back({std::move(*text), static_cast<float>(trust * weight_of(candidate.score)),
                          static_cast<float>(ranking::to_nats(candidate.channel)),
                          static_cast<float>(ranking::to_nats(candidate.prior))});
      }
      total += weight_of(candidate.score);
    }
    for (Suggestion& suggestion : chosen) suggestion.confidence /= static_cast<float>(total);
    return chosen;
  }

  Lexicon lexicon;
  std::vector<std::unique_ptr<ranking::SearchScratch>> scratches;
};

Suggester::Suggester(Lexicon lexicon)
    : workspace_(std::make_unique<Workspace>(std::move(lexicon))) {}

Suggester::~Suggester() = default;

const Lexicon& Suggester::lexicon() const { return workspace_->lexicon; }

bool Suggester::may_offer(std::string_view word) {
  const std::u32string folded = ranking::fold_letters(word);
  return std::ranges::none_of(workspace_->dictionaries(), [&](const auto& scratch) {
    return !scratch->model.is_personal() && scratch->model.channel().profile().is_offensive(folded);
  });
}

std::vector<Suggestion> Suggester::suggest(std::string_view word, const Context& context,
                                           size_t limit) {
  require_limit(limit);
  const TypedWord typed = workspace_->read(word, context);
  // The first few are the same however many are asked for.
  const size_t count = std::max(limit, ranking::kUsualCount);
  std::vector<Candidate> candidates =
      workspace_->corrections(typed, {count, ranking::kHighestScore});
  workspace_->add_hyphenated(typed, count, candidates);
  return workspace_->choose(std::move(candidates), typed, limit,
                            ranking::none_of_these(typed.folded.size()), Tail::kTidy);
}

std::vector<Suggestion> Suggester::complete(std::string_view prefix, const Context& context,
                                            const CompletionOptions& options) {
  require_limit(options.limit);
  if (options.max_edits > kMaxPrefixEdits) {
    throw Error(ErrorCode::kLimitExceeded,
                "a prefix may have at most " + std::to_string(kMaxPrefixEdits) + " typos");
  }
  const TypedWord typed = workspace_->read(prefix, context);
  if (!can_be_searched(typed) || options.limit == 0) return {};
  const bool is_subsequence = options.is_subsequence && !typed.folded.empty();
  std::vector<Candidate> candidates;
  for (const auto& scratch : workspace_->dictionaries()) {
    if (is_subsequence) {
      add_subsequence_matches(*scratch, typed, options.limit, candidates);
    } else {
      add_completions(*scratch, typed, {options.limit, options.max_edits}, candidates);
    }
  }
  if (!is_subsequence && options.max_edits == 0U) {
    keep_exact_case(candidates, typed, workspace_->lexicon);
  }
  std::vector<Suggestion> completions =
      workspace_->choose(std::move(candidates), typed, options.limit, ranking::kNever);
  for (Suggestion& completion : completions) {
    if (is_subsequence) completion.positions = match_subsequence(typed, completion.text).positions;
  }
  return completions;
}

std::vector<Suggestion> Suggester::close_words(std::string_view word, float ceiling, size_t limit) {
  require_limit(limit);
  const TypedWord typed = workspace_->read(word, {});
  const ranking::Cost highest =
      ranking::from_nats(std::min<double>(ceiling, ranking::to_nats(ranking::kHighestScore)));
  std::vector<Candidate> candidates = workspace_->corrections(typed, {limit, highest, true});
  std::erase_if(candidates, [&](const Candidate& candidate) {
    return candidate.channel + candidate.prior >= highest ||
           (candidate.is_unattested && candidate.channel > ranking::kUsualSlip);
  });
  return workspace_->choose(std::move(candidates), typed, limit,
                            ranking::none_of_these(typed.folded.size()));
}

std::optional<float> Suggester::letter_cost(std::string_view word) {
  const TypedWord typed = workspace_->read(word, {});
  std::optional<float> least;
  for (const auto& scratch : workspace_->dictionaries()) {
    const ranking::LetterModel* model = scratch->model.letter_model();
    if (model == nullptr) continue;
    const auto cost = static_cast<float>(ranking::to_nats(model->cost(typed.folded)));
    least = std::min(least.value_or(cost), cost);
  }
  return least;
}

std::vector<std::string> Suggester::known_corrections(std::string_view word) {
  const TypedWord typed = workspace_->read(word, {});
  std::vector<std::string> corrections;
  for (size_t index = 0; index < workspace_->dictionaries().size(); ++index) {
    if (!workspace_->lexicon.may_correct(index, typed.plain)) continue;
    const ranking::Misspellings* known = workspace_->scratches[index]->model.misspellings();
    if (known == nullptr || !corrections.empty()) continue;
    for (const std::string_view entry : known->corrections_of(typed.folded)) {
      corrections.push_back(as_typed(entry, typed, workspace_->lexicon.casing()));
    }
  }
  return corrections;
}

}  // namespace emend
