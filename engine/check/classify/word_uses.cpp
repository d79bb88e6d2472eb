#include "check/classify/word_uses.h"

#include <algorithm>
#include <optional>
#include <span>

#include "check/tokens/byte_runs.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

namespace emend {
namespace {

// IntegerMap cannot hold the largest number.
[[gnu::always_inline]] inline uint64_t use_key(std::string_view text, size_t begin, size_t end) {
  return hash_byte_run(text, begin, end, 0, kFoldAsciiCase) >> 1;
}

// Bit 0 joins a word to what is before it, and bit 1 to what is after it. Bit 2 must be on both
// sides.
constexpr std::array<uint8_t, 256> kJoiningBytes = [] {
  std::array<uint8_t, 256> bits{};
  for (char32_t c = 0; c < 0x80; ++c) bits[c] = is_ascii_alphanumeric(c) ? 3 : 0;
  for (const char c : std::string_view("_=`/")) bits[c] = 3;
  for (const char c : std::string_view(".$@&#[")) bits[c] |= 1;
  for (const char c : std::string_view("([;")) bits[c] |= 2;
  bits['"'] = bits['\''] = 4;
  return bits;
}();

[[gnu::always_inline]] inline bool is_joined(std::string_view text, size_t begin, size_t end) {
  const unsigned before = begin > 0 ? kJoiningBytes[static_cast<uint8_t>(text[begin - 1])] : 0;
  const unsigned after = end < text.size() ? kJoiningBytes[static_cast<uint8_t>(text[end])] : 0;
  return ((before & 1) | (after & 2) | (before & after & 4)) != 0;
}

struct Use {
  uint64_t key;
  bool is_joined;
};

// Visits the uses of the parts, a block at a time. Beyond ASCII a run may hold quotes and dashes,
// or be in NFD.
template <typename Visit>
void for_each_use(std::string_view text, const Visit& visit) {
  const auto visit_words = [&](std::string_view run, bool is_joined) {
    for (auto token = next_token(run, 0); token; token = next_token(run, token->end)) {
      const std::string word =
          to_plain_spelling(run.substr(token->begin, token->end - token->begin));
      for_each_byte_run(word, RunRule::kParts, [&](size_t begin, size_t end) {
        visit(std::array{Use{use_key(word, begin, end), is_joined}});
      });
    }
  };
  for_each_block_of_runs(
      text, RunRule::kParts, [&](size_t base, const BlockRuns& runs, size_t count) {
        const bool is_plain = is_ascii(text.substr(base, BlockRuns::kBlockSize));
        std::array<Use, BlockRuns::kCapacity> uses;
        size_t kept = 0;
        for (size_t index = 0; index < count; ++index) {
          const size_t begin = base + runs.begins[index];
          const size_t end = base + runs.ends[index];
          const std::string_view run(text.data() + begin, end - begin);
          if (is_plain || is_ascii(run)) {
            uses[kept++] = {use_key(text, begin, end), is_joined(text, begin, end)};
          } else {
            visit_words(run, is_joined(text, begin, end));
          }
        }
        visit({uses.data(), kept});
      });
}

}  // namespace

void WordUses::count_text(std::string_view source, int change) {
  for_each_use(source, [&](std::span<const Use> uses) {
    for (const Use& use : uses) counts_.prefetch(use.key);
    for (const Use& use : uses) {
      Counts& counts = counts_[use.key];
      counts.all += change;
      counts.joined += use.is_joined ? change : 0;
    }
    if (log_ == nullptr) return;
    for (const Use& use : uses) log_->push_back(use.key);
  });
}

void WordUses::add(const WordUses& other) {
  other.counts_.for_each([&](uint64_t key, Counts more) {
    Counts& counts = counts_[key];
    counts.all += more.all;
    counts.joined += more.joined;
  });
}

WordUses::Counts WordUses::counts(std::string_view word) const {
  std::optional<Counts> rarest;
  for_each_use(word, [&](std::span<const Use> uses) {
    for (const Use& use : uses) {
      if (log_ != nullptr) log_->push_back(use.key);
      const Counts* found = counts_.find(use.key);
      const Counts counts = found != nullptr ? *found : Counts();
      if (!rarest || counts.all < rarest->all) rarest = counts;
    }
  });
  return rarest.value_or(Counts());
}

}  // namespace emend
