#pragma once

// The readers that need no more than their entry point declared. Each has a file of its name.

#include <string_view>

#include "document/prose.h"

namespace emend::document {

void read_asciidoc(std::string_view text, Prose& prose);
void read_commit_message(std::string_view text, Prose& prose);
void read_gettext(std::string_view text, Prose& prose);
void read_latex(std::string_view text, Prose& prose);
void read_notebook(std::string_view text, Prose& prose);
void read_org(std::string_view text, Prose& prose);
void read_restructured_text(std::string_view text, Prose& prose);
void read_roff(std::string_view text, Prose& prose);
// SubRip, WebVTT and SubStation Alpha.
void read_subtitles(std::string_view text, Prose& prose);

// DOCX, PPTX, OpenDocument or EPUB, by what the archive holds.
Prose unpack_office(std::string_view bytes);
Prose unpack_pdf(std::string_view bytes);

}  // namespace emend::document
