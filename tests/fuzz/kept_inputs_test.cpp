#include "fuzz/targets.h"
#include "support/file.h"

namespace emend::test {

// The seeds, and each input with which fuzzing once found a fault.
BOOST_AUTO_TEST_CASE(every_kept_input_is_read_or_refused) {
  for (const auto& [name, target] : all_fuzz_targets()) {
    const std::filesystem::path folder = source_folder() / "tests/fuzz/inputs" / name;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
      BOOST_TEST_CONTEXT(entry.path()) { BOOST_CHECK_NO_THROW(target(read_file(entry))); }
    }
  }
}

}  // namespace emend::test
