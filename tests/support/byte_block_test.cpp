#include "support/byte_block.h"

#include <algorithm>
#include <array>
#include <random>

#include "common/environment.h"

using namespace emend;

BOOST_AUTO_TEST_CASE(both_block_searches_find_the_first_equal_byte) {
  std::mt19937 random(1);
  for (int round = 0; round < 20'000; ++round) {
    // Neighbouring values, where a borrow between bytes could feign a match.
    const auto wanted = static_cast<uint8_t>(random());
    std::array<char, kByteBlockSize> block{};
    for (char& byte : block) byte = static_cast<char>(wanted + random() % 13 - 6);
    const auto expected =
        static_cast<uint32_t>(std::ranges::find(block, static_cast<char>(wanted)) - block.begin());
    BOOST_REQUIRE_EQUAL(find_in_block(block.data(), wanted), expected);
    BOOST_REQUIRE_EQUAL(find_in_block_portably(block.data(), wanted), expected);
  }
}
