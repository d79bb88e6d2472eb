#include "support/lines.h"

#include "common/environment.h"

using namespace emend;

BOOST_AUTO_TEST_CASE(lines_end_in_three_ways) {
  const auto parted = [](std::string_view text, auto take) {
    std::string lines;
    while (!text.empty()) lines.append(take(text)).append("|");
    return lines;
  };
  const std::string_view text = "a\r\n\na longer line\rb\n\rc";
  BOOST_TEST(parted(text, take_line) == "a||a longer line|b||c|");
  BOOST_TEST(parted(text, take_line_up_to_feed) == "a||a longer line\rb|\rc|");
  BOOST_TEST(line_end_of(text) == "\r\n");
  BOOST_TEST(line_end_of("a\rb") == "\r");
  BOOST_TEST(line_end_of("a\rb\n") == "\n");
  BOOST_TEST(line_end_of("") == "\n");
}
