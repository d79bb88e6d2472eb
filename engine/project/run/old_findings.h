#pragma once

#include "project/baseline.h"
#include "project/batch/checked_text.h"

namespace emend {

inline Baseline::Subject baseline_subject_of(const CheckedText& text) {
  return {text.file->path, text.source(), text.findings, text.file->is_name};
}

// Keeps only the findings that are new: neither in the file's baseline, nor on a line that git has
// unchanged. Returns how many the baseline knew. With either, `text` must be a whole file.
size_t drop_old_findings(CheckedText& text);

}  // namespace emend
