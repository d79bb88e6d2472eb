#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "cli/report/occurrence.h"

namespace emend::cli {

// The uses of each unknown word, so that a report can name it once.
class WordGroups {
 public:
  // A report prints what it has and starts afresh at this many, which bounds its memory.
  static constexpr size_t kMaxGroups = 20'000;
  static constexpr size_t kMaxOtherLocations = 3;

  struct Group {
    Occurrence first;
    size_t count = 1;
    std::vector<std::string> other_locations;

    // "14 times; also at a.txt:9:1, b.txt:3:4 and 11 more". Empty for a single use.
    std::string describe_repeats() const;
  };

  void add(const CheckedText& text, size_t index);
  bool is_full() const { return groups_.size() >= kMaxGroups; }
  // In the order of their first use. Leaves this empty.
  std::vector<Group> take();

 private:
  std::vector<Group> groups_;
  std::unordered_map<std::string, size_t> index_by_word_;
};

}  // namespace emend::cli
