#include "document/packaged/rendition.h"

#include "document/bytes.h"

namespace emend::document {

void RenditionBuilder::begin_part(std::string name) {
  end_paragraph();
  place_ = {.part = std::move(name)};
}

void RenditionBuilder::begin_page(size_t page) {
  end_paragraph();
  place_ = {.page = page};
  // A PDF does not say where its sentences and paragraphs end.
  block_kind_ = BlockKind::kFragment;
  if (blocks_.empty()) begin_block(block_kind_);
}

void RenditionBuilder::begin_block(BlockKind kind) {
  block_kind_ = kind;
  if (!blocks_.empty() && blocks_.back().begin == rendition_.text.size()) blocks_.pop_back();
  blocks_.push_back({rendition_.text.size(), kind});
}

void RenditionBuilder::append_unchecked(std::string_view text) {
  std::string& laid_out = rendition_.text;
  if (!in_paragraph_) {
    text = trim_start(text);
    if (text.empty()) return;
    in_paragraph_ = true;
    if (place_.page == 0) begin_block(block_kind_);
    place_.paragraph += place_.page == 0 && !is_in_notes_ ? 1 : 0;
    if (rendition_.sections.empty() || rendition_.sections.back().place != place_)
      rendition_.sections.push_back({laid_out.size(), place_});
  }
  for (const char byte : text) {
    if (!is_ascii_space(byte)) {
      laid_out.push_back(byte);
    } else if (laid_out.back() != ' ') {
      laid_out.push_back(' ');
    }
  }
}

void RenditionBuilder::append(std::string_view text, std::string_view language, SpanKind kind) {
  const auto primary = [](std::string_view tag) { return tag.substr(0, tag.find('-')); };
  if (primary(language) == primary(default_language_)) language = {};
  const size_t begin = rendition_.text.size();
  append_unchecked(text);
  if (Stretch* last = stretches_.empty() ? nullptr : &stretches_.back();
      last != nullptr && last->range.end == begin && !last->is_hidden) {
    // Word processors change the language in mid-word; the word keeps the one it began in.
    size_t end = last->language == language && last->kind == kind ? rendition_.text.size() : begin;
    if (is_word_byte(byte_at(rendition_.text, begin - 1)))
      end = skip_while(rendition_.text, end, is_word_byte);
    last->range.end = end;
    if (end < rendition_.text.size())
      stretches_.push_back({{end, rendition_.text.size()}, std::string(language), kind});
  } else {
    stretches_.push_back({{begin, rendition_.text.size()}, std::string(language), kind});
  }
}

void RenditionBuilder::end_paragraph() {
  if (std::exchange(in_paragraph_, false)) rendition_.text.push_back('\n');
}

void RenditionBuilder::end_paragraph_with(const std::function<void()>& read_notes) {
  const bool was_in_notes = std::exchange(is_in_notes_, is_in_notes_ || in_paragraph_);
  end_paragraph();
  read_notes();
  end_paragraph();
  is_in_notes_ = was_in_notes;
}

void RenditionBuilder::hyphenate() {
  const size_t begin = rendition_.text.size();
  append_unchecked("-");
  end_paragraph();
  stretches_.push_back({{begin, rendition_.text.size()}, {}, SpanKind::kProse, true});
}

Prose RenditionBuilder::finish() && {
  end_paragraph();
  Prose prose(std::move(rendition_));
  prose.set_default_language(default_language_);
  auto block = blocks_.begin();
  for (const Stretch& stretch : stretches_) {
    prose.set_language(stretch.language);
    for (size_t at = stretch.range.begin; at < stretch.range.end;) {
      for (; block != blocks_.end() && block->begin <= at; ++block) prose.begin_block(block->kind);
      const size_t end =
          std::min(stretch.range.end, block == blocks_.end() ? kNowhere : block->begin);
      const std::string_view piece = slice(prose.source(), at, end);
      prose.replace(piece, stretch.is_hidden ? std::string_view() : piece, stretch.kind);
      at = end;
    }
  }
  return prose;
}

}  // namespace emend::document
