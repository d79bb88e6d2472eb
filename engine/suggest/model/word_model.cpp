#include "suggest/model/word_model.h"

#include "dictionary/suggestion_hints.h"
#include "suggest/tuning.h"

namespace emend::ranking {
namespace {

// Stands in for a letter model.
constexpr Cost kAverageLetter = from_nats(2.2);

void add_hinted_edit(Profile& profile, EditRule rule) {
  rule.cost = kHintedEdit;
  if (rule.typed == rule.intended) return;
  if (std::max(rule.typed.size(), rule.intended.size()) <= kMaxEditLength &&
      can_be_in_rule(rule.typed) && can_be_in_rule(rule.intended)) {
    profile.rules.push_back(std::move(rule));
  }
}

void add_hints(const SuggestionHints& hints, Profile& profile) {
  for (const SuggestionHints::Replacement& hint : hints.replacements) {
    const EditRule rule{fold_letters(hint.typed), fold_letters(hint.meant),
                        hint.at_start ? kWordBoundary : kAnyLetter,
                        hint.at_end ? kWordBoundary : kAnyLetter};
    const size_t rules_before = profile.rules.size();
    add_hinted_edit(profile, rule);
    if (profile.rules.size() > rules_before || rule.typed.empty()) continue;
    profile.replacements.push_back(
        {rule.typed, hint.meant, hint.at_start, hint.at_end, kHintedEdit});
  }
  for (const std::vector<std::string>& group : hints.related) {
    for (const std::string& typed : group) {
      for (const std::string& intended : group) {
        add_hinted_edit(profile, {fold_letters(typed), fold_letters(intended)});
      }
    }
  }
  const std::u32string keys = profile.keyboard.empty() ? fold_letters(hints.keyboard) : U"";
  for (size_t index = 1; index < keys.size(); ++index) {
    if (keys[index - 1] == U'|' || keys[index] == U'|') continue;
    for (const auto& [typed, intended] :
         {std::pair(index - 1, index), std::pair(index, index - 1)}) {
      profile.rules.push_back({.typed = {keys[typed]},
                               .intended = {keys[intended]},
                               .cost = profile.costs.neighbour_substitution});
    }
  }
  if (!hints.may_split) profile.costs.missing_space = kNever;
}

}  // namespace

const Letters& WordModel::letters() {
  if (letters_) return *letters_;
  // A vocabulary's tries use the letters as they were numbered when it was made.
  if (vocabulary()) return letters_.emplace(vocabulary()->code_points());
  const std::span<const char32_t> alphabet = dictionary_->words().alphabet();
  return letters_.emplace(std::u32string_view(alphabet.data(), alphabet.size()));
}

const Channel& WordModel::channel() {
  if (channel_) return *channel_;
  Profile profile = Profile::of(*dictionary_);
  add_hints(load_suggestion_hints(file()), profile);
  std::optional<RuleTable> learned;
  if (auto reader = open_model(file(), kEditsSection)) {
    reader->require(learned.emplace(*reader).fits(letters()), "an edit is out of range");
  }
  return channel_.emplace(letters(), std::move(profile), learned);
}

Cost WordModel::least_uncounted_prior() {
  if (is_personal_) return kPersonalPrior;
  return vocabulary() ? std::max(vocabulary()->dearest_cost() + kBelowCounted, kUncountedPrior)
                      : kUncountedPrior;
}

WordModel::Prior WordModel::prior_of(std::string_view entry) {
  const std::u32string folded = fold_letters(entry);
  const Vocabulary* counted = vocabulary();
  const LetterString spelt = counted ? letters().spell(folded) : LetterString();
  if (const WordId word = counted ? counted->find(spelt) : kNoWord; word != kNoWord) {
    return {word, counted->cost(word)};
  }
  const Cost least = least_uncounted_prior();
  if (is_personal_) return {.cost = least};
  if (!counted && channel().profile().frequent.contains(folded)) return {.cost = kFrequentPrior};

  const auto length = static_cast<Cost>(folded.size());
  const Cost by_letters = letter_model() ? letter_model()->cost(folded) : kAverageLetter * length;
  Cost rarity = dictionary_->casing().shape(entry) == CaseShape::kLower ? 0 : kUncountedCapital;
  if (counted) {
    const auto unshared = static_cast<Cost>(spelt.size() - counted->trie().shared_length(spelt));
    rarity += kBelowCountedLetters(by_letters) + kUnsharedLetter * unshared;
  } else {
    rarity += kUncountedLetters(by_letters);
  }
  return {.cost = least + rarity};
}

Neighbours WordModel::neighbours(const NearbyWords& nearby) {
  const auto token = [&](const std::vector<std::u32string>& words, size_t index) {
    if (index >= words.size() || !vocabulary()) return kUnknownToken;
    if (words[index].empty()) return kSentenceBoundary;
    return token_of(vocabulary()->find(letters().spell(words[index])));
  };
  return {token(nearby.before, 1), token(nearby.before, 0), token(nearby.after, 0),
          token(nearby.after, 1)};
}

}  // namespace emend::ranking
