#include "search/filters/piece_filter.h"

#include <algorithm>
#include <array>

#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr size_t kSampleBytes = 8 << 10;
constexpr size_t kLongestRest = 64;
constexpr double kCyclesPerProbedByte = 0.06;
constexpr double kCyclesPerFalseHit = 40;
constexpr double kCyclesPerLineFound = 100;
constexpr double kCyclesToSpare = 5000;  // What the other method takes for even a short text.

}  // namespace

PieceFilter::PieceFilter(std::span<const std::u32string_view> pieces, double cycles_per_byte,
                         bool is_final)
    : cycles_per_byte_(cycles_per_byte), is_final_(is_final) {
  for (const std::u32string_view piece : pieces) pieces_.push_back(to_utf8(piece));
}

void PieceFilter::choose_probes(std::string_view text) {
  const std::string_view sample = text.substr(0, kSampleBytes);
  sampled_bytes_ = sample.size();
  std::array<size_t, 256> counts{};
  for (const uint8_t byte : sample) ++counts[byte];
  probes_.clear();
  for (const std::string& piece : pieces_) {
    Probes& probes = probes_.emplace_back(Probes{.piece_size = piece.size()});
    std::vector<size_t> frequencies;
    for (const uint8_t byte : piece) frequencies.push_back(counts[byte]);
    for (size_t probe = 0; probe < probes.places.size(); ++probe) {
      const auto rarest = std::ranges::min_element(frequencies);
      *rarest = kSampleBytes + 1;
      probes.places[probe] = rarest - frequencies.begin();
      probes.bytes[probe] = piece[probes.places[probe]];
    }
  }
}

bool PieceFilter::find_piece(std::string_view text, size_t index, double& budget,
                             LineEnds& ends) const {
  const std::string& piece = pieces_[index];
  size_t place = 0;
  while (budget > 0 && (place = find_probes(text, place, probes_[index])) < text.size()) {
    if (text.compare(place, piece.size(), piece) != 0) {
      budget -= kCyclesPerFalseHit + piece.size() / 16.0;
      ++place;
      continue;
    }
    ends.push_back(end_of_line(text, place));
    // On average a piece is in the middle of its line.
    if (!is_final_) budget -= kCyclesPerLineFound + 2 * cycles_per_byte_ * (ends.back() - place);
    place = ends.back() + 1;
  }
  return budget > 0;
}

bool PieceFilter::run(std::string_view text, LineEnds& ends) {
  if (rest_ > 0) {
    --rest_;
    return false;
  }
  if (2 * sampled_bytes_ <= std::min(text.size(), kSampleBytes)) choose_probes(text);
  double budget =
      kCyclesToSpare + text.size() * (cycles_per_byte_ - kCyclesPerProbedByte * pieces_.size());
  for (size_t index = 0; index < pieces_.size(); ++index) {
    const size_t known = ends.size();
    if (!find_piece(text, index, budget, ends)) {
      ends.clear();
      sampled_bytes_ = 0;
      rest_ = next_rest_;
      next_rest_ = std::min(2 * next_rest_, kLongestRest);
      return false;
    }
    merge_line_ends(ends, known);
  }
  next_rest_ = 1;
  return true;
}

}  // namespace emend
