// Built-in counts as a dictionary from the cache gets them.

#include <cstdlib>
#include <thread>

#include "catalog/catalog.h"
#include "catalog/compile.h"
#include "common/environment.h"
#include "suggest/profile.h"
#include "suggest/suggester.h"
#include "support/file.h"
#include "support/locations.h"
#include "support/strings.h"

namespace emend::test {

// A Hunspell dictionary of the private-use language qaa, with a cache and counts of its own.
class CountedLanguage {
 public:
  CountedLanguage() {
    set("XDG_CACHE_HOME", "cache");
    set("EMEND_DATA_PATH", "data");
    folder.write("qaa.aff", "SET UTF-8\n");
    source = folder.write("qaa.dic", "7\nStraße\nStrafe\nStrand\nl\neau\nl'eau\nl'élan\n");
  }
  ~CountedLanguage() {
    for (const auto& [name, value] : saved_) setenv(name.c_str(), value.c_str(), 1);
  }

  void install_counts(std::vector<WordCount> counts, std::string_view name = "a source") const {
    folder.write("data/languages/qaa.counts",
                 write_word_counts(std::move(counts), name).serialize());
  }

  std::string first_completion(std::string_view prefix) const {
    return Suggester(open_lexicon({source.string()}, {})).complete(prefix, {}, {}).at(0).text;
  }

  std::vector<std::filesystem::path> cached_counts() const {
    std::vector<std::filesystem::path> files;
    for (const auto& file : std::filesystem::directory_iterator(folder.path() / "cache/emend")) {
      if (file.path().string().ends_with(".counts.bin")) files.push_back(file.path());
    }
    return files;
  }

  ScratchFolder folder;
  std::filesystem::path source;

 private:
  void set(const char* name, const char* below) {
    saved_[name] = environment_value(name);
    setenv(name, (folder.path() / below).c_str(), 1);
  }

  std::map<std::string, std::string> saved_;
};

BOOST_FIXTURE_TEST_SUITE(counts, CountedLanguage)

BOOST_AUTO_TEST_CASE(a_cache_follows_the_installed_counts) {
  BOOST_TEST(first_completion("Stra") != "Straße");
  install_counts({{"strasse", 1e-3}, {"strand", 1e-5}});
  BOOST_TEST(first_completion("Stra") == "Straße");
  install_counts({{"strasse", 1e-5}, {"strand", 1e-3}}, "a better source");
  BOOST_TEST(first_completion("Stra") == "Strand");
  BOOST_TEST(open_dictionary(source.string(), {})->counts_file().property(kCountsProperty) ==
             "a better source");
  BOOST_TEST(cached_counts().size() == 1);
}

BOOST_AUTO_TEST_CASE(they_add_no_word_and_verdicts_do_not_wait_for_them) {
  install_counts({{"strasze", 1e-2}, {"strand", 1e-5}});
  BOOST_TEST(!open_lexicon({source.string()}, {}).accepts("Strasze"));
  BOOST_TEST(cached_counts().empty());
  BOOST_TEST(first_completion("Stra") == "Strand");
}

BOOST_AUTO_TEST_CASE(an_elided_word_is_as_common_as_its_parts) {
  install_counts({{"l", 1e-2}, {"eau", 1e-5}, {"élan", 1e-3}});
  BOOST_TEST(first_completion("l'") == "l'élan");
}

BOOST_AUTO_TEST_CASE(damaged_counts_in_the_cache_are_made_again) {
  install_counts({{"strasse", 1e-3}});
  first_completion("Stra");
  const std::filesystem::path entry = cached_counts().at(0);
  const std::string sound = read_file(entry);
  std::string damaged = sound;
  damaged[damaged.size() / 2] ^= 1;
  folder.write(entry, damaged);
  BOOST_TEST(first_completion("Stra") == "Straße");
  BOOST_TEST((read_file(entry) == sound));
}

BOOST_AUTO_TEST_CASE(threads_weigh_them_once, *uses_threads()) {
  install_counts({{"strasse", 1e-3}});
  const SharedDictionary dictionary = open_dictionary(source.string(), {});
  std::array<const DictionaryFile*, 2> files{};
  {
    const std::jthread other([&] { files[0] = &dictionary->counts_file(); });
    files[1] = &dictionary->counts_file();
  }
  BOOST_TEST(files[0] == files[1]);
  BOOST_TEST(files[0] != &dictionary->file());
}

BOOST_AUTO_TEST_CASE(compiling_takes_them_on_request) {
  const CompileRequest request{.inputs = {source}, .frequencies = {kBuiltInCounts}};
  BOOST_TEST(contains(error_message([&] { compile_dictionary(request, {}); }), "counts for qaa"));
  install_counts({{"strasse", 1e-3}});
  Lexicon lexicon;
  lexicon.add_dictionary(std::make_shared<Dictionary>(compile_dictionary(request, {}), "compiled"));
  BOOST_TEST(Suggester(lexicon).complete("Stra", {}, {}).at(0).text == "Straße");
}

BOOST_AUTO_TEST_CASE(a_compiled_profile_is_in_force) {
  const auto path = folder.write("my.profile", "prefixes ge\nsuffixes ung\ncapitals nouns\n");
  const auto profile = ranking::Profile::of(
      Dictionary(compile_dictionary({.inputs = {source}, .profile = path}, {}), "compiled"));
  BOOST_TEST(join(profile.prefixes, " ") == "ge");
  BOOST_TEST(join(profile.suffixes, " ") == "ung");
  BOOST_TEST(profile.capitalises_nouns);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
