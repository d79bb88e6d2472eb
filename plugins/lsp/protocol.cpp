#include "plugins/lsp/protocol.h"

#include <algorithm>
#include <charconv>
#include <cstdint>

namespace emend::lsp {
namespace {

// -1 unless `text` has that many hexadecimal digits at `offset`.
int hexadecimal(std::string_view text, size_t offset, size_t digits) {
  if (offset + digits > text.size()) return -1;
  unsigned value = 0;
  const char* end = text.data() + offset + digits;
  return std::from_chars(end - digits, end, value, 16).ptr == end ? static_cast<int>(value) : -1;
}

// The size of the UTF-8 sequence that starts `text`; 0 if it is invalid.
size_t sequence_size(std::string_view text) {
  const auto lead = static_cast<uint8_t>(text[0]);
  if (lead < 0x80) return 1;
  const size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < size) return 0;
  uint32_t value = lead & (0x7F >> size);
  for (const char byte : text.substr(1, size - 1)) {
    if ((byte & 0xC0) != 0x80) return 0;
    value = value << 6 | (byte & 0x3F);
  }
  constexpr uint32_t kLeast[] = {0x80, 0x800, 0x10000};
  return value >= kLeast[size - 2] && value <= 0x10FFFF && value >> 11 != 0x1B ? size : 0;
}

std::string with_valid_text(std::string_view body) {
  constexpr size_t kEscapeSize = 6;
  const auto is_half = [&](size_t offset, int first) {
    return body.substr(offset).starts_with("\\u") &&
           (hexadecimal(body, offset + 2, 4) & ~0x3FF) == first;
  };
  std::string valid;
  for (size_t size = 0; !body.empty(); body.remove_prefix(size)) {
    const bool is_lone =
        is_half(0, 0xDC00) || (is_half(0, 0xD800) && !is_half(kEscapeSize, 0xDC00));
    if (is_lone) {
      size = kEscapeSize;
      valid += "\uFFFD";
    } else if (body[0] == '\\') {
      size = std::min(body.size(), is_half(0, 0xD800) ? 2 * kEscapeSize : 2);
      valid += body.substr(0, size);
    } else {
      size = sequence_size(body);
      valid += size == 0 ? "?" : body.substr(0, size);
      size = std::max<size_t>(size, 1);
    }
  }
  return valid;
}

[[noreturn]] void throw_expected(std::string_view path, const char* what) {
  throw RequestError(Fault::kInvalidParams, std::string(path) + " must be " + what);
}

size_t required_count(const Json& object, const std::string& path) {
  const Json& value = member(object, path);
  if (!value.is_number_unsigned()) throw_expected(path, "a whole number from 0 up");
  return value.get<size_t>();
}

Json position_to_json(const emend_position& position) {
  return {{"line", position.line}, {"character", position.column}};
}

}  // namespace

std::string passed_limit(std::string_view body) {
  size_t depth = 0;
  size_t values = 0;
  bool is_in_string = false;
  for (size_t at = 0; at < body.size(); ++at) {
    const char byte = body[at];
    if (byte == '"') is_in_string = !is_in_string;
    if (is_in_string) {
      at += byte == '\\' ? 1 : 0;
      continue;
    }
    const bool opens = byte == '[' || byte == '{';
    if ((byte == ']' || byte == '}') && depth > 0) --depth;
    if (opens && ++depth > kMaxMessageDepth) {
      return "the message is nested deeper than the limit of " + std::to_string(kMaxMessageDepth);
    }
    if ((opens || byte == ',') && ++values > kMaxMessageValues) {
      return "the message has more than the limit of " + std::to_string(kMaxMessageValues) +
             " values";
    }
  }
  return {};
}

Json parse_message(std::string_view body) {
  Json message = Json::parse(body, nullptr, false);
  if (!message.is_discarded()) return message;
  const std::string valid = with_valid_text(body);
  return Json::parse(std::string_view(valid), nullptr, false);
}

std::string to_text(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

const Json& member(const Json& object, std::string_view path) {
  static const Json absent;
  const size_t dot = path.find('.');
  const auto found = object.find(path.substr(0, dot));
  if (found == object.end()) return absent;
  return dot == std::string_view::npos ? *found : member(*found, path.substr(dot + 1));
}

const std::string& required_text(const Json& object, std::string_view path) {
  const Json& value = member(object, path);
  if (!value.is_string()) throw_expected(path, "a string");
  return value.get_ref<const std::string&>();
}

const Json& required_array(const Json& object, std::string_view path) {
  const Json& value = member(object, path);
  if (!value.is_array()) throw_expected(path, "an array");
  return value;
}

emend_position required_position(const Json& object, const std::string& path) {
  return {required_count(object, path + ".line"), required_count(object, path + ".character")};
}

emend_range required_range(const Json& object) {
  return {required_position(object, "range.start"), required_position(object, "range.end")};
}

Json to_json(const emend_range& range) {
  return {{"start", position_to_json(range.begin)}, {"end", position_to_json(range.end)}};
}

Json text_edit(const emend_range& range, std::string_view text) {
  return {{"range", to_json(range)}, {"newText", text}};
}

std::filesystem::path path_of_uri(std::string_view uri) {
  if (!uri.starts_with("file:") && !uri.starts_with("vscode-notebook-cell:")) return {};
  uri.remove_prefix(uri.find(':') + 1);
  if (uri.starts_with("//")) uri.remove_prefix(std::min(uri.find('/', 2), uri.size()));
  std::string path;
  for (size_t offset = 0; offset < uri.size(); ++offset) {
    const int byte = uri[offset] == '%' ? hexadecimal(uri, offset + 1, 2) : -1;
    path += byte > 0 ? static_cast<char>(byte) : uri[offset];
    if (byte > 0) offset += 2;
  }
  return std::filesystem::path(path).lexically_normal();
}

}  // namespace emend::lsp
