// The keys of emend.toml and the entries of a baseline that version 1.1 added.

#include "cli/checked_project.h"

namespace emend::test {

BOOST_FIXTURE_TEST_CASE(the_run_settings_of_version_1_1_are_read, CheckedProject) {
  copy(source_folder() / "tests/compatibility/1.1/run", folder.path(),
       std::filesystem::copy_options::recursive);
  BOOST_TEST(flagged(".") == "wierd whitelist seperate");
  BOOST_TEST(contains(check(".").errors, "2 in the baseline"));
}

}  // namespace emend::test
