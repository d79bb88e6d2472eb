#include "check/tokens/word_scanner.h"

#include <span>

#include "check/tokens/byte_runs.h"
#include "check/tokens/struck_keys.h"
#include "support/strings.h"

namespace emend {
namespace {

constexpr uint64_t kChunkSeed = mix_bits('c');

ByteRange chunk_around(std::string_view text, ByteRange run) {
  while (run.begin > 0 && !is_ascii_space(text[run.begin - 1])) --run.begin;
  while (run.end < text.size() && !is_ascii_space(text[run.end])) ++run.end;
  return run;
}

}  // namespace

void WordScanner::scan(std::string_view text, ByteRange range, SpanKind kind,
                       std::vector<ByteRange>& unknown) {
  const std::string_view part = text.substr(range.begin, range.end - range.begin);
  const size_t first = unknown.size();
  size_t examined = 0;
  // Each step runs over a whole block and fetches what the next will need, so that the processor
  // waits for many cache lines at once.
  for_each_block_of_runs(
      part, RunRule::kWords, [&](size_t base, const BlockRuns& runs, size_t count) {
        find_doubts(text.substr(range.begin + base), base, runs, count, kind);
        size_t kept = 0;
        for (const Doubt& doubt : doubts_) {
          if (doubt.run.begin < examined || is_clean_alone(part, doubt.run, doubt.hash, kind))
            continue;
          const ByteRange chunk = chunk_around(part, doubt.run);
          const uint64_t hash =
              hash_byte_run(part, chunk.begin, chunk.end, ChunkReader::seed_for(kind) ^ kChunkSeed);
          cache_.prefetch(hash);
          doubts_[kept++] = {doubt.run, hash, chunk};
          examined = chunk.end;
        }
        for (const Doubt& doubt : std::span(doubts_).first(kept))
          examine_chunk(part, doubt, kind, unknown);
      });
  size_t kept = first;
  for (size_t index = first; index < unknown.size(); ++index) {
    const ByteRange word = unknown[index];
    if (judge_.is_broken_across_lines(part, word) ||
        (kind == SpanKind::kProse && judge_.is_part_of_phrase(part, word))) {
      continue;
    }
    unknown[kept++] = {range.begin + word.begin, range.begin + word.end};
  }
  unknown.resize(kept);
  if (kind == SpanKind::kProse)
    add_struck_semicolons(text, range, judge_.lexicon(), unknown, first);
}

// `block` goes on past the runs, because hashing is faster where it may load more.
void WordScanner::find_doubts(std::string_view block, size_t base, const BlockRuns& runs,
                              size_t count, SpanKind kind) {
  const uint64_t seed = ChunkReader::seed_for(kind);
  std::array<uint64_t, BlockRuns::kCapacity / 2> hashes;
  for (size_t index = 0; index < count; ++index) {
    hashes[index] = hash_byte_run(block, runs.begins[index], runs.ends[index], seed);
    cache_.prefetch(hashes[index]);
  }
  std::array<uint16_t, BlockRuns::kCapacity / 2> doubtful;
  size_t found = 0;
  for (size_t index = 0; index < count; ++index) {
    doubtful[found] = index;
    found += !cache_.holds(hashes[index], ChunkReader::kClean);
  }
  doubts_.clear();
  for (const size_t index : std::span(doubtful).first(found)) {
    doubts_.push_back({{base + runs.begins[index], base + runs.ends[index]}, hashes[index]});
  }
}

bool WordScanner::is_clean_alone(std::string_view text, ByteRange run, uint64_t hash,
                                 SpanKind kind) {
  if (const unsigned known = cache_.find(hash)) return known == ChunkReader::kClean;
  // A run that fills a block may be only a piece of one.
  if (run.end - run.begin == BlockRuns::kBlockSize) return false;
  scratch_.clear();
  judge_.judge_span(text, run, kind, scratch_);
  cache_.store(hash, scratch_.empty() ? ChunkReader::kClean : ChunkReader::kHasUnknownWord);
  return scratch_.empty();
}

// Chunks repeat too. Most hold no unknown word after all, or just the run that led here.
void WordScanner::examine_chunk(std::string_view text, const Doubt& doubt, SpanKind kind,
                                std::vector<ByteRange>& unknown) {
  const auto& [run, hash, chunk] = doubt;
  const unsigned known = cache_.find(hash);
  if (known == ChunkReader::kClean) return;
  if (known == ChunkReader::kIsOneUnknownWord) return unknown.push_back(run);
  const size_t before = unknown.size();
  judge_.judge_chunk(text, chunk, kind, unknown);
  if (unknown.size() == before) cache_.store(hash, ChunkReader::kClean);
  if (unknown.size() == before + 1 && unknown.back() == run) {
    cache_.store(hash, ChunkReader::kIsOneUnknownWord);
  }
}

}  // namespace emend
