#include "check/usage.h"

#include <algorithm>
#include <optional>

#include "check/scan/byte_runs.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

namespace emend {
namespace {

// IntegerMap cannot hold the largest number.
uint64_t usage_key(std::string_view text, size_t begin, size_t end) {
  return hash_byte_run(text, begin, end, 0, kFoldAsciiCase) >> 1;
}

// Visits the key of each part. Beyond ASCII a run may hold quotes and dashes, or be in NFD.
template <typename Visit>
void for_each_usage_key(std::string_view text, const Visit& visit) {
  const auto visit_parts = [&](std::string_view word) {
    for_each_byte_run(word, RunRule::kParts,
                      [&](size_t begin, size_t end) { visit(usage_key(word, begin, end)); });
  };
  size_t next_non_ascii = 0;
  for_each_byte_run(text, RunRule::kParts, [&](size_t begin, size_t end) {
    if (next_non_ascii <= begin) next_non_ascii = begin + ascii_prefix_length(text.substr(begin));
    if (next_non_ascii >= end) return visit(usage_key(text, begin, end));
    const std::string_view run = text.substr(begin, end - begin);
    for (auto token = next_token(run, 0); token; token = next_token(run, token->end)) {
      visit_parts(to_plain_spelling(run.substr(token->begin, token->end - token->begin)));
    }
  });
}

}  // namespace

void Usage::count_text(std::string_view source, int change) {
  for_each_usage_key(source, [&](uint64_t key) {
    counts_[key] += change;
    if (log_ != nullptr) log_->push_back(key);
  });
}

void Usage::add(const Usage& other) {
  other.counts_.for_each([&](uint64_t key, uint32_t count) { counts_[key] += count; });
}

uint32_t Usage::count(std::string_view word) const {
  std::optional<uint32_t> rarest;
  for_each_usage_key(word, [&](uint64_t key) {
    if (log_ != nullptr) log_->push_back(key);
    const uint32_t* count = counts_.find(key);
    rarest = std::min(rarest.value_or(~0U), count != nullptr ? *count : 0);
  });
  return rarest.value_or(0);
}

}  // namespace emend
