#include "cli/check/keyboard.h"

#include "cli/output.h"
#include "cli/report/excerpt.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::cli {
namespace {

constexpr char kEscapeKey = 0x1B;
constexpr char kDeleteKey = 0x7F;

}  // namespace

char Keyboard::read_byte() {
  flush_output();
  return input_.read_byte().value_or(kEnd);
}

// The digits and letters in an escape sequence must not be taken for answers.
char Keyboard::read_plain_byte() {
  char byte = read_byte();
  while (byte == kEscapeKey) {
    byte = read_byte();
    if (byte != '[' && byte != 'O') continue;
    do {
      byte = read_byte();
    } while (byte >= ' ' && byte < '@');
    byte = read_byte();
  }
  return byte;
}

char Keyboard::read_key() {
  char key = '\n';
  while (key == '\n' || key == '\r') key = read_plain_byte();
  return key;
}

std::string Keyboard::read_line() {
  std::string line;
  for (char key = read_plain_byte(); key != '\n' && key != '\r'; key = read_plain_byte()) {
    if (key == kEnd || key == kInterrupt) {
      line.clear();
      break;
    }
    if (key != kDeleteKey && key != '\b') {
      if (static_cast<unsigned char>(key) < ' ') continue;
      line += key;
      print({&key, 1});
    } else if (size_t last = line.size(); last > 0) {
      previous_code_point(line, last);
      for (size_t cells = display_width(line.substr(last)); cells > 0; --cells) print("\b \b");
      line.resize(last);
    }
  }
  print("\n");
  return is_valid_utf8(line) ? std::string(trim(line)) : std::string();
}

}  // namespace emend::cli
