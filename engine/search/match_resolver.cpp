#include "search/match_resolver.h"

#include <algorithm>
#include <queue>

#include "search/letters.h"

namespace emend {

bool MatchResolver::may_begin(std::u32string_view line, size_t place) const {
  return options_.edges == MatchEdges::kAnywhere || place == 0 ||
         (options_.edges == MatchEdges::kWords && !is_word_letter(line[place - 1]));
}

bool MatchResolver::may_end(std::u32string_view line, size_t place) const {
  return options_.edges == MatchEdges::kAnywhere || place == line.size() ||
         (options_.edges == MatchEdges::kWords && !is_word_letter(line[place]));
}

void MatchResolver::resolve(std::u32string_view line, std::vector<MatchEnd>& ends,
                            std::vector<LetterMatch>& matches) {
  line_ = line;
  std::ranges::sort(ends, {}, [](const MatchEnd& end) { return std::pair(end.pattern, end.end); });
  for (auto first = ends.begin(); first != ends.end();) {
    const auto last =
        std::ranges::upper_bound(first, ends.end(), first->pattern, {}, &MatchEnd::pattern);
    if (options_.all_ends || options_.most_edits() == 0) {
      // No end is better than another, so they are taken from left to right.
      for (size_t floor = 0; first != last; ++first) {
        const std::optional<LetterMatch> match = best_ending_at(first->pattern, floor, first->end);
        if (match) matches.push_back(*match);
        if (match && !options_.all_ends) floor = match->end;
      }
    } else {
      keep_closest_first({first, last}, matches);
      first = last;
    }
  }
}

void MatchResolver::keep_closest_first(std::span<const MatchEnd> ends,
                                       std::vector<LetterMatch>& matches) {
  using Candidate = std::pair<Cost, size_t>;  // A distance that it cannot beat, and its end.
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates;
  for (const MatchEnd& end : ends) candidates.emplace(end.distance, end.end);
  const size_t pattern = ends.front().pattern;
  Kept kept;
  while (!candidates.empty()) {
    const auto [hoped, end] = candidates.top();
    candidates.pop();
    std::optional<LetterMatch> match = best_between(kept, pattern, end);
    if (!match) continue;
    if (match->distance > hoped) {
      // Its best start is taken or not allowed, so others may now come first.
      candidates.emplace(match->distance, end);
      continue;
    }
    while (match->distance > 0 && match->end < line_.size() && is_word_letter(line_[match->end])) {
      const std::optional<LetterMatch> longer = best_between(kept, pattern, match->end + 1);
      if (!longer || longer->distance != match->distance || longer->begin > match->begin) break;
      match = longer;
    }
    kept.emplace(match->end, *match);
    matches.push_back(*match);
  }
}

std::optional<LetterMatch> MatchResolver::best_between(const Kept& kept, size_t pattern,
                                                       size_t end) {
  const auto after = kept.lower_bound(end);
  if (after != kept.end() && after->second.begin < end) return std::nullopt;
  return best_ending_at(pattern, after == kept.begin() ? 0 : std::prev(after)->first, end);
}

std::optional<LetterMatch> MatchResolver::best_ending_at(size_t pattern, size_t floor, size_t end) {
  const std::u32string& letters = patterns_[pattern];
  const Cost drift = options_.costs.most_drift(options_.limit);
  if (end - floor + drift < letters.size() || !may_end(line_, end)) return std::nullopt;
  if (options_.most_edits() == 0) {
    const size_t begin = end - letters.size();
    return may_begin(line_, begin) ? std::optional(LetterMatch{begin, end, pattern, 0})
                                   : std::nullopt;
  }
  // The reversed pattern against the text read backwards gives the distance for each start in turn.
  EditColumns& columns = backward_columns(pattern);
  std::optional<LetterMatch> best;
  for (size_t begin = end; begin > floor && end - begin < letters.size() + drift;) {
    columns.advance(line_[--begin]);
    const Cost distance = columns.cost();
    if (distance > (best ? best->distance : options_.limit) || !may_begin(line_, begin)) continue;
    if (!best || distance < best->distance || is_word_letter(line_[begin]) ||
        line_[begin] == letters.front()) {
      best = {begin, end, pattern, distance};
    }
  }
  return best;
}

EditColumns& MatchResolver::backward_columns(size_t pattern) {
  if (!columns_ || pattern_of_columns_ != pattern) {
    const std::u32string reversed(patterns_[pattern].rbegin(), patterns_[pattern].rend());
    pattern_of_columns_ = pattern;
    return columns_.emplace(reversed, options_.costs, EditColumns::Start::kFixed, options_.limit);
  }
  columns_->restart();
  return *columns_;
}

}  // namespace emend
