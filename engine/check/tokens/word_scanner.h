#pragma once

#include <string_view>
#include <vector>

#include "check/tokens/byte_runs.h"
#include "check/tokens/chunk_reader.h"
#include "check/tokens/hash_cache.h"

namespace emend {

// Finds unknown words quickly, because text repeats itself.
//
// SIMD cuts the text into runs of word bytes, and a cache says for each whether it is free of
// unknown words when judged alone. A word that is correct alone is correct in any context, so only
// a chunk with a run that fails needs the tokeniser.
class WordScanner {
 public:
  explicit WordScanner(const Lexicon& lexicon) : judge_(lexicon, cache_) {}

  // Appends the unknown words within `range` of `text`, in order.
  void scan(std::string_view text, ByteRange range, SpanKind kind, std::vector<ByteRange>& unknown);

 private:
  // A run that is not known to be clean. The hash is its own until its chunk has been found.
  struct Doubt {
    ByteRange run;
    uint64_t hash;
    ByteRange chunk;
  };

  void find_doubts(std::string_view block, size_t base, const BlockRuns& runs, size_t count,
                   SpanKind kind);
  bool is_clean_alone(std::string_view text, ByteRange run, uint64_t hash, SpanKind kind);
  void examine_chunk(std::string_view text, const Doubt& doubt, SpanKind kind,
                     std::vector<ByteRange>& unknown);

  HashCache cache_;
  ChunkReader judge_;
  std::vector<Doubt> doubts_;
  std::vector<ByteRange> scratch_;
};

}  // namespace emend
