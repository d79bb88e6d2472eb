#include "api/handles.h"

using namespace emend;
using namespace emend::api;

namespace {

std::pair<std::string_view, Context> word_in_text(const char* text, size_t size, size_t begin,
                                                  size_t end) {
  const std::string_view whole = text_argument(text, size, "text");
  if (begin > end || end > whole.size()) {
    throw Error(ErrorCode::kInvalidArgument, "the word's range lies outside the text");
  }
  return {whole.substr(begin, end - begin), {whole.substr(0, begin), whole.substr(end)}};
}

std::unique_ptr<emend_words> suggest_for(emend_checker* checker, std::string_view word,
                                         const Context& context, size_t limit) {
  Suggester& suggester = required(checker, "checker").suggester();
  return make_words(suggester.suggest(word, context, limit_argument(limit)));
}

std::unique_ptr<emend_words> complete_for(emend_checker* checker, std::string_view prefix,
                                          const Context& context, int tolerance, size_t limit) {
  if (tolerance < EMEND_SUBSEQUENCE) {
    throw Error(ErrorCode::kInvalidArgument, "tolerance is out of range");
  }
  CompletionOptions options{.limit = limit_argument(limit),
                            .is_subsequence = tolerance == EMEND_SUBSEQUENCE};
  if (tolerance >= 0) options.max_edits = tolerance;
  return make_words(required(checker, "checker").suggester().complete(prefix, context, options));
}

}  // namespace

emend_status emend_checker_suggest(emend_checker* checker, const char* word, size_t size,
                                   size_t limit, emend_words** suggestions) {
  return produce(suggestions, [&] {
    return suggest_for(checker, text_argument(word, size, "word"), {}, limit);
  });
}

emend_status emend_checker_suggest_in_text(emend_checker* checker, const char* text, size_t size,
                                           size_t begin, size_t end, size_t limit,
                                           emend_words** suggestions) {
  return produce(suggestions, [&] {
    const auto [word, context] = word_in_text(text, size, begin, end);
    return suggest_for(checker, word, context, limit);
  });
}

emend_status emend_checker_complete(emend_checker* checker, const char* prefix, size_t size,
                                    int tolerance, size_t limit, emend_words** completions) {
  return produce(completions, [&] {
    return complete_for(checker, text_argument(prefix, size, "prefix"), {}, tolerance, limit);
  });
}

emend_status emend_checker_complete_in_text(emend_checker* checker, const char* text, size_t size,
                                            size_t begin, size_t end, int tolerance, size_t limit,
                                            emend_words** completions) {
  return produce(completions, [&] {
    const auto [prefix, context] = word_in_text(text, size, begin, end);
    return complete_for(checker, prefix, context, tolerance, limit);
  });
}
