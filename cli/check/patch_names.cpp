#include "cli/check/patch_names.h"

#include <cstdio>

#include "cli/terminal.h"
#include "support/strings.h"

namespace emend::cli {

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
