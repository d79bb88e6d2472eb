#include "common/environment.h"
#include "platform/file_lock.h"
#include "platform/folder.h"
#include "platform/process.h"
#include "support/file.h"

using namespace emend;

BOOST_AUTO_TEST_SUITE(platform)

BOOST_AUTO_TEST_CASE(a_folder_that_cannot_be_written_is_not_called_missing) {
  const test::ScratchFolder folder;
  const std::filesystem::path file = folder.write("file", "");
  BOOST_TEST(test::error_message([&] { make_folders(file / "a/b"); }) ==
             file.string() + ": cannot make the folder: Not a directory");
  // Not even root can write there.
  BOOST_TEST(test::error_message([] { make_folders("/proc/emend/words"); }) ==
             "/proc/emend: cannot make the folder: /proc cannot be written");
  BOOST_TEST(test::error_message([] { write_file_atomically("/proc/a.emd", ""); }) ==
             "/proc/a.emd: cannot write in its folder: /proc cannot be written");
  make_folders(folder.path() / "a/b/");
  BOOST_TEST(is_directory(folder.path() / "a/b"));
}

BOOST_AUTO_TEST_CASE(a_listing_gives_each_entry_its_type) {
  const test::ScratchFolder folder;
  folder.write("file", "");
  folder.write("folder/inner", "");
  std::filesystem::create_symlink("folder", folder.path() / "link");
  std::error_code failure;
  std::map<std::string, EntryType> types;
  for (const auto& [name, type] : list_folder(folder.path(), failure)) types[name] = type;
  BOOST_TEST(!failure);
  BOOST_CHECK((types == std::map<std::string, EntryType>{{"file", EntryType::kFile},
                                                         {"folder", EntryType::kFolder},
                                                         {"link", EntryType::kLink}}));
  BOOST_TEST(list_folder(folder.path() / "file", failure).empty());
  BOOST_CHECK(failure == std::errc::not_a_directory);
}

BOOST_AUTO_TEST_CASE(a_lock_follows_its_path_when_the_file_is_replaced) {
  const test::ScratchFolder folder;
  const std::filesystem::path path = folder.path() / "words";
  std::optional<FileLock> first(std::in_place, path);
  FileLock late(path);
  first->take();
  BOOST_TEST(!late.try_take());
  write_file_atomically(path, "new");
  first.reset();
  BOOST_TEST(late.try_take());
  BOOST_TEST(!FileLock(path).try_take());
}

BOOST_AUTO_TEST_CASE(a_new_file_is_not_made_through_a_link) {
  const test::ScratchFolder folder;
  std::filesystem::create_symlink("elsewhere", folder.path() / "link");
  BOOST_TEST(!create_new_file(folder.path() / "link"));
  BOOST_TEST(!exists(folder.path() / "elsewhere"));
  BOOST_TEST(create_new_file(folder.path() / "new"));
}

BOOST_AUTO_TEST_CASE(a_program_gets_its_variables_and_is_stopped_if_it_prints_too_much) {
  const ProgramOutcome outcome =
      run_to_end({{"sh", "-c", "echo $HOME; echo fault >&2; exit 3"}, {"HOME=here"}, 100});
  BOOST_TEST(!outcome.succeeded);
  BOOST_TEST(outcome.output == "here\n");
  BOOST_TEST(outcome.errors == "fault\n");
  BOOST_TEST(run_to_end({{"true"}, {}, 100}).succeeded);
  BOOST_TEST(run_to_end({{"yes"}, {}, 100}).printed_too_much);
  BOOST_CHECK_THROW(run_to_end({{"no-such-program"}, {}, 100}), Error);
}

BOOST_AUTO_TEST_SUITE_END()
