#pragma once

// LSP's values in JSON.

#include <emend/emend.h>

#include <filesystem>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <string>
#include <string_view>

namespace emend::lsp {

using Json = nlohmann::json;

// Parsed, a value takes about 100 bytes, and copying one recurses.
inline constexpr size_t kMaxMessageValues = 2'000'000;
inline constexpr size_t kMaxMessageDepth = 256;

enum class Fault {
  kParseError = -32700,
  kInvalidRequest = -32600,
  kMethodNotFound = -32601,
  kInvalidParams = -32602,
  kServerNotInitialized = -32002,
  kRequestCancelled = -32800,
  kRequestFailed = -32803,
};

class RequestError : public std::runtime_error {
 public:
  RequestError(Fault fault, const std::string& message)
      : std::runtime_error(message), fault_(fault) {}
  Fault fault() const { return fault_; }

 private:
  Fault fault_;
};

// Says which of those limits `body` passes. Empty if none.
std::string passed_limit(std::string_view body);
// A discarded value if `body` is no JSON. Editors do send invalid bytes and halves of surrogate
// pairs; each becomes one character, since losing an edit would spoil all later positions.
Json parse_message(std::string_view body);
std::string to_text(const Json& value);

// The value at a path such as "textDocument.uri"; null if there is none.
const Json& member(const Json& object, std::string_view path);
// These throw kInvalidParams, naming the path.
const std::string& required_text(const Json& object, std::string_view path);
const Json& required_array(const Json& object, std::string_view path);
emend_position required_position(const Json& object, const std::string& path);
emend_range required_range(const Json& object);

Json to_json(const emend_range& range);
Json text_edit(const emend_range& range, std::string_view text);

// Empty unless the scheme is "file", or that of a notebook's cell.
std::filesystem::path path_of_uri(std::string_view uri);

}  // namespace emend::lsp
