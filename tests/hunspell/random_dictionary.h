#pragma once

#include <cstdint>

#include "dictionary/hunspell/import.h"

namespace emend::test {

// A few stems over a few letters, under a random choice of directives, so that derivations collide.
hunspell::Source random_dictionary(uint32_t seed);

}  // namespace emend::test
