#include "document/code/comments.h"

#include "document/code/string_literal.h"
#include "document/markup/entities.h"
#include "document/markup/tags.h"
#include "document/vocabulary.h"

namespace emend::document {
namespace {

// What follows a Javadoc, Doxygen or JSDoc tag before the prose starts.
enum class DocTag : uint8_t { kUnknown, kProse, kName, kType, kCodeLine };

DocTag doc_tag_named(std::string_view name) {
  static const Vocabulary<DocTag> tags{
      {DocTag::kProse,
       "brief details note warning todo remark remarks deprecated since pre post bug attention par "
       "li"},
      {DocTag::kType, "return returns yields"},
      {DocTag::kName,
       "param tparam arg argument prop property throws throw exception retval var type typedef "
       "template see sa"
       " ref p a c link class struct enum namespace file defgroup addtogroup ingroup section "
       "subsection page"},
      {DocTag::kCodeLine,
       "author authors copyright fn def package module name memberof extends implements import "
       "covers"},
  };
  return tags.find(name);
}

// Whether the line speaks to a tool. The first byte rules out nearly every line.
bool is_pragma(std::string_view line) {
  static constexpr ByteSet kFirst("SNnpetcfirgsv-+=$@bdlm");
  if (!kFirst.contains(byte_at(line, 0))) return false;
  static const Vocabulary<bool> tools{
      {true,
       "SPDX-License-Identifier: SPDX-FileCopyrightText: noqa noqa: nosec nolint nolint: pylint: "
       "pyright: pragma: fmt: flake8:"
       " isort: ruff: rubocop: mypy: go: shellcheck vim: vi: -*- +build coding: doctest: cspell: "
       "codespell: emend: spell-checker:"
       " $Id: clang-format frozen_string_literal: istanbul tslint: phpcs: prettier-ignore "
       "biome-ignore deno-lint-ignore"}};
  static constexpr ByteSet kEnds(" \t:");
  const size_t end = kEnds.find(slice(line, 0, 32));
  return tools.find(slice(line, 0, end + (byte_at(line, end) == ':' ? 1 : 0))) ||
         line.starts_with("eslint-") || line.starts_with("NOLINT") || line.starts_with("@ts-") ||
         line.starts_with("type: ignore") || line.starts_with("markdownlint-");
}

bool is_disabled_code(std::string_view line) {
  const char last = byte_at(line, line.size() - 1);
  return last == '{' || (last == ';' && (line.ends_with(");") || line.find('=') != kNowhere));
}

size_t skip_token(std::string_view text, size_t at) {
  return skip_while(text, at, [](char byte) { return !is_ascii_space(byte); });
}

class CommentLine {
 public:
  CommentLine(std::string_view line, Prose& prose, SpanKind kind)
      : line_(line), scanner_(line, prose, kind) {}

  void read() {
    static constexpr ByteSet kMarks("`@\\<&%$({[]:_ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    scanner_.read_marks(kMarks, [this](size_t at) { return read_mark(at); });
  }

 private:
  size_t read_mark(size_t at) {
    const char before = byte_at(line_, at - 1);
    const char after = byte_at(line_, at + 1);
    switch (line_[at]) {
      case '`':
        return read_code_span(at);
      case '@':
        return !is_word_byte(before) && is_ascii_letter(after) ? read_doc_tag(at) : at + 1;
      case '\\':
        return is_ascii_letter(after) ? read_doc_tag(at) : at + 2;
      case '<':
        return read_tag(at);
      case '&':
        return read_entity(line_, at, scanner_);
      case '%':
      case '$':
      case '{':
        return read_reference(at);
      case ':':
        return is_word_byte(before) || !is_ascii_lower(after) ? skip_url(line_, at)
                                                              : read_field(at);
      case '[':
        return is_name_byte(before) ? at + 1 : read_doc_link(at);
      case ']':
        return read_link_target(at);
      case '(':
        return after == ')' && is_ascii_alphanumeric(before) ? take_code_token(at) : at + 1;
      case '_':
        return is_name_byte(before) && is_name_byte(after) ? take_code_token(at) : at + 1;
      default:
        return is_ascii_lower(before) ? take_code_token(at) : skip_while(line_, at, is_ascii_upper);
    }
  }

  // A name from the program, with whatever path or expression it is part of.
  size_t take_code_token(size_t at) {
    size_t begin = at;
    while (begin > token_end_ && !is_ascii_space(line_[begin - 1])) --begin;
    token_end_ = skip_token(line_, at);
    const std::string_view token = slice(line_, begin, token_end_);
    const bool is_address = contains(token, '.') && token.find_first_of("/@") != kNowhere;
    return is_address ? scanner_.drop(begin, token_end_)
                      : scanner_.take(begin, token_end_, SpanKind::kIdentifier);
  }

  // [Name] and [path::name()] link to a part of the program in Rust, Go, Kotlin and Dart.
  size_t read_doc_link(size_t at) {
    const size_t close = skip_while(
        line_, at + 1, [](char byte) { return is_name_byte(byte) || contains(":.!()@", byte); });
    const char after = byte_at(line_, close + 1);
    const std::string_view label = slice(line_, at + 1, close);
    if (byte_at(line_, close) != ']' || label.empty() || equals_folded(label, "sic") ||
        after == '(' || (after == '[' && !has_at(line_, close, "][]"))) {
      return at + 1;
    }
    if (at == 0 && after == ':' && !contains(trim(slice(line_, close + 2)), ' '))
      return scanner_.drop(at, line_.size());
    scanner_.pin(at, close, Pin::kLabel);
    token_end_ = close;
    return scanner_.take(at + 1, close, SpanKind::kIdentifier);
  }

  // What follows the text in [text](target) and [text][label].
  size_t read_link_target(size_t at) {
    const char open = byte_at(line_, at + 1);
    const size_t end = open == '(' || open == '[' ? skip_brackets(line_, at + 1) : kNowhere;
    if (end == kNowhere || contains(slice(line_, at, end), ' ')) return at + 1;
    token_end_ = end;
    return scanner_.pass(at, end);
  }

  // Both `code` and the older `code'.
  size_t read_code_span(size_t at) {
    const size_t content = skip_repeats(line_, at, '`');
    const size_t quote =
        skip_while(slice(line_, 0, content + kInlineReach), content,
                   [](char byte) { return byte != '\'' && byte != '`' && byte != ' '; });
    if (byte_at(line_, quote) == '\'' && !is_word_byte(byte_at(line_, quote + 1))) {
      return scanner_.take(content, quote, SpanKind::kIdentifier);
    }
    const size_t close = find_within(line_, "`", content, kInlineReach);
    return close == kNowhere ? content
                             : scanner_.drop_with_ending(at, skip_repeats(line_, close, '`'));
  }

  size_t read_doc_tag(size_t at) {
    size_t end = skip_while(line_, at + 1, is_name_byte);
    const DocTag tag = doc_tag_named(slice(line_, at + 1, end));
    if (tag == DocTag::kCodeLine) return scanner_.drop(at, line_.size());
    if (tag == DocTag::kUnknown && line_[at] == '\\' &&
        is_listed(slice(line_, at + 1, at + 2), "n t r") &&
        is_ascii_upper(byte_at(line_, at + 2))) {
      return scanner_.drop(at, at + 2);
    }
    if (tag == DocTag::kName || tag == DocTag::kType) {
      end = skip_blanks(line_, skip_group(skip_blanks(line_, skip_group(end, '[')), '{'));
    }
    if (tag == DocTag::kName) end = skip_token(line_, end);
    return scanner_.drop_with_ending(at, end);
  }

  size_t skip_group(size_t at, char open) const {
    const size_t end = byte_at(line_, at) == open ? skip_brackets(line_, at) : kNowhere;
    return end == kNowhere ? at : end;
  }

  size_t read_tag(size_t at) {
    const std::string_view near = slice(line_, 0, at + kInlineReach);
    const Tag tag = parse_tag(near, at);
    if (!tag.complete || tag.attributes.find('@') != kNowhere ||
        (tag.attributes.size() > 2 && tag.attributes.find('=') == kNowhere)) {
      return at + 1;
    }
    if (!tag.closing && is_listed(tag.name, "code c tt var")) {
      return scanner_.drop(at, find_closing_tag(near, tag.end, tag.name));
    }
    return scanner_.drop(at, tag.end);
  }

  // {@link Name}, $variable, %CONSTANT and format specifiers.
  size_t read_reference(size_t at) {
    if (line_[at] == '{') {
      return byte_at(line_, at + 1) == '@'
                 ? scanner_.drop_with_ending(at, std::max(at + 1, skip_group(at, '{')))
                 : at + 1;
    }
    if (is_word_byte(byte_at(line_, at - 1)) || !is_ascii_letter(byte_at(line_, at + 1))) {
      return at + 1;
    }
    return scanner_.drop(at, skip_while(line_, at + 1, is_name_byte));
  }

  // Sphinx's `:param name:` and :role:`target`.
  size_t read_field(size_t at) {
    const size_t name_end = skip_while(line_, at + 1, is_ascii_lower);
    const std::string_view name = slice(line_, at + 1, name_end);
    if (is_listed(name, "type rtype vartype")) return scanner_.drop(at, line_.size());
    if (byte_at(line_, name_end) == ':') return scanner_.drop(at, name_end);
    const size_t close = at == 0 ? find_within(line_, ":", name_end, kInlineReach) : kNowhere;
    return close == kNowhere ? name_end : scanner_.drop(at, close + 1);
  }

  std::string_view line_;
  Scanner scanner_;
  size_t token_end_ = 0;
};

}  // namespace

void CommentReader::read(std::string_view comment) {
  const TraitScope traits(prose_, {.is_comment = true});
  if (comment.empty()) read_line(comment, comment);
  for (LineCursor lines(comment); !lines.done();) {
    const std::string_view line = lines.line();
    const bool is_first = lines.begin() == 0;
    lines.next();
    read_line(line, lines.line());
    // The first of several lines follows the delimiter, so its indentation says nothing.
    if (is_first && !lines.done()) text_indent_ = kNowhere;
  }
}

void CommentReader::end_comment() {
  example_ = Example::kNone;
  sections_ = {};
  is_in_paragraph_ = may_start_code_ = is_in_code_ = false;
  text_indent_ = kNowhere;
}

void CommentReader::read_line(std::string_view whole, std::string_view next) {
  static constexpr ByteSet kDecoration(" \t*/!#;");
  const size_t start = skip_while(whole, 0, [](char byte) { return kDecoration.contains(byte); });
  std::string_view line = trim(slice(whole, start));
  if (is_example(line) || line.empty() || is_pragma(line)) {
    may_start_code_ = true;
    return end_paragraph();
  }
  size_t blanks = start;
  while (blanks > 0 && is_blank(whole[blanks - 1])) --blanks;
  if (is_indented_code(line, indentation(slice(whole, blanks, start))))
    prose_.pin(line, Pin::kCode);
  const size_t names = sections_.length_of_names(line, skip_blanks(whole, 0), next);
  const bool is_item =
      names > 0 || line[0] == '@' || line[0] == ':' || (line[0] == '-' && byte_at(line, 1) == ' ');
  if (kind_ == SpanKind::kProse && (!is_in_paragraph_ || is_item)) {
    prose_.begin_block(is_item ? BlockKind::kListItem : BlockKind::kParagraph);
  }
  is_in_paragraph_ = true;
  if (blanks > 0) prose_.pass(slice(whole, 0, blanks));
  if (names > 0) return CommentLine(line.substr(names), prose_, kind_).read();
  if (is_disabled_code(line))
    return read_string_literal(line, {.kind = SpanKind::kIdentifier}, prose_);
  // A leading slash may be part of a path.
  if (byte_at(whole, start - 1) == '/' && byte_at(whole, start - 2) == ' ')
    line = slice(whole, start - 1);
  CommentLine(line, prose_, kind_).read();
}

// Go, Rust and reST set an example off by indenting it, after a blank line or a colon.
bool CommentReader::is_indented_code(std::string_view line, size_t indent) {
  constexpr size_t kLeastStep = 3;
  const bool is_deeper = text_indent_ != kNowhere && indent >= text_indent_ + kLeastStep;
  is_in_code_ = is_deeper && (is_in_code_ || may_start_code_);
  if (!is_in_code_) text_indent_ = indent;
  may_start_code_ =
      line.back() == ':' && (line.ends_with("::") ||
                             (!sections_.is_open() && !DocstringSections::is_google_header(line)));
  return is_in_code_ || (line[0] == '$' && byte_at(line, 1) == ' ');
}

bool CommentReader::is_example(std::string_view line) {
  const bool was_example = example_ != Example::kNone;
  const char first = byte_at(line, 0);
  static constexpr ByteSet kFirstBytes("`@\\<>i");
  if (!was_example && !kFirstBytes.contains(first)) return false;
  const std::string_view command =
      first == '@' || first == '\\' ? line.substr(1) : std::string_view();
  const bool fence =
      (line.starts_with("```") && line.find('`', skip_repeats(line, 0, '`')) == kNowhere);
  if (example_ == Example::kFenced) {
    if (fence || command.starts_with("end") || line.ends_with("</pre>") ||
        line.ends_with("</code>")) {
      example_ = Example::kNone;
    }
  } else if (fence || is_listed(command, "code verbatim") || command.starts_with("code{") ||
             line == "<code>" || (line.starts_with("<pre>") && line.find("</pre>") == kNowhere)) {
    example_ = Example::kFenced;
  } else if (line.starts_with(">>> ") || line.starts_with("iex>") || command == "example") {
    example_ = Example::kUntilBlank;
  } else if (line.empty() || !command.empty()) {
    example_ = Example::kNone;
    return false;
  }
  return was_example || example_ != Example::kNone;
}

void read_hidden_comment(std::string_view comment, Prose& prose) {
  prose.begin_block(BlockKind::kFragment);
  CommentReader(prose, SpanKind::kString).read(comment);
}

}  // namespace emend::document
