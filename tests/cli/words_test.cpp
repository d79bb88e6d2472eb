#include <algorithm>

#include "common/environment.h"
#include "common/process.h"
#include "support/strings.h"

namespace emend::test {
namespace {

struct WordLists {
  WordLists() {
    folder.write("a.txt", "cost\ncots\ncat\nżółw\n");
    folder.write("b.txt", "coat\ncat\n");
  }
  Outcome run(const std::vector<std::string>& arguments) const {
    return run_emend(arguments, {.folder = folder.path()});
  }

  ScratchFolder folder;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(words_and_distance, WordLists)

BOOST_AUTO_TEST_CASE(distance_prints_the_number) {
  BOOST_TEST(run({"distance", "kitten", "sitting"}).output == "3\n");
  BOOST_TEST(run({"distance", "--metric", "damerau", "ca", "abc"}).output == "2\n");
  BOOST_TEST(run({"distance", "", "żółw"}).output == "4\n");
  BOOST_TEST(run({"distance", "cafe\u0301", "café"}).output == "0\n");
  BOOST_TEST(run({"distance", "kitten", "sitting", "--substitution", "2"}).output == "5\n");
  BOOST_TEST(run({"distance", "kitten", "sitting", "--insertion", "0.05"}).output == "2.05\n");
  BOOST_TEST(run({"distance", "kitten", "sitting", "--align"}).output ==
             "3\nkitten-\nsitting\nX===X=I\n");
  BOOST_TEST(run({"distance", "ab", "ba", "--metric=osa", "--align", "--format=json"}).output ==
             "{\"distance\":1,\"alignment\":\"TT\"}\n");
  const Outcome unequal = run({"distance", "--metric", "hamming", "ab", "abc"});
  BOOST_TEST(unequal.status == 2);
  BOOST_TEST(contains(unequal.errors, "2 and 3 letters"));
  BOOST_TEST(run({"distance", "--deletion", "0", "a", "b"}).status == 2);
}

BOOST_AUTO_TEST_CASE(words_takes_every_condition) {
  BOOST_TEST(run({"words", "-d", "a.txt,b.txt"}).output == "cat\ncoat\ncost\ncots\nżółw\n");
  BOOST_TEST(run({"words", "-d", "a.txt", "--words", "b.txt", "--near", "cost", "-k", "1",
                  "--metric", "osa"})
                 .output == "coat\t1\ncost\t0\ncots\t1\n");
  BOOST_TEST(run({"words", "-d", "a.txt", "--prefix", "c", "--glob", "*s*", "--regex", ".{4}",
                  "--subsequence", "ts"})
                 .output == "cots\n");
  BOOST_TEST(run({"words", "-d", "a.txt", "--near", "cut", "--format", "json"}).output ==
             "{\"word\":\"cat\",\"distance\":1}\n");
  BOOST_TEST(run({"words", "-d", "a.txt", "-m", "2"}).output == "cat\ncost\n");
  BOOST_TEST(run({"words", "-d", "a.txt", "--regex", "(a"}).status == 2);
  BOOST_TEST(run({"words", "-d", "a.txt", "-k", "1"}).status == 2);
}

BOOST_AUTO_TEST_CASE(dictionaries_combine) {
  const auto result = [&](const std::string& operation) {
    BOOST_TEST(run({"dict", operation, "b.txt", "a.txt", "-o", "c.emd"}).status == 0);
    return run({"words", "-d", "c.emd"}).output;
  };
  BOOST_TEST(result("union") == "cat\ncoat\ncost\ncots\nżółw\n");
  BOOST_TEST(result("intersect") == "cat\n");
  BOOST_TEST(result("subtract") == "coat\n");
  BOOST_TEST(result("concat") ==
             "catcat\ncatcost\ncatcots\ncatżółw\ncoatcat\ncoatcost\ncoatcots\ncoatżółw\n");
  BOOST_TEST(run({"dict", "union", "a.txt", "b.txt", "-o", "b.txt"}).status == 2);
  BOOST_TEST(folder.read("b.txt") == "coat\ncat\n");
}

BOOST_AUTO_TEST_CASE(drawings_have_the_worked_sizes) {
  const auto size = [&](const std::vector<std::string>& arguments) {
    const std::string source = run(arguments).output;
    const auto arcs = std::ranges::count(source, '>');
    return std::to_string(std::ranges::count(source, ';') - arcs - 2) + " states, " +
           std::to_string(arcs) + " arcs";
  };
  folder.write("three.txt", "aba\naab\nbab\n");
  folder.write("seven.txt", "add\nadvanced\nalgorithms\nto\nyour\nalgonquian\nadventures\n");
  BOOST_TEST(size({"dict", "draw", "three.txt"}) == "6 states, 7 arcs");
  BOOST_TEST(size({"dict", "draw", "three.txt", "--trie"}) == "9 states, 8 arcs");
  BOOST_TEST(size({"dict", "draw", "seven.txt"}) == "31 states, 36 arcs");
  BOOST_TEST(size({"dict", "draw", "seven.txt", "--trie"}) == "38 states, 37 arcs");
}

BOOST_AUTO_TEST_CASE(graphviz_reads_a_drawing, *needs("/usr/bin/dot")) {
  folder.write("odd.txt", "a\"b\nc\\d\n");
  const Outcome drawn =
      run_program({"/usr/bin/dot", "-Tsvg"}, {.input = run({"dict", "draw", "odd.txt"}).output});
  BOOST_TEST(drawn.status == 0);
  BOOST_TEST(contains(drawn.output, ">&quot;<"));
  BOOST_TEST(contains(drawn.output, ">\\<"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
