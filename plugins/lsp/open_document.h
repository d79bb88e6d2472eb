#pragma once

#include <cstdint>
#include <emend/emend.hpp>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "plugins/lsp/folders.h"
#include "plugins/lsp/load.h"

namespace emend::lsp {

struct OpenDocument {
  std::string uri;
  int64_t version = 0;
  DocumentKind kind;
  Handle<emend_document> text;

  Settings settings;
  std::filesystem::path folder;  // Of the workspace; empty outside it.
  LoadOrder order;
  std::unique_ptr<Load> load;  // Set while one runs.
  bool needs_load = true;

  Handle<emend_configuration> configuration;  // Null until a load has ended.
  Handle<emend_checker> checker;              // Null until one has succeeded.
  std::vector<std::string> complaints;        // Of the last load, shown already.
  bool is_ignored = false;
  bool needs_check = false;
  bool is_cut_short = false;  // The user has been told that not all marks are shown.

  bool is_active() const { return checker && !is_ignored; }
  // Null if the document has no such file.
  const char* word_file(emend_scope scope) const {
    return configuration ? emend_configuration_word_file(configuration.get(), scope) : nullptr;
  }
  std::string_view content() const {
    size_t size = 0;
    const char* bytes = emend_document_text(text.get(), &size);
    return {bytes, size};
  }
  size_t offset_of(const emend_position& position) const {
    return emend_document_offset(text.get(), &position);
  }
  emend_range range_of(size_t begin, size_t end) const {
    emend_range range;
    emend_document_position(text.get(), begin, &range.begin);
    emend_document_position(text.get(), end, &range.end);
    return range;
  }
  // Calls `visit(index, mark)` for the marks that the user wants to see, until it returns false.
  template <typename Visit>
  void for_each_mark(const Visit& visit) const {
    if (!is_active()) return;
    for (size_t index = 0; const emend_mark* mark = emend_document_mark(text.get(), index);
         ++index) {
      if (settings.only_typos && mark->kind == EMEND_KIND_UNKNOWN) continue;
      if (!visit(index, *mark)) return;
    }
  }
};

}  // namespace emend::lsp
