#pragma once

// Tags of HTML and XML, read as forgivingly as browsers do.

#include <optional>
#include <string_view>

#include "document/bytes.h"

namespace emend::document {

struct Tag {
  std::string_view name;        // With any namespace prefix. Empty if the `<` begins no tag.
  std::string_view attributes;  // All between the name and the end.
  size_t end = 0;               // After the `>`, or where an unfinished tag gave out.
  bool complete = false;
  bool closing = false;
  bool self_closing = false;
  bool has_open_quote = false;  // A value starts with a quote that the rest of the text lacks.

  std::string_view local_name() const { return name.substr(name.find(':') + 1); }
  std::optional<std::string_view> attribute(std::string_view lower_case_name) const;
};

struct Attribute {
  std::string_view name;
  std::string_view value;  // Without quotes, entities undecoded.
};

// Reads the tag whose `<` is at `at`. Go on from its `end` even if it is incomplete, to stay
// linear.
Tag parse_tag(std::string_view text, size_t at);

// Removes the first attribute from `attributes` and returns it.
std::optional<Attribute> take_attribute(std::string_view& attributes);

// The position after a comment, CDATA section, declaration or processing instruction at `at`, or
// kNowhere.
size_t skip_declaration(std::string_view text, size_t at);

// Where `</name` next stands, in any case, or the end of the text.
size_t find_closing_tag(std::string_view text, size_t at, std::string_view lower_case_name);

}  // namespace emend::document
