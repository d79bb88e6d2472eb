#include "support/file.h"

#include "common/environment.h"
#include "support/strings.h"

using namespace emend;
namespace fs = std::filesystem;

BOOST_AUTO_TEST_CASE(atomic_write_keeps_permissions_and_links) {
  const test::ScratchFolder folder;
  const fs::path target = folder.write("target", "old");
  fs::permissions(target, fs::perms(0640));
  fs::create_symlink("target", folder.path() / "link");

  write_file_atomically(folder.path() / "link", "new");

  BOOST_TEST(folder.read("target") == "new");
  BOOST_TEST(fs::is_symlink(folder.path() / "link"));
  BOOST_CHECK(fs::status(target).permissions() == fs::perms(0640));
  BOOST_TEST(std::distance(fs::directory_iterator(folder.path()), {}) == 2);
}

BOOST_AUTO_TEST_CASE(file_errors_name_the_file_and_the_cause) {
  const test::ScratchFolder folder;
  const std::string path = folder.path() / "absent/file";
  BOOST_TEST(test::error_message([&] { write_file_atomically(path, "x"); }) ==
             path + ": cannot write in its folder: No such file or directory");
  BOOST_TEST(test::error_message([&] { read_file(path); }) ==
             path + ": cannot open: No such file or directory");
  BOOST_TEST(contains(test::error_message([&] { read_file(folder.path()); }), "Is a directory"));
}
