// 1.1/corpus.emd holds the sections "gaps" and "confusions". It was made by
//   emend compile corpus-words.txt --corpus corpus.txt --lang xx -o corpus.emd

#include "common/environment.h"
#include "common/process.h"
#include "support/strings.h"

namespace emend::test {

BOOST_AUTO_TEST_CASE(a_dictionary_that_1_1_compiled_with_a_corpus_finds_wrong_words) {
  const ScratchFolder folder;
  const std::filesystem::path dictionary = source_folder() / "tests/compatibility/1.1/corpus.emd";
  const auto usage_in = [&](const std::string& text) {
    return run_emend(
        {"check", "-d", dictionary.string(), "--only", "usage", "--format", "json", "-"},
        {text, folder.path()});
  };
  BOOST_TEST(contains(usage_in("Der hand bellt im hof.\n").output, R"("suggestions":["hund"])"));
  BOOST_TEST(usage_in("Der hund bellt im hof.\n").status == 0);
}

}  // namespace emend::test
