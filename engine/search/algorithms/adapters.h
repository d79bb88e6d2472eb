// Turns a plain class into a Scanner. The class has
//   a constructor from its pattern, or from all Patterns, and the FindOptions;
//   template <class Log> void scan(std::u32string_view line, Log log);
//   std::string explain(std::u32string_view sample).
// scan() is compiled twice, so that counting costs nothing when it is off.
#pragma once

#include <deque>

#include "search/algorithms/algorithms.h"
#include "search/algorithms/explanation.h"

namespace emend {

// Where an algorithm reports its matches and its work.
template <bool kCounting>
class ScanLog {
 public:
  ScanLog(std::vector<MatchEnd>& ends, SearchStatistics* statistics, size_t pattern)
      : ends_(&ends), statistics_(statistics), pattern_(pattern) {}

  void match(size_t end, Cost distance = 0) const { ends_->push_back({pattern_, end, distance}); }
  void match_of(size_t pattern, size_t end) const { ends_->push_back({pattern, end, 0}); }

  void count(uint64_t SearchStatistics::*counter, uint64_t amount = 1) const {
    if constexpr (kCounting) {
      statistics_->*counter += amount;
    }
  }

  bool compare(char32_t pattern_letter, char32_t text_letter) const {
    count(&SearchStatistics::comparisons);
    return letters_match(pattern_letter, text_letter);
  }

  bool starts_with(std::u32string_view text, std::u32string_view pattern) const {
    return text.size() >= pattern.size() &&
           std::equal(pattern.begin(), pattern.end(), text.begin(),
                      [this](char32_t wanted, char32_t found) { return compare(wanted, found); });
  }

 private:
  std::vector<MatchEnd>* ends_;
  SearchStatistics* statistics_;
  size_t pattern_;
};

// Runs the scanner of one pattern over part of a line. Its matches get their places in the whole
// line, and the index `pattern`.
inline void scan_stretch(Scanner& scanner, size_t pattern, std::u32string_view line, size_t begin,
                         size_t end, std::vector<MatchEnd>& ends, SearchStatistics* statistics) {
  const size_t first_new = ends.size();
  scanner.scan(line.substr(begin, end - begin), ends, statistics);
  for (MatchEnd& found : std::span(ends).subspan(first_new)) {
    found = {pattern, begin + found.end, found.distance};
  }
}

template <class Search>
void scan_with_log(Search& search, size_t pattern, std::u32string_view line,
                   std::vector<MatchEnd>& ends, SearchStatistics* statistics) {
  if (statistics != nullptr) {
    search.scan(line, ScanLog<true>(ends, statistics, pattern));
  } else {
    search.scan(line, ScanLog<false>(ends, statistics, pattern));
  }
}

// For an algorithm that takes one pattern: runs it for each in turn.
template <class Search>
class ScanEach final : public Scanner {
 public:
  ScanEach(Patterns patterns, const FindOptions& options) : patterns_(patterns) {
    for (const std::u32string& pattern : patterns) {
      searches_.emplace_back(pattern, options);
    }
  }

  void scan(std::u32string_view line, std::vector<MatchEnd>& ends,
            SearchStatistics* statistics) override {
    for (size_t index = 0; index < searches_.size(); ++index) {
      scan_with_log(searches_[index], index, line, ends, statistics);
    }
  }

  std::string explain(std::u32string_view sample) override {
    std::string text;
    for (size_t index = 0; index < searches_.size(); ++index) {
      text += "pattern: " + shown(patterns_[index]) + '\n' + searches_[index].explain(sample);
    }
    return text;
  }

 private:
  Patterns patterns_;
  std::deque<Search> searches_;
};

// For an algorithm that takes all the patterns at once.
template <class Search>
class ScanTogether final : public Scanner {
 public:
  ScanTogether(Patterns patterns, const FindOptions& options) : search_(patterns, options) {}

  void scan(std::u32string_view line, std::vector<MatchEnd>& ends,
            SearchStatistics* statistics) override {
    scan_with_log(search_, 0, line, ends, statistics);
  }

  std::string explain(std::u32string_view sample) override { return search_.explain(sample); }

 private:
  Search search_;
};

}  // namespace emend
