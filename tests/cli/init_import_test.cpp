#include "cli/checked_project.h"

namespace emend::test {

struct AdoptingProject : CheckedProject {
  AdoptingProject() {
    folder.write("a.md", "We recieve the adress, and seperate it.\n");
    folder.write("vendor/lib/b.md", "It is definately old.\n");
  }

  // Returns what it says.
  std::string init() const {
    const Outcome outcome = shell("emend init");
    BOOST_TEST(outcome.status == 0, outcome.errors);
    return outcome.errors;
  }
};

BOOST_FIXTURE_TEST_SUITE(init_imports, AdoptingProject)

BOOST_AUTO_TEST_CASE(each_file_gives_its_words_and_paths) {
  const std::pair<const char*, const char*> sources[] = {
      {"_typos.toml",
       "[files]\nextend-exclude = ['vendor/']\n[default.extend-words]\nrecieve = 'recieve'\n"
       "[default.extend-identifiers]\nadress = 'adress'\n"},
      {"pyproject.toml",
       "[tool.typos.files]\nextend-exclude = ['/vendor']\n[tool.codespell]\n"
       "ignore-words-list = ['recieve', 'adress']\n"},
      {".codespellrc",
       "[codespell]\nskip = *.svg,./vendor/* # old\nignore-words-list = \"recieve,adress\"\n"},
      {"setup.cfg",
       "\uFEFF[flake8]\r\nskip = a.md\r\n[codespell]\r\nskip: */lib/*\r\nignore-words-list =\r\n"
       "  recieve,\r\n  # why\r\n  adress\r\n"},
      {"cspell.json",
       "{ // ours\n\"words\": [\"Recieve\",], \"ignoreWords\": [\"adress\"],\n"
       "\"ignorePaths\": [\"{vendor,dist}/**\"], /* , } */ }"},
  };
  for (const auto& [name, text] : sources) {
    folder.write(name, text);
    const std::string said = init();
    BOOST_TEST(contains(said, std::string("Took over the settings in ") + name), said);
    BOOST_TEST(!contains(said, "Not carried over"), said);
    BOOST_TEST(flagged("a.md vendor") == "seperate", name);
    shell(std::string("rm emend.toml emend-words.txt ") + name);
  }
}

BOOST_AUTO_TEST_CASE(typos_gives_patterns_corrections_and_types) {
  folder.write("typos.toml", R"([default]
extend-ignore-re = ['(?Rm)^.*# skip$', '(?s)spell:off.*?\n\s*spell:on', 'a\nb']
extend-ignore-words-re = ['^rec.*ve$']
[default.extend-words]
whitelist = "allowlist"
[type.md.extend-words]
adress = "adress"
[type.old]
extend-glob = ["b.md"]
check-file = false
)");
  folder.write(
      "c.txt",
      "An adress.\nA mispelling # skip\nspell:off\nwierd\nspell:on\nA whitelist, Qzxvkk.\n");
  BOOST_TEST(contains(init(), "typos.toml: the pattern 'a\\nb' spans lines"));
  BOOST_TEST(flagged(".") == "seperate adress whitelist");
}

BOOST_AUTO_TEST_CASE(cspell_gives_lists_imports_and_overrides) {
  folder.write(".vscode/cspell.json", R"({"import": ["../base.json", "@acme/words"],
    "dictionaries": ["ours", "python"], "flagWords": ["old->former"], "minWordLength": 5,
    "dictionaryDefinitions": [{"name": "ours", "path": "./ours.txt"}],
    "overrides": [{"filename": "vendor/**", "words": ["definately"]}]})");
  folder.write("base.json",
               R"({"import": ".vscode/cspell.json", "ignoreRegExpList": ["/ADR\\w+/gi"]})");
  folder.write(".vscode/ours.txt", "recieve\n");
  const std::string said = init();
  for (const char* left : {"@acme/words", "dictionaries python", "minWordLength"}) {
    BOOST_TEST(contains(said, left), said);
  }
  BOOST_TEST(flagged("a.md vendor") == "seperate old");
}

BOOST_AUTO_TEST_CASE(what_cannot_be_read_is_named) {
  folder.write("cspell.json", "{\"words\": [");
  folder.write("_typos.toml", "[default\n");
  folder.write("cspell.config.yaml", "words: []\n");
  folder.write(".codespellrc", "[codespell]\nignore-words = absent.txt\n");
  const std::string said = init();
  for (const char* name :
       {"cspell.json: it cannot", "_typos.toml:1", "cspell.config.yaml", "absent"}) {
    BOOST_TEST(contains(said, name), said);
  }
}

BOOST_AUTO_TEST_CASE(one_round_of_adding_words_makes_a_project_clean) {
  folder.write("c.py",
               "def recieveData(widht):  # Zorvex's lenght\n    return 'an unkown value'\n");
  init();
  shell("emend check --format list . > ~/found || cat ~/found >> emend-words.txt");
  BOOST_TEST(contains(folder.read("emend-words.txt"), "lenght"));
  BOOST_TEST(flagged(".") == "");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
