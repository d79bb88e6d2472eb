#include "cli/check/patch_names.h"

#include <charconv>
#include <cstdio>

#include "cli/terminal.h"
#include "support/strings.h"

namespace emend::cli {

std::string read_patch_name(std::string_view written) {
  if (!written.starts_with('"')) return std::string(take_until(written, '\t'));
  constexpr std::string_view kLetters = "abtnvfr";  // They stand for the bytes from 7 on.
  std::string name;
  for (size_t at = 1; at + 1 < written.size() && written[at] != '"'; ++at) {
    if (written[at] != '\\') {
      name += written[at];
    } else if (is_ascii_digit(written[++at])) {
      const std::string_view digits = written.substr(at, 3);
      unsigned char byte = 0;
      std::from_chars(digits.data(), digits.data() + digits.size(), byte, 8);
      name += static_cast<char>(byte);
      at += 2;
    } else {
      const size_t letter = kLetters.find(written[at]);
      name += letter == std::string_view::npos ? written[at] : static_cast<char>('\a' + letter);
    }
  }
  return name;
}

std::string write_patch_name(std::string_view name) {
  // patch drops the spaces at the end of a name that is not quoted.
  if (name.find_first_of("\"\\\t") == std::string_view::npos && !name.ends_with(' ') &&
      printable(name) == name) {
    return std::string(name).append(contains(name, ' ') ? "\t" : "");
  }
  std::string quoted = "\"";
  for (const unsigned char byte : name) {
    if (byte >= ' ' && byte < 0x7F && byte != '"' && byte != '\\') {
      quoted += static_cast<char>(byte);
    } else {
      char escape[5];
      quoted.append(escape, std::snprintf(escape, sizeof escape, "\\%03o", byte));
    }
  }
  return quoted + '"';
}

}  // namespace emend::cli
