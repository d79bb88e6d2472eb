#pragma once

#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <string>
#include <string_view>

#include "support/error.h"

namespace emend::test {

std::filesystem::path source_folder();
std::filesystem::path build_folder();
// The public data beside the checkout, or where EMEND_SHARED says. It may be absent.
std::filesystem::path shared_folder();

// Decorates a test case so that it is reported as skipped where `path` does not exist.
boost::unit_test::precondition needs(const std::filesystem::path& path);

// Decorates a test case that TSan should run.
inline boost::unit_test::label uses_threads() { return boost::unit_test::label("threads"); }

// The message of the Error that `work` throws; empty if it throws none.
template <typename Work>
std::string error_message(const Work& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return {};
}

std::string repeated(std::string_view text, size_t count);

// A new folder that is removed with this object.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const std::filesystem::path& path() const { return path_; }
  // Makes folders as needed, and returns the file's full path.
  std::filesystem::path write(const std::filesystem::path& name, std::string_view bytes) const;
  std::string read(const std::filesystem::path& name) const;

 private:
  std::filesystem::path path_;
};

}  // namespace emend::test
