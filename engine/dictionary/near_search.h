#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "automaton/dfa.h"
#include "distance/metric.h"

namespace emend {

// With more edits, the ways to make them outnumber the words, and a walk with an automaton wins.
inline constexpr Cost kMostEditsTried = 2;

struct NearWord {
  std::string word;
  Cost distance = 0;
};

// A dictionary's correct words spelt backwards. With it, no search has to spend its last edit near
// the start of a word, where the automaton branches most.
class NearIndex {
 public:
  static constexpr uint64_t kMaxWords = 10'000'000;

  // Lists every word, and throws if there are too many. `source` names the dictionary in errors.
  NearIndex(const Dfa& words, std::string_view source);
  NearIndex(const NearIndex&) = delete;
  NearIndex& operator=(const NearIndex&) = delete;

  const Dfa& reversed() const { return reversed_; }
  size_t bytes() const { return bytes_.size(); }

 private:
  std::string bytes_;
  Dfa reversed_;
};

struct NearQuestion {
  std::u32string_view pattern;
  Metric metric;
  Cost limit;  // At most kMostEditsTried.
  bool (*is_word)(uint32_t value);
};

// Appends the near words. A word may come several times, and the least of its distances is the true
// one. `index` may be null.
void add_near_words(const Dfa& words, const NearIndex* index, const NearQuestion& question,
                    std::vector<NearWord>& found);

}  // namespace emend
