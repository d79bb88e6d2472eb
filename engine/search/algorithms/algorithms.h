// The algorithms, each in the file of its name. They take only the searches that scanner.cpp lists
// for them.
#pragma once

#include <memory>

#include "search/pieces.h"
#include "search/scanner.h"

namespace emend {

using ScannerFactory = std::unique_ptr<Scanner> (*)(Patterns patterns, const FindOptions& options);

std::unique_ptr<Scanner> make_automatic_scanner(Patterns patterns, const FindOptions& options);
std::unique_ptr<Scanner> make_naive_scanner(Patterns patterns, const FindOptions& options);
std::unique_ptr<Scanner> make_kmp_scanner(Patterns patterns, const FindOptions& options);
std::unique_ptr<Scanner> make_boyer_moore_scanner(Patterns patterns, const FindOptions& options);
std::unique_ptr<Scanner> make_rabin_karp_scanner(Patterns patterns, const FindOptions& options);
std::unique_ptr<Scanner> make_rabin_karp_bloom_scanner(Patterns patterns,
                                                       const FindOptions& options);
std::unique_ptr<Scanner> make_shift_and_scanner(Patterns patterns, const FindOptions& options);
std::unique_ptr<Scanner> make_shift_or_scanner(Patterns patterns, const FindOptions& options);
std::unique_ptr<Scanner> make_aho_corasick_scanner(Patterns patterns, const FindOptions& options);
std::unique_ptr<Scanner> make_dfa_scanner(Patterns patterns, const FindOptions& options);
std::unique_ptr<Scanner> make_sellers_scanner(Patterns patterns, const FindOptions& options);
std::unique_ptr<Scanner> make_wu_manber_scanner(Patterns patterns, const FindOptions& options);
std::unique_ptr<Scanner> make_myers_scanner(Patterns patterns, const FindOptions& options);

// For one pattern: `options.algorithm`, spared the parts of long lines that cannot match.
std::unique_ptr<Scanner> make_long_line_scanner(Patterns patterns, const FindOptions& options);

}  // namespace emend
