#include "api/document_handle.h"
#include "session/current_observer.h"
#include "session/document/word_at.h"

using namespace emend;
using namespace emend::api;

static_assert(static_cast<int>(ColumnUnit::kBytes) == EMEND_UNIT_BYTES &&
              static_cast<int>(ColumnUnit::kCodePoints) == EMEND_UNIT_CODE_POINTS &&
              static_cast<int>(ColumnUnit::kUtf16) == EMEND_UNIT_UTF16);
static_assert(kCheckingStage == EMEND_STAGE_CHECKING);

void emend_document::show(std::span<const Mark> shown) {
  marks.clear();
  marks.reserve(shown.size());
  for (const Mark& mark : shown) {
    marks.push_back(
        {.range = {{mark.begin.line, mark.begin.column}, {mark.end.line, mark.end.column}},
         .offset = mark.range.begin,
         .length = mark.range.end - mark.range.begin,
         .word = mark.entry->word.c_str(),
         .word_size = mark.entry->word.size(),
         .kind = static_cast<emend_kind>(mark.entry->kind)});
  }
}

ColumnUnit emend::api::unit_argument(emend_unit unit) {
  if (static_cast<unsigned>(unit) > EMEND_UNIT_UTF16) {
    throw Error(ErrorCode::kInvalidArgument, "unknown unit " + std::to_string(unit));
  }
  return static_cast<ColumnUnit>(unit);
}

const Format* emend::api::editors_format_argument(const char* format, const char* path) {
  const Format* named = format != nullptr ? find_format(format) : nullptr;
  // Editors call a file plain text when they do not know its type.
  return path != nullptr && named == find_format("txt") ? nullptr : named;
}

ByteRange emend::api::range_argument(const emend_range* range, const EditableText& text) {
  if (range == nullptr) return {0, text.bytes().size()};
  const ByteRange bytes{text.offset_of({range->begin.line, range->begin.column}),
                        text.offset_of({range->end.line, range->end.column})};
  if (bytes.begin > bytes.end) {
    throw Error(ErrorCode::kInvalidArgument, "the range ends before it begins");
  }
  return bytes;
}

int emend_text_next_word(const char* text, size_t size, size_t from, size_t* begin, size_t* end) {
  if (text == nullptr || begin == nullptr || end == nullptr) return 0;
  const std::optional<Token> word =
      find_word_without_digits(text_argument(text, size, "text"), from);
  if (!word) return 0;
  *begin = word->begin;
  *end = word->end;
  return 1;
}

emend_status emend_document_new(const char* path, const char* format, emend_unit unit,
                                emend_document** document) {
  return produce(document, [&] {
    return std::make_unique<emend_document>(std::make_unique<LiveDocument>(
        editors_format_argument(format, path), path != nullptr ? path : "", unit_argument(unit)));
  });
}

void emend_document_free(emend_document* document) { delete document; }

emend_status emend_document_edit(emend_document* document, const emend_range* range,
                                 const char* text, size_t size) {
  return guarded([&] {
    LiveDocument& live = required(document, "document").live;
    const std::string_view replacement = text_argument(text, size, "text");
    const ByteRange bytes = range_argument(range, live.text());
    document->marks.clear();
    live.replace(bytes, replacement);
  });
}

const char* emend_document_text(const emend_document* document, size_t* size) {
  if (size != nullptr) *size = document != nullptr ? document->live.text().bytes().size() : 0;
  return document != nullptr ? document->live.text().bytes().c_str() : "";
}

size_t emend_document_offset(const emend_document* document, const emend_position* position) {
  if (document == nullptr || position == nullptr) return 0;
  return document->live.text().offset_of({position->line, position->column});
}

void emend_document_position(const emend_document* document, size_t offset,
                             emend_position* position) {
  if (position == nullptr) return;
  const TextPosition found =
      document != nullptr ? document->live.text().position_of(offset) : TextPosition();
  *position = {found.line, found.column};
}

int emend_document_is_prose(emend_document* document, size_t offset) {
  bool is_prose = false;
  guarded([&] { is_prose = required(document, "document").live.is_prose(offset); });
  return is_prose;
}

emend_status emend_document_check(emend_document* document, emend_checker* checker,
                                  const emend_observer* observer) {
  return guarded([&] {
    emend_document& self = required(document, "document");
    Checker& engine = required(checker, "checker").checker();
    const CurrentObserver current(observer_argument(observer));
    self.marks.clear();
    self.live.check(engine, checker->wanted, observer_argument(observer));
    self.show(self.live.marks());
  });
}

size_t emend_document_mark_count(const emend_document* document) {
  return document != nullptr ? document->marks.size() : 0;
}

const emend_mark* emend_document_mark(const emend_document* document, size_t index) {
  return index < emend_document_mark_count(document) ? &document->marks[index] : nullptr;
}

const char* emend_document_mark_rule(const emend_document* document, size_t index) {
  if (index >= emend_document_mark_count(document)) return nullptr;
  return document->live.marks()[index].entry->suspect.rule->name.data();
}

const char* emend_document_mark_message(const emend_document* document, size_t index) {
  if (index >= emend_document_mark_count(document)) return nullptr;
  return document->live.marks()[index].entry->message.c_str();
}

emend_status emend_document_suggest(emend_document* document, emend_checker* checker, size_t index,
                                    size_t limit, emend_words** suggestions, int* is_fixable) {
  return produce(suggestions, [&] {
    if (index >= required(document, "document").marks.size()) {
      throw Error(ErrorCode::kInvalidArgument, "there is no mark " + std::to_string(index));
    }
    LiveDocument& live = document->live;
    Advice advice = live.advise(live.marks()[index], required(checker, "checker").checker(),
                                limit_argument(limit));
    if (is_fixable != nullptr) *is_fixable = advice.is_fixable;
    return make_words(std::move(advice.replacements));
  });
}
