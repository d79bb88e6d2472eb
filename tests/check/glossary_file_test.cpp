#include "check/rules/glossary/rules.h"
#include "common/environment.h"
#include "support/strings.h"

namespace emend::test {
namespace {

// "term|forbidden>one+two", then any warnings.
std::string glossary_in(std::string_view text, const char* name = "terms.txt") {
  const ScratchFolder folder;
  std::vector<GlossaryRule> rules;
  std::string warnings;
  const Observer observer{
      [&](const std::string& warning) { warnings += warning.substr(warning.find(name) - 1); }};
  read_glossary_file(folder.write(name, text), observer, rules);
  std::vector<std::string> shown;
  shown.reserve(rules.size());
  for (const GlossaryRule& rule : rules) {
    shown.push_back(rule.text + (rule.replacements ? ">" + join(*rule.replacements, "+") : ""));
  }
  return join(shown, "|") + warnings;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(glossary_files)

BOOST_AUTO_TEST_CASE(a_rule_may_be_typed_in_many_ways) {
  for (const char* text :
       {"master -> main # policy", "master->main // policy", "master → main", "master => main",
        "master --> main", "master\tmain", "\"master\" -> \"main\"", "“master” ⇒ ‘main’",
        "- `master` -> `main`", "Style guide\nAvoid,Use,Note\nmaster,main,policy",
        "preferred;term\nmain;master"}) {
    BOOST_TEST(glossary_in(text) == "master>main");
  }
  BOOST_TEST(glossary_in("master,main,primary\nGitHub,\n", "terms.csv") ==
             "master>main+primary|GitHub");
}

BOOST_AUTO_TEST_CASE(signs_within_a_term_stay) {
  BOOST_TEST(glossary_in("C#\n\"Kubernetes Engine\"\n\"Acme, Inc.\"\n\"We are #1\"\nsimply ->\n"
                         "acme -> \"Acme, Inc.\", ACME") ==
             "C#|Kubernetes Engine|Acme, Inc.|We are #1|simply>|acme>Acme, Inc.+ACME");
}

BOOST_AUTO_TEST_CASE(a_definition_is_no_replacement) {
  BOOST_TEST(glossary_in("Term\tDefinition\nKubelet\tThe agent on a node\n") == "Kubelet");
}

BOOST_AUTO_TEST_CASE(a_doubtful_line_is_named) {
  BOOST_TEST(glossary_in("\nmaster, main").starts_with("master, main/terms.txt:2: 'master, main'"));
  BOOST_TEST(contains(error_message([] { glossary_in("a -> b, c -> d"); }), "terms.txt:1: two"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
