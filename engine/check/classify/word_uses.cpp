#include "check/classify/word_uses.h"

#include <algorithm>
#include <optional>
#include <span>

#include "check/tokens/byte_runs.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

namespace emend {
namespace {

// IntegerMap cannot hold the largest number.
[[gnu::always_inline]] inline uint64_t use_key(std::string_view text, size_t begin, size_t end) {
  return hash_byte_run(text, begin, end, 0, kFoldAsciiCase) >> 1;
}

// Visits the keys of the parts, a block at a time. Beyond ASCII a run may hold quotes and dashes,
// or be in NFD.
template <typename Visit>
void for_each_use_key(std::string_view text, const Visit& visit) {
  const auto visit_words = [&](std::string_view run) {
    for (auto token = next_token(run, 0); token; token = next_token(run, token->end)) {
      const std::string word =
          to_plain_spelling(run.substr(token->begin, token->end - token->begin));
      for_each_byte_run(word, RunRule::kParts, [&](size_t begin, size_t end) {
        visit(std::array{use_key(word, begin, end)});
      });
    }
  };
  for_each_block_of_runs(
      text, RunRule::kParts, [&](size_t base, const BlockRuns& runs, size_t count) {
        const std::string_view block = text.substr(base);
        const bool is_plain = is_ascii(block.substr(0, BlockRuns::kBlockSize));
        std::array<uint64_t, BlockRuns::kCapacity> keys;
        size_t kept = 0;
        for (size_t index = 0; index < count; ++index) {
          const size_t begin = runs.begins[index];
          const std::string_view run(block.data() + begin, runs.ends[index] - begin);
          if (is_plain || is_ascii(run)) {
            keys[kept++] = use_key(block, begin, begin + run.size());
          } else {
            visit_words(run);
          }
        }
        visit({keys.data(), kept});
      });
}

}  // namespace

void WordUses::count_text(std::string_view source, int change) {
  for_each_use_key(source, [&](std::span<const uint64_t> keys) {
    for (const uint64_t key : keys) counts_.prefetch(key);
    for (const uint64_t key : keys) counts_[key] += change;
    if (log_ != nullptr) log_->insert(log_->end(), keys.begin(), keys.end());
  });
}

void WordUses::add(const WordUses& other) {
  other.counts_.for_each([&](uint64_t key, uint32_t count) { counts_[key] += count; });
}

uint32_t WordUses::count(std::string_view word) const {
  std::optional<uint32_t> rarest;
  for_each_use_key(word, [&](std::span<const uint64_t> keys) {
    if (log_ != nullptr) log_->insert(log_->end(), keys.begin(), keys.end());
    for (const uint64_t key : keys) {
      const uint32_t* count = counts_.find(key);
      rarest = std::min(rarest.value_or(~0U), count != nullptr ? *count : 0);
    }
  });
  return rarest.value_or(0);
}

}  // namespace emend
