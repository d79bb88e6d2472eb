#pragma once

// The .emd container: named sections, each with a checksum. See docs/file-format.md.

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/mapped_file.h"

namespace emend {

inline constexpr uint32_t kDictionaryFormatVersion = 1;
inline constexpr size_t kMaxSectionNameSize = 16;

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

// Opening reads the header and the table of sections. A section's checksum is compared when it is
// first asked for, so no damaged byte is ever used and unused models cost nothing. Threads may
// share it.
class DictionaryFile {
 public:
  explicit DictionaryFile(const std::filesystem::path& path);
  DictionaryFile(std::string bytes, std::string name);
  DictionaryFile(const DictionaryFile&) = delete;
  DictionaryFile& operator=(const DictionaryFile&) = delete;

  // Whether a file that begins with `bytes` claims to be a compiled dictionary.
  static bool has_signature(std::string_view bytes);

  // The path, or the name given for errors.
  const std::string& name() const { return name_; }
  size_t size() const { return bytes_.size(); }
  uint32_t format_version() const { return format_version_; }

  // These throw if the section is damaged.
  std::optional<std::string_view> find_section(std::string_view name) const;
  std::string_view section(std::string_view name) const;

  // Empty if absent.
  std::string_view property(std::string_view name) const;

  struct Section {
    std::string_view name;
    std::string_view bytes;  // Not yet checked.
    uint64_t checksum;
  };
  const std::vector<Section>& sections() const { return sections_; }

  // Throws unless every byte of the file is as it was written.
  void verify() const;

 private:
  void read_table();

  std::string name_;
  std::optional<MappedFile> mapping_;
  std::string owned_bytes_;
  std::string_view bytes_;
  uint32_t format_version_ = 0;
  std::vector<Section> sections_;
  mutable std::vector<std::atomic<bool>> checked_;
};

}  // namespace emend
