#include "search/filters/pattern_filter.h"

#include "search/algorithms/explanation.h"
#include "search/pieces.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

// Past these, a sweep follows only the start of the pattern.
constexpr size_t kMaxSweptCells = 640;
constexpr size_t kMaxSweptLetters = 64;

constexpr double kCyclesPerScannedByte = 15;

}  // namespace

std::unique_ptr<PatternFilter> PatternFilter::make(std::u32string_view pattern,
                                                   const FindOptions& options) {
  auto filter = std::make_unique<PatternFilter>();
  const Cost edits = options.most_edits();
  // An unrestricted swap takes at most half as many edits again when swaps must be of neighbours.
  const bool is_damerau = options.costs.metric == Metric::kDamerau;
  const Cost swept_edits = is_damerau ? edits + edits / 2 : edits;
  const std::u32string_view swept =
      pattern.substr(0, std::min<Cost>(kMaxSweptLetters, kMaxSweptCells / (swept_edits + 1)));
  if (swept.size() > swept_edits) {
    filter->sweep_.emplace(swept, is_damerau ? Metric::kOsa : options.costs.metric, swept_edits);
    filter->sweep_is_exact_ =
        swept == pattern && swept_edits == edits && (edits == 0 || options.costs.is_unit());
  }
  if (const auto pieces = necessary_pieces(pattern, options); !pieces.empty()) {
    filter->pieces_are_exact_ = pieces.front() == pattern;
    filter->pieces_.emplace(
        pieces, filter->sweep_ ? filter->sweep_->cycles_per_byte() : kCyclesPerScannedByte,
        filter->pieces_are_exact_);
  }
  return filter->pieces_ || filter->sweep_ ? std::move(filter) : nullptr;
}

bool PatternFilter::run(std::string_view text, LineEnds& ends) {
  if (pieces_ && pieces_->run(text, ends)) {
    if (pieces_are_exact_) return true;
    if (sweep_) sweep_only(text, *sweep_, ends);
  } else if (sweep_) {
    sweep_->run(text, ends);
  } else {
    for (size_t begin = 0; begin < text.size(); begin = ends.back() + 1)
      ends.push_back(end_of_line(text, begin));
  }
  return sweep_is_exact_;
}

// Keeps those of the lines in `ends` that the sweep confirms.
void PatternFilter::sweep_only(std::string_view text, BitSweep& sweep, LineEnds& ends) {
  gathered_.clear();
  gathered_ends_.clear();
  for (const size_t end : ends) {
    const size_t begin = start_of_line(text, end);
    gathered_.append(text.substr(begin, end - begin));
    gathered_ends_.push_back(gathered_.size());
    gathered_.push_back('\n');
  }
  confirmed_.clear();
  sweep.run(gathered_, confirmed_);
  size_t kept = 0;
  for (size_t line = 0; line < ends.size() && kept < confirmed_.size(); ++line) {
    if (gathered_ends_[line] == confirmed_[kept]) ends[kept++] = ends[line];
  }
  ends.resize(kept);
}

std::string PatternFilter::explain() const {
  std::string text;
  if (pieces_) {
    text = "filter: probes for the pieces";
    for (const std::string& piece : pieces_->pieces()) text += ' ' + shown(to_utf32(piece));
    text += ", while they are rare\n";
  }
  if (sweep_)
    text += std::string("filter: a bit-parallel sweep, which ") +
            (sweep_is_exact_ ? "decides" : "narrows") + " the matching lines\n";
  return text;
}

}  // namespace emend
