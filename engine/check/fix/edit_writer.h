#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "check/finding.h"
#include "check/fix/replacement.h"
#include "document/format.h"

namespace emend {

// Turns the correction of a finding into an edit that harms nothing around it.
//
// It has no escaping rules for each format. Where a correction holds punctuation, it tries the
// usual ways of writing that, and takes the first that the format's reader reads back as intended.
class EditWriter {
 public:
  struct Outcome {
    Replacement edit;
    std::string refusal;  // If no edit is safe, the reason.
  };

  // `source` is decoded text, and must outlive this. If it is a piece of a longer text, `state` is
  // that of its restart point.
  EditWriter(const Format& format, std::string_view source, std::optional<ReaderState> state = {})
      : format_(format), source_(source), state_(std::move(state)) {}

  // Markup inside the word stays. Throws an Error with the reason if no edit is safe.
  Replacement correct(const Finding& finding, std::string_view correction);

  // An outcome for each finding's first suggestion. The findings are in order and do not overlap.
  // Edits in similar places are read back together, so the time stays linear in their number.
  std::vector<Outcome> correct_all(std::span<const Finding* const> findings);

 private:
  struct Attempt;

  Attempt begin_attempt(const Finding& finding, std::string_view correction) const;
  Replacement finish_attempt(const Attempt& attempt) const;
  void find_way(Attempt& attempt);
  void confirm(std::span<Attempt* const> attempts);
  bool reads_back(std::span<Attempt* const> attempts);

  const Format& format_;
  std::string_view source_;
  std::optional<ReaderState> state_;
  std::optional<Prose> prose_;
  size_t bytes_read_back_ = 0;
};

}  // namespace emend
