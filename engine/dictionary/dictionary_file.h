#pragma once

// The .emd container: named sections, each with a checksum. See docs/file-format.md.

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "platform/file_mapping.h"
#include "platform/page_buffer.h"
#include "support/file.h"

namespace emend {

inline constexpr uint32_t kDictionaryFormatVersion = 1;
inline constexpr size_t kMaxSectionNameSize = 16;
inline constexpr SizeLimit kDictionaryLimit{1 << 30, "a compiled dictionary"};

// A dictionary being put together.
class DictionaryImage {
 public:
  // Replaces a section of that name. In the file, sections are aligned to 64 bytes.
  void set_section(std::string_view name, std::string bytes);
  std::optional<std::string_view> section(std::string_view name) const;

  // Small facts, such as the language.
  void set_property(std::string_view name, std::string_view value);
  std::string_view property(std::string_view name) const;

  std::string serialize() const;

 private:
  std::map<std::string, std::string, std::less<>> sections_;
  std::map<std::string, std::string, std::less<>> properties_;
};

// Where the sections of an open file are.
enum class Residence {
  kCopied,  // They stay as they are, whatever happens to the file.
  kMapped,  // Quicker, and processes share them. Only for a file that nobody writes in place.
};

// Opening reads the header and the table of sections. A section is read, and its checksum compared,
// when it is first asked for. So unused models cost nothing, and no damaged byte is ever used.
// Threads may share it.
class DictionaryFile {
 public:
  explicit DictionaryFile(const std::filesystem::path& path,
                          Residence residence = Residence::kCopied);
  DictionaryFile(std::string bytes, std::string name);
  DictionaryFile(const DictionaryFile&) = delete;
  DictionaryFile& operator=(const DictionaryFile&) = delete;

  // Whether a file that begins with `bytes` claims to be a compiled dictionary.
  static bool has_signature(std::string_view bytes);

  // The path, or the name given for errors.
  const std::string& name() const { return name_; }
  size_t size() const { return size_; }
  uint32_t format_version() const { return format_version_; }

  // These throw if the section is damaged, or was overwritten before its first use.
  std::optional<std::string_view> find_section(std::string_view name) const;
  std::string_view section(std::string_view name) const;

  // Empty if absent.
  std::string_view property(std::string_view name) const;

  struct Section {
    std::string_view name;
    uint64_t offset;
    uint64_t size;
    uint64_t checksum;
  };
  const std::vector<Section>& sections() const { return sections_; }

  // Throws unless every byte of the file is as it was written.
  void verify() const;

 private:
  struct Content {
    std::optional<PageBuffer> copy;
    std::atomic<const char*> checked = nullptr;
  };

  void read_table();
  // Fewer bytes where the file has ended.
  std::string read_part(size_t offset, size_t size) const;
  std::string_view content_of(const Section& section) const;

  std::string name_;
  std::optional<File> file_;
  std::optional<FileMapping> mapping_;
  std::string bytes_;  // All of them, without a file.
  size_t size_ = 0;
  std::string front_;  // Up to the end of the table's checksum.
  uint32_t format_version_ = 0;
  std::vector<Section> sections_;
  mutable std::mutex reading_;
  mutable std::vector<Content> contents_;  // One for each section.
};

}  // namespace emend
