#include "match/index/spelling.h"

#include <algorithm>
#include <array>

#include "match/index/packed_array.h"
#include "support/strings.h"

namespace emend::matching {
namespace {

// A byte below kEscape stands for the next word: its Shape times seven, plus its separator.
enum Shape : uint8_t { kAsKey, kCapitalized, kCapitals, kSpeltOut };
constexpr std::array<std::string_view, 7> kSeparators = {"", " ", "/", "-", "_", ".", ", "};
// The byte after it stands for itself, as do all bytes above it.
constexpr uint8_t kEscape = (kSpeltOut + 1) * kSeparators.size();

constexpr char in_shape(char letter, size_t position, Shape shape) {
  const bool is_capital = shape == kCapitals || (shape == kCapitalized && position == 0);
  return is_capital ? to_ascii_upper(letter) : letter;
}

Shape shape_of(std::string_view written, std::string_view key) {
  if (written.size() != key.size()) return kSpeltOut;
  for (const Shape shape : {kAsKey, kCapitalized, kCapitals}) {
    size_t at = 0;
    while (at < key.size() && written[at] == in_shape(key[at], at, shape)) ++at;
    if (at == key.size()) return shape;
  }
  return kSpeltOut;
}

void append_literal(std::string& spelling, std::string_view text) {
  for (const char byte : text) {
    if (static_cast<uint8_t>(byte) <= kEscape) spelling.push_back(kEscape);
    spelling.push_back(byte);
  }
}

}  // namespace

void append_spelling(std::string& spelling, std::string_view text, const KeyedText& words) {
  size_t done = 0;
  for (const KeyedWord& word : words.words()) {
    if ((word.marks & kCompound) != 0) continue;
    const auto [begin, end] = word.written;
    append_literal(spelling, text.substr(done, begin - done));
    const std::string_view written = text.substr(begin, end - begin);
    const Shape shape = shape_of(written, words.key(word));
    size_t separator = kSeparators.size() - 1;
    while (!text.substr(end).starts_with(kSeparators[separator])) --separator;
    spelling.push_back(static_cast<char>(shape * kSeparators.size() + separator));
    if (shape == kSpeltOut) {
      append_varint(spelling, end - begin);
      spelling.append(written);
    }
    done = end + kSeparators[separator].size();
  }
  append_literal(spelling, text.substr(done));
}

SpeltEntry spell_entry(std::string_view spelling, std::span<const std::string_view> keys) {
  SpeltEntry entry;
  std::string& text = entry.text;
  entry.words.reserve(keys.size());
  const auto take = [&](size_t size) {
    text.append(spelling.substr(0, size));
    spelling.remove_prefix(std::min(size, spelling.size()));
  };
  while (!spelling.empty() && text.size() < kMaxEntrySize) {
    const auto byte = static_cast<uint8_t>(spelling.front());
    if (byte <= kEscape) spelling.remove_prefix(1);
    if (byte >= kEscape) {
      take(1);
      continue;
    }
    if (entry.words.size() == keys.size()) break;
    const auto begin = static_cast<uint32_t>(text.size());
    if (const auto shape = static_cast<Shape>(byte / kSeparators.size()); shape == kSpeltOut) {
      take(take_varint(spelling));
    } else {
      text.append(keys[entry.words.size()]);
      for (size_t at = begin; shape != kAsKey && at < text.size(); ++at) {
        text[at] = in_shape(text[at], at - begin, shape);
      }
    }
    entry.words.push_back({begin, static_cast<uint32_t>(text.size())});
    text.append(kSeparators[byte % kSeparators.size()]);
  }
  entry.words.resize(keys.size());  // A damaged spelling may have ended early.
  return entry;
}

}  // namespace emend::matching
