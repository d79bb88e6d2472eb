#include "plugins/lsp/features.h"

#include <utility>

namespace emend::lsp {
namespace {

constexpr size_t kPickerSuggestions = 9;
constexpr size_t kCompletions = 10;
constexpr int kTextCompletion = 1;

}  // namespace

Json completions(const OpenDocument& document, const Json& parameters) {
  const size_t cursor = document.offset_of(required_position(parameters, "position"));
  Json items = Json::array();
  if (document.completes && cursor > 0 &&
      emend_session_is_prose(document.session, document.id, cursor - 1) != 0) {
    size_t begin = 0;
    const auto words = make<emend_words>(emend_session_complete, document.session, document.id,
                                         cursor, kCompletions, &begin);
    for (const std::string& word : to_strings(words)) {
      // Clients drop an item whose filter text does not match what was typed, typo and all.
      items.push_back({{"label", word},
                       {"kind", kTextCompletion},
                       {"filterText", document.content().substr(begin, cursor - begin)},
                       {"sortText", std::to_string(kCompletions + items.size())},
                       {"textEdit", text_edit(document.range_of(begin, cursor), word)}});
    }
  }
  // The best words for a longer prefix are not among these, so the client must ask again.
  return {{"isIncomplete", true}, {"items", std::move(items)}};
}

Json word_suggestions(const OpenDocument& document, const Json& parameters) {
  const size_t cursor = document.offset_of(required_position(parameters, "position"));
  const auto answer = [&](std::string_view word, size_t begin, size_t end) {
    const auto words = make<emend_words>(emend_session_suggest, document.session, document.id,
                                         begin, end, kPickerSuggestions);
    return Json{{"word", word},
                {"range", to_json(document.range_of(begin, end))},
                {"suggestions", to_strings(words)}};
  };
  Json marked;
  document.for_each_mark([&](size_t, const emend_mark& mark) {
    const size_t end = mark.offset + mark.length;
    if (end <= cursor) return true;
    if (mark.offset <= cursor) marked = answer(mark.word, mark.offset, end);
    return false;
  });
  const std::string_view text = document.content();
  size_t begin = 0;
  size_t end = 0;
  if (!marked.is_null() || emend_session_fault(document.session, document.id) != nullptr ||
      emend_text_next_word(text.data(), text.size(), cursor, &begin, &end) == 0 || begin > cursor) {
    return marked;
  }
  return answer(text.substr(begin, end - begin), begin, end);
}

}  // namespace emend::lsp
