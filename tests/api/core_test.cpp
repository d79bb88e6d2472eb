#include <emend/emend.h>

#include <set>
#include <thread>
#include <utility>

#include "common/environment.h"
#include "common/process.h"
#include "support/file.h"
#include "support/strings.h"

using namespace emend;

namespace {

constexpr size_t kUpToNul = EMEND_NUL_TERMINATED;

struct EnglishChecker {
  EnglishChecker() {
    BOOST_REQUIRE_MESSAGE(emend_dictionary_open(nullptr, nullptr, &dictionary) == EMEND_OK,
                          emend_last_error());
    BOOST_REQUIRE(emend_checker_new(dictionary, &checker) == EMEND_OK);
  }
  ~EnglishChecker() {
    emend_dictionary_free(dictionary);
    emend_checker_free(checker);
  }

  bool accepts(const char* word) const {
    int is_correct = -1;
    BOOST_REQUIRE(emend_checker_check_word(checker, word, kUpToNul, &is_correct) == EMEND_OK);
    return is_correct == 1;
  }

  emend_dictionary* dictionary = nullptr;
  emend_checker* checker = nullptr;
};

std::string first_suggestion(emend_checker* checker, const char* word) {
  emend_words* words = nullptr;
  emend_checker_suggest(checker, word, kUpToNul, 1, &words);
  std::string first = emend_words_count(words) > 0 ? emend_words_text(words, 0, nullptr) : "";
  emend_words_free(words);
  return first;
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_header_and_the_library_have_one_version) {
  BOOST_TEST(emend_version_number() == EMEND_VERSION_NUMBER);
  BOOST_TEST(emend_version() == std::to_string(EMEND_VERSION_MAJOR) + "." +
                                    std::to_string(EMEND_VERSION_MINOR) + "." +
                                    std::to_string(EMEND_VERSION_PATCH));
}

BOOST_AUTO_TEST_CASE(the_library_exports_exactly_what_the_header_declares) {
  std::set<std::string> declared{"EMEND_1"};
  std::string header;
  for (const auto& file :
       std::filesystem::directory_iterator(test::source_folder() / "include/emend")) {
    header += read_file(file.path());
  }
  for (size_t at = 0; (at = header.find("\nEMEND_API ", at + 1)) != std::string::npos;) {
    const size_t end = header.find('(', at);
    const size_t begin = header.find_last_of(" *\n", end) + 1;
    declared.insert(header.substr(begin, end - begin) + "@@EMEND_1");
  }
  const auto symbols = test::run_program({"nm", "-D", "--defined-only", "--format=just-symbols",
                                          test::build_folder() / "lib/libemend.so"});
  const auto names = split(symbols.output, '\n');
  BOOST_TEST(declared.size() > 20);
  BOOST_TEST(std::set<std::string>(names.begin(), names.end()) == declared,
             boost::test_tools::per_element());
}

BOOST_FIXTURE_TEST_CASE(added_words_are_suggested_and_ignored_ones_are_not, EnglishChecker) {
  BOOST_TEST(!accepts("glimberton"));
  BOOST_TEST(emend_checker_ignore_word(checker, "glimberton", kUpToNul) == EMEND_OK);
  BOOST_TEST(accepts("Glimberton"));
  BOOST_TEST(first_suggestion(checker, "glimbreton") != "glimberton");
  BOOST_TEST(emend_checker_add_word(checker, "glimberton and more", 10) == EMEND_OK);
  BOOST_TEST(first_suggestion(checker, "glimbreton") == "glimberton");
}

BOOST_FIXTURE_TEST_CASE(findings_outlive_their_checker, EnglishChecker) {
  const std::string text = "😀 Run `teh` to recieve it.";
  emend_findings* findings = nullptr;
  BOOST_REQUIRE(emend_checker_check_text(checker, text.data(), text.size(), "md", 3, &findings) ==
                EMEND_OK);
  emend_checker_free(std::exchange(checker, nullptr));
  BOOST_REQUIRE(emend_findings_count(findings) == 1);
  const emend_finding& finding = *emend_findings_get(findings, 0);
  BOOST_TEST(text.substr(finding.offset, finding.length) == "recieve");
  BOOST_TEST(finding.kind == EMEND_KIND_TYPO);
  BOOST_TEST(emend_words_text(finding.suggestions, 0, nullptr) == "receive");
  BOOST_TEST(emend_words_confidence(finding.suggestions, 0) > 0.5);
  BOOST_CHECK(emend_findings_get(findings, 1) == nullptr);
  emend_findings_free(findings);
}

BOOST_FIXTURE_TEST_CASE(wrong_arguments_give_a_status_and_a_message, EnglishChecker) {
  emend_dictionary* opened = dictionary;
  BOOST_TEST(emend_dictionary_open("/absent/a.emd", nullptr, &opened) == EMEND_ERROR_NOT_FOUND);
  BOOST_CHECK(opened == nullptr);
  BOOST_TEST(contains(emend_last_error(), "/absent/a.emd"));
  emend_words* words = nullptr;
  BOOST_TEST(emend_checker_suggest(nullptr, "a", 1, 1, &words) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_checker_suggest(checker, nullptr, 1, 1, &words) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_checker_suggest(checker, "a", 1, 1, nullptr) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_checker_suggest_in_text(checker, "ab", 2, 1, 3, 1, &words) ==
             EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_checker_add_word(checker, "a\xFF", 2) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_last_error() == "the word is not valid UTF-8");
  BOOST_TEST(emend_status_message(EMEND_ERROR_CANCELLED) == "cancelled");
}

BOOST_FIXTURE_TEST_CASE(a_compiled_dictionary_joins_a_checker, EnglishChecker) {
  const test::ScratchFolder folder;
  const std::string output = folder.path() / "own.emd";
  emend_compiler* compiler = nullptr;
  BOOST_REQUIRE(emend_compiler_new("pl-pl", &compiler) == EMEND_OK);
  BOOST_TEST(emend_compiler_add_file(compiler, EMEND_SOURCE_WORDS,
                                     folder.write("list", "żółw\n").c_str()) == EMEND_OK);
  BOOST_TEST(emend_compiler_add_word(compiler, "jeż", kUpToNul, 3) == EMEND_OK);

  emend_observer* canceller = nullptr;
  emend_observer_new(
      nullptr, [](void*, const char*, double) { return 1; }, nullptr, &canceller);
  BOOST_TEST(emend_compiler_write(compiler, output.c_str(), canceller) == EMEND_ERROR_CANCELLED);
  BOOST_TEST(!std::filesystem::exists(output));
  BOOST_TEST(emend_compiler_write(compiler, output.c_str(), nullptr) == EMEND_OK);

  emend_dictionary* own = nullptr;
  BOOST_REQUIRE(emend_dictionary_open(output.c_str(), nullptr, &own) == EMEND_OK);
  BOOST_TEST(emend_dictionary_language(own) == "pl_PL");
  BOOST_TEST(emend_dictionary_verify(own) == EMEND_OK);
  BOOST_TEST(emend_checker_add_dictionary(checker, own) == EMEND_OK);
  emend_dictionary_free(own);
  BOOST_TEST((accepts("żółw") && accepts("Jeż") && accepts("turtle")));
  emend_observer_free(canceller);
  emend_compiler_free(compiler);
}

BOOST_FIXTURE_TEST_CASE(a_format_that_is_not_text_is_refused, EnglishChecker) {
  emend_findings* findings = nullptr;
  BOOST_TEST(emend_checker_check_text(checker, "%PDF-", 5, "pdf", 0, &findings) ==
             EMEND_ERROR_UNSUPPORTED);
  BOOST_TEST(emend_last_error() == "the format 'pdf' is not text");
}

BOOST_AUTO_TEST_CASE(a_word_beside_a_hunspell_dictionary_is_not_dropped_in_silence) {
  const test::ScratchFolder folder;
  folder.write("a.aff", "");
  emend_compiler* compiler = nullptr;
  emend_compiler_new(nullptr, &compiler);
  emend_compiler_add_file(compiler, EMEND_SOURCE_WORDS, folder.write("a.dic", "1\none\n").c_str());
  emend_compiler_add_word(compiler, "two", kUpToNul, 0);
  emend_dictionary* dictionary = nullptr;
  BOOST_TEST(emend_compiler_build(compiler, nullptr, &dictionary) == EMEND_ERROR_INVALID_ARGUMENT);
  emend_compiler_free(compiler);
}

BOOST_AUTO_TEST_CASE(enumerators_of_later_versions_are_refused) {
  constexpr unsigned kLater = 1000;
  BOOST_TEST(emend_status_message(emend_status{kLater}) == "unknown status");
  uint64_t distance = 0;
  BOOST_TEST(emend_distance("a", 1, "b", 1, emend_metric{kLater}, nullptr, 1, &distance) ==
             EMEND_ERROR_INVALID_ARGUMENT);
  emend_document* document = nullptr;
  BOOST_TEST(emend_document_new(nullptr, nullptr, emend_unit{kLater}, &document) ==
             EMEND_ERROR_INVALID_ARGUMENT);
}

BOOST_FIXTURE_TEST_CASE(one_dictionary_serves_many_threads, EnglishChecker, *test::uses_threads()) {
  std::vector<std::string> answers(4);
  std::vector<std::thread> threads;
  threads.reserve(answers.size());
  for (std::string& answer : answers) {
    threads.emplace_back([&] {
      emend_checker* own = nullptr;
      emend_checker_new(dictionary, &own);
      for (int round = 0; round < 20; ++round) answer = first_suggestion(own, "Definately");
      emend_checker_free(own);
    });
  }
  for (std::thread& thread : threads) thread.join();
  BOOST_TEST(answers == std::vector<std::string>(4, "Definitely"));
}
