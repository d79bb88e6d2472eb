#include "document/markup/tex_root.h"

#include "document/markup/latex.h"
#include "document/markup/latex_vocabulary.h"

namespace emend {

std::string tex_root_of(std::string_view source) {
  using namespace document;
  for (LineCursor lines(source); !lines.done(); lines.next()) {
    const std::string_view line = trim(lines.line());
    if (line.empty()) continue;
    if (line[0] != '%') {
      if (!line.starts_with("\\documentclass[") || !contains(line, "]{subfiles}")) break;
      const std::string path(slice(line, find_past(line, "[", 0), line.find(']')));
      return path.ends_with(".tex") ? path : path + ".tex";
    }
    const std::string_view root =
        tex_magic_value(trim(line.substr(skip_repeats(line, 0, '%'))), "root");
    if (!root.empty()) return std::string(unquoted(root));
  }
  return {};
}

std::string tex_document_language(std::string_view source) {
  const std::string_view preamble = source.substr(0, source.find("\\begin{document}"));
  Prose prose(preamble);
  document::Restarts whole;
  read_latex(preamble, prose, whole, document::TexDialect::kPlain);
  return std::string(prose.language());
}

}  // namespace emend
