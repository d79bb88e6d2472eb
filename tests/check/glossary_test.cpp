#include "check/checker.h"
#include "common/environment.h"
#include "project/config/configuration.h"
#include "support/strings.h"

namespace emend::test {
namespace {

constexpr std::string_view kGlossaryConfig = R"(
[glossary]
terms = ["Kubernetes", "Kubernetes Engine", "Cauchy-Schwarz", "GitHub", "JavaScript", "Node.js", "C++", "IPv6",
         "Dockerfile", "React", "Python", "Scrum Master", "open source", "North Korea", "O'Reilly", "Gödel number"]
files = "terms.txt"
[glossary.forbidden]
"in order to" = "to"
"e-mail" = "email"
master = ["main", "primary"]
simply = []
)";

struct GlossaryProject {
  GlossaryProject() {
    folder.write("emend.toml", kGlossaryConfig);
    folder.write("terms.txt",
                 "\xEF\xBB\xBF# Products\r\n\r\nPostgreSQL\r\n  whitelist\u00A0->\u00A0allowlist "
                 "\r\nКиївстар\r\n");
  }

  // Each finding as "[text]" and, for a term, ">suggestions", with "!" if it is fixable.
  std::string check(std::string_view text, const char* type = "txt") {
    if (!checker)
      checker.emplace(Configuration({}, {}).settings_for(folder.path() / "a.txt").settings);
    std::string found;
    for (const Finding& finding :
         checker->check(text, *find_format(type), {.needs_details = false, .suggestions = 2})) {
      found.append("[")
          .append(text.substr(finding.range.begin, finding.range.end - finding.range.begin))
          .append("]");
      if (finding.kind != FindingKind::kTerm) continue;
      for (const Suggestion& suggestion : finding.suggestions) found += ">" + suggestion.text;
      found += finding.safety == FixSafety::kSafe ? "!" : "";
    }
    return found;
  }

  ScratchFolder folder;
  std::optional<Checker> checker;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(glossary, GlossaryProject)

BOOST_AUTO_TEST_CASE(near_misses_get_the_term) {
  BOOST_TEST(check("By Cauchy-Shvartz, use Kubernets Engine.") ==
             "[Cauchy-Shvartz]>Cauchy-Schwarz![Kubernets Engine]>Kubernetes Engine!");
  BOOST_TEST(check("Kubernetes Enigne and “Ubernetes”") ==
             "[Kubernetes Enigne]>Kubernetes Engine![Ubernetes]>Kubernetes!");
  BOOST_TEST(check("Kubernetess, Dockerfiel") ==
             "[Kubernetess]>Kubernetes![Dockerfiel]>Dockerfile!");
  BOOST_TEST(check("Github, Javascript, Postgresql") ==
             "[Github]>GitHub![Javascript]>JavaScript![Postgresql]>PostgreSQL!");
  BOOST_TEST(check("Java Script, Kuber netes, Cauchy Schwarz") ==
             "[Java Script]>JavaScript![Kuber netes]>Kubernetes![Cauchy Schwarz]>Cauchy-Schwarz!");
  BOOST_TEST(check("Opne source, O’Reily, Nodejs") ==
             "[Opne source]>Open source![O’Reily]>O'Reilly![Nodejs]>Node.js!");
  BOOST_TEST(check("a Godel number, Киівстар") ==
             "[Godel number]>Gödel number![Киівстар]>Київстар!");
  BOOST_TEST(check("Kubernets's pods") == "[Kubernets]>Kubernetes!");
}

BOOST_AUTO_TEST_CASE(doubtful_ones_are_not_fixable) {
  BOOST_TEST(check("Cauchy-Schwartz") == "[Cauchy-Schwartz]>Cauchy-Schwarz");
  BOOST_TEST(check("Kubernets Engines") == "[Kubernets Engines]>Kubernetes Engine");
  BOOST_TEST(check("Kubrnets") == "[Kubrnets]>Kubernetes");
}

BOOST_AUTO_TEST_CASE(a_phrase_crosses_a_line_but_no_paragraph_or_sentence) {
  BOOST_TEST(check("Kubernets\r\n   Engine") == "[Kubernets\r\n   Engine]>Kubernetes Engine!");
  BOOST_TEST(check("> use Kubernets\n> Engine\n", "md") ==
             "[Kubernets\n> Engine]>Kubernetes Engine!");
  BOOST_TEST(check("// in order\n// to win\nint master;\n", "cpp") == "[in order\n// to]>to!");
  BOOST_TEST(check("Kubernets\n\nEngine, Kubernets. Engine") ==
             "[Kubernets]>Kubernetes![Kubernets]>Kubernetes!");
  BOOST_TEST(check("in order\r\rto be in order\rto be") == "[in order\rto]>to!");
  BOOST_TEST(check("- in order\r- to be, *in order*\r\r*to* be", "md").empty());
  BOOST_TEST(check("Cauchy-\nSchwarz, in order. To").empty());
  BOOST_TEST(check("# In order\n\nTo be in order `x` to be\n\n- in order\n- to be", "md").empty());
  BOOST_TEST(check("/* in order\n *\n * to be */", "cpp").empty());
  BOOST_TEST(check("<p>in order</p><p>to be in&nbsp;order to be</p>", "html") ==
             "[in&nbsp;order to]>to!");
}

BOOST_AUTO_TEST_CASE(right_and_inflected_forms_and_other_words_pass) {
  for (const char* text :
       {"Kubernetes Engine, KUBERNETES ENGINE, Cauchy–Schwarz, Open Source, Node.js, C++, Київстар",
        "Go\u0308del numbers", "Kubernetes Engines, Kubernetes's Dockerfiles, Kubernetes engineers",
        "A python may react, Reach North Korean face books.",
        "South Korea, open-source, open sources, IPv4, the Scrum Master",
        "See https://github.com/a/master, me@master.org and whitelist.txt."}) {
    BOOST_TEST(check(text).empty(), text << ": " << check(text));
  }
}

BOOST_AUTO_TEST_CASE(forbidden_phrases_get_their_replacements) {
  BOOST_TEST(check("In order to send E-mail, simply WHITELIST the master.") ==
             "[In order to]>To![E-mail]>Email![simply][WHITELIST]>ALLOWLIST![master]>main>primary");
  BOOST_TEST(check("“in order to” win") == "[in order to]>to!");
  for (size_t padding = 2036; padding < 2050; ++padding) {  // Across a block of the scan.
    BOOST_TEST(check(std::string(padding, ' ') + "in order to") == "[in order to]>to!");
  }
  BOOST_TEST(check("The allowlist of masters is in orderly shape.").empty());
}

BOOST_AUTO_TEST_CASE(findings_stay_in_text_order_among_the_others) {
  BOOST_TEST(check("Raect, preact") == "[Raect]>React![preact]");
  BOOST_TEST(check("zzqx Github qqzx e-mail zzqx") ==
             "[zzqx][Github]>GitHub![qqzx][e-mail]>email![zzqx]");
}

BOOST_AUTO_TEST_CASE(faults_name_their_line) {
  const auto fault = [&](const std::string& config) {
    folder.write("emend.toml", config);
    return error_message([&] { check(""); });
  };
  BOOST_TEST(contains(fault("[glossary]\nterm = 'x'"),
                      "emend.toml:2: unknown key 'term'; did you mean 'terms'?"));
  BOOST_TEST(contains(fault("[glossary]\nterms = [\n'++']"), "emend.toml:3: '++' has no word"));
  BOOST_TEST(contains(fault("[glossary]\nterms = '" + std::string(201, 'a') + "'"),
                      "limit of 200 letters"));
  BOOST_TEST(
      contains(fault("[glossary]\nforbidden = ['x']"), "emend.toml:2: 'forbidden' takes a table"));
  BOOST_TEST(contains(fault("[glossary]\nfiles = 'missing.txt'"), "missing.txt"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
