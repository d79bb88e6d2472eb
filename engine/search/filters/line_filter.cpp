#include "search/filters/line_filter.h"

#include <algorithm>

#include "search/filters/byte_scans.h"
#include "search/pieces.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

// Up to these many patterns, a filter for each beats one automaton for all.
constexpr size_t kFewExactPatterns = 8;
constexpr size_t kFewApproximatePatterns = 40;

bool may_match_invalid_byte(const std::u32string& pattern) {
  return has_wildcard(pattern) || pattern.find(kReplacementCharacter) != std::u32string::npos;
}

}  // namespace

std::unique_ptr<LineFilter> LineFilter::make(Patterns patterns, const FindOptions& options) {
  const auto spans_lines = [](const std::u32string& pattern) {
    return pattern.find_first_of(U"\r\n") != std::u32string::npos;
  };
  if (std::ranges::any_of(patterns, spans_lines)) return nullptr;
  auto filter = std::make_unique<LineFilter>();
  if (options.ignore_case) filter->case_folder_.emplace(patterns);
  filter->minds_invalid_bytes_ =
      options.most_edits() > 0 || std::ranges::any_of(patterns, may_match_invalid_byte);
  filter->can_be_certain_ = options.edges == MatchEdges::kAnywhere;
  const bool are_few =
      patterns.size() <= (options.most_edits() == 0 ? kFewExactPatterns : kFewApproximatePatterns);
  const bool is_made = are_few ? filter->add_pattern_filters(patterns, options)
                               : filter->add_keyword_filter(patterns, options);
  return is_made ? std::move(filter) : nullptr;
}

bool LineFilter::add_pattern_filters(Patterns patterns, const FindOptions& options) {
  return std::ranges::all_of(patterns, [&](const std::u32string& pattern) {
    return pattern_filters_.emplace_back(PatternFilter::make(pattern, options)) != nullptr;
  });
}

bool LineFilter::add_keyword_filter(Patterns patterns, const FindOptions& options) {
  std::vector<std::u32string_view> keywords;
  for (const std::u32string& pattern : patterns) {
    const auto pieces = necessary_pieces(pattern, options);
    if (pieces.empty()) return false;
    can_be_certain_ &= pieces.front().size() == pattern.size();
    keywords.insert(keywords.end(), pieces.begin(), pieces.end());
  }
  keyword_filter_ = KeywordFilter::make(keywords);
  return keyword_filter_ != nullptr;
}

void LineFilter::find_irregular_lines(std::string_view text) {
  irregular_.clear();
  const auto examine_line_at = [&](size_t place) {
    const size_t begin = start_of_line(text, place);
    const size_t end = end_of_line(text, place);
    const std::string_view line = text.substr(begin, end - begin);
    if (!is_valid_utf8(line) || !is_nfc(line)) irregular_.push_back(end);
    return end + 1;
  };
  size_t examined = 0;
  for (size_t place = 0;
       (place = find_unusual_byte(text, examined, minds_invalid_bytes_)) < text.size();)
    examined = examine_line_at(place);
  // No byte follows a sequence that the end of the text cuts short.
  if (minds_invalid_bytes_ && examined < text.size() && text.back() != '\n')
    examine_line_at(text.size());
}

void LineFilter::run(std::string_view text, std::vector<CandidateLine>& candidates) {
  find_irregular_lines(text);
  if (case_folder_) text = case_folder_->fold(text, irregular_);
  bool is_certain = can_be_certain_;
  found_.clear();
  if (keyword_filter_) keyword_filter_->run(text, found_);
  for (const auto& filter : pattern_filters_) {
    found_by_one_.clear();
    is_certain &= filter->run(text, found_by_one_);
    found_.insert(found_.end(), found_by_one_.begin(), found_by_one_.end());
    merge_line_ends(found_, found_.size() - found_by_one_.size());
  }
  auto irregular = irregular_.begin();
  for (const size_t end : found_) {
    while (irregular != irregular_.end() && *irregular < end)
      candidates.push_back({*irregular++, false});
    if (irregular == irregular_.end() || *irregular != end) candidates.push_back({end, is_certain});
  }
  while (irregular != irregular_.end()) candidates.push_back({*irregular++, false});
}

std::string LineFilter::explain() const {
  std::string text = keyword_filter_
                         ? "filter: aho-corasick over the bytes of all patterns or their pieces\n"
                         : "";
  for (const auto& filter : pattern_filters_) text += filter->explain();
  return text;
}

}  // namespace emend
