// Jupyter notebooks. The JSON is only skimmed, since a parser's values would have lost their
// positions.

#include <vector>

#include "document/code/source_code.h"
#include "document/markup/markdown.h"
#include "document/readers.h"

namespace emend::document {
namespace {

size_t skip_json_string(std::string_view text, size_t at) {
  static constexpr ByteSet kMarks("\"\\");
  for (at = kMarks.find(text, at + 1); byte_at(text, at) == '\\';) at = kMarks.find(text, at + 2);
  return std::min(at + 1, text.size());
}

size_t skip_json_value(std::string_view text, size_t at) {
  static constexpr ByteSet kMarks("\"{}[],");
  size_t depth = 0;
  for (at = kMarks.find(text, at); at < text.size(); at = kMarks.find(text, at)) {
    const char mark = text[at];
    if (depth == 0 && contains(",]}", mark)) break;
    at = mark == '"' ? skip_json_string(text, at) : at + 1;
    if (mark == '{' || mark == '[') ++depth;
    if (mark == '}' || mark == ']') --depth;
    if (depth == 0) break;
  }
  return at;
}

// The values of an array, or the keys and values of an object in turn, as they are written.
std::vector<std::string_view> json_children(std::string_view value) {
  std::vector<std::string_view> children;
  if (!value.starts_with('{') && !value.starts_with('[')) return children;
  for (size_t at = 1;;) {
    at = skip_while(value, at,
                    [](char byte) { return is_ascii_space(byte) || byte == ',' || byte == ':'; });
    const size_t end = skip_json_value(value, at);
    if (end == at) return children;
    children.push_back(slice(value, at, end));
    at = end;
  }
}

std::string_view without_quotes(std::string_view value) {
  return value.starts_with('"') ? slice(value, 1, value.size() - (value.ends_with('"') ? 1 : 0))
                                : std::string_view();
}

class JsonMembers {
 public:
  explicit JsonMembers(std::string_view object) : children_(json_children(object)) {}

  std::string_view operator[](std::string_view key) const {
    for (size_t index = 0; index + 1 < children_.size(); index += 2) {
      if (without_quotes(children_[index]) == key) return children_[index + 1];
    }
    return {};
  }

 private:
  std::vector<std::string_view> children_;
};

// A cell's source is one string, or a list of them to be joined.
Prose decode_cell_source(std::string_view text, std::string_view source) {
  Prose decoded(text);
  const char* previous_end = nullptr;
  for (const std::string_view string :
       source.starts_with('[') ? json_children(source) : std::vector{source}) {
    const std::string_view content = without_quotes(string);
    if (content.empty()) continue;
    if (previous_end != nullptr) decoded.replace({previous_end, content.data()}, {});
    add_unescaped(content, decoded);
    previous_end = content.data() + content.size();
  }
  return decoded;
}

const Syntax& notebook_syntax(const JsonMembers& metadata) {
  for (const std::string_view name : {JsonMembers(metadata["language_info"])["name"],
                                      JsonMembers(metadata["kernelspec"])["language"]}) {
    if (const Syntax* syntax = find_syntax(to_ascii_lower(without_quotes(name)))) return *syntax;
  }
  return *find_syntax("python");
}

std::string_view notebook_cells(const JsonMembers& notebook) {
  const auto sheets = json_children(notebook["worksheets"]);
  const std::string_view cells =
      sheets.empty() ? notebook["cells"] : JsonMembers(sheets.front())["cells"];
  return cells.starts_with('[') ? cells : std::string_view();
}

void read_cell(std::string_view text, std::string_view object, const Syntax& syntax, Prose& prose) {
  const JsonMembers cell(object);
  const std::string_view type = without_quotes(cell["cell_type"]);
  const Prose source =
      decode_cell_source(text, cell["source"].empty() ? cell["input"] : cell["source"]);
  Prose words(source.text());
  Restarts whole;
  if (type == "code") read_embedded_code(source.text(), syntax, words);
  if (type == "markdown" || type == "heading") {
    read_markdown(source.text(), words, whole, MarkdownDialect::kCommon);
  }
  prose.add_nested(words, source);
}

}  // namespace

// The offset of the first cell and the language of the code; nothing if there are no cells.
std::string survey_notebook(std::string_view text) {
  const JsonMembers notebook(trim(text));
  const std::string_view cells = notebook_cells(notebook);
  if (cells.empty()) return {};
  return std::to_string(offset_in(text, cells) + 1) + ' ' +
         std::string(notebook_syntax(JsonMembers(notebook["metadata"])).name);
}

void read_notebook(std::string_view text, Prose& prose, Restarts& restarts) {
  std::string_view variant = restarts.state().variant;
  // Checking a broken notebook as plain JSON is better than calling it clean.
  if (variant.empty()) return read_source_code(text, *find_syntax("json"), prose, restarts);
  const size_t first_cell = parse_number<size_t>(take_until(variant, ' ')).value_or(0);
  const Syntax& syntax = *find_syntax(variant);
  for (size_t at = restarts.state().is_within ? 0 : first_cell;;) {
    at = skip_while(text, at, [](char byte) { return is_ascii_space(byte) || byte == ','; });
    if (byte_at(text, at) != '{') return;
    if (const size_t line = line_start_before(text, at); line != kNowhere && restarts.offer(line))
      return;
    const size_t end = skip_json_value(text, at);
    if (!restarts.is_seeking()) read_cell(text, slice(text, at, end), syntax, prose);
    at = end;
  }
}

}  // namespace emend::document
