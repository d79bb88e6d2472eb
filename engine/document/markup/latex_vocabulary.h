#pragma once

// What the commands, environments and language names of LaTeX and its usual packages mean for
// prose.

#include <cstdint>
#include <string_view>

#include "document/prose.h"

namespace emend::document {

enum class TexCommand : uint8_t {
  kOther,    // Its braced arguments are prose.
  kProse,    // Its arguments are prose, optional ones included, even in the preamble.
  kStyle,    // Its argument is prose, and may stand inside a word.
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
// The kind of the text in an environment.
BlockKind tex_block_kind(std::string_view environment);

// The combining mark of an accent command such as `'` or `c`, or 0.
char32_t tex_accent(std::string_view command);
// The letter of a command such as `ss` or `o`, or nothing.
std::string_view tex_letter(std::string_view command);
// The tag for a language name of babel or polyglossia, or nothing.
std::string_view tex_language_tag(std::string_view name);
// The tag of the main language among the options of babel or of a class, or nothing.
std::string_view tex_main_language(std::string_view options);
// The tag in a comment such as "!TeX spellcheck = de_DE" or "LTeX: language=de-DE", or nothing.
std::string_view tex_comment_language(std::string_view comment);
// The value in a comment such as "!TeX root = main.tex", or nothing. `key` is in lower case.
std::string_view tex_magic_value(std::string_view comment, std::string_view key);
// The value of `key` in a list such as "[a=b, c=d]", or nothing.
std::string_view tex_option(std::string_view options, std::string_view key);

}  // namespace emend::document
