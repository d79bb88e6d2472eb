#include "project/config/configuration.h"

#include "common/environment.h"
#include "support/strings.h"
#include "unicode/encoding.h"

namespace emend::test {

struct ConfiguredTree {
  ConfiguredTree() {
    folder.write("one.txt", "one\n");
    folder.write("two.txt", "two\n");
  }

  std::filesystem::path at(const std::string& name) const { return folder.path() / name; }

  bool accepts(const std::string& file, std::string_view word) {
    return configuration.settings_for(at(file)).settings->lexicon.accepts(word);
  }

  // Without the folder.
  std::string fault_in(std::string_view toml) const {
    folder.write("emend.toml", toml);
    const std::string message = error_message([&] { Configuration().settings_for(at("a.txt")); });
    return message.substr(std::min(message.size(), folder.path().native().size() + 1));
  }

  ScratchFolder folder;
  Configuration configuration{{.reads_user_words = false}};
};

BOOST_FIXTURE_TEST_SUITE(project_configuration, ConfiguredTree)

BOOST_AUTO_TEST_CASE(the_nearest_file_holds) {
  folder.write("emend.toml", "languages = 'one.txt'\nwords = ['outer']");
  folder.write("inner/emend.toml", "languages = ['../two.txt']");
  folder.write("heir/emend.toml", "inherit = true\nwords = ['inner', '!one']");
  BOOST_TEST(accepts("deep/down/a.md", "one"));
  BOOST_TEST(accepts("inner/../a.md", "outer"));
  BOOST_TEST(accepts("inner/a.md", "two"));
  BOOST_TEST(!accepts("inner/a.md", "outer"));
  BOOST_TEST(accepts("heir/a.md", "outer"));
  BOOST_TEST(accepts("heir/a.md", "inner"));
  BOOST_TEST(!accepts("heir/a.md", "one"));
}

BOOST_AUTO_TEST_CASE(overrides_add_words_and_replace_the_rest) {
  folder.write("extra.txt", "listed\n");
  folder.write("emend.toml", R"(languages = ['one.txt']
words = ['always']
[[override]]
paths = ['docs/two/', '*.two']
languages = ['two.txt']
word-lists = ['extra.txt']
type = 'md'
encoding = 'latin1')");
  for (const std::string file : {"docs/two/deep/a.txt", "src/b.two"}) {
    BOOST_TEST((accepts(file, "two") && accepts(file, "always") && accepts(file, "listed")));
    BOOST_TEST(!accepts(file, "one"));
    BOOST_TEST((configuration.settings_for(at(file)).format == find_format("md")));
    BOOST_TEST(configuration.settings_for(at(file)).encoding == "latin1");
  }
  BOOST_TEST(!accepts("docs/a.txt", "listed"));
  BOOST_TEST((configuration.settings_for(at("a")).settings ==
              configuration.settings_for(at("docs/b")).settings));
}

BOOST_AUTO_TEST_CASE(the_callers_dictionaries_overrule_languages_only) {
  folder.write("emend.toml", "languages = ['one.txt']\nwords = ['always']");
  const SharedSettings settings = Configuration({{at("two.txt")}}).settings_for(at("a")).settings;
  BOOST_TEST((settings->lexicon.accepts("two") && settings->lexicon.accepts("always")));
  BOOST_TEST(!settings->lexicon.accepts("one"));
}

BOOST_AUTO_TEST_CASE(ignored_paths_are_relative_to_the_file) {
  folder.write("emend.toml",
               "ignore-paths = ['./build', '*.log', '!keep.log']\nword-lists = 'one.txt'");
  for (const char* path : {"build/a/b.md", "x/y.log", "one.txt", "emend.toml", "emend-words.txt"}) {
    BOOST_TEST(configuration.is_ignored(at(path)), path);
  }
  for (const char* path : {"src/build/b.md", "keep.log", "two.txt"}) {
    BOOST_TEST(!configuration.is_ignored(at(path)), path);
  }
}

BOOST_AUTO_TEST_CASE(faults_are_named_with_their_line) {
  const std::pair<const char*, const char*> cases[] = {
      {"version = 1\n\nlanguage = 'de'", "3: unknown key 'language'; did you mean 'languages'?"},
      {"command = 'ls'", "1: unknown key 'command'; the keys here are languages, words"},
      {"[[override]]\npaths = 'a'\ninherit = true", "3: unknown key 'inherit'"},
      {"\n[[override]]\nwords = ['a']", "2: an [[override]] needs 'paths'"},
      {"[override]\npaths = 'a'", "1: 'override' takes tables, each headed [[override]]"},
      {"words = [\n'a',\n3]", "3: 'words' takes text in quotes"},
      {"inherit = 'yes'", "1: 'inherit' takes true or false"},
      {"\nwords = [a]", "2: not valid TOML"},
      {"words = ['é', 'ż', 'ü']\n# \xFF", "2: the line is not valid UTF-8"},
      {"future = 1\nversion = 2", "2: format version 2 is newer"},
      {"größe = 1", "1: not valid TOML"},
      {"\nignore-patterns = ['(']", "2: '(' is no regular expression"},
      {"ignore-regions = ['a', 'b']", "1: 'ignore-regions' takes pairs"},
      {"type = 'nonsense'", "1: unknown type 'nonsense'"},
      {"encoding = 'nonsense'", "1: unknown encoding 'nonsense'"},
      {"\nlanguages = ['qq_QQ']", "2: no dictionary"},
      {"languages = 'one.txt'\nword-lists = ['absent.txt']", "2: /"},
      {"languages = 'one.txt'\nword-lists = ['/dev/zero']", "2: /dev/zero: not a regular file"},
  };
  for (const auto& [toml, expected] : cases) {
    const std::string fault = fault_in(toml);
    BOOST_TEST(fault.starts_with(std::string("emend.toml:") + expected), fault);
  }
}

BOOST_AUTO_TEST_CASE(deep_keys_are_refused) {
  const auto key_of = [](size_t parts) { return join(std::vector<std::string>(parts, "a"), "."); };
  BOOST_TEST(contains(fault_in(key_of(200'000) + " = 1"), "1: more than the limit of 500 dots"));
  std::string nested;
  for (int depth = 0; depth < 200; ++depth) nested += key_of(500) + " = [\n{";
  BOOST_TEST(contains(fault_in(nested), "nested"));
}

BOOST_AUTO_TEST_CASE(it_is_read_as_people_save_it) {
  const std::string text = "languages = 'one.txt'\r\n\r\nwords = ['Zürichsee', 'Bärenhöhle']\r\n";
  for (const std::string& bytes : {"\uFEFF" + text, encode_text("\uFEFF" + text, {"UTF-16LE"}),
                                   encode_text(text, {"windows-1252"})}) {
    folder.write("emend.toml", bytes);
    BOOST_TEST(Configuration().settings_for(at("a")).settings->lexicon.accepts("Zürichsee"));
  }
}

BOOST_AUTO_TEST_CASE(reloading_sees_every_file) {
  folder.write("emend.toml", "languages = 'one.txt'");
  const SharedSettings first = configuration.settings_for(at("sub/a")).settings;
  BOOST_TEST(!configuration.reload());
  const std::pair<const char*, const char*> changes[] = {
      {"emend-words.txt", "added"}, {"one.txt", "grown"}, {"sub/emend.toml", "two"}};
  for (const auto& [file, word] : changes) {
    folder.write(file, contains(file, "toml") ? "languages = '../two.txt'" : word);
    BOOST_TEST(configuration.reload());
    BOOST_TEST(accepts("sub/a", word));
  }
  BOOST_TEST(first->lexicon.accepts("one"));
}

BOOST_AUTO_TEST_CASE(added_words_stay_inside_the_project) {
  BOOST_TEST(Configuration().project_words_file(at("a")).empty());
  folder.write("project/emend.toml", "");
  const std::filesystem::path list = at("project/emend-words.txt");
  BOOST_TEST(configuration.project_words_file(at("project/docs/a")) == list);
  folder.write("project/.git/config", "");
  for (const char* target : {"../one.txt", "../absent.txt", ".git/config"}) {
    std::filesystem::create_symlink(target, list);
    BOOST_CHECK_THROW(configuration.project_words_file(at("project/a")), Error);
    remove(list);
  }
  std::filesystem::create_symlink(folder.write("project/docs/words.txt", ""), list);
  BOOST_TEST(configuration.project_words_file(at("project/a")) == list);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
