#include <emend/emend.h>

#include "common/environment.h"
#include "common/process.h"
#include "support/file.h"
#include "support/strings.h"

namespace emend::test {
namespace {

// Programs hold these values, but no signature does, so abidiff cannot see them.
static_assert(EMEND_NUL_TERMINATED + 1 == 0 && EMEND_UNLIMITED + 1 == 0);
static_assert(EMEND_EDITS_BY_LENGTH + 1 == 0 && EMEND_SUBSEQUENCE + 2 == 0);
static_assert(EMEND_FIND_IGNORE_CASE == 1 && EMEND_FIND_WHOLE_WORDS == 2 &&
              EMEND_FIND_WHOLE_LINES == 4 && EMEND_FIND_BEST == 8 && EMEND_FIND_ALL_ENDS == 16 &&
              EMEND_FIND_ALIGN == 32);
static_assert(std::string_view(EMEND_STAGE_CHECKING) == "checking");
static_assert(EMEND_REPORT_TYPOS == 1 && EMEND_REPORT_UNKNOWN == 2 && EMEND_REPORT_USAGE == 4);

std::string recorded_abi(std::string_view release = "1.0") {
  return read_file(source_folder() / "tests/compatibility" / release / "libemend.abi");
}

Outcome compare_with_library(const std::string& abi) {
  const ScratchFolder folder;
  return run_program({source_folder() / "scripts/abi", "compare", folder.write("old.abi", abi),
                      build_folder() / "lib/libemend.so"});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(abi_of_releases)

BOOST_AUTO_TEST_CASE(is_kept) {
  for (const char* release : {"1.0", "1.1"}) {
    const Outcome outcome = compare_with_library(recorded_abi(release));
    BOOST_TEST(outcome.status == 0, release << outcome.output << outcome.errors);
  }
}

// Without debug information abidiff compares names alone, and would pass these.
BOOST_AUTO_TEST_CASE(would_not_be_after_a_change) {
  const std::pair<std::string_view, std::string_view> changes[] = {
      {"name='EMEND_KIND_TERM' value='2'", "name='EMEND_KIND_TERM' value='3'"},
      {"layout-offset-in-bits='288'", "layout-offset-in-bits='304'"}};
  for (const auto& [now, once] : changes) {
    std::string abi = recorded_abi();
    abi.replace(abi.find(now), now.size(), once);
    constexpr int kAbiChanged = 4;
    BOOST_TEST((compare_with_library(abi).status & kAbiChanged) != 0, now);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
