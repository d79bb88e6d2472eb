#include "automaton/dfa.h"

#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr uint64_t low_bits_mask(unsigned bits) {
  return bits >= 64 ? ~uint64_t{0} : (uint64_t{1} << bits) - 1;
}

}  // namespace

Dfa::Dfa(std::string_view bytes, std::string_view source) {
  ByteReader reader(bytes, source);
  header_ = reader.get<DfaHeader>();
  alphabet_ = reader.get_array<char32_t>();
  values_ = reader.get_array<uint32_t>();
  states_ = reader.get_string();
  reader.get_raw(kPadding);
  reader.require(header_.degree_bits <= 31 && header_.head_width - 1U < 8 &&
                     header_.symbol_width - 1U < 4 && header_.target_width - 1U < 4,
                 "the automaton has impossible field widths");
  reader.require(header_.root < states_.size() && !values_.empty() && values_[0] == 0 &&
                     (!alphabet_.empty() || header_.degree_bits == 0),
                 "the automaton's parts do not fit together");
  head_mask_ = low_bits_mask(8 * header_.head_width);
  degree_mask_ = low_bits_mask(header_.degree_bits);
  symbol_mask_ = low_bits_mask(8 * header_.symbol_width);
  target_mask_ = low_bits_mask(8 * header_.target_width);
  last_symbol_ = alphabet_.size() - 1;
  reader.require(head(kDead) == 0, "the automaton has no dead state");
  for (size_t symbol = 0; symbol < std::min(alphabet_.size(), near_symbols_.size()); ++symbol) {
    if (alphabet_[symbol] < near_symbols_.size()) near_symbols_[alphabet_[symbol]] = symbol + 1;
  }
  for (char32_t byte = 0; byte < after_first_byte_.size(); ++byte)
    after_first_byte_[byte] = step(root(), byte);
}

Dfa::Symbol Dfa::far_symbol_of(char32_t code_point) const {
  const auto found = std::ranges::lower_bound(alphabet_, code_point);
  return found != alphabet_.end() && *found == code_point ? found - alphabet_.begin() : kNoSymbol;
}

Dfa::State Dfa::follow(State state, std::string_view text) const {
  size_t position = 0;
  if (state == root() && !text.empty() &&
      static_cast<uint8_t>(text[0]) < after_first_byte_.size()) {
    state = after_first_byte_[static_cast<uint8_t>(text[position++])];
  }
  while (position < text.size() && state != kDead) {
    state = step(state, next_code_point(text, position));
  }
  return state;
}

Dfa::State Dfa::Arcs::find_wide(Symbol wanted) const {
  uint32_t low = 0;
  for (uint32_t high = size_; low < high;) {
    const uint32_t middle = low + (high - low) / 2;
    if (symbol(middle) < wanted) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low < size_ && symbol(low) == wanted ? target(low) : kDead;
}

}  // namespace emend
