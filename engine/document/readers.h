#pragma once

// The readers that need no more than their entry points declared. Each has a file of its name.
// A survey finds what its reader must know of the whole text: see ReaderState::variant.

#include <string>
#include <string_view>

#include "document/prose.h"
#include "document/restarts.h"

namespace emend::document {

void read_plain_text(std::string_view text, Prose& prose, Restarts& restarts);
// A file of an unknown kind that does not read like prose.
void read_unknown_text(std::string_view text, Prose& prose, Restarts& restarts);

void read_asciidoc(std::string_view text, Prose& prose, Restarts& restarts);
void read_bibtex(std::string_view text, Prose& prose, Restarts& restarts);
void read_commit_message(std::string_view text, Prose& prose, Restarts& restarts);
void read_mail(std::string_view text, Prose& prose, Restarts& restarts);
void read_org(std::string_view text, Prose& prose, Restarts& restarts);
void read_patch(std::string_view text, Prose& prose, Restarts& restarts);
void read_pod(std::string_view text, Prose& prose, Restarts& restarts);
void read_pug(std::string_view text, Prose& prose, Restarts& restarts);
void read_razor(std::string_view text, Prose& prose, Restarts& restarts);
void read_requirements(std::string_view text, Prose& prose, Restarts& restarts);
void read_restructured_text(std::string_view text, Prose& prose, Restarts& restarts);
void read_roff(std::string_view text, Prose& prose, Restarts& restarts);
void read_texinfo(std::string_view text, Prose& prose, Restarts& restarts);
void read_typst(std::string_view text, Prose& prose, Restarts& restarts);

std::string survey_csv(std::string_view text);
void read_csv(std::string_view text, Prose& prose, Restarts& restarts);
std::string survey_gettext(std::string_view text);
void read_gettext(std::string_view text, Prose& prose, Restarts& restarts);
std::string survey_literate_haskell(std::string_view text);
void read_literate_haskell(std::string_view text, Prose& prose, Restarts& restarts);
std::string survey_notebook(std::string_view text);
void read_notebook(std::string_view text, Prose& prose, Restarts& restarts);
// SubRip, WebVTT and SubStation Alpha.
std::string survey_subtitles(std::string_view text);
void read_subtitles(std::string_view text, Prose& prose, Restarts& restarts);

// DOCX, PPTX, OpenDocument or EPUB, by what the archive holds.
Prose unpack_office(std::string_view bytes);
Prose unpack_pdf(std::string_view bytes);

}  // namespace emend::document
