#pragma once

// Each target gives any bytes to one of our parsers. It returns if they were read or refused with
// an Error, and throws anything else, or crashes, if the parser is at fault.

#include <functional>
#include <map>
#include <stdexcept>
#include <string>
#include <string_view>

#include "common/environment.h"
#include "support/error.h"

namespace emend::test {

using FuzzTargets = std::map<std::string, std::function<void(std::string_view input)>>;

FuzzTargets document_targets();
FuzzTargets dictionary_targets();
FuzzTargets match_targets();
FuzzTargets project_targets();
FuzzTargets protocol_targets();

inline FuzzTargets all_fuzz_targets() {
  FuzzTargets targets = document_targets();
  targets.merge(dictionary_targets());
  targets.merge(match_targets());
  targets.merge(project_targets());
  targets.merge(protocol_targets());
  return targets;
}

inline std::filesystem::path stored_sample(std::string_view name) {
  return source_folder() / "tests/compatibility/1.0" / name;
}

inline std::filesystem::path write_fuzzed_file(std::string_view name, std::string_view bytes) {
  static const ScratchFolder folder;
  return folder.write(name, bytes);
}

inline void require(bool holds, std::string_view fault) {
  if (!holds) throw std::logic_error(std::string(fault));
}

template <typename Work>
void allow_refusal(const Work& work) {
  try {
    work();
  } catch (const Error& refusal) {
    require(*refusal.what() != '\0', "a refusal gives no reason");
  }
}

}  // namespace emend::test
