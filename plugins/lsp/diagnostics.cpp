#include "plugins/lsp/diagnostics.h"

#include <algorithm>
#include <charconv>

namespace emend::lsp {
namespace {

constexpr std::string_view kPublishMethod = "textDocument/publishDiagnostics";

// What follows the word in a diagnostic. Severity 2 is a warning, and 4 a hint.
std::string_view ending_for(emend_kind kind) {
  if (kind == EMEND_KIND_TYPO) return R"(' is probably a typo","severity":2,"code":"typo"})";
  if (kind == EMEND_KIND_TERM) {
    return R"(' breaks the project's glossary","severity":2,"code":"term"})";
  }
  return R"(' is not in the dictionary","severity":4,"code":"unknown"})";
}

void append_field(std::string& json, std::string_view before, size_t number) {
  char digits[20];
  json.append(before).append(digits, std::to_chars(digits, std::end(digits), number).ptr);
}

void append_escaped(std::string& json, std::string_view text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::ranges::all_of(text, is_plain)) {
    json += text;
  } else {
    const std::string quoted = to_text(text);
    json.append(quoted, 1, quoted.size() - 2);
  }
}

}  // namespace

void append_diagnostic(std::string& json, const emend_mark& mark) {
  append_field(json, R"({"range":{"start":{"line":)", mark.range.begin.line);
  append_field(json, R"(,"character":)", mark.range.begin.column);
  append_field(json, R"(},"end":{"line":)", mark.range.end.line);
  append_field(json, R"(,"character":)", mark.range.end.column);
  json += R"(}},"source":"emend","message":"')";
  append_escaped(json, {mark.word, mark.word_size});
  json += ending_for(mark.kind);
}

void publish_diagnostics(Client& client, OpenDocument& document) {
  std::string json = R"({"uri":)" + to_text(document.uri) + R"(,"version":)" +
                     std::to_string(document.version) + R"(,"diagnostics":[)";
  size_t count = 0;
  document.for_each_mark([&](size_t, const emend_mark& mark) {
    if (++count > kMaxDiagnostics) return false;
    if (count > 1) json += ',';
    append_diagnostic(json, mark);
    return true;
  });
  client.notify(kPublishMethod, json += "]}");
  if (count > kMaxDiagnostics && !std::exchange(document.is_cut_short, true)) {
    client.show(MessageType::kWarning, "only the first " + std::to_string(kMaxDiagnostics) +
                                           " findings of " + document.uri +
                                           " are shown; is its language set?");
  }
}

void clear_diagnostics(Client& client, const std::string& uri) {
  client.notify(kPublishMethod, to_text({{"uri", uri}, {"diagnostics", Json::array()}}));
}

}  // namespace emend::lsp
