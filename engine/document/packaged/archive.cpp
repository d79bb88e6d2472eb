#include "document/packaged/archive.h"

#include <zip.h>

#include "platform/shared_library.h"
#include "support/error.h"

namespace emend::document {
namespace {

#define EMEND_ZIP_FUNCTION(name) library.function<decltype(::name)>(#name)

struct LibZip {
  SharedLibrary library{"libzip.so.4 libzip.so.5", "DOCX, ODT and EPUB", "libzip4"};
  decltype(&zip_source_buffer_create) source_buffer_create =
      EMEND_ZIP_FUNCTION(zip_source_buffer_create);
  decltype(&zip_source_free) source_free = EMEND_ZIP_FUNCTION(zip_source_free);
  decltype(&zip_open_from_source) open_from_source = EMEND_ZIP_FUNCTION(zip_open_from_source);
  decltype(&zip_discard) discard = EMEND_ZIP_FUNCTION(zip_discard);
  decltype(&zip_get_num_entries) get_num_entries = EMEND_ZIP_FUNCTION(zip_get_num_entries);
  decltype(&zip_get_name) get_name = EMEND_ZIP_FUNCTION(zip_get_name);
  decltype(&zip_name_locate) name_locate = EMEND_ZIP_FUNCTION(zip_name_locate);
  decltype(&zip_stat_index) stat_index = EMEND_ZIP_FUNCTION(zip_stat_index);
  decltype(&zip_fopen_index) fopen_index = EMEND_ZIP_FUNCTION(zip_fopen_index);
  decltype(&zip_fread) fread = EMEND_ZIP_FUNCTION(zip_fread);
  decltype(&zip_fclose) fclose = EMEND_ZIP_FUNCTION(zip_fclose);
  decltype(&zip_strerror) strerror = EMEND_ZIP_FUNCTION(zip_strerror);
  decltype(&zip_file_strerror) file_strerror = EMEND_ZIP_FUNCTION(zip_file_strerror);
};

#undef EMEND_ZIP_FUNCTION

// Past this, archives take turns: small files must not fill the memory on every thread at once.
constexpr size_t kLargeUnpackedBytes = 16 << 20;
std::mutex large_archive_mutex;

const LibZip& libzip() {
  static const LibZip functions;
  return functions;
}

}  // namespace

void throw_unpacked_too_large() {
  throw Error(ErrorCode::kLimitExceeded, "its text unpacks to more than the limit of " +
                                             std::to_string(kMaxUnpackedBytes >> 20) + " MiB");
}

Archive::Archive(std::string_view bytes) : archive_(nullptr, libzip().discard) {
  if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw Error(ErrorCode::kUnsupported,
                "it is protected by a password, or in Word's old format; save it as a plain .docx");
  }
  zip_source_t* source =
      bytes.empty() ? nullptr
                    : libzip().source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  if (source != nullptr) archive_.reset(libzip().open_from_source(source, ZIP_RDONLY, nullptr));
  if (!archive_) {
    libzip().source_free(source);
    throw Error(ErrorCode::kBadInput,
                "it is damaged, or no document of this kind: it is not a ZIP archive");
  }
}

std::vector<std::string> Archive::names() const {
  std::vector<std::string> names;
  const zip_int64_t count = libzip().get_num_entries(archive_.get(), 0);
  for (zip_int64_t index = 0; index < count; ++index) {
    if (const char* name = libzip().get_name(archive_.get(), index, 0)) names.emplace_back(name);
  }
  return names;
}

std::optional<std::string> Archive::read(const std::string& name) {
  const zip_int64_t index = libzip().name_locate(archive_.get(), name.c_str(), 0);
  if (index < 0) return std::nullopt;
  const auto damage = [&](const char* cause) {
    return Error(ErrorCode::kBadInput, "cannot unpack " + name + ": " + cause);
  };
  zip_stat_t stated{};
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> member(
      libzip().fopen_index(archive_.get(), index, 0), libzip().fclose);
  if (!member || libzip().stat_index(archive_.get(), index, 0, &stated) != 0) {
    throw damage(libzip().strerror(archive_.get()));
  }
  if (stated.size > kMaxUnpackedBytes - unpacked_) throw_unpacked_too_large();
  unpacked_ += stated.size;
  if (unpacked_ > kLargeUnpackedBytes && !turn_) turn_ = std::unique_lock(large_archive_mutex);

  std::string content;
  content.reserve(stated.size);
  char block[1 << 14];
  while (const zip_int64_t count = libzip().fread(member.get(), block, sizeof block)) {
    if (count < 0) throw damage(libzip().file_strerror(member.get()));
    if (content.size() + count > stated.size) throw damage("it is longer than the archive says");
    content.append(block, count);
  }
  return content;
}

}  // namespace emend::document
