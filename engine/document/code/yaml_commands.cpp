#include "document/code/yaml_commands.h"

namespace emend::document {
namespace {

bool is_command_key(std::string_view key) {
  return is_listed(key.substr(key.find_last_of("-_.") + 1),
                   "run script scripts command commands cmd cmds args entrypoint entry exec shell "
                   "bash sh pwsh powershell install success failure test if when");
}

}  // namespace

void YamlCommands::pin_lines_before(size_t end) {
  while (next_line_ < std::min(end, text_.size())) {
    const LineCursor current(text_, next_line_);
    next_line_ = current.next_begin();
    if (current.is_empty()) continue;
    const std::string_view line = current.line();
    const size_t key = skip_while(line, 0, [](char byte) { return byte == ' ' || byte == '-'; });
    // The items of a list may stand as far left as its key.
    const size_t indent = skip_blanks(line, 0);
    if (indent + (line[indent] == '-' ? 1 : 0) < margin_) margin_ = 0;
    if (margin_ == 0) {
      const size_t colon = skip_while(
          line, key, [](char byte) { return is_name_byte(byte) || byte == '-' || byte == '.'; });
      if (byte_at(line, colon) != ':' || !is_command_key(slice(line, key, colon))) continue;
      margin_ = static_cast<uint32_t>(key + 1);
    }
    prose_.pin(line, Pin::kCode);
  }
}

}  // namespace emend::document
