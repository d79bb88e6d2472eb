#include "catalog/compile_cache.h"

#include <chrono>
#include <thread>

#include "catalog/compile.h"
#include "catalog/open_compiled.h"
#include "dictionary/hunspell/import.h"
#include "dictionary/hunspell/settings.h"
#include "platform/draft.h"
#include "platform/file_lock.h"
#include "platform/file_stamp.h"
#include "platform/folder.h"
#include "suggest/model/sections.h"
#include "support/file.h"
#include "support/hash.h"
#include "support/locations.h"
#include "support/strings.h"
#include "support/version.h"

namespace emend {
namespace {

constexpr std::string_view kSourceStampProperty = "source-stamp";
// A process that holds the lock for longer has been stopped, and is no reason to wait.
constexpr int kMaxLockAttempts = 1200;
constexpr std::chrono::milliseconds kPauseBetweenLockAttempts{50};

// Rises when the same counts would give other probabilities.
constexpr int kWeighingVersion = 1;

std::string stamp_text(const std::filesystem::path& path) {
  const FileStamp file = FileStamp::of(path);
  std::string text;
  for (const int64_t number : {file.size, file.modified_seconds, file.modified_nanoseconds,
                               file.changed_seconds, file.changed_nanoseconds}) {
    text += " " + std::to_string(number);
  }
  return text;
}

// Changes with the content of either file, without reading them, and with the compiler.
std::string source_stamp(const std::filesystem::path& source) {
  std::string stamp = std::string(version_text()) + " " + std::to_string(kDictionaryFormatVersion) +
                      " " + std::to_string(hunspell::kImportVersion) + " " +
                      std::to_string(ranking::kModelVersion);
  return stamp + stamp_text(source) + stamp_text(hunspell::affix_path_of(source));
}

// Dictionaries of one name in different folders get different entries.
std::string entry_name(const std::filesystem::path& source) {
  std::error_code failure;
  const uint64_t hash = hash_bytes(absolute(source, failure).lexically_normal().string());
  char digits[16];
  char* const end = std::to_chars(digits, std::end(digits), hash, 16).ptr;
  return source.stem().string() + "-" + std::string(digits, end) + ".emd";
}

SharedDictionary open_if_fresh(const std::filesystem::path& entry, std::string_view stamp,
                               const Dictionary::CountsOpener& open_counts) {
  std::error_code failure;
  if (!is_regular_file(entry, failure)) return nullptr;
  try {
    SharedDictionary dictionary = open_compiled(entry, open_counts);
    if (dictionary->file().property(kSourceStampProperty) != stamp) return nullptr;
    // Damage that showed only when a section is first used could no longer be mended.
    dictionary->file().verify();
    return dictionary;
  } catch (const Error&) {
    return nullptr;
  }
}

// The lock only saves work, since entries appear by renaming. So no failure here is an error.
std::optional<FileLock> lock_entry(const std::filesystem::path& entry, const Observer& observer) {
  try {
    make_folders(entry.parent_path());
    FileLock lock(std::filesystem::path(entry).replace_extension(".lock"));
    for (int attempt = 0; attempt < kMaxLockAttempts; ++attempt) {
      if (lock.try_take()) return lock;
      observer.progress("waiting for another process to compile the dictionary", 0);
      std::this_thread::sleep_for(kPauseBetweenLockAttempts);
    }
  } catch (const Error& error) {
    if (error.code() == ErrorCode::kCancelled) throw;
  }
  return std::nullopt;
}

DictionaryImage compile_quietly(const std::filesystem::path& source, const Observer& observer) {
  // A dictionary's untidy lines are for its author, who sees them with `emend compile`.
  return compile_dictionary({{source}}, Observer{.on_progress = observer.on_progress});
}

std::unique_ptr<DictionaryFile> open_fresh_counts(const std::filesystem::path& entry,
                                                  std::string_view stamp) {
  std::error_code failure;
  if (!is_regular_file(entry, failure)) return nullptr;
  try {
    auto file = std::make_unique<DictionaryFile>(entry, Residence::kMapped);
    if (file->property(kSourceStampProperty) != stamp) return nullptr;
    file->verify();
    return file;
  } catch (const Error&) {
    return nullptr;
  }
}

// The probabilities of a dictionary's words are an entry of their own, which is empty if there is
// no cache. It is several times as large as the words, and only ranking needs it.
std::unique_ptr<DictionaryFile> open_cached_counts(const Dictionary& dictionary,
                                                   const std::filesystem::path& entry) {
  const auto counts = find_word_counts(dictionary.language());
  if (!counts) return nullptr;
  const std::string stamp = std::string(dictionary.file().property(kSourceStampProperty)) + " " +
                            std::to_string(kWeighingVersion) + stamp_text(*counts);
  if (auto cached = open_fresh_counts(entry, stamp)) return cached;
  const std::optional<FileLock> lock = entry.empty() ? std::nullopt : lock_entry(entry, {});
  if (auto cached = open_fresh_counts(entry, stamp)) return cached;

  DictionaryImage image = weigh_words(dictionary, DictionaryFile(*counts));
  image.set_property(kSourceStampProperty, stamp);
  std::string bytes = image.serialize();
  try {
    if (lock) write_file_atomically(entry, bytes);
  } catch (const Error&) {  // NOLINT(bugprone-empty-catch): the next run weighs them again.
  }
  return std::make_unique<DictionaryFile>(std::move(bytes), counts->string());
}

Dictionary::CountsOpener counts_opener(std::filesystem::path entry) {
  if (!entry.empty()) entry.replace_extension(".counts.bin");
  return [entry](const Dictionary& dictionary) { return open_cached_counts(dictionary, entry); };
}

}  // namespace

SharedDictionary open_through_cache(const std::filesystem::path& source, const Observer& observer) {
  const std::filesystem::path folder = cache_folder();
  if (folder.empty()) {
    return std::make_shared<Dictionary>(compile_quietly(source, observer), source.string(),
                                        counts_opener({}));
  }
  const std::filesystem::path entry = folder / entry_name(source);
  const std::string stamp = source_stamp(source);
  const Dictionary::CountsOpener open_counts = counts_opener(entry);
  if (SharedDictionary cached = open_if_fresh(entry, stamp, open_counts)) return cached;

  const std::optional<FileLock> lock = lock_entry(entry, observer);
  if (lock) {
    if (SharedDictionary cached = open_if_fresh(entry, stamp, open_counts)) return cached;
    remove_abandoned_drafts(folder);
  }
  DictionaryImage image = compile_quietly(source, observer);
  image.set_property(kSourceStampProperty, stamp);
  try {
    make_folders(folder);
    write_file_atomically(entry, image.serialize());
  } catch (const Error& error) {
    observer.warn(std::string(error.what()) + "; " + source.stem().string() +
                  " will be compiled at each start until XDG_CACHE_HOME names a writable folder");
  }
  return std::make_shared<Dictionary>(image, source.string(), open_counts);
}

}  // namespace emend
