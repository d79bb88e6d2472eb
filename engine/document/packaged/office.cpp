// Documents that are XML in a ZIP archive: Office Open XML, OpenDocument and EPUB.

#include "document/packaged/xml_parts.h"
#include "document/readers.h"
#include "support/error.h"

namespace emend::document {

Prose unpack_office(std::string_view bytes) {
  Archive archive(bytes);
  RenditionBuilder rendition;
  if (!read_epub(archive, rendition) && !read_open_xml(archive, rendition) &&
      !read_open_document(archive, rendition)) {
    throw Error(ErrorCode::kBadInput,
                "it is a ZIP archive, but holds no DOCX, ODT or EPUB document");
  }
  return std::move(rendition).finish();
}

}  // namespace emend::document
