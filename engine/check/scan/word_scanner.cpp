#include "check/scan/word_scanner.h"

#include "check/scan/byte_runs.h"
#include "support/strings.h"

namespace emend {
namespace {

constexpr uint64_t seed_for(RunKind kind) { return static_cast<uint64_t>(kind) << 56; }

ByteRange chunk_around(std::string_view text, ByteRange run) {
  while (run.begin > 0 && !is_ascii_space(text[run.begin - 1])) --run.begin;
  while (run.end < text.size() && !is_ascii_space(text[run.end])) ++run.end;
  return run;
}

}  // namespace

void WordScanner::scan(std::string_view text, ByteRange range, RunKind kind,
                       std::vector<ByteRange>& unknown) {
  const std::string_view part = text.substr(range.begin, range.end - range.begin);
  // Hashing may load the bytes after the range.
  const std::string_view padded = text.substr(range.begin);
  const size_t first = unknown.size();
  const uint64_t seed = seed_for(kind);
  size_t examined = 0;
  for_each_byte_run(part, RunRule::kWords, [&](size_t begin, size_t end) {
    const uint64_t hash = hash_byte_run(padded, begin, end, seed);
    if (runs_.find(hash) != kClean && begin >= examined) [[unlikely]] {
      examined = examine(part, {begin, end}, hash, kind, unknown);
    }
  });
  size_t kept = first;
  for (size_t index = first; index < unknown.size(); ++index) {
    const ByteRange word = unknown[index];
    if (judge_.is_broken_across_lines(part, word)) continue;
    unknown[kept++] = {range.begin + word.begin, range.begin + word.end};
  }
  unknown.resize(kept);
}

WordScanner::RunVerdict WordScanner::judge_run(std::string_view text, ByteRange run, RunKind kind) {
  // A run that fills a block may be only a piece of one.
  if (run.end - run.begin == BlockRuns::kBlockSize) return kNeedsTokeniser;
  scratch_.clear();
  judge_.judge_span(text, run, kind, scratch_);
  return scratch_.empty() ? kClean : kNeedsTokeniser;
}

size_t WordScanner::examine(std::string_view text, ByteRange run, uint64_t hash, RunKind kind,
                            std::vector<ByteRange>& unknown) {
  unsigned verdict = runs_.find(hash);
  if (verdict == HashCache::kAbsent) runs_.store(hash, verdict = judge_run(text, run, kind));
  if (verdict == kClean) return run.end;

  // Chunks repeat too. Most hold no unknown word after all, or just this run.
  const ByteRange chunk = chunk_around(text, run);
  const uint64_t chunk_hash = hash_byte_run(text, chunk.begin, chunk.end, seed_for(kind));
  const unsigned known = chunks_.find(chunk_hash);
  if (known == kOneUnknownWord) {
    unknown.push_back(run);
  } else if (known != kClean) {
    const size_t before = unknown.size();
    judge_.judge_chunk(text, chunk, kind, unknown);
    if (unknown.size() == before) chunks_.store(chunk_hash, kClean);
    if (unknown.size() == before + 1 && unknown.back() == run) {
      chunks_.store(chunk_hash, kOneUnknownWord);
    }
  }
  return chunk.end;
}

}  // namespace emend
