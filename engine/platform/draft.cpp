#include <atomic>
#include <charconv>

#include "platform/draft_names.h"
#include "platform/error.h"
#include "platform/folder.h"
#include "platform/process.h"

namespace emend {
namespace {

constexpr std::string_view kDraftPrefix = ".emend-";

}  // namespace

std::string next_draft_name() {
  static std::atomic<unsigned> counter;
  return std::string(kDraftPrefix) + std::to_string(own_process_id()) + "-" +
         std::to_string(counter++) + ".tmp";
}

Draft::~Draft() {
  file_.reset();
  std::error_code failure;
  if (!name_.empty()) remove(name_, failure);
}

void Draft::move_to(const std::filesystem::path& path) {
  if (!rename_to(path)) throw_system_error(shown_as_, "write");
}

bool Draft::try_replace_target() {
  if (rename_to(target_)) return true;
  if (errno != EBUSY) throw_system_error(shown_as_, "write");
  return false;
}

void remove_abandoned_drafts(const std::filesystem::path& folder) {
  std::error_code failure;
  for (const FolderEntry& entry : list_folder(folder.string(), failure)) {
    if (!entry.name.starts_with(kDraftPrefix)) continue;
    const char* const name = entry.name.c_str();
    int writer = 0;
    const auto read = std::from_chars(name + kDraftPrefix.size(), name + entry.name.size(), writer);
    if (read.ec == std::errc() && *read.ptr == '-' && has_process_ended(writer)) {
      remove(folder / entry.name, failure);
    }
  }
}

}  // namespace emend
