#include "support/byte_source.h"

#include "common/environment.h"

using namespace emend;

BOOST_AUTO_TEST_CASE(bytes_and_file_together_may_reach_the_limit) {
  constexpr SizeLimit kLimit{1 << 20, "a test"};
  const test::ScratchFolder folder;
  const std::string stored(kLimit.bytes - 2, 'x');
  const auto path = folder.write("a", stored);
  const auto read_after = [&](std::string_view ahead) {
    ByteSource source(ahead, File::open_for_reading(path));
    std::string bytes;
    BOOST_TEST(source.fill(bytes, 1));
    source.read_rest(bytes, kLimit, path);
    BOOST_TEST(!source.fill(bytes, bytes.size() + 1));
    return bytes;
  };
  BOOST_CHECK(read_after("ab") == "ab" + stored);
  BOOST_TEST(test::error_message([&] { read_after("abc"); }) ==
             path.string() + ": larger than the limit of 1 MiB for a test");
}
