#include <nlohmann/json.hpp>

#include "common/environment.h"
#include "common/process.h"
#include "support/strings.h"

namespace emend::test {
namespace {

struct TextsToSearch {
  TextsToSearch() {
    folder.write("a.txt", "one needle\ntwo\nthree neadle\nfour\nfive\nsix\nżółw Needle needles");
    folder.write("sub/b.txt", "hay\n");
    folder.write("sub/c.txt", "eedle\r\n");
    folder.write("sub/d.bin", std::string("needle\0\1\2\3\4\5", 12));
  }
  Outcome find(std::vector<std::string> arguments, const std::string& input = "") const {
    arguments.insert(arguments.begin(), "find");
    return run_emend(arguments, {.input = input, .folder = folder.path()});
  }

  ScratchFolder folder;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(find_command, TextsToSearch)

BOOST_AUTO_TEST_CASE(options_behave_as_those_of_grep, *needs("/usr/bin/grep")) {
  std::string numbers;
  for (int number = 0; number < 40'000; ++number)
    numbers += std::to_string(number * 7) + " x\n";  // Several blocks.
  folder.write("n.txt", numbers);
  folder.write("patterns", "ne\nneedle\nle n\n");
  for (const char* line : {"needle a.txt",          "-n -b needle a.txt sub/b.txt",
                           "-c e a.txt sub/b.txt",  "-iwn needle a.txt",
                           "-x two a.txt",          "-vn e a.txt",
                           "-vc e a.txt",           "-l e a.txt sub/b.txt",
                           "-L e a.txt sub/b.txt",  "-q e a.txt",
                           "-H absent a.txt",       "-h a a.txt sub/b.txt",
                           "-ob -f patterns a.txt", "-e two -e six a.txt",
                           "-n -m2 -A1 e a.txt",    "-cm2 e a.txt",
                           "-nv -m1 -A2 e a.txt",   "-n -C1 a a.txt sub/b.txt",
                           "-nb -B3 -A2 77 n.txt",  "-n -B20000 279993 n.txt",
                           "-nv -C1 1 n.txt",       "-q e a.txt missing",
                           "two missing a.txt"}) {
    std::vector<std::string> arguments;
    for (const std::string_view word : split(line, ' ')) arguments.emplace_back(word);
    const Outcome ours = find(arguments);
    arguments.insert(arguments.begin(), {"/usr/bin/grep", "-F"});
    const Outcome theirs = run_program(arguments, {.folder = folder.path()});
    BOOST_TEST((ours.output == theirs.output), line);
    BOOST_TEST(ours.status == theirs.status, line);
  }
}

BOOST_AUTO_TEST_CASE(folders_are_searched_in_order, *uses_threads()) {
  const std::string expected =
      "a.txt:one needle\na.txt:three neadle\na.txt:żółw Needle needles\nsub/c.txt:eedle\n";
  BOOST_TEST(find({"-k1", "needle", ".", "-j1"}).output == expected);
  BOOST_TEST(find({"-k1", "needle", "-r", "-j4"}).output == expected);
  BOOST_TEST(find({"-k1", "needle", "-R"}).output == expected);
  BOOST_TEST(contains(find({"needle", "sub/d.bin"}).errors, "sub/d.bin: is binary"));
}

BOOST_AUTO_TEST_CASE(json_places_each_occurrence) {
  BOOST_TEST(
      find({"-k1", "--format=json", "--align", "zółw", "a.txt"}).output ==
      R"({"path":"a.txt","line":7,"column":1,"offset":42,"length":7,"text":"żółw","pattern":"zółw","distance":1,"alignment":"X==="})"
      "\n");
  BOOST_TEST(find({"-k.5", "--substitution=.5", "--spans", "xeedles", "a.txt"}).output ==
             "7:13-19:0.5:needles\n");
  BOOST_TEST(find({"--wildcard=?", "--spans", "r?ss?l"}, "a russell tassel").output ==
             "1:3-8:0:russel\n");
}

BOOST_AUTO_TEST_CASE(positions_count_the_bytes_as_stored) {
  const auto place = [&](const std::string& bytes) {
    folder.write("stored.txt", bytes);
    const auto found = nlohmann::json::parse(find({"--format=json", "café", "stored.txt"}).output);
    return found["line"].dump() + ":" + found["column"].dump() + " " + found["offset"].dump() +
           "+" + found["length"].dump();
  };
  std::string padding;
  for (int line = 0; line < 50'000; ++line) padding += "ab\r\n";
  std::string wide = "\xFF\xFE";
  for (const char byte : padding + "\xE0 caf\xE9") wide += {byte, '\0'};
  BOOST_TEST(place("\xEF\xBB\xBFà café\r\n") == "1:3 6+5");
  BOOST_TEST(place("a\u0300 cafe\u0301") == "1:4 4+6");
  BOOST_TEST(place(padding + "\xE0 la fen\xEAtre du caf\xE9 d\xE9j\xE0 ferm\xE9\n") ==
             "50001:17 200016+4");
  BOOST_TEST(place("a\rb café\r") == "2:3 4+5");
  BOOST_TEST(place(wide) == "50001:3 400006+8");
  BOOST_TEST(place(std::string(300'000, 'a') + "café") == "1:300001 300000+5");
}

BOOST_AUTO_TEST_CASE(the_best_match_is_of_all_the_input) {
  BOOST_TEST(
      find({"--best", "--align", "Shvartz"}, "Hilbert\nCauchy-Schwarz-Bunyakovsky\n").output ==
      "2:8-14:3:Schwarz\nS-hvartz\nSchwar-z\n=I=X==D=\n");
  BOOST_TEST(find({"--best", "seedl", "."}).output ==
             "a.txt:one needle\na.txt:żółw Needle needles\nsub/c.txt:eedle\n");
  BOOST_TEST(find({"--best", "-k2", "Shvartz"}, "Schwarz\n").status == 1);
}

BOOST_AUTO_TEST_CASE(a_pattern_file_may_be_untidy) {
  folder.write("patterns", "\xEF\xBB\xBFtwo\r\n\r\n  \r\nsix\r\n");
  BOOST_TEST(find({"-f", "patterns", "a.txt"}).output == "two\nsix\n");
}

BOOST_AUTO_TEST_CASE(algorithms_report_their_work) {
  const Outcome outcome =
      find({"--algorithm=rabin-karp", "--base=10", "--modulus=13", "--stats", "--explain", "31415"},
           "2359023141526739921\n");
  BOOST_TEST(contains(outcome.errors, "hash collisions: 1\n"));
  BOOST_TEST(contains(outcome.output, "hash of the pattern: 7\n"));
  BOOST_TEST(outcome.output.ends_with("\n2359023141526739921\n"));
}

BOOST_AUTO_TEST_CASE(wrong_requests_are_refused_by_name) {
  const auto fault = [&](const std::vector<std::string>& arguments) {
    const Outcome outcome = find(arguments);
    BOOST_TEST(outcome.status == 2);
    return outcome.errors;
  };
  BOOST_TEST(contains(fault({"-k1", "--algorithm=kmp", "abc"}), "sellers, wu-manber, myers"));
  BOOST_TEST(contains(fault({"--best", "--algorithm=dfa", "abc"}), "sellers, wu-manber, myers"));
  BOOST_TEST(contains(fault({"--algorithm=grep", "abc"}), "boyer-moore"));
  BOOST_TEST(contains(fault({"--modulus=1", "abc"}), "modulus"));
  BOOST_TEST(contains(fault({"-k", "-1", "abc"}), "-1"));
  BOOST_TEST(contains(fault({"-f", "missing"}), "missing"));
  BOOST_TEST(contains(fault({}), "pattern"));
}

BOOST_AUTO_TEST_CASE(text_shown_in_colour_cannot_steer_the_terminal) {
  BOOST_TEST(find({"--color=always", "b"}, "ab\x1B[2J\n").output == "a\x1B[1;31mb\x1B[m␛[2J\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
