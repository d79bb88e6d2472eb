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
    Scanner scanner(content, decoded);
    for (size_t at = content.find('\\'); at != kNowhere; at = content.find('\\', at)) {
      const Escape escape = parse_escape(content, at);
      at = scanner.replace(at, escape.end, escape.text.empty() ? " " : escape.text);
    }
    scanner.finish();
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

}  // namespace

void read_notebook(std::string_view text, Prose& prose) {
  const JsonMembers notebook(trim(text));
  std::string_view cells = notebook["cells"];
  if (const auto sheets = json_children(notebook["worksheets"]); !sheets.empty())
    cells = JsonMembers(sheets.front())["cells"];
  if (cells.empty()) {
    // Checking a broken notebook as plain JSON is better than calling it clean.
    read_source_code(text, *find_syntax("json"), prose);
    return;
  }
  const Syntax& syntax = notebook_syntax(JsonMembers(notebook["metadata"]));
  for (const std::string_view object : json_children(cells)) {
    const JsonMembers cell(object);
    const std::string_view type = without_quotes(cell["cell_type"]);
    const Prose source =
        decode_cell_source(text, cell["source"].empty() ? cell["input"] : cell["source"]);
    Prose words(source.text());
    if (type == "code") read_source_code(source.text(), syntax, words);
    if (type == "markdown" || type == "heading")
      read_markdown(source.text(), words, MarkdownDialect::kCommon);
    prose.add_nested(words, source);
  }
}

}  // namespace emend::document
