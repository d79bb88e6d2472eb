#include "api/document_handle.h"
#include "support/hash.h"

using namespace emend;
using namespace emend::api;

std::unique_ptr<emend_fixes> emend::api::make_fixes(LiveDocument& live, Checker* checker,
                                                    const WantedKinds& wanted,
                                                    emend_fix_level level) {
  if (static_cast<unsigned>(level) > EMEND_FIXES_UNSAFE) {
    throw Error(ErrorCode::kInvalidArgument, "unknown level of fixes " + std::to_string(level));
  }
  auto fixes = std::make_unique<emend_fixes>();
  fixes->text_hash = hash_bytes(live.text().bytes());
  if (checker == nullptr) return fixes;
  fixes->plan = live.plan_fixes(*checker, wanted,
                                level == EMEND_FIXES_SAFE ? FixSafety::kSafe : FixSafety::kUnsafe);
  size_t known_offset = 0;
  TextPosition known;
  const auto position_of = [&](size_t offset) -> emend_position {
    known = live.text().position_of(offset, std::exchange(known_offset, offset), known);
    return {known.line, known.column};
  };
  for (const FixPlan::Fix& fix : fixes->plan.fixes) {
    const auto& [range, text] = fix.edit;
    fixes->views.push_back({.range = {position_of(range.begin), position_of(range.end)},
                            .offset = range.begin,
                            .length = range.end - range.begin,
                            .text = text.c_str(),
                            .text_size = text.size()});
  }
  return fixes;
}

emend_status emend_document_plan_fixes(emend_document* document, emend_checker* checker,
                                       emend_fix_level level, emend_fixes** fixes) {
  return produce(fixes, [&] {
    emend_checker& self = required(checker, "checker");
    return make_fixes(required(document, "document").live, &self.checker(), self.wanted, level);
  });
}

emend_status emend_document_apply_fixes(emend_document* document, const emend_fixes* fixes) {
  return guarded([&] {
    LiveDocument& live = required(document, "document").live;
    const std::string_view text = live.text().bytes();
    if (hash_bytes(text) != required(fixes, "fixes").text_hash) {
      throw Error(ErrorCode::kInvalidArgument, "the text has changed since the fixes were planned");
    }
    const std::string mended = apply_replacements(text, fixes->plan.edits());
    document->marks.clear();
    live.replace({0, text.size()}, mended);
  });
}

size_t emend_fixes_count(const emend_fixes* fixes) {
  return fixes != nullptr ? fixes->views.size() : 0;
}

const emend_fix* emend_fixes_get(const emend_fixes* fixes, size_t index) {
  return index < emend_fixes_count(fixes) ? &fixes->views[index] : nullptr;
}

size_t emend_fixes_unsafe_count(const emend_fixes* fixes) {
  return fixes != nullptr ? fixes->plan.unsafe_left : 0;
}

const char* emend_fixes_obstacle(const emend_fixes* fixes) {
  return fixes == nullptr || fixes->plan.obstacle.empty() ? nullptr : fixes->plan.obstacle.c_str();
}

void emend_fixes_free(emend_fixes* fixes) { delete fixes; }
