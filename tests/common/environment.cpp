#include "common/environment.h"

#include <cstdlib>

#include "support/file.h"

namespace emend::test {

std::filesystem::path source_folder() { return EMEND_SOURCE_DIR; }

std::filesystem::path build_folder() { return EMEND_BINARY_DIR; }

std::filesystem::path shared_folder() {
  const char* chosen = std::getenv("EMEND_SHARED");
  return chosen != nullptr ? chosen : source_folder().parent_path() / "shared";
}

boost::unit_test::precondition needs(const std::filesystem::path& path) {
  return boost::unit_test::precondition([path](boost::unit_test::test_unit_id) {
    boost::test_tools::assertion_result result(exists(path));
    result.message() << path << " is absent";
    return result;
  });
}

std::string repeated(std::string_view text, size_t count) {
  std::string result;
  for (; count > 0; --count) result += text;
  return result;
}

ScratchFolder::ScratchFolder() {
  std::string pattern = std::filesystem::temp_directory_path() / "emend-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) throw_system_error(pattern, "create");
  path_ = pattern;
}

ScratchFolder::~ScratchFolder() {
  std::error_code failure;
  remove_all(path_, failure);
}

std::filesystem::path ScratchFolder::write(const std::filesystem::path& name,
                                           std::string_view bytes) const {
  std::filesystem::path file = path_ / name;
  create_directories(file.parent_path());
  File(file, OpenMode::kOverwrite).write(bytes);
  return file;
}

std::string ScratchFolder::read(const std::filesystem::path& name) const {
  return read_file(path_ / name);
}

}  // namespace emend::test
