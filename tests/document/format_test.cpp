#include "document/extracted.h"

namespace emend::test {
namespace {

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
  BOOST_TEST(detected("a.zork", "let f(x) = {\n  g(x);\n}\n") == "unknown");
  BOOST_TEST(detected("-", "let f(x) = {\n  g(x);\n}\n") == "text");
  BOOST_TEST(detected("a.zork", "; This file is free for all to use.\n(rule (copy a b))\n") ==
             "unknown");
  BOOST_TEST(detected("a.zork", "name: \"zork\"\nmode: \"fast\"\n") == "unknown");
  BOOST_TEST(detected("book.asc", "== Start") == "asciidoc");
  BOOST_TEST(detected("key.asc", "-----BEGIN PGP PUBLIC KEY BLOCK-----") == "generated");
  BOOST_TEST(detected("requirements/docs.in") == "requirements");
  BOOST_TEST(detected("fix", "--- a\n+++ b\n@@ -1 +1 @@\n") == "patch");
  BOOST_TEST(detected("draft", "From: a\nSubject: b\n") == "mail");
  BOOST_TEST(detected("page", {"\xFF\xFE<\0h\0t\0m\0l\0", 12}) == "html");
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

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
