#pragma once

// Instructions to the checker inside a text. They are looked for in the source, whatever its
// format, so any kind of comment can hold one. Those of cspell and codespell are read too.

#include <string_view>
#include <vector>

#include "check/rules/table.h"
#include "document/prose.h"

namespace emend {

struct Directive {
  enum class Action { kIgnoreWords, kIgnoreLine, kIgnoreNextLine, kOff, kOn, kLanguage };

  Action action;
  ByteRange range;  // From its marker through its last argument.
  std::vector<std::string_view> arguments;
  RuleSet rules;  // Those that kOff or kOn names. None means the whole checker.
};

// In text order.
std::vector<Directive> find_directives(std::string_view source);

// The words after each "LocalWords:". Emacs lists them at the end of a file, for all of that file.
std::vector<std::string_view> find_local_words(std::string_view source);

}  // namespace emend
