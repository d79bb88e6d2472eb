#pragma once

#include <optional>
#include <string_view>

#include "check/finding.h"
#include "check/fix/replacement.h"
#include "document/format.h"

namespace emend {

// Turns the correction of a finding into an edit that harms nothing around it.
//
// It has no escaping rules for each format. Where a correction holds punctuation, it tries the
// usual ways of writing that, and takes the first that the format's reader reads back as intended.
class Corrector {
 public:
  // `source` is decoded text, and must outlive this.
  Corrector(const Format& format, std::string_view source) : format_(format), source_(source) {}

  // Markup inside the word stays. Throws an Error with the reason if no edit is safe.
  Replacement correct(const Finding& finding, std::string_view correction);

 private:
  bool reads_back(const Replacement& edit, std::string_view word, std::string_view correction);

  const Format& format_;
  std::string_view source_;
  std::optional<Prose> prose_;
  size_t bytes_read_back_ = 0;
};

}  // namespace emend
