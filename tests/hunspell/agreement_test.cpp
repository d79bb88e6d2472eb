// libhunspell is the oracle: on random small dictionaries, on its own suite, on real languages.

#include <cstdlib>
#include <sstream>

#include "common/environment.h"
#include "compare_hunspell/comparison.h"
#include "hunspell/random_dictionary.h"
#include "support/file.h"
#include "support/strings.h"

namespace emend::test {
namespace {

std::filesystem::path suite_folder() { return shared_folder() / "data/hunspell-suite"; }
std::filesystem::path installed(const std::string& tag) {
  return "/usr/share/hunspell/" + tag + ".dic";
}

Dictionary import_file(const std::filesystem::path& path) {
  return {hunspell::import(hunspell::read_source(path), "", {}), path};
}

// The first few, each after the verdict of libhunspell. Empty if all agree.
std::string differences(const hunspell::ComparisonRequest& request, size_t& accepted) {
  std::string found;
  for (const auto& agreement : hunspell::compare(import_file(request.entries_path), request)) {
    accepted += agreement.accepted;
    for (const hunspell::Difference& difference : agreement.differences) {
      if (found.size() < 100)
        found += (difference.hunspell_accepts ? " +" : " -") + difference.word;
    }
  }
  return found;
}

void check_language(const std::string& tag) {
  constexpr size_t kProbes = 2500;
  size_t accepted = 0;
  BOOST_TEST(differences({installed(tag), {}, kProbes}, accepted) == "");
  BOOST_TEST(accepted > kProbes);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(agreement)

BOOST_AUTO_TEST_CASE(random_dictionaries) {
  const char* asked = std::getenv("EMEND_RANDOM_DICTIONARIES");
  const uint32_t count = parse_number<uint32_t>(asked ? asked : "").value_or(500);
  const ScratchFolder folder;
  size_t accepted = 0;
  for (uint32_t seed = 0; seed < count; ++seed) {
    const hunspell::Source source = random_dictionary(seed);
    folder.write("random.aff", source.affixes);
    const std::string found =
        differences({folder.write("random.dic", source.entries), {}, 150, seed}, accepted);
    BOOST_TEST(found.empty(), "seed " << seed << ":" << found << "\n"
                                      << source.affixes << source.entries);
  }
  BOOST_TEST(accepted > count * 50);
}

BOOST_AUTO_TEST_CASE(suite_of_hunspell, *needs(suite_folder())) {
  size_t dictionaries = 0;
  for (const auto& file : std::filesystem::directory_iterator(suite_folder())) {
    if (file.path().extension() != ".dic") continue;
    ++dictionaries;
    const Dictionary dictionary = import_file(file.path());
    for (const std::string_view kind : {".good", ".wrong"}) {
      const auto list = std::filesystem::path(file.path()).replace_extension(kind);
      std::istringstream words(exists(list) ? read_file(list) : "");
      for (std::string word; words >> word;) {
        const bool is_accepted = dictionary.speller().judge(word) == Verdict::kCorrect;
        BOOST_TEST(is_accepted == (kind == ".good"), list << ": " << word);
      }
    }
    // After undoing a fused joint in vain, libhunspell goes on with the rewritten word.
    if (file.path().stem() == "checkcompoundpattern4") continue;
    size_t accepted = 0;
    const std::string found = differences({file.path(), {}, 300}, accepted);
    BOOST_TEST(found.empty(), file.path() << ":" << found);
  }
  BOOST_TEST(dictionaries > 0);
}

BOOST_AUTO_TEST_CASE(english, *needs(installed("en_US"))) { check_language("en_US"); }
BOOST_AUTO_TEST_CASE(german, *needs(installed("de_DE"))) { check_language("de_DE"); }
BOOST_AUTO_TEST_CASE(french, *needs(installed("fr_FR"))) { check_language("fr_FR"); }
BOOST_AUTO_TEST_CASE(dutch, *needs(installed("nl_NL"))) { check_language("nl_NL"); }
BOOST_AUTO_TEST_CASE(swedish, *needs(installed("sv_SE"))) { check_language("sv_SE"); }

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
