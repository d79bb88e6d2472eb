#include "document/markup/html.h"

#include <algorithm>

#include "document/code/comments.h"
#include "document/code/source_code.h"
#include "document/markup/entities.h"
#include "document/vocabulary.h"

namespace emend::document {

enum class Element : uint8_t {
  kOther,
  kInline,   // May stand inside a word.
  kCode,     // Holds no prose.
  kXmlCode,  // The same in DocBook, DITA, TEI, Maven and the like, but not in HTML.
  kRawText,  // Holds no prose, and `<` means nothing in it.
  kVoid,     // HTML gives it no closing tag.
  kParagraph,
  kHeading,
  kListItem,
  kCell,
  kCaption,
  kContainer,  // Any other block.
};

namespace {

Element element_named(std::string_view name, MarkupDialect dialect) {
  static const Vocabulary<Element> elements{
      {Element::kInline,
       "a abbr b big em emphasis font hi i ins mark s small span strike strong tspan u wbr"},
      {Element::kParagraph, "p para simpara blockquote"},
      {Element::kHeading, "h1 h2 h3 h4 h5 h6 title subtitle summary"},
      {Element::kListItem, "li dt dd listitem term"},
      {Element::kCell, "td th entry"},
      {Element::kCaption, "caption figcaption legend"},
      {Element::kContainer,
       "article aside body button details div dl figure footer form head header label main nav ol "
       "section table tr ul"},
      {Element::kCode, "code kbd listing math pre rt samp tt var xmp"},
      {Element::kRawText, "script style"},
      {Element::kVoid, "area base br col embed hr img input link meta source track"},
      {Element::kXmlCode,
       "apiname arg artifactid classname cmdname cmdsynopsis codeblock codeph command "
       "computeroutput constant email envar"
       " errorcode filename filepath funcsynopsis function groupid literal literallayout "
       "methodname option package parameter"
       " programlisting prompt refentrytitle refname replaceable returnvalue screen sourcecode "
       "structfield structname symbol"
       " synopsis systemitem tag type uri userinput varname artwork"},
  };
  const Element element = elements.find(name.substr(name.find(':') + 1));
  if (element == Element::kXmlCode) {
    return dialect == MarkupDialect::kXml ? Element::kCode : Element::kOther;
  }
  return element == Element::kVoid && dialect == MarkupDialect::kXml ? Element::kOther : element;
}

// What an opening tag's attributes say about it.
struct ElementTraits {
  std::optional<std::string_view> language;
  bool unchecked = false;
};

bool holds_prose(const Tag& tag, std::string_view attribute) {
  static const Vocabulary<bool> prose{{true,
                                       "alt title placeholder label summary abbr caption "
                                       "description tooltip aria-label aria-description"
                                       " aria-placeholder aria-roledescription aria-valuetext"}};
  if (attribute == "content" && equals_folded(tag.name, "meta")) {
    const std::string name =
        to_ascii_lower(tag.attribute("name").value_or(tag.attribute("property").value_or("")));
    return name.ends_with("description") || name.ends_with("title");
  }
  if (attribute == "value" && equals_folded(tag.name, "input")) {
    return is_listed(to_ascii_lower(tag.attribute("type").value_or("")), "submit button reset");
  }
  return prose.find(attribute);
}

ElementTraits traits_of(const Tag& tag) {
  ElementTraits traits;
  std::string_view rest = tag.attributes;
  while (const std::optional<Attribute> attribute = take_attribute(rest)) {
    if (equals_folded(attribute->name, "lang") || attribute->name == "xml:lang") {
      traits.language = attribute->value;
    } else if (equals_folded(attribute->name, "spellcheck")) {
      traits.unchecked = traits.unchecked || attribute->value == "false";
    } else if (attribute->name == "class") {  // How Sphinx and MathJax mark code and maths.
      traits.unchecked = traits.unchecked || is_listed("math", attribute->value) ||
                         is_listed("sig", attribute->value);
    }
  }
  return traits;
}

void read_attribute_value(std::string_view value, Prose& prose) {
  static constexpr ByteSet kMarks("&{<");
  Scanner scanner(value, prose);
  for (size_t at = kMarks.find(value); at < value.size(); at = kMarks.find(value, at)) {
    if (value[at] == '&') {
      at = read_entity(value, at, scanner);
    } else {
      const size_t end = skip_brackets(value, at);
      at = end == kNowhere ? at + 1 : scanner.drop(at, end);
    }
  }
  scanner.finish();
}

void read_prose_attributes(const Tag& tag, Prose& prose, MarkupDialect dialect) {
  std::string_view rest = tag.attributes;
  // `content` and `value` cost a pass over the tag, so only the first counts.
  bool looked_up = false;
  while (const std::optional<Attribute> attribute = take_attribute(rest)) {
    const std::string name = to_ascii_lower(attribute->name);
    if ((name == "content" || name == "value") && std::exchange(looked_up, true)) continue;
    const size_t code = dialect == MarkupDialect::kRazor ? attribute->value.find('@') : kNowhere;
    if (holds_prose(tag, name)) read_attribute_value(attribute->value.substr(0, code), prose);
  }
}

// MathJax's \( ... \) and \[ ... \], and the escapes of Android's string resources.
size_t read_backslash_in_markup(std::string_view text, size_t at, Scanner& scanner) {
  const char next = byte_at(text, at + 1);
  if (next == '(' || next == '[') {
    const size_t close = find_within(text, next == '(' ? "\\)" : "\\]", at, kInlineReach);
    return close == kNowhere ? at + 2 : scanner.drop_with_ending(at, close + 2);
  }
  if (next == '\'') return scanner.hide(at, at + 1);
  return next == 'n' && !is_ascii_lower(byte_at(text, at + 2)) ? scanner.drop(at, at + 2) : at + 1;
}

}  // namespace

// The notes of a state list the scopes, each as three lines.
TagReader::TagReader(std::string_view text, Prose& prose, Scanner& scanner, Restarts& restarts,
                     MarkupDialect dialect)
    : text_(text),
      prose_(prose),
      scanner_(scanner),
      restarts_(restarts),
      dialect_(dialect),
      searches_(restarts) {
  for (std::string_view notes = restarts.state().notes; !notes.empty();) {
    LanguageScope& scope = scopes_.emplace_back();
    scope.name = take_until(notes, '\n');
    scope.depth = parse_number<size_t>(take_until(notes, '\n')).value_or(0);
    scope.outer_language = take_until(notes, '\n');
  }
}

bool TagReader::offer_restart(size_t at) {
  const size_t line = line_start_before(text_, at);
  if (line == kNowhere || at < no_tags_before_ || !restarts_.wants(line)) return false;
  const Tag tag = parse_tag(slice(text_, 0, at + kInlineReach), at);
  if (!tag.complete || tag.has_open_quote || contains(tag.attributes, '{') ||
      contains(tag.attributes, '<') ||
      !block_after(tag, element_named(to_ascii_lower(tag.name), dialect_), at)) {
    return false;
  }
  std::string notes;
  for (const LanguageScope& scope : scopes_) {
    notes += scope.name + '\n' + std::to_string(scope.depth) + '\n' + scope.outer_language + '\n';
  }
  return restarts_.offer(line, 0, notes);
}

// Nothing if the tag may stand within a sentence.
std::optional<BlockKind> TagReader::block_after(const Tag& tag, Element element, size_t at) const {
  const auto within = [&](BlockKind kind) { return tag.closing ? BlockKind::kFragment : kind; };
  switch (element) {
    case Element::kParagraph:
      return within(BlockKind::kParagraph);
    case Element::kHeading:
      return within(BlockKind::kHeading);
    case Element::kListItem:
      return within(BlockKind::kListItem);
    case Element::kCell:
      return within(BlockKind::kCell);
    case Element::kCaption:
      return within(BlockKind::kCaption);
    case Element::kContainer:
      return BlockKind::kFragment;
    case Element::kOther:
      if (line_start_before(text_, at) != kNowhere) return BlockKind::kFragment;
      return std::nullopt;
    default:
      return std::nullopt;
  }
}

size_t TagReader::read(size_t at) {
  if (at < no_tags_before_) return at + 1;
  if (const size_t end = skip_declaration(text_, at); end != kNowhere) {
    return read_declaration(at, end);
  }
  const Tag tag = parse_tag(text_, at);
  if (tag.has_open_quote) restarts_.look_to(text_.size());
  if (!tag.complete) {
    no_tags_before_ = tag.end;
    return at + 1;
  }
  const std::string name = to_ascii_lower(tag.name);
  const Element element = element_named(name, dialect_);
  if (const std::optional<BlockKind> kind = block_after(tag, element, at)) {
    scanner_.begin_block(at, tag.end, *kind);
  } else if (element != Element::kInline) {
    scanner_.drop(at, tag.end);
  } else if (const size_t end = end_of_tags_within_word(at); end != kNowhere) {
    // Each of these tags is still read in its turn; passing it again does nothing.
    scanner_.hide(at, end);
  } else {
    scanner_.pass(at, tag.end);
  }
  if (!tag.closing) return read_opening(tag, name, element);
  read_closing(name);
  return tag.end;
}

void TagReader::finish() {
  scanner_.finish();
  if (!scopes_.empty()) prose_.set_language(scopes_.front().outer_language);
}

size_t TagReader::read_declaration(size_t at, size_t end) {
  scanner_.drop(at, end);
  const std::string_view whole = slice(text_, at, end);
  if (whole.starts_with("<!--") && !whole.starts_with("<!--[") && !whole.starts_with("<!--#")) {
    const BlockKind outer = prose_.block_kind();
    CommentReader(prose_,
                  dialect_ == MarkupDialect::kInMarkdown ? SpanKind::kString : SpanKind::kProse)
        .read(slice(whole, 4, whole.size() - (whole.ends_with("-->") ? 3 : 0)));
    if (dialect_ != MarkupDialect::kInMarkdown) prose_.begin_block(outer);
  } else if (constexpr std::string_view kData = "<![CDATA["; whole.starts_with(kData)) {
    read_string_literal(whole.substr(kData.size()), {}, prose_);
  }
  return end;
}

size_t TagReader::read_opening(const Tag& tag, const std::string& name, Element element) {
  const ElementTraits traits = traits_of(tag);
  const bool empty = tag.self_closing || element == Element::kVoid;
  if (element == Element::kRawText && !empty) {
    const size_t end = scanner_.drop(tag.end, find_closing_tag(text_, tag.end, name));
    if (dialect_ == MarkupDialect::kComponent) {
      read_embedded_code(slice(text_, tag.end, end), *find_syntax(name == "script" ? "js" : "scss"),
                         prose_);
      prose_.begin_block(BlockKind::kFragment);
    }
    return end;
  }
  if ((element == Element::kCode || traits.unchecked) && !empty) return skip_element(tag, name);
  if (traits.language && scopes_.size() < kMaxNesting) {
    scopes_.push_back({name, 0, std::string(prose_.language())});
    prose_.set_language(*traits.language);
  }
  if (!scopes_.empty() && scopes_.back().name == name) ++scopes_.back().depth;
  read_prose_attributes(tag, prose_, dialect_);
  if (empty) read_closing(name);
  return tag.end;
}

// An element that is never closed hides nothing: one stray <code> must not blind the rest of a
// page.
size_t TagReader::skip_element(const Tag& tag, const std::string& name) {
  constexpr size_t kNestedListingReach = 1 << 12;
  if (!searches_.allows_search_from(tag.end)) return tag.end;
  const bool may_be_long = is_listed(name, "pre programlisting screen sourcecode div textarea");
  const std::string_view near =
      slice(text_, 0, may_be_long ? kNowhere : tag.end + SearchBudget::kReach);
  size_t depth = 1;
  for (size_t at = near.find('<', tag.end); at != kNowhere;) {
    const Tag inner = parse_tag(near, at);
    if (inner.has_open_quote) restarts_.look_to(near.size());
    if (inner.complete && !inner.self_closing && equals_folded(inner.name, name)) {
      depth = inner.closing ? depth - 1 : depth + 1;
    }
    // Listings hardly ever nest, so another one far from the start shows that it was never closed.
    if (depth > 1 && may_be_long && name != "div" && at > tag.end + kNestedListingReach) {
      searches_.note_failure(inner.end);
      return tag.end;
    }
    if (depth == 0)
      return scanner_.drop(tag.end, name == "pre" ? inner.end : skip_word_ending(text_, inner.end));
    at = near.find('<', has_at(near, at, "<![CDATA[") ? skip_declaration(near, at) : inner.end);
  }
  searches_.note_failure(near.size());
  return tag.end;
}

void TagReader::read_closing(const std::string& name) {
  if (!scopes_.empty() && scopes_.back().name == name && --scopes_.back().depth == 0) {
    prose_.set_language(scopes_.back().outer_language);
    scopes_.pop_back();
  }
}

// In <b>W</b>ord the tags stand inside a word. In <a>Home</a><a>About</a> they do not.
size_t TagReader::end_of_tags_within_word(size_t at) const {
  const char before = byte_at(text_, at - 1);
  if (!is_word_byte(before) && before != ';') return kNowhere;
  bool link_closed = false;
  while (byte_at(text_, at) == '<') {
    const Tag tag = parse_tag(text_, at);
    const std::string name = to_ascii_lower(tag.name);
    if (!tag.complete || element_named(name, dialect_) != Element::kInline ||
        (link_closed && !tag.closing) || tag.attributes.find("lang") != kNowhere ||
        tag.attributes.find("title") != kNowhere || (!tag.closing && traits_of(tag).unchecked)) {
      return kNowhere;
    }
    link_closed = link_closed || (tag.closing && name == "a");
    at = tag.end;
  }
  const char after = byte_at(text_, at);
  const bool continues =
      is_ascii_lower(after) || is_high_byte(after) || after == '&' || after == '\'' ||
      (is_ascii_upper(after) && is_ascii_upper(before) && !is_ascii_lower(byte_at(text_, at + 1)));
  return continues ? at : kNowhere;
}

void read_markup(std::string_view text, Prose& prose, Restarts& restarts, MarkupDialect dialect) {
  static constexpr ByteSet kMarks("<&{\\");
  Scanner scanner(text, prose);
  TagReader tags(text, prose, scanner, restarts, dialect);
  for (size_t at = kMarks.find(text); at < text.size(); at = kMarks.find(text, at)) {
    if (text[at] == '<') {
      if (restarts.is_seeking() && tags.offer_restart(at)) return;
      at = tags.read(at);
    } else if (text[at] == '&') {
      // Qt and Windows Forms keep their menus in XML, as in E&amp;xit.
      constexpr std::string_view kAmpersand = "&amp;";
      const bool marks_key = dialect == MarkupDialect::kXml && has_at(text, at, kAmpersand) &&
                             is_within_word(text, at, at + kAmpersand.size());
      at = marks_key ? scanner.hide(at, at + kAmpersand.size()) : read_entity(text, at, scanner);
    } else if (text[at] == '\\') {
      at = read_backslash_in_markup(text, at, scanner);
    } else {
      const bool expression = dialect == MarkupDialect::kComponent || byte_at(text, at - 1) == '$';
      const size_t end = expression ? skip_brackets(text, at) : skip_template_tag(text, at);
      at = end == kNowhere ? at + 1 : scanner.drop(at, end);
    }
  }
  tags.finish();
}

void read_embedded_markup(std::string_view text, Prose& prose, MarkupDialect dialect) {
  Restarts whole;
  read_markup(text, prose, whole, dialect);
}

}  // namespace emend::document
