#pragma once

#include <cstdint>
#include <emend/emend.hpp>
#include <filesystem>
#include <string>
#include <string_view>

namespace emend::lsp {

// What the protocol knows of a document. The session holds the rest.
struct OpenDocument {
  emend_session* session;
  emend_document_id id;
  std::string uri;
  std::filesystem::path path;
  int64_t version = 0;
  bool completes = true;

  const emend_document* view() const { return emend_session_document(session, id); }

  std::string_view content() const {
    size_t size = 0;
    const char* bytes = emend_document_text(view(), &size);
    return {bytes, size};
  }

  size_t offset_of(const emend_position& position) const {
    return emend_document_offset(view(), &position);
  }

  emend_range range_of(size_t begin, size_t end) const {
    emend_range range;
    emend_document_position(view(), begin, &range.begin);
    emend_document_position(view(), end, &range.end);
    return range;
  }

  // Calls `visit(index, mark)` for each mark, until it returns false.
  template <typename Visit>
  void for_each_mark(const Visit& visit) const {
    const emend_document* document = view();
    for (size_t index = 0; const emend_mark* mark = emend_document_mark(document, index); ++index) {
      if (!visit(index, *mark)) return;
    }
  }
};

}  // namespace emend::lsp
