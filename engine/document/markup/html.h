#pragma once

// HTML and XML.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "document/markup/tags.h"
#include "document/scanner.h"

namespace emend::document {

enum class MarkupDialect : uint8_t {
  kHtml,
  kInMarkdown,  // Comments there are mostly for tools, so only their typos count.
  kComponent,   // HTML whose scripts are the program, as in Vue and Svelte.
  kRazor,       // HTML in which `@` starts C#.
  kXml,
};

enum class Element : uint8_t;

// Reads tags and entities for a scanner that another reader, such as Markdown's, may drive.
class TagReader {
 public:
  TagReader(std::string_view text, Prose& prose, Scanner& scanner, Restarts& restarts,
            MarkupDialect dialect);

  // Offers the line of the `<` at `at` as a restart point, if that starts both the line and a
  // block. Returns whether the offer is taken.
  bool offer_restart(size_t at);

  // Handles the `<` at `at` and returns where to go on.
  size_t read(size_t at);

  // Flushes the scanner and ends the languages of unclosed elements.
  void finish();

 private:
  // An open element that changed the language. Only elements of its name are counted to find its
  // end.
  struct LanguageScope {
    std::string name;
    size_t depth;
    std::string outer_language;
  };

  size_t read_declaration(size_t at, size_t end);
  std::optional<BlockKind> block_after(const Tag& tag, Element element, size_t at) const;
  size_t read_opening(const Tag& tag, const std::string& name, Element element);
  size_t skip_element(const Tag& tag, const std::string& name);
  void read_closing(const std::string& name);
  size_t end_of_tags_within_word(size_t at) const;

  std::string_view text_;
  Prose& prose_;
  Scanner& scanner_;
  Restarts& restarts_;
  MarkupDialect dialect_;
  std::vector<LanguageScope> scopes_;
  SearchBudget searches_;
  size_t no_tags_before_ = 0;
};

void read_markup(std::string_view text, Prose& prose, Restarts& restarts, MarkupDialect dialect);

// Reads markup that is part of another text.
void read_embedded_markup(std::string_view text, Prose& prose, MarkupDialect dialect);

}  // namespace emend::document
