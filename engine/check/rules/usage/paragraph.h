#pragma once

// A paragraph of prose as the usage rules read it. It is cut into symbols once for all of them.

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "dictionary/lexicon.h"
#include "document/prose.h"
#include "suggest/search/passage_reader.h"

namespace emend {

using ranking::Mark;

// One thread owns it, and reads one paragraph after another with it.
class Paragraph {
 public:
  // The lexicon must outlive this.
  explicit Paragraph(const Lexicon& lexicon) : lexicon_(lexicon) {}

  // Goes to just before the span's first paragraph. A span that is not prose has none.
  void start(const Prose& prose, const Span& span);
  // Returns false after the last.
  bool advance();

  const Prose& prose() const { return *prose_; }
  const Span& span() const { return *span_; }
  BlockKind kind() const { return kind_; }

  // A place is the index of a symbol. Markup that hides a word is a symbol of kCode.
  size_t size() const { return symbols_.size(); }
  // kEdge outside the paragraph, which includes place 0 minus 1.
  Mark mark(size_t place) const { return place < size() ? symbols_[place].mark : Mark::kEdge; }
  // Empty outside the paragraph.
  std::string_view text(size_t place) const {
    return place < size() ? symbols_[place].in(prose_->text()) : std::string_view();
  }
  // Empty unless a word stands there.
  std::string_view word(size_t place) const {
    return mark(place) == Mark::kWord ? text(place) : std::string_view();
  }
  // Of the prose's text, from the symbol at `first` through that at `last`.
  ByteRange range(size_t first, size_t last) const {
    return {symbols_[first].begin, symbols_[last].end};
  }
  // What stands between the symbol at `place` and the next.
  std::string_view space_after(size_t place) const;

  // Whether a hyphen ties the symbols from `first` through `last` to a word beside them.
  bool is_hyphenated(size_t first, size_t last) const {
    return mark(first - 1) == Mark::kHyphen || mark(last + 1) == Mark::kHyphen;
  }
  // Whether they stand alone in quotation marks, and so are spoken of rather than used.
  bool is_quoted(size_t first, size_t last) const;

  // Whether code, a formula or a lone letter stands near it.
  bool has_notation_near(size_t place) const;

  // The language models, having read this paragraph. Null if no dictionary has them.
  ranking::PassageReader* model();

 private:
  void mark_breaks(ByteRange range);

  const Lexicon& lexicon_;
  const Prose* prose_ = nullptr;
  const Span* span_ = nullptr;
  size_t position_ = 0;
  size_t block_end_ = 0;
  BlockKind kind_ = BlockKind::kParagraph;
  std::vector<ranking::Symbol> scanned_;
  std::vector<ranking::Symbol> symbols_;

  bool has_looked_for_model_ = false;
  bool has_model_read_ = false;
  std::optional<ranking::PassageReader> model_;
};

}  // namespace emend
