// Finding Hunspell dictionaries by tag, and the cache of their compiled forms.

#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <map>
#include <thread>

#include "catalog/catalog.h"
#include "catalog/compile.h"
#include "catalog/hunspell_folders.h"
#include "common/environment.h"
#include "hunspell/small_dictionary.h"
#include "support/file.h"
#include "support/strings.h"

namespace emend::test {

// A cache and a DICPATH of its own, with the private-use language qaa_QA.
class PrivateCatalog {
 public:
  PrivateCatalog() {
    set("XDG_CACHE_HOME", folder.path() / "cache");
    set("DICPATH", folder.path() / "dictionaries");
    install("qaa_QA", "cat/S");
  }
  ~PrivateCatalog() {
    for (const auto& [name, value] : saved_) {
      value ? setenv(name.c_str(), value->c_str(), 1) : unsetenv(name.c_str());
    }
  }

  void set(const std::string& name, const std::string& value) {
    const char* old = std::getenv(name.c_str());
    saved_.try_emplace(name, old ? std::optional<std::string>(old) : std::nullopt);
    setenv(name.c_str(), value.c_str(), 1);
  }

  std::filesystem::path install(const std::string& name, std::string_view entries,
                                const std::string& suffix = "s") const {
    const auto source = small_source("NONSENSE|SFX S Y 1|SFX S 0 " + suffix + " .", entries);
    folder.write("dictionaries/" + name + ".aff", source.affixes);
    return folder.write("dictionaries/" + name + ".dic", source.entries);
  }

  std::string words(std::string_view name = "qaa_QA") {
    const Observer observer{
        [&](const std::string& message) { warnings += message; },
        [&](std::string_view stage, double) { compilations += stage == "packing"; }};
    return list_words(open_dictionary(name, observer)->words(), is_correct);
  }

  std::vector<std::filesystem::path> cached(std::string_view extension) const {
    std::vector<std::filesystem::path> files;
    for (const auto& file : std::filesystem::directory_iterator(folder.path() / "cache/emend")) {
      if (file.path().extension() == extension) files.push_back(file.path());
    }
    return files;
  }

  ScratchFolder folder;
  std::atomic<int> compilations = 0;
  std::string warnings;

 private:
  std::map<std::string, std::optional<std::string>> saved_;
};

BOOST_FIXTURE_TEST_SUITE(cache, PrivateCatalog)

BOOST_AUTO_TEST_CASE(every_way_to_name_it_shares_one_compilation) {
  const std::string base = folder.path() / "dictionaries/qaa_QA";
  for (const std::string& name :
       std::vector<std::string>{"qaa_QA", "QAA-qa", "qaa", base, base + ".dic"}) {
    BOOST_TEST(words(name) == "cat cats");
  }
  BOOST_TEST(compilations == 1);
  BOOST_TEST(warnings == "");
  BOOST_TEST(open_dictionary("qaa", {})->language() == "qaa_QA");
}

BOOST_AUTO_TEST_CASE(a_region_falls_back_to_its_language_only) {
  install("qab", "dog");
  install("medical", "ulna");
  BOOST_TEST(words("qab_QB") == "dog");
  BOOST_TEST(words("medical") == "ulna");
  const std::string message = error_message([&] { words("qaa_QB"); });
  BOOST_TEST(message.starts_with("no dictionary for qaa_QB"));
  BOOST_TEST(contains(message, "qaa_QA, qab"));
}

BOOST_AUTO_TEST_CASE(a_missing_language_names_its_package) {
  BOOST_TEST(contains(error_message([&] { words("kmr_QA_x"); }), "hunspell-kmr"));
  BOOST_TEST(hunspell_package("pl_PL") == "hunspell-pl");
  BOOST_TEST(hunspell_package("pt_BR") == "hunspell-pt-br");
  BOOST_TEST(hunspell_package("de") == "hunspell-de-de");
  BOOST_TEST(hunspell_package("nb_NO") == "hunspell-no");
  BOOST_TEST(hunspell_package("et_EE") == "myspell-et");
  BOOST_TEST(hunspell_package("qaa") == "");
}

BOOST_AUTO_TEST_CASE(a_changed_source_is_compiled_again) {
  BOOST_TEST(words() == "cat cats");
  // The same size, and a time that runs backwards.
  const std::filesystem::path source = install("qaa_QA", "dog/S");
  last_write_time(source, last_write_time(source) - std::chrono::hours(1));
  BOOST_TEST(words() == "dog dogs");
  folder.write("dictionaries/qaa_QA.aff", "SFX S Y 1\nSFX S 0 gy .\n");
  BOOST_TEST(words() == "dog doggy");
  BOOST_TEST(cached(".emd").size() == 1);
}

BOOST_AUTO_TEST_CASE(a_damaged_or_foreign_entry_is_replaced) {
  words();
  const std::filesystem::path entry = cached(".emd").at(0);
  const std::string sound = read_file(entry);
  std::vector<std::string> others{"", sound.substr(0, sound.size() / 2)};
  for (size_t position = 0; position < sound.size(); position += sound.size() / 20) {
    others.emplace_back(sound)[position] ^= 1;
  }
  DictionaryImage older = hunspell::import(small_source("", "old"), "", {});
  older.set_property("hunspell-import", "0");
  others.push_back(older.serialize());
  for (const std::string& bytes : others) {
    folder.write(entry, bytes);
    BOOST_TEST(words() == "cat cats");
    BOOST_TEST((read_file(entry) == sound));
  }
}

BOOST_AUTO_TEST_CASE(a_cache_that_cannot_be_written_is_a_warning) {
  // Permissions would not stop root, but a file in the folder's place does.
  folder.write("cache", "");
  BOOST_TEST(words() == "cat cats");
  BOOST_TEST(contains(warnings, "XDG_CACHE_HOME"));
}

BOOST_AUTO_TEST_CASE(openers_at_the_same_time_compile_once, *uses_threads()) {
  std::array<std::string, 4> results;
  {
    std::vector<std::jthread> openers;
    openers.reserve(results.size());
    for (std::string& result : results) openers.emplace_back([&] { result = words(); });
  }
  for (const std::string& result : results) BOOST_TEST(result == "cat cats");
  BOOST_TEST(compilations == 1);
}

BOOST_AUTO_TEST_CASE(a_killed_compilation_leaves_nothing_in_the_way) {
  const pid_t child = fork();
  if (child == 0) {
    open_dictionary("qaa_QA", {.on_progress = [](std::string_view, double) { raise(SIGKILL); }});
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  BOOST_TEST(WIFSIGNALED(status));
  folder.write("cache/emend/.emend-" + std::to_string(child) + "-0.tmp", "half");
  BOOST_TEST(words() == "cat cats");
  BOOST_TEST(cached(".tmp").empty());
}

BOOST_AUTO_TEST_CASE(compiling_refuses_what_would_go_wrong) {
  const std::filesystem::path source = install("qab", "dog/S");
  const std::filesystem::path affixes = hunspell::affix_path_of(source);
  const auto refusal = [](const CompileRequest& request, const std::filesystem::path& output) {
    return error_message([&] { compile_to_file(request, output, {}); });
  };
  const std::filesystem::path output = folder.path() / "out.emd";
  BOOST_TEST(contains(refusal({{source}}, affixes), "is also an input"));
  BOOST_TEST(contains(refusal({{affixes}}, output), "name its .dic"));
  BOOST_TEST(contains(refusal({{source, folder.write("more.txt", "more")}}, output), "alone"));
  remove(affixes);
  BOOST_TEST(contains(refusal({{source}}, output), "qab.aff is missing"));
}

BOOST_AUTO_TEST_CASE(counts_add_no_words) {
  const DictionaryImage image = compile_dictionary(
      {.inputs = {install("qab", "Oslo|dog/S")},
       .frequencies = {folder.write("counts.tsv", "oslo\t90\ndgo\t50\ndogs\t7\n")},
       .corpus = {folder.write("corpus.txt", "The dogs of Oslo. The dogs of Bergen.")}},
      {});
  BOOST_TEST(accepted_among(Dictionary(image, "counted"), "oslo dgo the Bergen Oslo dogs") ==
             "Oslo dogs");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
