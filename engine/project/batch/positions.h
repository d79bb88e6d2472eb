#pragma once

#include "project/batch/checked_text.h"

namespace emend {

// Fills in the positions of the findings and the extent, as if the text began its file. A line ends
// with LF, CRLF or CR.
void locate_findings(CheckedText& text);

// A position within a block that begins at `start`, as a position within the file.
Position shifted(const Position& within, const Position& start);

}  // namespace emend
