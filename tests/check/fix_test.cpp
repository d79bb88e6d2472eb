#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "check/fix/edit_writer.h"
#include "common/environment.h"
#include "project/rewrite.h"
#include "support/strings.h"

namespace emend::test {
namespace {

struct CorrectionCase {
  const char* type;
  const char* source;
  const char* word;  // As a reader sees it.
  const char* correction;
  const char* expected;  // Null if it must be refused.
};

std::string corrected(const CorrectionCase& each) {
  const Format& format = *find_format(each.type);
  const Prose prose = extract_prose(format, each.source);
  const size_t at = prose.text().find(each.word);
  BOOST_REQUIRE(at != std::string_view::npos);
  Finding finding{prose.source_range({at, at + std::string_view(each.word).size()}), each.word};
  for (const Span& run : prose.spans()) {
    if (run.range.begin <= at) finding.span_kind = run.kind;
  }
  try {
    const Replacement edit = EditWriter(format, each.source).correct(finding, each.correction);
    return apply_replacements(each.source, {&edit, 1});
  } catch (const Error&) {
    return "refused";
  }
}

void expect_corrections(std::initializer_list<CorrectionCase> cases) {
  for (const CorrectionCase& each : cases) {
    BOOST_TEST(corrected(each) == (each.expected != nullptr ? each.expected : "refused"));
  }
}

size_t count_entries(const std::filesystem::path& folder) {
  return std::distance(std::filesystem::directory_iterator(folder), {});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(fixes)

BOOST_AUTO_TEST_CASE(punctuation_is_escaped_for_its_place) {
  expect_corrections({
      {"py", "say('it doesnt work')\n", "doesnt", "doesn't", "say('it doesn\\'t work')\n"},
      {"py", "say(\"it doesnt work\")\n", "doesnt", "doesn't", "say(\"it doesn't work\")\n"},
      {"c", "// it doesnt work\n", "doesnt", "doesn't", "// it doesn't work\n"},
      {"sh", "echo 'it doesnt work'\n", "doesnt", "doesn't", nullptr},
      {"py", "say(r'it doesnt work')\n", "doesnt", "doesn't", nullptr},
      {"toml", "a = 'it doesnt work'\n", "doesnt", "doesn't", nullptr},
      {"yaml", "a: 'it''s so\n  it doesnt work'\n", "doesnt", "doesn't", nullptr},
      {"yaml", "a: 'b'\nc: it doesnt work\n", "doesnt", "doesn't", "a: 'b'\nc: it doesn't work\n"},
      {"md", "---\ntitle: 'It doesnt work'\n---\n", "doesnt", "doesn't", nullptr},
      {"md", "---\ntitle: 'So\n  it doesnt work'\n---\n", "doesnt", "doesn't", nullptr},
      {"md", "---\na: b\n---\n'So\nit doesnt'", "doesnt", "doesn't",
       "---\na: b\n---\n'So\nit doesn't'"},
      {"md", "[a](b 'It doesnt work')\n", "doesnt", "doesn't", nullptr},
      {"md", "She said, 'It doesnt work'.", "doesnt", "doesn't", "She said, 'It doesn't work'."},
      {"md", "It doesnt work.\n", "doesnt", "doesn't", "It doesn't work.\n"},
      {"html", "<img alt='it doesnt work'>", "doesnt", "doesn't",
       "<img alt='it doesn&#39;t work'>"},
      {"tex", "Our rnd team.\n", "rnd", "R&D", "Our R\\&D team.\n"},
      {"js", "let alot = 1;\n", "alot", "a lot", nullptr},
  });
}

BOOST_AUTO_TEST_CASE(markup_inside_a_word_stays) {
  expect_corrections({
      {"tex", "une \\'ecloe ici", "écloe", "école", "une \\'ecole ici"},
      {"html", "<p>recieved&eacute;</p>", "recievedé", "receivedé", "<p>received&eacute;</p>"},
      {"html", "<p>rec<b>i</b>eve</p>", "recieve", "receive", nullptr},
      {"txt", "re\u0301sumee", "re\u0301sumee", "résumé", "re\u0301sume\u0301"},
      {"txt", "Kubernets\n  Engine", "Kubernets\n  Engine", "Kubernetes Engine",
       "Kubernetes\n  Engine"},
  });
}

BOOST_AUTO_TEST_CASE(the_layout_of_rst_stays_valid) {
  expect_corrections({
      {"rst", "Numbr\n=====\n", "Numbr", "Number", nullptr},
      {"rst", "Numbr\n======\n", "Numbr", "Number", "Number\n======\n"},
      {"rst", "+-------+\n| numbr |\n+-------+\n", "numbr", "number", nullptr},
      {"rst", "+-----+\n| teh |\n+-----+\n", "teh", "the", "+-----+\n| the |\n+-----+\n"},
      {"rst", "===== ==\nnumbr  a\n===== ==\n", "numbr", "number", nullptr},
      {"rst", "== ==\na  b\n== ==\n\nA numbr.  So.\n", "numbr", "number",
       "== ==\na  b\n== ==\n\nA number.  So.\n"},
  });
}

BOOST_AUTO_TEST_CASE(a_letter_is_written_only_in_an_encoding_that_surely_has_it) {
  const auto stored = [](const Encoding& encoding, const std::string& text) {
    const std::string bytes = "\xE9 cafe";
    return to_stored_replacement({{3, 7}, text}, bytes, DecodedText(bytes, encoding));
  };
  BOOST_TEST(stored({"ISO-8859-1"}, "café").text == "caf\xE9");
  BOOST_TEST(stored({"ISO-8859-1"}, "café").range.begin == 2U);
  BOOST_CHECK_THROW(stored({"ISO-8859-1"}, "żółw"), Error);
  BOOST_CHECK_THROW(stored({"ISO-8859-1", 0, true}, "café"), Error);
}

BOOST_AUTO_TEST_CASE(rewriting_keeps_permissions_attributes_and_symbolic_links) {
  const ScratchFolder folder;
  const std::filesystem::path file = folder.write("real/a.sh", "old");
  chmod(file.c_str(), 0750);
  const bool has_attribute = setxattr(file.c_str(), "user.note", "kept", 4, 0) == 0;
  std::filesystem::create_symlink("real/a.sh", folder.path() / "link");
  rewrite_file(folder.path() / "link", "old", "newer");
  BOOST_TEST(folder.read("real/a.sh") == "newer");
  BOOST_TEST(is_symlink(folder.path() / "link"));
  BOOST_TEST(static_cast<int>(status(file).permissions()) == 0750);
  BOOST_TEST((getxattr(file.c_str(), "user.note", nullptr, 0) == 4) == has_attribute);
  BOOST_TEST(count_entries(file.parent_path()) == 1U);
}

BOOST_AUTO_TEST_CASE(rewriting_keeps_hard_links_together) {
  const ScratchFolder folder;
  const std::filesystem::path file = folder.write("a", "longer");
  create_hard_link(file, folder.path() / "b");
  BOOST_TEST(rewrite_file(file, "longer", "short"));
  BOOST_TEST(!rewrite_file(folder.path() / "b", "longer", "short"));
  BOOST_TEST(folder.read("b") == "short");
  BOOST_TEST(hard_link_count(file) == 2U);
  BOOST_TEST(count_entries(folder.path()) == 2U);
}

BOOST_AUTO_TEST_CASE(a_hard_linked_file_may_have_the_longest_name) {
  const ScratchFolder folder;
  for (const std::string& name : {repeated("a", 252), repeated("é", 127), repeated("b", 255)}) {
    const std::filesystem::path file = folder.write(name, "longer");
    create_hard_link(file, folder.path() / "link");
    BOOST_TEST(rewrite_file(file, "longer", "short"));
    BOOST_TEST(folder.read("link") == "short");
    BOOST_TEST(count_entries(folder.path()) == 2U);
    remove(file);
    remove(folder.path() / "link");
  }
}

BOOST_AUTO_TEST_CASE(a_changed_or_read_only_file_is_not_rewritten) {
  const ScratchFolder folder;
  const std::filesystem::path file = folder.write("a", "theirs");
  BOOST_TEST(contains(error_message([&] { rewrite_file(file, "old", "new"); }), "has changed"));
  chmod(file.c_str(), 0444);
  if (geteuid() != 0) BOOST_CHECK_THROW(rewrite_file(file, "theirs", "new"), Error);
  BOOST_TEST(folder.read("a") == "theirs");
  BOOST_TEST(count_entries(folder.path()) == 1U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
