#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

// Stretches of text between markup, in one document. Each takes up to 128 bytes.
inline constexpr size_t kMaxProsePieces = 16'000'000;

enum class SpanKind {
  kProse,       // Text and comments: every unknown word is reported.
  kString,      // Only typos are reported.
  kIdentifier,  // Only typos are reported, and none is fixed unasked.
};

struct ByteRange {
  size_t begin = 0;
  size_t end = 0;
  bool operator==(const ByteRange&) const = default;
};

// What a reader knows of a span besides its kind.
struct SpanTraits {
  bool is_comment = false;  // Part of a program's comment or documentation string.
  bool is_data = false;     // A key or value of a data file, or a cell of a CSV file.
  // Only typos are reported, even in prose: comments in fenced code, and files of an unknown kind
  // that do not read like prose.
  bool only_typos = false;
  bool operator==(const SpanTraits&) const = default;
};

// Why a plain --fix must leave some bytes as they are.
enum class Pin : uint8_t {
  kNone,
  kAnchor,     // A heading or title. Links to it, here or in other files, are made from its words.
  kLabel,      // The text is also a key: a shortcut link, a reST target, a doc link, a msgid.
  kQuotation,  // Somebody else's words, such as quoted mail.
  kData,       // A column of a table of data, or a file of an unknown kind.
  kCode,       // A command, or part of an example.
  kPatch,      // A patch, whose lines must match other files.
};

enum class BlockKind : uint8_t {
  kParagraph,  // Running prose, in whole sentences.
  kHeading,
  kListItem,
  kCell,
  kCaption,
  kFragment,  // Any other short text: a string, an attribute, a field, a subtitle.
};

// Text that is read on its own: no sentence runs from one block into the next. A block may hold
// several spans. It may also hold blank lines, which part paragraphs as they do in plain text.
struct Block {
  ByteRange range;
  BlockKind kind;
  bool operator==(const Block&) const = default;
};

// A stretch of a document's text, with what its reader knows of it. No word lies in two spans.
struct Span {
  ByteRange range;
  SpanKind kind;
  std::string_view language;  // Set where the document names one, as it does: "de", "pt-BR".
  SpanTraits traits = {};

  bool reports_only_typos() const { return kind != SpanKind::kProse || traits.only_typos; }
};

// Where something stands in a packaged document, whose bytes mean nothing to a reader.
struct Place {
  std::string part;      // The file inside a DOCX, ODT or EPUB.
  size_t paragraph = 0;  // Within that part, from 1. Paragraphs without text do not count.
  size_t page = 0;       // Of a PDF, from 1.
  bool operator==(const Place&) const = default;
};

// The text of a packaged document, laid out a paragraph to a line (a PDF's line to a line).
struct Rendition {
  struct Section {
    size_t begin;
    Place place;
  };

  std::string text;
  std::vector<Section> sections;  // In order. Each lasts until the next.
};

// What there is to check in one document: its text without markup, and the way back to the source.
class Prose {
 public:
  explicit Prose(std::string_view source = {}) : source_(source) {}
  explicit Prose(Rendition rendition);
  Prose(Prose&&) = default;
  Prose& operator=(Prose&&) = default;

  std::string_view text() const { return is_whole_source_ ? source_ : text_; }
  // In order, and not overlapping. Their ranges are of text().
  const std::vector<Span>& spans() const { return spans_; }
  // The block that holds this offset of text().
  Block block_at(size_t text_offset) const;
  // Whether a reader of the document sees something within this range of text() that text() lacks,
  // such as inline code, maths or a placeholder. Words on either side of it are not neighbours.
  // Emphasis and the marks that start a comment's lines hide nothing; unknown markup may.
  bool hides_word_in(ByteRange text_range) const;

  // The language that an office document is set to, for the spans that name none. It is only a
  // hint, since word processors set it from the author's keyboard whatever the text is in.
  const std::string& default_language() const { return default_language_; }

  // What source ranges refer to: the decoded file, or the rendition of a packaged one.
  std::string_view source() const { return source_; }
  // The range of the source that a range of text() came from, markup inside it included.
  // An empty range maps to an empty one.
  ByteRange source_range(ByteRange range) const;
  // The reason why some of this range of the source must stay as it is, or kNone.
  Pin pin_of(ByteRange source_range) const;
  // Null unless the document is packaged.
  const Place* place_of(size_t source_offset) const;

  // The rest is for the format readers. Pieces are views of the source, given from left to right.
  // Two that touch may share a word; a gap between them parts words.

  void add(std::string_view piece, SpanKind kind = SpanKind::kProse);
  void replace(std::string_view piece, std::string_view replacement,
               SpanKind kind = SpanKind::kProse);
  // Takes the whole source as prose without copying it. Nothing else may be added.
  void add_whole_source();
  // Adds `inner`, whose source is the text of `layer`, whose source is ours.
  void add_nested(const Prose& inner, const Prose& layer);

  // For the pieces that follow. Empty means the user's choice.
  void set_language(std::string_view tag);
  std::string_view language() const { return language_; }
  void set_default_language(std::string_view tag) { default_language_ = tag; }
  // For the pieces that follow.
  void set_traits(SpanTraits traits) { traits_ = traits; }
  SpanTraits traits() const { return traits_; }
  // The next piece starts a block, and if it is a string, a span too.
  void begin_block(BlockKind kind) {
    block_kind_ = kind;
    is_block_due_ = true;
  }
  BlockKind block_kind() const { return block_kind_; }
  // Says that markup between two pieces hides no word.
  void pass(std::string_view markup);
  // A pin that starts within the one before only lengthens that one.
  void pin(std::string_view piece, Pin reason);

 private:
  // Text from `text_begin` on came from the source: byte for byte, or else as a whole.
  struct Segment {
    size_t text_begin;
    size_t text_size;
    size_t source_begin;
    size_t source_size;

    ByteRange source_range(ByteRange range) const;
  };

  struct BlockStart {
    size_t text_begin;
    BlockKind kind;
  };

  struct PinnedRange {
    ByteRange range;
    Pin reason;
  };

  std::vector<Segment>::const_iterator segment_at(size_t text_offset) const;
  size_t offset_of(std::string_view piece) const {
    return static_cast<size_t>(piece.data() - source_.data());
  }
  bool is_passed_up_to(size_t source_offset) const;
  void part_from_last_piece(char separator, size_t source_begin);
  void start_due_block();
  void add_nested_notes(const Prose& inner, const Prose& layer, size_t shift);

  std::unique_ptr<const Rendition> rendition_;
  std::string_view source_;
  bool is_whole_source_ = false;
  std::string text_;
  std::vector<Span> spans_;
  std::vector<Segment> segments_;
  std::vector<BlockStart> blocks_;
  std::vector<size_t> hidden_words_;  // The separators in text_ that stand for one.
  std::vector<PinnedRange> pins_;     // In order, and not overlapping.
  size_t source_end_ = 0;             // Of the last piece.
  size_t passed_end_ = 0;             // Of the markup after it that hides no word.
  SpanTraits traits_;
  BlockKind block_kind_ = BlockKind::kParagraph;
  bool is_block_due_ = false;
  std::set<std::string, std::less<>> languages_;
  std::string_view language_;
  std::string default_language_;
};

}  // namespace emend
