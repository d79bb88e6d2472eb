#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <string_view>

#include "support/byte_block.h"
#include "support/bytes.h"

namespace emend {

// In code points. Walks go no deeper, so that no file can overflow the stack.
inline constexpr size_t kMaxWordLength = 255;

// The fixed part of a packed automaton; docs/file-format.md describes the rest.
struct DfaHeader {
  uint64_t words;  // Accepted strings, saturating.
  uint32_t states;
  uint32_t transitions;
  uint32_t root;
  uint8_t degree_bits;  // The low bits of a state's head; the others index the values.
  uint8_t head_width;
  uint8_t symbol_width;
  uint8_t target_width;
};

// A packed acyclic DFA, read in place. Arcs carry symbols: the ranks of its code points. Whatever
// the bytes hold, no access leaves them and no walk loops. Threads may share it.
class Dfa {
 public:
  using State = uint32_t;
  using Symbol = uint32_t;
  static constexpr State kDead = 0;  // Has no arcs and does not accept.
  static constexpr Symbol kNoSymbol = ~Symbol{0};
  static constexpr size_t kPadding = 16;  // Zeros after the last state, for wide loads.

  // The arcs of one state, in order of symbol.
  class Arcs {
   public:
    uint32_t size() const { return size_; }
    // Always below the size of the alphabet.
    Symbol symbol(uint32_t index) const {
      return std::min(load_unaligned<uint32_t>(symbols_ + index * dfa_->header_.symbol_width) &
                          dfa_->symbol_mask_,
                      dfa_->last_symbol_);
    }
    State target(uint32_t index) const {
      const State target = load_unaligned<uint32_t>(targets_ + index * dfa_->header_.target_width) &
                           dfa_->target_mask_;
      return target < state_ ? target : kDead;
    }
    // The target of the arc with that symbol, or kDead.
    State find(Symbol wanted) const {
      return dfa_->header_.symbol_width == 1 ? find_byte(wanted) : find_wide(wanted);
    }

   private:
    friend class Dfa;
    State find_byte(Symbol wanted) const;
    State find_wide(Symbol wanted) const;

    const Dfa* dfa_ = nullptr;
    const char* symbols_ = nullptr;
    const char* targets_ = nullptr;
    uint32_t size_ = 0;
    State state_ = kDead;
  };

  // `bytes` must be aligned to 8 and outlive this. `source` names the file in errors.
  Dfa(std::string_view bytes, std::string_view source);

  const DfaHeader& header() const { return header_; }
  std::span<const char32_t> alphabet() const { return alphabet_; }
  // Every value that a state has, 0 first.
  std::span<const uint32_t> values() const { return values_; }

  Symbol symbol_of(char32_t code_point) const {
    if (code_point < near_symbols_.size()) return Symbol{near_symbols_[code_point]} - 1;
    return far_symbol_of(code_point);
  }
  char32_t code_point_of(Symbol symbol) const { return alphabet_[symbol]; }

  State root() const { return header_.root; }
  // 0 unless the state accepts.
  uint32_t value(State state) const {
    return values_[std::min<uint64_t>(head(state) >> header_.degree_bits, values_.size() - 1)];
  }
  Arcs arcs(State state) const;
  State step(State state, char32_t code_point) const {
    return arcs(state).find(symbol_of(code_point));
  }
  State follow(State state, std::string_view text) const;
  uint32_t lookup(std::string_view word) const { return value(follow(root(), word)); }

 private:
  uint64_t head(State state) const {
    return load_unaligned<uint64_t>(states_.data() + state) & head_mask_;
  }
  Symbol far_symbol_of(char32_t code_point) const;

  DfaHeader header_{};
  std::span<const char32_t> alphabet_;
  std::span<const uint32_t> values_;
  std::string_view states_;  // Without the padding.
  uint64_t head_mask_ = 0;
  uint32_t degree_mask_ = 0;
  uint32_t symbol_mask_ = 0;
  uint32_t target_mask_ = 0;
  Symbol last_symbol_ = 0;
  // The symbol plus one, for what UTF-8 writes in one or two bytes.
  std::array<uint16_t, 0x800> near_symbols_{};
  // The root has the most arcs to search, and every word starts there.
  std::array<State, 0x80> after_first_byte_{};
};

inline Dfa::Arcs Dfa::arcs(State state) const {
  const uint64_t degree = head(state) & degree_mask_;
  const uint64_t start = uint64_t{state} + header_.head_width;
  const bool fits =
      start + degree * (header_.symbol_width + header_.target_width) <= states_.size();
  Arcs result;
  result.dfa_ = this;
  result.size_ = fits ? degree : 0;
  result.symbols_ = states_.data() + start;
  result.targets_ = result.symbols_ + size_t{result.size_} * header_.symbol_width;
  result.state_ = state;
  return result;
}

// Compares a block of symbols at once, so that the usual state costs no unpredictable branch.
inline Dfa::State Dfa::Arcs::find_byte(Symbol wanted) const {
  static_assert(kByteBlockSize <= kPadding);
  if (wanted == kNoSymbol) return kDead;
  for (uint32_t first = 0; first < size_; first += kByteBlockSize) {
    const uint32_t place = find_in_block(symbols_ + first, static_cast<uint8_t>(wanted));
    if (place != kByteBlockSize) return first + place < size_ ? target(first + place) : kDead;
  }
  return kDead;
}

}  // namespace emend
