#include "project/rewrite.h"

#include <string>

#include "platform/draft.h"
#include "platform/file_stamp.h"
#include "support/error.h"
#include "support/file.h"
#include "support/hash.h"

namespace emend {
namespace {

constexpr size_t kMaxFileNameSize = 255;

// A name with no room for the suffix gives up its end for a hash, which keeps it distinct.
std::filesystem::path spare_copy_of(const std::filesystem::path& target) {
  std::string name = target.filename().string();
  if (name.size() + kSpareCopySuffix.size() > kMaxFileNameSize) {
    const std::string hash = "-" + std::to_string(hash_bytes(name));
    size_t kept = kMaxFileNameSize - kSpareCopySuffix.size() - hash.size();
    while (kept > 0 && (name[kept] & 0xC0) == 0x80) --kept;
    name = name.substr(0, kept) + hash;
  }
  return target.parent_path() / name.append(kSpareCopySuffix);
}

void overwrite_in_place(const std::filesystem::path& path, std::string_view bytes, Draft& draft,
                        const std::filesystem::path& spare) {
  const File file(path, OpenMode::kWrite);
  // A full disk should show before the first byte changes.
  file.reserve(bytes.size());
  draft.move_to(spare);
  try {
    file.write(bytes);
    file.truncate(bytes.size());
    file.sync();
  } catch (const Error& error) {
    throw Error(error.code(),
                std::string(error.what()) + "; its whole text is in " + spare.string());
  }
  std::error_code failure;
  remove(spare, failure);
}

[[noreturn]] void refuse_rewrite(const std::filesystem::path& path, std::string_view cause) {
  throw Error(ErrorCode::kInputOutput, path.string() + ": not rewritten: " + std::string(cause));
}

}  // namespace

bool rewrite_file(const std::filesystem::path& path, std::string_view expected,
                  std::string_view bytes) {
  constexpr std::string_view kChanged = "it has changed since it was checked; run again";
  const FileStamp before = FileStamp::of(path);
  std::error_code failure;
  const std::filesystem::path target = canonical(path, failure);
  if (!before.is_regular || failure) refuse_rewrite(path, "it is not a regular file");

  const std::filesystem::path spare = spare_copy_of(target);
  if (exists(std::filesystem::symlink_status(spare, failure))) {
    refuse_rewrite(path, "an earlier fix was cut short; its whole text is in " + spare.string() +
                             ", which is in the way until you remove it");
  }
  // A rename would get round its permissions.
  if (!is_writable(path)) refuse_rewrite(path, "it is read-only");
  std::string current;
  File(path, OpenMode::kUpdate).read_rest(current);
  if (current == bytes) return false;
  if (current != expected) refuse_rewrite(path, kChanged);

  Draft draft(target, path);
  draft.file().write(bytes);
  const bool can_replace = draft.take_on_identity();
  draft.file().sync();
  if (FileStamp::of(path) != before) refuse_rewrite(path, kChanged);
  if (!can_replace || !draft.try_replace_target()) overwrite_in_place(path, bytes, draft, spare);
  return true;
}

}  // namespace emend
