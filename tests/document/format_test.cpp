#include <random>

#include "document/extracted.h"
#include "fuzz/prose_invariants.h"

namespace emend::test {
namespace {

// Pieces of every format's syntax, to be strung together at random.
constexpr std::string_view kFragments[] = {
    "\n",        "\n",         "\n\n",     "\n\n",        "\r\n",     " ",         "  ",
    "    ",      "\t",         "word",     "other ",      "é",        "- ",        "* ",
    "1. ",       "> ",         "# ",       "```",         "\n```\n",  "~~~",       "`",
    "``",        "---",        "\n---\n",  "title: ",     "$",        "$$",        "[",
    "]",         "](",         ")",        "(",           "[^a]: ",   "[a]: b",    "<!--",
    "-->",       "<pre>",      "</pre>",   "<b lang=de>", "</b>",     "<",         ">",
    "&eacute;",  "&",          "*",        "_",           "|",        "!!! note",  ":::",
    "```{note}", "{",          "}",        "{{",          "\\",       "\\\"o",     "\"",
    "'",         "/*",         "*/",       "//",          "::",       ".. ",       ":a:",
    "%",         "\\begin{a}", "\\end{a}", "\\cite",      "msgid \"", "msgstr \"", "<<A",
    "<?",        "?>",         "#+",       "=",           "@",        "import "};

std::string random_document(std::mt19937& random) {
  std::string text;
  for (size_t count = random() % 40; count > 0; --count)
    text += kFragments[random() % std::size(kFragments)];
  return text;
}

std::string_view detected(const char* path, std::string_view start = {}) {
  return format_name(detect_format(path, start));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(formats)

BOOST_AUTO_TEST_CASE(are_found_by_name_then_by_content) {
  BOOST_TEST(detected("docs/README.MD") == "markdown");
  BOOST_TEST(detected("os.rst.txt") == "rst");
  BOOST_TEST(detected("notes.txt", "<?xml") == "text");
  BOOST_TEST(detected("a.b/CMakeLists.txt") == "cmake");
  BOOST_TEST(detected("Makefile.debug") == "make");
  BOOST_TEST(detected("config.h.in") == "c");
  BOOST_TEST(detected(".git/COMMIT_EDITMSG") == "commit");
  BOOST_TEST(detected("package-lock.json") == "generated");
  BOOST_TEST(detected("run", "#!/usr/bin/env -S python3.11 -u\n") == "python");
  BOOST_TEST(detected("de.ts", "<?xml version") == "xml");
  BOOST_TEST(detected("ls.1", ".TH LS 1") == "roff");
  BOOST_TEST(detected("-", "%PDF-1.4") == "pdf");
  BOOST_TEST(detected("README", "Hello") == "text");
  BOOST_TEST(find_format("scminput") == find_format("commit"));
  BOOST_TEST(find_format("no such") == nullptr);
}

BOOST_AUTO_TEST_CASE(a_word_maps_to_all_of_its_markup) {
  const auto written = [](std::string_view format, std::string_view text) {
    const ByteRange range = extracted_words(extract_prose(*find_format(format), text)).at(0).source;
    return text.substr(range.begin, range.end - range.begin);
  };
  BOOST_TEST(written("html", "<p>&Eacute;t&eacute;.</p>") == "&Eacute;t&eacute;");
  BOOST_TEST(written("tex", "\\~b") == "\\~b");
  BOOST_TEST(written("html", "<b>W</b>ord<br>") == "W</b>ord");
  BOOST_TEST(written("tex", "1 {\\'e}t\\'{e} 2") == "{\\'e}t\\'{e}");
  BOOST_TEST(
      written("ipynb",
              R"({"cells":[{"cell_type":"markdown","source":["1\n", "\u00e9t&eacute;\n"]}]})") ==
      "\\u00e9t&eacute;");
}

BOOST_AUTO_TEST_CASE(any_text_gives_sound_runs_and_restart_points) {
  std::mt19937 random(1);
  for (const std::string_view name : format_names()) {
    const Format& format = *find_format(name);
    const int rounds =
        is_packaged(format) ? 0 : (name == "markdown" || name == "mdx" ? 10000 : 400);
    for (int round = 0; round < rounds; ++round) {
      const std::string text = random_document(random);
      const std::string_view fault = broken_invariant(format, text);
      if (!fault.empty()) BOOST_FAIL(name << ": " << fault << " in:\n" << text);
    }
  }
}

BOOST_AUTO_TEST_CASE(markdown_restarts_between_blocks) {
  const std::string_view text = "a\nb\n\n```\n\nc\n```\n- d\n\n  e\n- f\n";
  std::vector<size_t> points{0};
  while (points.back() < text.size())
    points.push_back(next_restart_point(*find_format("md"), text, points.back()));
  BOOST_TEST(points == (std::vector<size_t>{0, text.find("```"), text.find("- d"), text.find("- f"),
                                            text.size()}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
