#pragma once

// What the commands, environments and language names of LaTeX and its usual packages mean for
// prose.

#include <cstdint>
#include <string_view>

namespace emend::document {

enum class TexCommand : uint8_t {
  kOther,    // Its braced arguments are prose.
  kProse,    // The same, in the preamble too, and so is an optional argument.
  kStyle,    // The same, and it may stand inside a word.
  kSkipOne,  // Its first argument, and any optional ones, are not prose.
  kSkipTwo,
  kSkipAll,     // None of the arguments that follow directly is.
  kCitation,    // The keys are not prose, the optional notes are.
  kVerbatim,    // \verb|...|
  kDefinition,  // \def\name#1{...}
  kDimension,   // \vskip 2pt plus 1fil
};

enum class TexEnvironment : uint8_t {
  kOther,
  kArguments,  // Those after \begin{name} are not prose.
  kMaths,
  kVerbatim,
};

TexCommand tex_command_named(std::string_view name);
TexEnvironment tex_environment_named(std::string_view name);

// The combining mark of an accent command such as `'` or `c`, or 0.
char32_t tex_accent(std::string_view command);
// The letter of a command such as `ss` or `o`, or nothing.
std::string_view tex_letter(std::string_view command);
// The tag for a language name of babel or polyglossia, or nothing.
std::string_view tex_language_tag(std::string_view name);

}  // namespace emend::document
