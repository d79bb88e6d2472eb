#include "cli/output.h"

#include <cstdio>

#include "platform/streams.h"
#include "support/error.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::cli {
namespace {

constexpr size_t kOutputBufferSize = 64 << 10;

std::string pending_output;

}  // namespace

void print(std::string_view text) {
  if (pending_output.size() + text.size() > kOutputBufferSize) flush_output();
  if (text.size() > kOutputBufferSize) return write_standard_output(text);
  pending_output.append(text);
}

void flush_output() {
  try {
    write_standard_output(pending_output);
  } catch (const Error&) {
    pending_output.clear();
    throw;
  }
  pending_output.clear();
}

void append_json_string(std::string& json, std::string_view text) {
  json += '"';
  for (size_t position = 0; position < text.size();) {
    const char32_t c = next_code_point(text, position);
    if (c == '"' || c == '\\') json += '\\';
    // Beyond what JSON demands: DEL, C1 controls and line separators would upset line readers.
    if (c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0x2028 || c == 0x2029) {
      char escape[8];
      json.append(escape, std::snprintf(escape, sizeof escape, "\\u%04x", static_cast<int>(c)));
    } else {
      append_code_point(json, c);
    }
  }
  json += '"';
}

std::string json_string(std::string_view text) {
  std::string json;
  append_json_string(json, text);
  return json;
}

std::string json_array(const std::vector<std::string>& values) {
  return "[" + join(values, ",") + "]";
}

}  // namespace emend::cli
