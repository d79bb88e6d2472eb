#include <atomic>
#include <emend/emend.hpp>
#include <thread>

#include "common/environment.h"

namespace {

std::string words_with_distances(const emend_words* words) {
  std::string text;
  for (size_t index = 0; index < emend_words_count(words); ++index) {
    text += emend_words_text(words, index, nullptr);
    text += std::to_string(emend_words_distance(words, index)) + " ";
  }
  return text;
}

// Over a dictionary that was opened from memory.
emend::Handle<emend_checker> checker_of_few_words() {
  const emend::test::ScratchFolder folder;
  const auto compiler = emend::make<emend_compiler>(emend_compiler_new, "en");
  for (const char* word : {"cost", "cots", "coat", "cat", "dog"}) {
    emend::require(emend_compiler_add_word(compiler.get(), word, EMEND_NUL_TERMINATED, 1));
  }
  emend::require(emend_compiler_write(compiler.get(), (folder.path() / "a.emd").c_str(), nullptr));
  const std::string bytes = folder.read("a.emd");
  emend_dictionary* cut = nullptr;
  BOOST_TEST(emend_dictionary_open_memory(bytes.data(), bytes.size() - 1, &cut) ==
             EMEND_ERROR_BAD_INPUT);
  const auto dictionary =
      emend::make<emend_dictionary>(emend_dictionary_open_memory, bytes.data(), bytes.size());
  emend::require(emend_dictionary_index_near_words(dictionary.get()));
  return emend::make<emend_checker>(emend_checker_new, dictionary.get());
}

}  // namespace

BOOST_AUTO_TEST_SUITE(match_api)

BOOST_AUTO_TEST_CASE(an_index_is_the_same_from_a_file_and_from_memory) {
  emend::Index made;
  made.add(UINT64_MAX, "Open File", 2.5);
  made.add(7, "Close Editor");
  const emend::test::ScratchFolder folder;
  const std::string path = (folder.path() / "a.emx").string();
  made.save(path);
  const auto bytes = emend::make<emend_bytes>(emend_index_save_memory, made.get());
  size_t size = 0;
  const void* data = emend_bytes_data(bytes.get(), &size);
  BOOST_TEST(std::string(static_cast<const char*>(data), size) == folder.read("a.emx"));
  const auto copied = emend::make<emend_index>(emend_index_open_memory, data, size, nullptr);
  BOOST_TEST(emend_index_count(copied.get()) == 2U);

  emend::Index opened(path);
  opened.remove(7);
  opened.save(path);  // Over the file that it has mapped.
  const std::vector<emend::Match> matches = opened.match("fiel op");
  BOOST_REQUIRE(matches.size() == 1U);
  const emend::Match& match = matches[0];
  BOOST_TEST((match.id == UINT64_MAX && match.weight == 2.5 && match.text == "Open File"));
  BOOST_TEST((match.typos == 1 && match.score > 0 && match.score < 1));
  BOOST_TEST((match.spans.size() == 2 && match.spans[0].end == 2 && match.spans[1].begin == 5));
  BOOST_TEST(emend::Index(path).size() == 1U);
}

BOOST_AUTO_TEST_CASE(bad_arguments_get_a_status) {
  emend::Index index;
  emend_hits* hits = nullptr;
  emend_index* missing = nullptr;
  BOOST_TEST(emend_index_remove(index.get(), 1) == EMEND_ERROR_NOT_FOUND);
  BOOST_TEST(emend_index_add(index.get(), 1, nullptr, 3, 0) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_index_match(nullptr, "a", 1, 1, &hits) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_index_open("no-such.emx", nullptr, &missing) == EMEND_ERROR_NOT_FOUND);
  BOOST_TEST(emend_hits_get(hits, 0) == nullptr);
}

BOOST_AUTO_TEST_CASE(entries_change_while_other_threads_query, *emend::test::uses_threads()) {
  emend::Index index;
  index.add(0, "steady entry");
  std::atomic<int> writers = 2;
  std::atomic<int> faults = 0;
  std::vector<std::thread> threads;
  for (const uint64_t first : {100U, 200U}) {
    threads.emplace_back([&, first] {
      for (uint64_t id = first; id < first + 60; ++id) {
        const std::string text = "passing entry " + std::to_string(id);
        index.add(id, text);
        index.set_weight(0, static_cast<double>(id));
        faults += index.match(text, 1).at(0).id != id ? 1 : 0;
        if (id % 3 != 0) index.remove(id);
      }
      --writers;
    });
    threads.emplace_back([&] {
      do {
        faults += index.match("stedy").size() != 1 ? 1 : 0;
      } while (writers > 0);
    });
  }
  for (std::thread& thread : threads) thread.join();
  BOOST_TEST(faults == 0);
  BOOST_TEST(index.size() == 41U);
}

BOOST_AUTO_TEST_CASE(near_words_come_with_distances_and_pass_the_filters) {
  const auto checker = checker_of_few_words();
  const auto query = emend::make<emend_word_query>(emend_word_query_new);
  const auto found = [&](size_t limit = SIZE_MAX) {
    return words_with_distances(
        emend::make<emend_words>(emend_checker_query_words, checker.get(), query.get(), limit)
            .get());
  };
  BOOST_TEST(found(2) == "cat0 coat0 ");
  BOOST_TEST(found(0) == "");
  emend::require(emend_word_query_set_near(query.get(), "cost", 4, EMEND_METRIC_LEVENSHTEIN, 2));
  BOOST_TEST(found() == "cat2 coat1 cost0 cots2 ");
  emend::require(emend_word_query_set_near(query.get(), "cost", 4, EMEND_METRIC_DAMERAU, 1));
  BOOST_TEST(found() == "coat1 cost0 cots1 ");
  emend::require(emend_word_query_add_filter(query.get(), EMEND_FILTER_GLOB, "*t", 2));
  BOOST_TEST(found() == "coat1 cost0 ");
  emend::require(emend_word_query_add_filter(query.get(), EMEND_FILTER_SUBSEQUENCE, "ca", 2));
  BOOST_TEST(found() == "coat1 ");
  BOOST_TEST(emend_word_query_add_filter(query.get(), EMEND_FILTER_REGEX, "(", 1) != EMEND_OK);
  const auto near = emend::make<emend_words>(emend_checker_suggest_near, checker.get(), "cast", 4,
                                             EMEND_METRIC_HAMMING, 1, 5);
  BOOST_TEST(words_with_distances(near.get()) == "cost1 ");
}

BOOST_AUTO_TEST_CASE(a_query_is_corrected_with_the_words_added_since) {
  emend::Checker checker{emend::Dictionary()};
  const emend::CorrectedQuery best = checker.correct("recieve tehparcel");
  BOOST_TEST(best.text == "receive the parcel");
  BOOST_TEST((best.confidence > 0.5 && best.confidence <= 1));
  checker.add_word("recieve");
  BOOST_TEST(checker.correct("recieve tehparcel").text == "recieve the parcel");
}

BOOST_AUTO_TEST_SUITE_END()
