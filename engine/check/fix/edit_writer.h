#pragma once

#include <filesystem>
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
class EditWriter {
 public:
  // `source` is decoded text, and must outlive this.
  EditWriter(const Format& format, std::string_view source) : format_(format), source_(source) {}

  // Markup inside the word stays. Throws an Error with the reason if no edit is safe.
  Replacement correct(const Finding& finding, std::string_view correction);
  // Whether it is safe to put that in place of the finding's whole range, with no escaping.
  bool takes_first_suggestion_as_it_is(const Finding& finding);

 private:
  bool reads_back(const Replacement& edit, std::string_view word, std::string_view correction);

  const Format& format_;
  std::string_view source_;
  std::optional<Prose> prose_;
  size_t bytes_read_back_ = 0;
};

// Such a file no longer applies once its lines are corrected.
inline bool is_patch_file(const std::filesystem::path& path) {
  return path.extension() == ".patch" || path.extension() == ".diff";
}

}  // namespace emend
