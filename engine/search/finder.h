// Exact and approximate search within lines. docs/search.md explains the rules and the method.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "search/filters/line_filter.h"
#include "search/letters.h"
#include "search/match_resolver.h"
#include "search/scanner.h"

namespace emend {

inline constexpr size_t kMaxPatternBytes = size_t{64} << 20;  // Of all patterns together.
inline constexpr Cost kMaxSearchLimit = Cost{1} << 60;
inline constexpr size_t kMaxExplainedLetters = 200;

struct TextMatch {
  size_t offset;  // In bytes of the text searched.
  size_t length;
  size_t pattern;  // Its index among those given; the first, if several are equal.
  Cost distance;
  std::string alignment;  // Alignment::steps, if asked for.
};

struct MatchingLine {
  size_t begin;
  size_t end;                              // At its line feed, or at the end of the text.
  std::span<const TextMatch> occurrences;  // If asked for: by offset, then the shortest first.
};

enum class SearchDetail : uint8_t { kLines, kOccurrences, kAlignments };

// Texts are UTF-8 in any normalisation form, with lines that end in LF or CRLF. Each invalid byte
// is one letter. A Finder keeps scratch state, so each thread needs its own.
class Finder {
 public:
  // Throws an Error for options that are wrong or do not go together.
  Finder(std::span<const std::string> patterns, const FindOptions& options);

  size_t count_lines(std::string_view text);

  // Visits the matching lines in order, until `visit` returns false.
  void search(std::string_view text, SearchDetail detail,
              const std::function<bool(const MatchingLine&)>& visit);

  // The plan and the tables, with the start of `sample` as the text for those that need one.
  std::string explain(std::string_view sample);

  // All zeros without FindOptions::keep_statistics.
  const SearchStatistics& statistics() const { return statistics_; }

 private:
  void add_patterns(std::span<const std::string> patterns);
  Scanner& scanner();
  template <typename Visit>
  void for_each_candidate(std::string_view text, const Visit& visit);
  bool scan_line(std::string_view text, size_t begin, size_t end, SearchDetail detail);
  void add_empty_match(size_t line_begin);
  void add_occurrence(const LetterMatch& match, size_t line_begin, SearchDetail detail);

  // The pattern that costs least to delete whole, where that is within the limit: it matches in
  // every line.
  struct EmptyMatch {
    size_t given_index;
    size_t length;
    Cost distance;
  };

  FindOptions options_;
  std::vector<std::u32string> patterns_;
  std::vector<size_t> given_indexes_;
  std::optional<EmptyMatch> empty_match_;
  std::unique_ptr<LineFilter> filter_;  // Without one, every line is scanned.
  std::unique_ptr<Scanner> scanner_;    // Built on first use: the filter often leaves it nothing.
  std::unique_ptr<MatchResolver> resolver_;
  SearchStatistics statistics_;

  LineLetters line_;
  std::vector<CandidateLine> candidates_;
  std::vector<MatchEnd> ends_;
  std::vector<LetterMatch> matches_;
  std::vector<TextMatch> occurrences_;
};

}  // namespace emend
