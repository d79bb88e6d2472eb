#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "search/filters/byte_scans.h"
#include "search/filters/lines.h"

namespace emend {

// Finds the lines that hold any of a few strings. It probes for the three bytes of each that are
// rarest in the text at hand, which needs no knowledge of the language. Where they turn up too
// often it gives up, and rests for a while.
class PieceFilter {
 public:
  // `cycles_per_byte` is the price of the method that takes over. If `is_final`, the lines found
  // need no second look.
  PieceFilter(std::span<const std::u32string_view> pieces, double cycles_per_byte, bool is_final);

  // Fills `ends`, which must be empty, or returns false.
  bool run(std::string_view text, LineEnds& ends);

  const std::vector<std::string>& pieces() const { return pieces_; }

 private:
  void choose_probes(std::string_view text);
  bool find_piece(std::string_view text, size_t index, double& budget, LineEnds& ends) const;

  std::vector<std::string> pieces_;
  std::vector<Probes> probes_;
  double cycles_per_byte_;
  bool is_final_;
  size_t sampled_bytes_ = 0;
  size_t rest_ = 0;  // Runs still to sit out.
  size_t next_rest_ = 1;
};

}  // namespace emend
