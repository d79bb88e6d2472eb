// Candidates come from single edits, then up to four beams: the counted words from their start, the
// same from their end, the dictionary's automaton for the words without a count, and its compounds.
// Each lowers the ceiling for the next, and a good word narrows it. Sound, resemblance, case and
// context then score the few that are left.

#include "suggest/search/corrector.h"

#include <algorithm>

#include "suggest/model/resemblance.h"
#include "suggest/search/single_edit_search.h"
#include "suggest/search/word_splitter.h"
#include "suggest/tuning.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::ranking {
namespace {

constexpr size_t kQuickNarrowing = 4;
constexpr size_t kShortestCompound = 6;

class Corrector {
 public:
  Corrector(SearchScratch& scratch, const TypedWord& typed, const CorrectionLimits& limits,
            std::vector<Candidate>& candidates)
      : scratch_(scratch),
        model_(scratch.model),
        typed_(typed),
        limits_(limits),
        candidates_(candidates),
        ceiling_(limits.ceiling),
        widening_(widening_for(limits.count)),
        margin_(margin_for(limits.count)) {}

  void run() {
    search(typed_.folded, 0);
    add_replacements();
    if (limits_.is_quick) return;
    add_splits(model_, typed_, ceiling_, candidates_);
    for (const std::u32string& reading : model_.channel().other_readings(typed_.folded)) {
      search(reading, kOtherReading);
    }
  }

 private:
  // A word with its cost by letters alone. One with a count has no `entry` yet.
  struct Match {
    Cost score = 0;
    Cost edits = 0;
    WordModel::Prior prior;
    std::string entry;
    bool is_compound = false;
  };

  void search(std::u32string_view folded, Cost surcharge) {
    model_.channel().fill(folded, false, scratch_.table);
    matches_.clear();
    surcharge_ = surcharge;
    if (const Vocabulary* vocabulary = model_.vocabulary()) search_counted(*vocabulary);
    if (model_.has_uncounted_words()) search_uncounted();
    if (folded.size() >= kShortestCompound) search_compounds();
    add_candidates(folded);
  }

  BeamLimits beam_limits(size_t width, size_t early_width = 0) const {
    return {.width = limits_.is_quick ? width / kQuickNarrowing : width * widening_,
            .ceiling = ceiling_ - surcharge_,
            .spread = kBeamSpread + margin_ - kMargin,
            .prior = kPriorWeight,
            .missing_letter = kMissingLetter,
            .early_width = limits_.is_quick ? 0 : early_width * widening_};
  }

  size_t counted_width() const {
    return width_to_beat(matches_.empty() ? kNever : matches_[0].score);
  }

  // `found` is called with the nodes that are words.
  template <typename Trie, typename Found>
  void search_beam(Trie& trie, const EditTable& table, const BeamLimits& limits,
                   const Found& found) {
    BeamSearch(trie, table, limits, scratch_.beam).run([&](NodeIndex node, Cost edits) {
      if ((trie.node(node).next & kWordEnd) != 0) found(node, edits);
      return ceiling_ - surcharge_;
    });
  }

  void search_counted(const Vocabulary& vocabulary) {
    const auto recorder_for = [&](const StoredTrie& trie) {
      return [this, &trie, &vocabulary](NodeIndex node, Cost edits) {
        const WordId word = trie.node(node).word;
        record(edits, {word, vocabulary.cost(word)}, {});
      };
    };
    const StoredTrie& forward = vocabulary.trie();
    SingleEditSearch(forward, scratch_.table, recorder_for(forward)).run();
    const size_t width = counted_width();
    search_beam(forward, scratch_.table, beam_limits(std::max(width, kLeastEndingWidth), width),
                recorder_for(forward));
    const StoredTrie* reversed = limits_.is_quick ? nullptr : model_.reversed();
    if (reversed == nullptr) return;
    scratch_.reversed_table.assign_reversed(scratch_.table);
    const size_t backward_width = counted_width();
    search_beam(*reversed, scratch_.reversed_table, beam_limits(backward_width, backward_width),
                recorder_for(*reversed));
  }

  void search_uncounted() {
    AutomatonTrie& trie = scratch_.fresh_automaton();
    const auto found = [&](NodeIndex node, Cost edits) { record_entry(trie.text(node), edits); };
    SingleEditSearch(trie, scratch_.table, found).run();
    search_beam(trie, scratch_.table, beam_limits(kAutomatonWidth), found);
  }

  void record_entry(std::string entry, Cost edits, std::optional<Cost> compounding = {}) {
    WordModel::Prior prior = model_.prior_of(entry);
    if (prior.word != kNoWord) return record(edits, prior, {});
    prior.cost += compounding.value_or(0);
    record(edits, prior, std::move(entry), compounding.has_value());
  }

  void search_compounds() {
    AutomatonTrie* trie = scratch_.fresh_compounds();
    if (trie == nullptr) return;
    size_t tried = 0;
    const auto found = [&](NodeIndex node, Cost edits) {
      if (tried++ >= limits_.count + kExtraCandidates) return;
      std::string entry = trie->text(node);
      if (model_.dictionary().speller().may_offer(entry)) {
        record_entry(std::move(entry), edits, trie->compounding_cost(node));
      }
    };
    search_beam(*trie, scratch_.table, beam_limits(kCompoundWidth), found);
  }

  // Keeps the matches in order of score, and the ceiling as low as they allow.
  void record(Cost edits, WordModel::Prior prior, std::string entry, bool is_compound = false) {
    Match match{surcharge_ + edits + kPriorWeight(prior.cost), surcharge_ + edits, prior,
                std::move(entry), is_compound};
    if (match.score >= ceiling_) return;
    const auto same = std::ranges::find_if(matches_, [&](const Match& other) {
      return other.prior.word == match.prior.word && other.entry == match.entry;
    });
    if (same != matches_.end()) {
      if (same->score <= match.score) return;
      matches_.erase(same);
    }
    const Cost score = match.score;
    // What was typed may itself be a word, which says nothing of how good the others are.
    if (edits > 0) ceiling_ = std::min(ceiling_, score + margin_);
    matches_.insert(std::ranges::upper_bound(matches_, score, {}, &Match::score), std::move(match));
    if (matches_.size() >= limits_.count) {
      const Cost slack = typed_.nearby.empty() ? kRerankingSlack : 2 * kRerankingSlack;
      ceiling_ = std::min(ceiling_, matches_[limits_.count - 1].score + slack);
    }
    if (matches_.size() > limits_.count + kExtraCandidates) matches_.pop_back();
  }

  void add_candidates(std::u32string_view folded) {
    if (matches_.empty()) return;
    const SoundModel* sounds = model_.sounds();
    if (sounds != nullptr) sounds->prepare(folded, scratch_.sounds);
    const Resemblance resemblance(model_.channel(), folded);
    const auto adjustment_for = [&](std::string_view entry, const Match& match) {
      return resemblance.adjustment(fold_letters(entry), match.edits - surcharge_);
    };
    for (Match& match : matches_) {
      if (match.score > ceiling_) break;
      if (match.prior.word == kNoWord) {
        add(match.entry, match.edits, match.prior.cost, adjustment_for(match.entry, match));
        candidates_.back().is_unattested = match.is_compound;
        continue;
      }
      if (sounds != nullptr && match.edits > surcharge_) {
        const Cost by_ear = sounds->cost(scratch_.sounds, match.prior.word);
        match.edits = blend_with_sound(match.edits, by_ear, folded.size());
      }
      const Cost adjustment =
          context_adjustment(match.prior.word) +
          adjustment_for(model_.vocabulary()->usual_form(match.prior.word), match);
      model_.vocabulary()->for_each_form(match.prior.word, [&](std::string_view form, Cost extra) {
        add(form, match.edits, match.prior.cost + extra, adjustment);
      });
    }
  }

  Cost blend_with_sound(Cost edits, Cost by_ear, size_t length) const {
    if (by_ear >= kNever) return edits;
    const Cost difference =
        surcharge_ + by_ear - kSoundPerLetter * static_cast<Cost>(length) - edits;
    return edits + (difference < 0 ? kSoundsRightWeight : kSoundsWrongWeight)(difference);
  }

  Cost context_adjustment(WordId word) {
    const ContextModel* context = typed_.nearby.empty() ? nullptr : model_.context();
    if (context == nullptr) return 0;
    if (!neighbours_) neighbours_ = model_.neighbours(typed_.nearby);
    return kContextWeight(context->adjustment(token_of(word), *neighbours_));
  }

  void add(std::string_view entry, Cost edits, Cost prior, Cost adjustment) {
    const Cost channel = edits + case_cost(typed_, entry, model_);
    candidates_.push_back(
        {std::string(entry), &model_, channel, prior, channel + kPriorWeight(prior) + adjustment});
  }

  // Replacements too long to be edits, each tried alone.
  void add_replacements() {
    const std::u32string_view typed = typed_.folded;
    for (const Replacement& replacement : model_.channel().profile().replacements) {
      const size_t size = replacement.typed.size();
      if (size > typed.size()) continue;
      const size_t last = replacement.is_at_start ? 0 : typed.size() - size;
      for (size_t at = replacement.is_at_end ? typed.size() - size : 0; at <= last; ++at) {
        if (typed[at] != replacement.typed[0] || typed.substr(at, size) != replacement.typed)
          continue;
        add_replaced(
            to_utf8(typed.substr(0, at)) + replacement.intended + to_utf8(typed.substr(at + size)),
            replacement.cost);
      }
    }
  }

  void add_replaced(const std::string& text, Cost cost) {
    const Dictionary& dictionary = model_.dictionary();
    for (const std::string& entry : {text, dictionary.casing().capitalize(text)}) {
      const std::vector<std::string_view> words = split(entry, ' ');
      const auto may_offer = [&](std::string_view word) {
        return dictionary.speller().may_offer(word);
      };
      if (words.empty() || !std::ranges::all_of(words, may_offer)) continue;
      WordModel::Prior rarest;
      for (const std::string_view word : words) {
        const WordModel::Prior prior = model_.prior_of(word);
        if (prior.cost >= rarest.cost) rarest = prior;
      }
      return add(entry, cost, rarest.cost, words.size() == 1 ? context_adjustment(rarest.word) : 0);
    }
  }

  SearchScratch& scratch_;
  WordModel& model_;
  const TypedWord& typed_;
  const CorrectionLimits& limits_;
  std::vector<Candidate>& candidates_;
  Cost ceiling_;
  size_t widening_;
  Cost margin_;
  Cost surcharge_ = 0;
  std::vector<Match> matches_;
  std::optional<Neighbours> neighbours_;
};

}  // namespace

void add_corrections(SearchScratch& scratch, const TypedWord& typed, const CorrectionLimits& limits,
                     std::vector<Candidate>& candidates) {
  Corrector(scratch, typed, limits, candidates).run();
}

}  // namespace emend::ranking
