#pragma once

#include <string>
#include <string_view>

namespace emend {

// Invalid bytes pass through all of these unchanged.
bool is_nfc(std::string_view text);
std::string to_nfc(std::string_view text);
std::string to_nfd(std::string_view text);

// Whether text cut before `code_point` gives the same NFC piece by piece as it does whole.
bool has_nfc_boundary_before(char32_t code_point);

// A word without its typesetting, in NFC: ligatures such as "ﬁ" are spelt out, soft hyphens and
// other invisible marks are dropped, and apostrophes and hyphens become those of ASCII.
std::string to_plain_spelling(std::string_view word);

constexpr bool is_apostrophe(char32_t c) { return c == U'\'' || c == U'’' || c == U'ʼ'; }
constexpr bool is_hyphen(char32_t c) { return c == U'-' || c == 0x2010 || c == 0x2011; }

// `word` with each apostrophe written as `apostrophe`.
std::string with_apostrophe(std::string_view word, char32_t apostrophe);

}  // namespace emend
