#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "search/filters/case_folder.h"
#include "search/filters/keyword_filter.h"
#include "search/filters/pattern_filter.h"
#include "search/scanner.h"

namespace emend {

struct CandidateLine {
  size_t end;
  bool is_certain;  // Then it need not be decoded unless its occurrences are wanted.
};

// Picks the lines that may match without decoding any. It compares bytes, which is right only for
// valid UTF-8 in NFC; so it also looks out for the lines that are not, and always passes those on.
class LineFilter {
 public:
  // Null if nothing can be ruled out quickly.
  static std::unique_ptr<LineFilter> make(Patterns patterns, const FindOptions& options);

  // Appends in text order.
  void run(std::string_view text, std::vector<CandidateLine>& candidates);

  std::string explain() const;

 private:
  bool add_pattern_filters(Patterns patterns, const FindOptions& options);
  bool add_keyword_filter(Patterns patterns, const FindOptions& options);
  void find_irregular_lines(std::string_view text);

  std::optional<CaseFolder> case_folder_;
  bool minds_invalid_bytes_ = true;
  bool can_be_certain_ = true;
  std::vector<std::unique_ptr<PatternFilter>> pattern_filters_;  // For a few patterns.
  std::unique_ptr<KeywordFilter> keyword_filter_;                // For many.

  LineEnds irregular_;
  LineEnds found_;
  LineEnds found_by_one_;
};

}  // namespace emend
