#include "search/finder.h"

#include <algorithm>
#include <tuple>
#include <unordered_set>

#include "distance/alignment.h"
#include "search/filters/lines.h"
#include "support/error.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

// The filters pass over the text several times, so they take it in stretches that stay in the
// cache.
constexpr size_t kStretchBytes = 128 << 10;

void validate_hash_options(const HashOptions& hash) {
  if (hash.base < 1 || hash.modulus < 2 || hash.modulus > kMaxHashModulus) {
    throw Error(ErrorCode::kInvalidArgument,
                "the hash needs a base of 1 or more and a modulus from 2 to " +
                    std::to_string(kMaxHashModulus));
  }
  if (!(hash.false_positive_rate > 0 && hash.false_positive_rate < 1)) {
    throw Error(ErrorCode::kInvalidArgument, "the false-positive rate must be above 0 and below 1");
  }
}

}  // namespace

Finder::Finder(std::span<const std::string> patterns, const FindOptions& options)
    : options_(options) {
  options_.limit = std::min(options_.limit, kMaxSearchLimit);
  options_.costs.validate();
  validate_hash_options(options_.hash);
  add_patterns(patterns);
  require_capable_algorithm(patterns_, options_);
  resolver_ = std::make_unique<MatchResolver>(patterns_, options_);
  if (options_.algorithm == Algorithm::kAuto && !empty_match_)
    filter_ = LineFilter::make(patterns_, options_);
}

void Finder::add_patterns(std::span<const std::string> patterns) {
  patterns_.reserve(patterns.size());
  std::unordered_set<std::u32string_view> seen;
  size_t bytes = 0;
  for (size_t index = 0; index < patterns.size(); ++index) {
    if ((bytes += patterns[index].size()) > kMaxPatternBytes) {
      throw Error(ErrorCode::kLimitExceeded, "the patterns pass the limit of " +
                                                 std::to_string(kMaxPatternBytes >> 20) + " MB");
    }
    std::u32string& letters = patterns_.emplace_back(to_utf32(to_nfc(patterns[index])));
    for (char32_t& letter : letters) {
      letter = letter == options_.wildcard ? kAnyLetter
               : options_.ignore_case      ? fold_letter(letter)
                                           : letter;
    }
    const Cost deleted = letters.size() * options_.costs.weights.deletion;
    const bool can_vanish =
        letters.empty() || (options_.costs.metric != Metric::kHamming && deleted <= options_.limit);
    if (can_vanish && (!empty_match_ || deleted < empty_match_->distance))
      empty_match_ = {index, letters.size(), deleted};
    if (!letters.empty() && seen.insert(letters).second) {
      given_indexes_.push_back(index);
    } else {
      patterns_.pop_back();
    }
  }
}

Scanner& Finder::scanner() {
  if (!scanner_) scanner_ = make_scanner(patterns_, options_);
  return *scanner_;
}

template <typename Visit>
void Finder::for_each_candidate(std::string_view text, const Visit& visit) {
  for (size_t begin = 0; begin < text.size();) {
    const size_t end = end_of_line(text, filter_ ? begin + kStretchBytes : begin);
    candidates_.clear();
    if (filter_) {
      filter_->run(text.substr(begin, end + 1 - begin), candidates_);
    } else {
      candidates_.push_back({end - begin, false});
    }
    for (const CandidateLine& candidate : candidates_) {
      if (!visit(begin + candidate.end, candidate.is_certain)) return;
    }
    begin = end + 1;
  }
}

size_t Finder::count_lines(std::string_view text) {
  size_t count = 0;
  for_each_candidate(text, [&](size_t end, bool is_certain) {
    count += is_certain || scan_line(text, start_of_line(text, end), end, SearchDetail::kLines);
    return true;
  });
  return count;
}

void Finder::search(std::string_view text, SearchDetail detail,
                    const std::function<bool(const MatchingLine&)>& visit) {
  for_each_candidate(text, [&](size_t end, bool is_certain) {
    const size_t begin = start_of_line(text, end);
    occurrences_.clear();
    const bool matches =
        (is_certain && detail == SearchDetail::kLines) || scan_line(text, begin, end, detail);
    return !matches || visit({begin, end, occurrences_});
  });
}

bool Finder::scan_line(std::string_view text, size_t begin, size_t end, SearchDetail detail) {
  const bool any_end_will_do =
      detail == SearchDetail::kLines && options_.edges == MatchEdges::kAnywhere;
  if (any_end_will_do && empty_match_) return true;
  text = text.substr(begin, end - begin);
  line_.assign(take_line_up_to_feed(text), options_.ignore_case);
  ends_.clear();
  scanner().scan(line_.letters(), ends_, options_.keep_statistics ? &statistics_ : nullptr);
  statistics_.lines_scanned += options_.keep_statistics;
  if (any_end_will_do) return !ends_.empty();

  matches_.clear();
  resolver_->resolve(line_.letters(), ends_, matches_);
  std::ranges::sort(matches_, {}, [](const LetterMatch& match) {
    return std::tie(match.begin, match.end, match.pattern);
  });
  occurrences_.clear();
  if (empty_match_ && std::ranges::all_of(matches_, [&](const LetterMatch& match) {
        return match.distance > empty_match_->distance;
      })) {
    add_empty_match(begin);
  }
  if (!occurrences_.empty()) return true;
  for (const LetterMatch& match : matches_) add_occurrence(match, begin, detail);
  return !occurrences_.empty();
}

void Finder::add_empty_match(size_t line_begin) {
  const std::u32string_view letters = line_.letters();
  for (size_t place = 0; empty_match_ && place <= letters.size(); ++place) {
    if (!resolver_->may_begin(letters, place) || !resolver_->may_end(letters, place)) continue;
    occurrences_.push_back({line_begin + line_.begin_offset(place), 0, empty_match_->given_index,
                            empty_match_->distance,
                            std::string(empty_match_->length, Alignment::kDelete)});
    return;
  }
}

void Finder::add_occurrence(const LetterMatch& match, size_t line_begin, SearchDetail detail) {
  const size_t offset = line_.begin_offset(match.begin);
  occurrences_.push_back({line_begin + offset, line_.end_offset(match.end) - offset,
                          given_indexes_[match.pattern], match.distance});
  if (detail != SearchDetail::kAlignments) return;
  const std::u32string_view found = line_.letters().substr(match.begin, match.end - match.begin);
  occurrences_.back().alignment =
      align(patterns_[match.pattern], found, options_.costs).value_or(Alignment{}).steps;
}

std::string Finder::explain(std::string_view sample) {
  line_.assign(take_line_up_to_feed(sample), options_.ignore_case);
  std::string text = "algorithm: " + std::string(algorithm_name(options_.algorithm)) + '\n';
  if (options_.algorithm == Algorithm::kAuto) {
    text += filter_ ? filter_->explain() : "filter: none, since any line may match\n";
    text +=
        "on the lines left: " + std::string(algorithm_name(best_algorithm(patterns_, options_))) +
        '\n';
  }
  return text + scanner().explain(line_.letters().substr(0, kMaxExplainedLetters));
}

}  // namespace emend
