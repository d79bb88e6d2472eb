#include "match/correct/entry_words.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "match/correct/correction_costs.h"
#include "match/search/typo_search.h"
#include "unicode/code_points.h"

namespace emend::matching {
namespace {

constexpr size_t kMostNearEntryWords = 8;
constexpr size_t kShortestWithTwoSlips = 7;
// See kLikelySlip.
constexpr double kNatsPerPoint = 0.693 / 8;

std::optional<Rank> first_entry_with(const LiveSegment& live, TermId term) {
  std::optional<Rank> first;
  // Most terms have a live entry among their first postings.
  for (uint64_t end = 64; !first && end / 64 <= live.segment->size(); end *= 64) {
    const auto bound = static_cast<Rank>(std::min<uint64_t>(end, live.segment->size()));
    live.segment->for_each_posting(term, bound, [&](Rank entry) {
      if (!first && live.has(entry)) first = entry;
    });
  }
  return first;
}

double prior_of_term(const Snapshot& entries, const Segment& segment, TermId term) {
  double all = 1;
  for (const LiveSegment& live : entries) {
    all += static_cast<double>(live.segment->posting_bytes(live.segment->terms().words()));
  }
  const double share = static_cast<double>(segment.posting_bytes({term, term + 1}) + 1) / all;
  return std::clamp(-std::log(share), kCommonestEntryWord, kRarestEntryWord);
}

std::string spelling_of_term(const Segment& segment, TermId term, Rank entry) {
  std::vector<StoredWord> stored;
  segment.read_words(entry, stored);
  const SpeltEntry spelt = segment.spell(entry);
  const std::string_view key = segment.terms().text(term);
  size_t word = 0;
  for (const StoredWord& each : stored) {
    if (each.term == term && word < spelt.words.size()) {
      const size_t begin = spelt.words[word].begin;
      return spelt.text.substr(begin, end_of_key_prefix(spelt.text, begin, key.size()) - begin);
    }
    word += (each.marks & kCompound) == 0 ? 1 : 0;
  }
  return std::string(key);
}

}  // namespace

std::vector<EntryWord> entry_words_starting(const Snapshot& entries, std::u32string_view letters) {
  std::vector<EntryWord> words;
  for (const LiveSegment& live : entries) {
    const TermTrie& terms = live.segment->terms();
    TermTrie::Cursor at = terms.root();
    for (size_t count = 1; count <= letters.size() && !at.terms.empty(); ++count) {
      at = terms.follow(at, key_of(to_utf8(letters.substr(count - 1, 1))));
      if (!terms.is_term(at) || (live.removed && !first_entry_with(live, at.terms.first))) continue;
      words.push_back({count, {}, prior_of_term(entries, *live.segment, at.terms.first)});
    }
  }
  return words;
}

std::vector<EntryWord> entry_words_near(const Snapshot& entries, std::string_view typed) {
  const std::string key = key_of(typed);
  const size_t letters = count_code_points(key);
  std::vector<EntryWord> words;
  for (const LiveSegment& live : entries) {
    const Segment& segment = *live.segment;
    std::vector<std::pair<EntryWord, TermId>> found;
    const unsigned most = letters >= kShortestWithTwoSlips ? 2 : 1;
    for (const NearPrefix& near : find_near_prefixes(segment.terms(), key, most, false)) {
      const TermId term = near.at.terms.first;
      if (segment.terms().text(term) == key) continue;
      const double channel =
          kTypoOfEntryWord * near.typos + kNatsPerPoint * (near.penalty - kTypo * near.typos);
      found.push_back({{letters, {}, prior_of_term(entries, segment, term), channel}, term});
    }
    std::ranges::stable_sort(
        found, {}, [](const auto& each) { return each.first.prior + each.first.channel; });
    std::vector<TermId> taken;
    for (auto& [word, term] : found) {
      if (taken.size() == kMostNearEntryWords) break;
      if (std::ranges::count(taken, term) > 0) continue;
      const std::optional<Rank> entry = first_entry_with(live, term);
      if (!entry) continue;
      taken.push_back(term);
      word.spelling = spelling_of_term(segment, term, *entry);
      words.push_back(std::move(word));
    }
  }
  return words;
}

}  // namespace emend::matching
