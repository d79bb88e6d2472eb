// Karp and Rabin (1987). Compares letters only where the window's hash is the pattern's. O(n + m)
// expected, and O(n * m) if many windows match or collide.
#include "search/algorithms/adapters.h"
#include "search/algorithms/rolling_hash.h"

namespace emend {
namespace {

class RabinKarp {
 public:
  RabinKarp(std::u32string_view pattern, const FindOptions& options)
      : pattern_(pattern), hash_(options.hash, pattern.size()), pattern_hash_(hash_.of(pattern)) {}

  template <class Log>
  void scan(std::u32string_view line, Log log) const {
    hash_.slide(line, [&](size_t start, uint64_t hash) {
      log.count(&SearchStatistics::steps);
      if (hash != pattern_hash_) {
        return;
      }
      if (log.starts_with(line.substr(start), pattern_)) {
        log.match(start + pattern_.size());
      } else {
        log.count(&SearchStatistics::hash_collisions);
      }
    });
  }

  std::string explain(std::u32string_view sample) const {
    Table table("windows of the text (start, letters, hash)");
    hash_.slide(sample, [&](size_t start, uint64_t hash) {
      const std::u32string_view window = sample.substr(start, pattern_.size());
      table.row(std::to_string(start)).cell(shown(window)).cell(hash);
      if (hash == pattern_hash_) {
        table.cell(window == pattern_ ? "match" : "collision");
      }
    });
    return hash_.description() + "hash of the pattern: " + std::to_string(pattern_hash_) + '\n' +
           table.text();
  }

 private:
  std::u32string_view pattern_;
  RollingHash hash_;
  uint64_t pattern_hash_;
};

}  // namespace

std::unique_ptr<Scanner> make_rabin_karp_scanner(Patterns patterns, const FindOptions& options) {
  return std::make_unique<ScanEach<RabinKarp>>(patterns, options);
}

}  // namespace emend
