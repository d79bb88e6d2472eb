#pragma once

// Unicode's word boundaries (UAX #29), tailored for spelling: a full stop or a colon always ends a
// word, emoji are never letters, and invisible marks at a word's end are left out of it.

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace emend {

struct Token {
  size_t begin = 0;
  size_t end = 0;
  bool has_digit = false;
  bool has_underscore = false;  // Inside it: those at its ends are left out.
  bool is_unspaced = false;     // In a script that writes no spaces, so it may be many words.
};

// The first word or number at or after `position`.
std::optional<Token> next_token(std::string_view text, size_t position);

// A letter, a digit, or a mark that attaches to one.
bool is_word_character(char32_t c);

// Where the words of an unspaced token end, by ICU's dictionaries.
std::vector<size_t> unspaced_word_ends(std::string_view token);

// The words of "saveURLAsText" or "total_amount2", without digits and underscores.
std::vector<std::string_view> identifier_parts(std::string_view identifier);

}  // namespace emend
