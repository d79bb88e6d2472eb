#include "api/handles.h"
#include "dictionary/word_query.h"

using namespace emend;
using namespace emend::api;

struct emend_word_query {
  WordQuery query;
};

emend_status emend_word_query_new(emend_word_query** query) {
  return produce(query, [] { return std::make_unique<emend_word_query>(); });
}

void emend_word_query_free(emend_word_query* query) { delete query; }

emend_status emend_word_query_set_near(emend_word_query* query, const char* word, size_t size,
                                       emend_metric metric, uint32_t max_edits) {
  return guarded([&] {
    WordQuery& conditions = required(query, "query").query;
    const Metric chosen = metric_argument(metric);
    conditions.near = text_argument(word, size, "word");
    conditions.metric = chosen;
    conditions.limit = max_edits;
  });
}

emend_status emend_word_query_add_filter(emend_word_query* query, emend_word_filter filter,
                                         const char* pattern, size_t size) {
  return guarded([&] {
    constexpr std::array kParsers = {words_with_prefix, parse_glob, parse_regex,
                                     words_with_subsequence};
    if (static_cast<size_t>(filter) >= kParsers.size()) {
      throw Error(ErrorCode::kInvalidArgument, "filter is not an emend_word_filter");
    }
    required(query, "query")
        .query.expressions.push_back(kParsers[filter](text_argument(pattern, size, "pattern")));
  });
}

emend_status emend_word_query_set_suggestible(emend_word_query* query, int only_suggestible) {
  return guarded([&] { required(query, "query").query.only_suggestible = only_suggestible != 0; });
}

emend_status emend_checker_query_words(emend_checker* checker, const emend_word_query* query,
                                       size_t limit, emend_words** words) {
  return produce(words, [&] {
    std::vector<Suggestion> found;
    query_words(
        required(checker, "checker").settings()->lexicon, required(query, "query").query,
        [&](std::string_view word, Cost distance) {
          if (found.size() == limit) return false;
          found.push_back({.text = std::string(word), .distance = static_cast<uint32_t>(distance)});
          return found.size() < limit;
        });
    return make_words(std::move(found));
  });
}

emend_status emend_checker_suggest_near(emend_checker* checker, const char* word, size_t size,
                                        emend_metric metric, uint32_t max_edits, size_t limit,
                                        emend_words** suggestions) {
  return produce(suggestions, [&] {
    return make_words(required(checker, "checker")
                          .suggester()
                          .suggest_near(text_argument(word, size, "word"), {},
                                        {metric_argument(metric), max_edits},
                                        limit_argument(limit)));
  });
}

uint32_t emend_words_distance(const emend_words* words, size_t index) {
  return index < emend_words_count(words) ? words->words[index].distance : 0;
}

emend_status emend_dictionary_index_near_words(const emend_dictionary* dictionary) {
  return guarded([&] { required(dictionary, "dictionary").dictionary->index_near_words(); });
}

emend_status emend_dictionary_open_memory(const void* bytes, size_t size,
                                          emend_dictionary** dictionary) {
  return produce(dictionary, [&] {
    const std::string name = "a dictionary in memory";
    const std::string_view content = text_argument(static_cast<const char*>(bytes), size, "bytes");
    if (content.size() > kDictionaryLimit.bytes) kDictionaryLimit.refuse(name);
    return std::make_unique<emend_dictionary>(
        emend_dictionary{std::make_shared<Dictionary>(std::string(content), name)});
  });
}
