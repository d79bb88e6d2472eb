#include "suggest/train/confusion_search.h"

#include <algorithm>
#include <optional>
#include <unordered_map>

#include "suggest/model/hash_index.h"
#include "suggest/model/keyboard.h"
#include "support/integer_map.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::ranking {
namespace {

// The models know too little of a rarer word to prefer it.
constexpr Cost kDearestMeant = from_nats(14);
// No context is likely to make up for more.
constexpr Cost kMostRarer = from_nats(4);
constexpr size_t kLongestEnding = 3;
constexpr size_t kShortestInflected = 2;

// Words, found by a hash that several may share.
class WordsByHash {
 public:
  void add(uint64_t hash, WordId word) {
    uint32_t& last = lasts_[hash >> 1];
    links_.emplace_back(word, last);
    last = static_cast<uint32_t>(links_.size() - 1);
  }

  template <typename Visit>
  void for_each(uint64_t hash, Visit visit) const {
    const uint32_t* last = lasts_.find(hash >> 1);
    for (uint32_t link = last ? *last : 0; link != 0; link = links_[link].second) {
      visit(links_[link].first);
    }
  }

 private:
  IntegerMap<uint32_t> lasts_;
  std::vector<std::pair<WordId, uint32_t>> links_{{}};
};

// The word's own hash, and that of the word without each letter. Words one edit apart share one.
template <typename Visit>
void for_each_shortening(std::u32string_view word, Visit visit) {
  uint64_t start = 0;
  for (size_t index = 0; index < word.size(); ++index) {
    visit(hash_text(word.substr(index + 1), start));
    start = extend_hash(start, word[index]);
  }
  visit(start);
}

class ConfusionSearch {
 public:
  ConfusionSearch(std::span<const ConfusableWord> words, const Profile& profile)
      : words_(words), profile_(profile), found_(words.size()) {
    std::u32string alphabet;
    for (WordId word = 0; word < words.size(); ++word) {
      numbers_.emplace(words[word].letters, word);
      for (const char32_t letter : words[word].letters) {
        if (alphabet.find(letter) == std::u32string::npos) alphabet += letter;
      }
    }
    const KeyboardLayout layout = choose_layout(profile, Letters(alphabet));
    for (const char32_t letter : alphabet) keys_beside_[letter] = neighbours_of(letter, layout);
  }

  void add_listed() {
    for (const auto& [set, cost] : profile_.confused) {
      for (const std::u32string& written : set) {
        for (const std::u32string& meant : set) {
          add(number_of(written), number_of(meant), MixUp::kListed, cost);
        }
      }
    }
  }

  void add_edits() {
    WordsByHash index;
    for (WordId word = 0; word < words_.size(); ++word) {
      if (words_[word].cost > kDearestMeant) continue;
      for_each_shortening(words_[word].letters, [&](uint64_t hash) { index.add(hash, word); });
    }
    for (WordId written = 0; written < words_.size(); ++written) {
      for_each_shortening(words_[written].letters, [&](uint64_t hash) {
        index.for_each(hash, [&](WordId meant) {
          const auto mix_up = edit_between(words_[written].letters, words_[meant].letters);
          if (mix_up) add(written, meant, *mix_up);
        });
      });
    }
  }

  void add_homophones(const Pronunciations& pronunciations) {
    WordsByHash index;
    for (WordId word = 0; word < words_.size(); ++word) {
      const auto sounds = pronunciations.find(words_[word].letters);
      if (sounds == pronunciations.end()) continue;
      const uint64_t hash = hash_text(sounds->second);
      index.for_each(hash, [&](WordId other) {
        add(word, other, MixUp::kHomophone);
        add(other, word, MixUp::kHomophone);
      });
      index.add(hash, word);
    }
  }

  // `suffix` is as the profile has it.
  void add_ending(std::string_view suffix) {
    const std::u32string ending = fold_letters(take_until(suffix, '/'));
    const std::u32string dropped = fold_letters(suffix);
    if (ending.empty() || ending.size() > kLongestEnding) return;
    for (WordId word = 0; word < words_.size(); ++word) {
      const std::u32string& letters = words_[word].letters;
      if (letters.size() < ending.size() + kShortestInflected || !letters.ends_with(ending))
        continue;
      const std::u32string stem = letters.substr(0, letters.size() - ending.size());
      const bool is_doubled = stem.back() == stem[stem.size() - 2];
      for (const std::u32string& base :
           {stem, stem + dropped, stem.substr(0, stem.size() - is_doubled)}) {
        add(number_of(base), word, MixUp::kEndingLost);
        add(word, number_of(base), MixUp::kEndingAdded);
      }
    }
  }

  // Of the mix-ups between two words, the one that comes first in MixUp stays.
  std::vector<std::vector<Confusion>> finish() {
    for (std::vector<Confusion>& row : found_) {
      std::ranges::sort(row);
      const auto is_same_word = [](auto& one, auto& other) { return one.meant() == other.meant(); };
      row.erase(std::unique(row.begin(), row.end(), is_same_word), row.end());
    }
    return std::move(found_);
  }

 private:
  WordId number_of(std::u32string_view letters) const {
    const auto found = numbers_.find(letters);
    return found == numbers_.end() ? kNoWord : found->second;
  }

  void add(WordId written, WordId meant, MixUp mix_up, Cost cost = 0) {
    if (written == meant || written == kNoWord || meant == kNoWord) return;
    const ConfusableWord& word = words_[meant];
    if (mix_up != MixUp::kListed) {
      if (word.cost > std::min(kDearestMeant, words_[written].cost + kMostRarer)) return;
      if (word.is_name && mix_up != MixUp::kApostropheLost) return;
      // A letter alone is mostly a label or a variable.
      for (const ConfusableWord& each : {std::cref(word), std::cref(words_[written])}) {
        if (each.letters.size() == 1 && each.cost > kLetterAsWord) return;
      }
    }
    found_[written].emplace_back(meant, mix_up, cost);
  }

  // Nothing unless they are one edit apart.
  std::optional<MixUp> edit_between(std::u32string_view written, std::u32string_view meant) const {
    const size_t at = std::ranges::mismatch(written, meant).in1 - written.begin();
    const auto is_same_after = [&](size_t in_written, size_t in_meant) {
      return at + in_written <= written.size() && at + in_meant <= meant.size() &&
             written.substr(at + in_written) == meant.substr(at + in_meant);
    };
    if (is_same_after(0, 1)) {
      if (meant[at] == U'\'') return MixUp::kApostropheLost;
      if (at > 0 && meant[at] == meant[at - 1]) return MixUp::kDoubling;
      return at == written.size() ? MixUp::kLastLetterLost : MixUp::kLetterLost;
    }
    if (is_same_after(1, 0)) {
      if (written[at] == U'\'') return MixUp::kApostropheAdded;
      return at > 0 && written[at] == written[at - 1] ? MixUp::kDoubling : MixUp::kLetterAdded;
    }
    if (is_same_after(1, 1)) return substitution(written[at], meant[at]);
    if (is_same_after(2, 2) && written[at] == meant[at + 1] && written[at + 1] == meant[at]) {
      return MixUp::kSwap;
    }
    return std::nullopt;
  }

  MixUp substitution(char32_t written, char32_t meant) const {
    const auto is_in = [](std::u32string_view letters, char32_t letter) {
      return letters.find(letter) != std::u32string_view::npos;
    };
    if (without_marks(written) == without_marks(meant)) return MixUp::kMarks;
    if (is_in(profile_.vowels, written) && is_in(profile_.vowels, meant)) return MixUp::kVowel;
    return is_in(keys_beside_.at(meant), written) ? MixUp::kNeighbourKey : MixUp::kOtherLetter;
  }

  static constexpr Cost kLetterAsWord = from_nats(6);

  std::span<const ConfusableWord> words_;
  const Profile& profile_;
  std::unordered_map<std::u32string_view, WordId> numbers_;
  std::unordered_map<char32_t, std::u32string> keys_beside_;
  std::vector<std::vector<Confusion>> found_;
};

}  // namespace

std::vector<std::vector<Confusion>> find_confusions(std::span<const ConfusableWord> words,
                                                    const Profile& profile,
                                                    const Pronunciations& pronunciations) {
  ConfusionSearch search(words, profile);
  search.add_listed();
  search.add_edits();
  search.add_homophones(pronunciations);
  for (const std::string& suffix : profile.suffixes) search.add_ending(suffix);
  return search.finish();
}

}  // namespace emend::ranking
