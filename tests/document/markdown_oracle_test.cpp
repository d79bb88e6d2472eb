// cmark, the reference parser, says which words of a random document are text and which are
// code.

#include <cmark.h>

#include <random>

#include "document/extracted.h"
#include "support/strings.h"

namespace emend::test {
namespace {

std::string words_by_cmark(std::string_view markdown) {
  cmark_node* document = cmark_parse_document(markdown.data(), markdown.size(), CMARK_OPT_DEFAULT);
  cmark_iter* nodes = cmark_iter_new(document);
  std::string text;
  while (cmark_iter_next(nodes) != CMARK_EVENT_DONE) {
    cmark_node* node = cmark_iter_get_node(nodes);
    if (cmark_node_get_type(node) == CMARK_NODE_TEXT)
      text.append(cmark_node_get_literal(node)) += ' ';
  }
  cmark_iter_free(nodes);
  cmark_node_free(document);
  return describe(extract_prose(*find_format("txt"), text));
}

std::string random_commonmark(std::mt19937& random) {
  constexpr std::string_view kMarks[] = {"> ", "- ", "1. ", "  ", "   ", "    ", "*   "};
  constexpr std::string_view kLines[] = {"W",     "W",          "W",        "",         "",
                                         "```",   "~~~",        "````",     "# W",      "***",
                                         "W ` W", "W `` W ` W", "[W](W) W", "**W** _W_"};
  std::string text;
  char letter = 0;
  for (size_t lines = 1 + random() % 7; lines > 0; --lines) {
    const std::string_view line = kLines[random() % std::size(kLines)];
    while (!line.empty() && random() % 2 == 0) text += kMarks[random() % std::size(kMarks)];
    for (const char byte : line)
      text += byte == 'W' ? "word" + std::string(1, 'a' + letter++) : std::string(1, byte);
    text += '\n';
  }
  return text;
}

}  // namespace

BOOST_AUTO_TEST_CASE(markdown_finds_the_words_that_cmark_finds) {
  std::mt19937 random(1);

  for (int round = 0; round < 5000; ++round) {
    const std::string text = random_commonmark(random);
    const std::string ours = describe(extract_prose(*find_format("md"), text));
    const std::string theirs = words_by_cmark(text);

    BOOST_REQUIRE_MESSAGE(ours == theirs,
                          "\n" << text << "gave '" << ours << "', not '" << theirs << "'");
  }
}

}  // namespace emend::test
