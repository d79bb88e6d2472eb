#include "cli/terminal.h"

#include <algorithm>
#include <cstdio>

#include "platform/environment.h"
#include "platform/streams.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::cli {
namespace {

constexpr std::chrono::milliseconds kProgressInterval(100);
constexpr std::string_view kWipeLine = "\r\x1B[K";
constexpr char32_t kControlPictures = 0x2400;

constexpr bool steers_terminal(char32_t c) {
  return (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

void print_message(std::string_view prefix, std::string_view message) {
  std::string text;
  for (const std::string_view line : split(message, '\n')) {
    text.append(prefix).append(printable(line)).append("\n");
  }
  print_to_standard_error(text);
}

}  // namespace

void append_printable(std::string& output, std::string_view text) {
  for (size_t position = 0; position < text.size();) {
    char32_t c = next_code_point(text, position);
    if (c < 0x20 && c != '\t') c += kControlPictures;
    append_code_point(output, steers_terminal(c) ? kReplacementCharacter : c);
  }
}

std::string printable(std::string_view text) {
  std::string output;
  append_printable(output, text);
  return output;
}

std::string printable_field(std::string_view text) {
  std::string field = printable(text);
  std::ranges::replace(field, '\t', ' ');
  return field;
}

bool output_takes_colour() {
  return takes_escape_sequences(Stream::kOutput) && environment_value("NO_COLOR").empty();
}

std::string with_thousands(uint64_t count) {
  std::string text = std::to_string(count);
  for (size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, ",");
  return text;
}

std::string counted(uint64_t count, std::string_view noun) {
  return with_thousands(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

void print_to_standard_error(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), stderr);
}

void print_error(std::string_view message) { print_message("emend: ", message); }

void print_warning(std::string_view message) { print_message("emend: warning: ", message); }

ConsoleObserver::ConsoleObserver()
    : next_update_(std::chrono::steady_clock::now() + kProgressInterval) {
  on_warning = [this](const std::string& message) {
    wipe();
    print_warning(message);
  };
  if (!is_terminal(Stream::kErrors)) return;
  on_progress = [this](std::string_view stage, double fraction) { show(stage, fraction); };
}

void ConsoleObserver::wipe() {
  const std::lock_guard lock(mutex_);
  if (is_showing_) print_to_standard_error(kWipeLine);
  is_showing_ = false;
}

void ConsoleObserver::show(std::string_view stage, double fraction) {
  const std::lock_guard lock(mutex_);
  const auto now = std::chrono::steady_clock::now();
  if (now < next_update_) return;
  next_update_ = now + kProgressInterval;
  is_showing_ = true;
  print_to_standard_error(std::string(kWipeLine) + "emend: " + printable(stage) + " " +
                          std::to_string(static_cast<int>(fraction * 100)) + "%");
}

}  // namespace emend::cli
