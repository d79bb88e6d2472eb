#include "api/handles.h"

emend_status emend_checker_complete(emend_checker* checker, const char* prefix, size_t size,
                                    const char* before, size_t before_size, int max_edits,
                                    size_t limit, emend_words** completions) {
  return emend::api::produce(completions, [&] {
    using emend::api::text_argument;
    if (max_edits < EMEND_SUBSEQUENCE) {
      throw emend::Error(emend::ErrorCode::kInvalidArgument, "max_edits is out of range");
    }
    emend::CompletionOptions options{.limit = limit,
                                     .is_subsequence = max_edits == EMEND_SUBSEQUENCE};
    if (max_edits >= 0) options.max_edits = max_edits;
    emend::Suggester& suggester = emend::api::required(checker, "checker").suggester();
    return emend::api::make_words(suggester.complete(text_argument(prefix, size, "prefix"),
                                                     {text_argument(before, before_size, "before")},
                                                     options));
  });
}

const uint32_t* emend_words_positions(const emend_words* words, size_t index, size_t* count) {
  const size_t found = index < emend_words_count(words) ? words->words[index].positions.size() : 0;
  if (count != nullptr) *count = found;
  return found > 0 ? words->words[index].positions.data() : nullptr;
}
