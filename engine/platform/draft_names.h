#pragma once

// The part of Draft that its implementations share.

#include <cerrno>
#include <string>

#include "platform/draft.h"

namespace emend {

std::string next_draft_name();

template <typename Make>
int Draft::make_under_a_free_name(const Make& make) {
  while (true) {
    std::filesystem::path name = target_.parent_path() / next_draft_name();
    const int result = make(name);
    if (result >= 0) name_ = std::move(name);
    if (result >= 0 || errno != EEXIST) return result;
  }
}

}  // namespace emend
