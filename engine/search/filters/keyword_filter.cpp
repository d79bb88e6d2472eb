#include "search/filters/keyword_filter.h"

#include <algorithm>

#include "search/keyword_trie.h"
#include "unicode/code_points.h"

namespace emend {

std::unique_ptr<KeywordFilter> KeywordFilter::make(std::span<const std::u32string_view> keywords) {
  std::vector<std::u32string> as_bytes;
  for (const std::u32string_view keyword : keywords) {
    std::u32string& bytes = as_bytes.emplace_back();
    for (const uint8_t byte : to_utf8(keyword)) bytes.push_back(byte);
  }
  const KeywordTrie trie(as_bytes);
  const Alphabet alphabet = trie.alphabet();
  if (!trie.table_fits(alphabet)) return nullptr;
  auto filter = std::make_unique<KeywordFilter>();
  for (char32_t byte = 0; byte < filter->columns_.size(); ++byte)
    filter->columns_[byte] = alphabet.number_of(byte);
  filter->table_ = trie.transition_table(alphabet, [&](KeywordTrie::State state) {
    return trie.ends_keyword(state) ? kFound : static_cast<uint32_t>(state * alphabet.rows());
  });
  return filter;
}

// Stops early when any part has found a keyword.
void KeywordFilter::step_together(const uint8_t* bytes, size_t steps) {
  std::array<const uint8_t*, kParts> starts{};
  std::array<uint32_t, kParts> states{};
#pragma GCC unroll 8
  for (size_t part = 0; part < kParts; ++part) {
    starts[part] = bytes + parts_[part].place;
    states[part] = parts_[part].state;
  }
  const uint32_t* table = table_.data();
  size_t step = 0;
  for (uint32_t any = 0; any < kFound && step < steps; ++step) {
#pragma GCC unroll 8
    for (size_t part = 0; part < kParts; ++part) {
      states[part] = table[states[part] + columns_[starts[part][step]]];
      any |= states[part];
    }
  }
#pragma GCC unroll 8
  for (size_t part = 0; part < kParts; ++part) {
    parts_[part].place += step;
    parts_[part].state = states[part];
  }
}

void KeywordFilter::pass_line_if_found(std::string_view text, Part& part) {
  if (part.state != kFound) return;
  part.found.push_back(end_of_line(text, part.place - 1));
  part.place = std::min(part.found.back() + 1, part.end);
  part.state = 0;
}

void KeywordFilter::run(std::string_view text, LineEnds& ends) {
  const auto* bytes = reinterpret_cast<const uint8_t*>(text.data());
  size_t begin = 0;
  for (size_t index = 0; index < kParts; ++index) {
    Part& part = parts_[index];
    part.place = begin;
    part.end = begin = std::min(
        text.size(), end_of_line(text, std::max(begin, text.size() * (index + 1) / kParts)) + 1);
    part.state = 0;
    part.found.clear();
  }
  for (size_t steps = 0;;) {
    steps = text.size();
    for (const Part& part : parts_) steps = std::min(steps, part.end - part.place);
    if (steps == 0) break;
    step_together(bytes, steps);
    for (Part& part : parts_) pass_line_if_found(text, part);
  }
  for (Part& part : parts_) {
    while (part.place < part.end) {
      uint32_t state = part.state;
      size_t place = part.place;
      while (state != kFound && place < part.end) state = table_[state + columns_[bytes[place++]]];
      part.state = state;
      part.place = place;
      pass_line_if_found(text, part);
    }
    ends.insert(ends.end(), part.found.begin(), part.found.end());
  }
}

}  // namespace emend
