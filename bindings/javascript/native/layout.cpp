// The TypeScript in src/ reads these structures at fixed offsets.

#include <emend/emend.h>
#include <emend/match.h>

#include <cstddef>

static_assert(offsetof(emend_finding, word_size) == 3 * 4);
static_assert(offsetof(emend_finding, suggestions) == 6 * 4);
static_assert(offsetof(emend_hit, text) == 24);
static_assert(offsetof(emend_hit, span_count) == 36);
