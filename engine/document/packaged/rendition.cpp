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
}

void RenditionBuilder::append_unchecked(std::string_view text) {
  std::string& laid_out = rendition_.text;
  if (!in_paragraph_) {
    text = trim_start(text);
    if (text.empty()) return;
    in_paragraph_ = true;
    place_.paragraph += place_.page == 0 ? 1 : 0;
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

void RenditionBuilder::hyphenate() {
  const size_t begin = rendition_.text.size();
  append_unchecked("-");
  end_paragraph();
  stretches_.push_back({{begin, rendition_.text.size()}, {}, SpanKind::kProse, true});
}

Prose RenditionBuilder::finish() && {
  end_paragraph();
  Prose prose(std::move(rendition_));
  for (const Stretch& stretch : stretches_) {
    const std::string_view piece = slice(prose.source(), stretch.range.begin, stretch.range.end);
    prose.set_language(stretch.language);
    prose.replace(piece, stretch.is_hidden ? std::string_view() : piece, stretch.kind);
  }
  return prose;
}

}  // namespace emend::document
