#include <emend/emend.h>

#include "common/environment.h"

namespace {

// A checker over a list that the caller supplies.
struct IdentifierChecker {
  IdentifierChecker() {
    emend_compiler* compiler = nullptr;
    emend_dictionary* dictionary = nullptr;
    emend_compiler_new(nullptr, &compiler);
    emend_compiler_add_word(compiler, "getUserById", EMEND_NUL_TERMINATED, 1);
    emend_compiler_add_word(compiler, "getValue", EMEND_NUL_TERMINATED, 9);
    emend_compiler_build(compiler, nullptr, &dictionary);
    const emend_status status = emend_checker_new(dictionary, &checker);
    emend_dictionary_free(dictionary);
    emend_compiler_free(compiler);
    BOOST_REQUIRE(status == EMEND_OK);
  }
  ~IdentifierChecker() {
    emend_words_free(words);
    emend_checker_free(checker);
  }

  // The first completion, or the error's message.
  std::string first(const char* prefix, int tolerance) {
    emend_words_free(words);
    if (emend_checker_complete(checker, prefix, EMEND_NUL_TERMINATED, tolerance, SIZE_MAX,
                               &words) != EMEND_OK) {
      return emend_last_error();
    }
    return emend_words_count(words) > 0 ? emend_words_text(words, 0, nullptr) : "";
  }

  emend_checker* checker = nullptr;
  emend_words* words = nullptr;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(completion_api, IdentifierChecker)

BOOST_AUTO_TEST_CASE(prefixes_are_completed_within_the_edits_allowed) {
  BOOST_TEST(first("get", 0) == "getValue");
  BOOST_TEST(first("gteU", 0) == "");
  BOOST_TEST(first("gteU", EMEND_EDITS_BY_LENGTH) == "getUserById");
  BOOST_TEST(emend_words_positions(words, 0, nullptr) == nullptr);
  BOOST_TEST(first("get", -3) == "tolerance is out of range");
  BOOST_TEST(first("get", 9) == "a prefix may have at most 8 typos");
}

BOOST_AUTO_TEST_CASE(a_prefix_is_taken_from_its_text) {
  const std::string_view text = "x = getV(y)";
  BOOST_TEST(emend_checker_complete_in_text(checker, text.data(), text.size(), 4, 8, 0, 5,
                                            &words) == EMEND_OK);
  BOOST_TEST(emend_words_text(words, 0, nullptr) == "getValue");
  emend_words* none = nullptr;
  BOOST_TEST(emend_checker_complete_in_text(checker, text.data(), text.size(), 4, 12, 0, 5,
                                            &none) == EMEND_ERROR_INVALID_ARGUMENT);
}

BOOST_AUTO_TEST_CASE(a_subsequence_reports_its_positions) {
  BOOST_TEST(first("gubi", EMEND_SUBSEQUENCE) == "getUserById");
  size_t count = 0;
  const uint32_t* positions = emend_words_positions(words, 0, &count);
  BOOST_TEST(std::vector(positions, positions + count) == (std::vector<uint32_t>{0, 3, 7, 9}));
}

BOOST_AUTO_TEST_SUITE_END()
