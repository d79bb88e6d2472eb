#include "document/markup/tags.h"

#include "document/scanner.h"

namespace emend::document {
namespace {

bool is_tag_name_byte(char byte) {
  return is_name_byte(byte) || byte == '-' || byte == ':' || byte == '.';
}

// Templates and JSX put code where a value belongs. Returns kNowhere if there is none at `at`.
size_t skip_embedded_code(std::string_view text, size_t at) {
  if (byte_at(text, at) == '{') return skip_brackets(text, at);
  const bool php = has_at(text, at, "<?");
  const size_t close = php || has_at(text, at, "<%")
                           ? find_within(text, php ? "?>" : "%>", at + 2, kInlineReach)
                           : kNowhere;
  return close == kNowhere ? kNowhere : close + 2;
}

// `at` is just after the `=`.
size_t skip_quoted_value(std::string_view text, size_t at) {
  const size_t open = skip_spaces(text, at);
  const char quote = byte_at(text, open);
  const size_t close = quote == '"' || quote == '\'' ? text.find(quote, open + 1) : kNowhere;
  return close == kNowhere ? open : close + 1;
}

// A document type may hold declarations between brackets, and those may hold `>` in quotes and
// comments.
size_t skip_document_type(std::string_view text, size_t at) {
  static constexpr ByteSet kMarks("\"'[]<>");
  bool in_brackets = false;
  for (at = kMarks.find(text, at); at < text.size(); at = kMarks.find(text, at)) {
    const char mark = text[at++];
    if (mark == '"' || mark == '\'') {
      at = find_past(text, {&mark, 1}, at);
    } else if (mark == '<' && has_at(text, at, "!--")) {
      at = find_past(text, "-->", at);
    } else if (mark == '[' || mark == ']') {
      in_brackets = mark == '[';
    } else if (mark == '>' && !in_brackets) {
      break;
    }
  }
  return at;
}

}  // namespace

Tag parse_tag(std::string_view text, size_t at) {
  Tag tag;
  tag.closing = byte_at(text, at + 1) == '/';
  const size_t name_begin = at + (tag.closing ? 2 : 1);
  tag.end = at + 1;
  if (const char first = byte_at(text, name_begin); !is_name_byte(first) || is_ascii_digit(first)) {
    return tag;
  }
  const size_t name_end = skip_while(text, name_begin, is_tag_name_byte);
  const char after = byte_at(text, name_end);
  if ((!is_ascii_space(after) && after != '>' && after != '/' && after != '{') ||
      text[name_end - 1] == ':') {
    return tag;
  }
  tag.name = slice(text, name_begin, name_end);
  static constexpr ByteSet kMarks("<>={");
  for (at = kMarks.find(text, name_end); at < text.size() && text[at] != '>';
       at = kMarks.find(text, at)) {
    const size_t next =
        text[at] == '=' ? skip_quoted_value(text, at + 1) : skip_embedded_code(text, at);
    if (next == kNowhere && text[at] == '<') break;
    if (text[at] == '=' && next == skip_spaces(text, at + 1) &&
        contains("\"'", byte_at(text, next))) {
      tag.has_open_quote = true;
    }
    at = next == kNowhere ? at + 1 : next;
  }
  tag.complete = byte_at(text, at) == '>';
  tag.self_closing = tag.complete && text[at - 1] == '/';
  tag.attributes = slice(text, name_end, at);
  tag.end = at + (tag.complete ? 1 : 0);
  return tag;
}

std::optional<Attribute> take_attribute(std::string_view& attributes) {
  const std::string_view text = attributes;
  const size_t name_begin = skip_spaces(text, 0);
  if (name_begin == text.size()) return std::nullopt;
  const size_t name_end = skip_while(
      text, name_begin + 1, [](char byte) { return byte != '=' && !is_ascii_space(byte); });
  Attribute attribute{slice(text, name_begin, name_end), slice(text, name_end, name_end)};
  size_t end = skip_spaces(text, name_end);
  if (byte_at(text, end) == '=') {
    const size_t value = skip_spaces(text, end + 1);
    if (end = skip_quoted_value(text, value); end > value) {
      attribute.value = slice(text, value + 1, end - 1);
    } else if (end = skip_embedded_code(text, value); end == kNowhere) {
      end = skip_while(text, value, [](char byte) { return !is_ascii_space(byte); });
      attribute.value = slice(text, value, end);
    }
  }
  attributes = slice(text, end);
  return attribute;
}

std::optional<std::string_view> Tag::attribute(std::string_view lower_case_name) const {
  std::string_view rest = attributes;
  while (const std::optional<Attribute> next = take_attribute(rest)) {
    if (equals_folded(next->name, lower_case_name)) return next->value;
  }
  return std::nullopt;
}

size_t skip_declaration(std::string_view text, size_t at) {
  switch (byte_at(text, at + 1)) {
    case '?':
      return find_past(
          text,
          starts_with_folded(slice(text, at), "<?php") || has_at(text, at, "<?=") ? "?>" : ">",
          at + 2);
    case '%':
      return find_past(text, "%>", at + 2);
    case '!':
      if (has_at(text, at, "<!--")) return find_past(text, "-->", at + 2);
      return has_at(text, at, "<![CDATA[") ? find_past(text, "]]>", at)
                                           : skip_document_type(text, at + 2);
    default:
      return kNowhere;
  }
}

size_t find_closing_tag(std::string_view text, size_t at, std::string_view lower_case_name) {
  for (at = text.find("</", at); at != kNowhere; at = text.find("</", at + 2)) {
    if (starts_with_folded(slice(text, at + 2), lower_case_name) &&
        !is_tag_name_byte(byte_at(text, at + 2 + lower_case_name.size()))) {
      return at;
    }
  }
  return text.size();
}

}  // namespace emend::document
