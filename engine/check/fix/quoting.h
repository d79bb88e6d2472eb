#pragma once

#include <string_view>

#include "check/fix/replacement.h"
#include "document/format.h"

namespace emend {

// Whether a quotation mark in `edit` would end a quoted value. Reading the edit back cannot tell,
// since the readers forgive a stray quote where other programs do not.
bool would_end_quoted_value(const Format& format, std::string_view source, SpanKind kind,
                            const Replacement& edit);

}  // namespace emend
