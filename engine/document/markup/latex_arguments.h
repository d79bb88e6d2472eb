#pragma once

// Finding where LaTeX's commands and their arguments end.

#include <optional>
#include <string>
#include <string_view>

#include "document/scanner.h"

namespace emend::document {

size_t tex_command_end(std::string_view text, size_t backslash);

// A letter that is written with a command.
struct TexLetter {
  size_t end;
  std::string text;
};

// \'e, \'{e}, \c c, \"\i, \ss{} and the like, at the backslash.
std::optional<TexLetter> parse_tex_letter(std::string_view text, size_t at);

// Each method takes the position where something starts, and those named skip give its end.
class TexArguments {
 public:
  TexArguments(std::string_view text, Restarts& restarts) : text_(text), searches_(restarts) {}

  // A group in brackets of any kind. One that is never closed is taken to be empty.
  size_t skip_argument(size_t at);
  // Optional arguments, and `count` that are required.
  size_t skip_arguments(size_t at, size_t count);
  size_t skip_all_arguments(size_t at, bool is_in_preamble);
  // What follows \verb.
  size_t skip_verbatim(size_t at);
  // A length such as `2pt plus 1fil`.
  size_t skip_dimension(size_t at) const;
  // The content of a short argument in braces, or nothing.
  std::string_view argument_at(size_t at) const;

 private:
  std::string_view text_;
  SearchBudget searches_;
};

}  // namespace emend::document
