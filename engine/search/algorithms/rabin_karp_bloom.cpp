// Rabin-Karp for many patterns. The window is as long as the shortest pattern, and each pattern is
// known by the hash of that much of its beginning. A Bloom filter turns most windows away before
// the table of hashes is asked.
#include <unordered_map>

#include "search/algorithms/adapters.h"
#include "search/algorithms/bloom_filter.h"
#include "search/algorithms/rolling_hash.h"

namespace emend {
namespace {

size_t shortest_length(Patterns patterns) {
  if (patterns.empty()) return 1;
  const auto length = [](const std::u32string& pattern) { return pattern.size(); };
  return std::ranges::min_element(patterns, {}, length)->size();
}

class RabinKarpBloom {
 public:
  RabinKarpBloom(Patterns patterns, const FindOptions& options)
      : patterns_(patterns),
        hash_(options.hash, shortest_length(patterns)),
        filter_(patterns.size(), options.hash.false_positive_rate) {
    for (size_t index = 0; index < patterns.size(); ++index) {
      const uint64_t hash = hash_.of(patterns[index]);
      filter_.insert(hash);
      by_hash_[hash].push_back(index);
    }
  }

  template <class Log>
  void scan(std::u32string_view line, Log log) const {
    hash_.slide(line, [&](size_t start, uint64_t hash) {
      log.count(&SearchStatistics::steps);
      if (!filter_.may_contain(hash)) {
        return;
      }
      const auto found = by_hash_.find(hash);
      if (found == by_hash_.end()) {
        log.count(&SearchStatistics::bloom_false_positives);
        return;
      }
      for (const size_t index : found->second) {
        const std::u32string_view pattern = patterns_[index];
        if (!log.starts_with(line.substr(start), pattern.substr(0, hash_.width()))) {
          log.count(&SearchStatistics::hash_collisions);
        } else if (log.starts_with(line.substr(start + hash_.width()),
                                   pattern.substr(hash_.width()))) {
          log.match_of(index, start + pattern.size());
        }
      }
    });
  }

  std::string explain(std::u32string_view /*sample*/) const {
    Table table("patterns and the hashes of their beginnings");
    for (const std::u32string& pattern : patterns_) {
      table.row(shown(pattern)).cell(hash_.of(pattern));
    }
    return hash_.description() + "Bloom filter: " + std::to_string(filter_.bit_count()) +
           " bits, " + std::to_string(filter_.hash_count()) + " hash functions\n" + table.text();
  }

 private:
  Patterns patterns_;
  RollingHash hash_;
  BloomFilter filter_;
  std::unordered_map<uint64_t, std::vector<size_t>> by_hash_;
};

}  // namespace

std::unique_ptr<Scanner> make_rabin_karp_bloom_scanner(Patterns patterns,
                                                       const FindOptions& options) {
  return std::make_unique<ScanTogether<RabinKarpBloom>>(patterns, options);
}

}  // namespace emend
