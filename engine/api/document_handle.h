#pragma once

// What the C functions of documents, fixes and sessions share.

#include <memory>
#include <span>
#include <vector>

#include "api/handles.h"
#include "session/document/live_document.h"

// A caller's own document, or a view of one that a session holds.
struct emend_document {
  explicit emend_document(std::unique_ptr<emend::LiveDocument> own)
      : owned(std::move(own)), live(*owned) {}
  explicit emend_document(emend::LiveDocument& viewed) : live(viewed) {}

  // `shown` are the first marks of `live`.
  void show(std::span<const emend::Mark> shown);

  std::unique_ptr<emend::LiveDocument> owned;
  emend::LiveDocument& live;
  std::vector<emend_mark> marks;
};

struct emend_fixes {
  emend_fixes() = default;
  emend_fixes(const emend_fixes&) = delete;
  emend_fixes& operator=(const emend_fixes&) = delete;

  emend::FixPlan plan;
  std::vector<emend_fix> views;  // They point into the plan.
  uint64_t text_hash = 0;        // Of the text that they were planned for.
};

namespace emend::api {

ColumnUnit unit_argument(emend_unit unit);
// Null if the path or the text should decide.
const Format* editors_format_argument(const char* format, const char* path);
// All of the text for NULL.
ByteRange range_argument(const emend_range* range, const EditableText& text);

// With no checker, the plan is empty.
std::unique_ptr<emend_fixes> make_fixes(LiveDocument& live, Checker* checker,
                                        const WantedKinds& wanted, emend_fix_level level);

}  // namespace emend::api
