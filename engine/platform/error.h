#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>

namespace emend {

enum class ErrorCode {
  kInvalidArgument,
  kNotFound,
  kInputOutput,
  kBadInput,  // A file that is not what it should be, or is damaged.
  kNewerFormat,
  kLimitExceeded,
  kUnsupported,
  kCancelled,
};

// The one exception of the engine. Its message names the file, the cause and, where there is one,
// the next step.
class Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}
  ErrorCode code() const { return code_; }

 private:
  ErrorCode code_;
};

// Throws "PATH: cannot ACTION: CAUSE".
[[noreturn]] void throw_system_error(const std::filesystem::path& path, std::string_view action,
                                     std::error_code cause);
// Takes the cause from errno.
[[noreturn]] void throw_system_error(const std::filesystem::path& path, std::string_view action);

}  // namespace emend
