#include "plugins/lsp/diagnostics.h"

#include <algorithm>
#include <charconv>

namespace emend::lsp {
namespace {

constexpr std::string_view kPublishMethod = "textDocument/publishDiagnostics";

struct Appearance {
  std::string_view kind;
  size_t severity;  // 2 is a warning, 3 information and 4 a hint.
};

Appearance appearance_of(emend_kind kind) {
  if (kind == EMEND_KIND_TYPO) return {"typo", 2};
  if (kind == EMEND_KIND_TERM) return {"term", 2};
  return kind == EMEND_KIND_USAGE ? Appearance{"usage", 3} : Appearance{"unknown", 4};
}

void append_field(std::string& json, std::string_view before, size_t number) {
  char digits[20];
  json.append(before).append(digits, std::to_chars(digits, std::end(digits), number).ptr);
}

void append_escaped(std::string& json, std::string_view text) {
  if (std::ranges::any_of(text, [](char c) { return c < ' ' || c > '~'; })) {
    const std::string quoted = to_text(text);
    json.append(quoted, 1, quoted.size() - 2);
    return;
  }
  for (const char c : text) {
    if (c == '"' || c == '\\') json += '\\';
    json += c;
  }
}

}  // namespace

void append_diagnostic(std::string& json, const emend_document* document, size_t index) {
  const emend_mark& mark = *emend_document_mark(document, index);
  const auto [kind, severity] = appearance_of(mark.kind);
  const std::string_view rule = emend_document_mark_rule(document, index);
  append_field(json, R"({"range":{"start":{"line":)", mark.range.begin.line);
  append_field(json, R"(,"character":)", mark.range.begin.column);
  append_field(json, R"(},"end":{"line":)", mark.range.end.line);
  append_field(json, R"(,"character":)", mark.range.end.column);
  append_field(json, R"(}},"source":"emend","severity":)", severity);
  // Editors show the code. Several rules share the kind usage, so there it names the rule.
  json.append(R"(,"code":")").append(mark.kind == EMEND_KIND_USAGE ? rule : kind);
  json.append(R"(","data":{"rule":")").append(rule).append(R"(","kind":")").append(kind);
  json += R"("},"message":")";
  append_escaped(json, emend_document_mark_message(document, index));
  json += R"("})";
}

void publish_diagnostics(Client& client, const OpenDocument& document) {
  std::string json = R"({"uri":)" + to_text(document.uri) + R"(,"version":)" +
                     std::to_string(document.version) + R"(,"diagnostics":[)";
  const emend_document* view = document.view();
  for (size_t index = 0; index < emend_document_mark_count(view); ++index) {
    if (index > 0) json += ',';
    append_diagnostic(json, view, index);
  }
  client.notify(kPublishMethod, json += "]}");
}

void clear_diagnostics(Client& client, const std::string& uri) {
  client.notify(kPublishMethod, to_text({{"uri", uri}, {"diagnostics", Json::array()}}));
}

}  // namespace emend::lsp
