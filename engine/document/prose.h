#pragma once

#include <cstddef>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

// Stretches of text between markup, in one document. Each takes up to 72 bytes.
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

// A stretch of a document's text, with what its reader knows of it. No word lies in two spans.
struct Span {
  ByteRange range;
  SpanKind kind;
  std::string_view language;  // Set where the document names one, as it does: "de", "pt-BR".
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

  // What source ranges refer to: the decoded file, or the rendition of a packaged one.
  std::string_view source() const { return source_; }
  // The range of the source that a range of text() came from, markup inside it included.
  // An empty range maps to an empty one.
  ByteRange source_range(ByteRange range) const;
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

 private:
  // Text from `text_begin` on came from the source: byte for byte, or else as a whole.
  struct Segment {
    size_t text_begin;
    size_t text_size;
    size_t source_begin;
    size_t source_size;

    ByteRange source_range(ByteRange range) const;
  };

  std::vector<Segment>::const_iterator segment_at(size_t text_offset) const;

  std::unique_ptr<const Rendition> rendition_;
  std::string_view source_;
  bool is_whole_source_ = false;
  std::string text_;
  std::vector<Span> spans_;
  std::vector<Segment> segments_;
  size_t source_end_ = 0;  // Of the last piece.
  std::set<std::string, std::less<>> languages_;
  std::string_view language_;
};

}  // namespace emend
