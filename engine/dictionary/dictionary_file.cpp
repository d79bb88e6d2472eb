#include "dictionary/dictionary_file.h"

#include <algorithm>
#include <array>

#include "support/bytes.h"
#include "support/format_version.h"
#include "support/hash.h"

namespace emend {
namespace {

// As in PNG, the high bit and the line ends show a transfer that took the file for text.
constexpr std::string_view kSignature = "\x89\x45MD\r\n\x1A\n";
constexpr std::string_view kPropertiesSection = "properties";
constexpr size_t kSectionAlignment = 64;

struct FileHeader {
  uint32_t format_version;
  uint32_t section_count;
  uint64_t file_size;
};

struct TableEntry {
  std::array<char, kMaxSectionNameSize> name;
  uint64_t offset;
  uint64_t size;
  uint64_t checksum;
};

// The signature, the header, the table and their checksum.
constexpr size_t front_size(size_t section_count) {
  return kSignature.size() + sizeof(FileHeader) + section_count * sizeof(TableEntry) +
         sizeof(uint64_t);
}

constexpr size_t section_start_after(size_t end) {
  return (end + kSectionAlignment - 1) / kSectionAlignment * kSectionAlignment;
}

}  // namespace

void DictionaryImage::set_section(std::string_view name, std::string bytes) {
  if (name.size() > kMaxSectionNameSize) {
    throw Error(ErrorCode::kInvalidArgument, "section name too long: " + std::string(name));
  }
  sections_[std::string(name)] = std::move(bytes);
}

std::optional<std::string_view> DictionaryImage::section(std::string_view name) const {
  const auto found = sections_.find(name);
  if (found == sections_.end()) return std::nullopt;
  return found->second;
}

void DictionaryImage::set_property(std::string_view name, std::string_view value) {
  properties_[std::string(name)] = value;
  ByteWriter writer;
  for (const auto& [key, text] : properties_) {
    writer.put_string(key);
    writer.put_string(text);
  }
  set_section(kPropertiesSection, writer.take());
}

std::string_view DictionaryImage::property(std::string_view name) const {
  const auto found = properties_.find(name);
  return found != properties_.end() ? found->second : std::string_view();
}

std::string DictionaryImage::serialize() const {
  std::vector<TableEntry> table;
  size_t end = front_size(sections_.size());
  for (const auto& [name, bytes] : sections_) {
    TableEntry entry{{}, section_start_after(end), bytes.size(), hash_bytes(bytes)};
    std::ranges::copy(name, entry.name.begin());
    table.push_back(entry);
    end = entry.offset + entry.size;
  }
  ByteWriter front;
  front.put_raw(kSignature);
  front.put(FileHeader{kDictionaryFormatVersion, static_cast<uint32_t>(table.size()), end});
  for (const TableEntry& entry : table) front.put(entry);
  const std::string front_bytes = front.take();

  ByteWriter file;
  file.put_raw(front_bytes);
  file.put(hash_bytes(front_bytes));
  for (const auto& [name, bytes] : sections_) {
    file.align(kSectionAlignment);
    file.put_raw(bytes);
  }
  return file.take();
}

DictionaryFile::DictionaryFile(const std::filesystem::path& path)
    : name_(path.string()), mapping_(std::in_place, path), bytes_(mapping_->bytes()) {
  read_table();
}

DictionaryFile::DictionaryFile(std::string bytes, std::string name)
    : name_(std::move(name)), owned_bytes_(std::move(bytes)), bytes_(owned_bytes_) {
  read_table();
}

bool DictionaryFile::has_signature(std::string_view bytes) {
  return bytes.starts_with(kSignature.substr(0, 4));
}

void DictionaryFile::read_table() {
  if (!has_signature(bytes_)) {
    throw Error(ErrorCode::kBadInput, name_ +
                                          ": not a compiled Emend dictionary, or a damaged one; "
                                          "'emend compile' makes one from a word list");
  }
  ByteReader reader(bytes_, name_);
  reader.require(bytes_.size() >= front_size(0), "it ends inside its header");
  reader.require(reader.get_raw(kSignature.size()) == kSignature, "it was copied as text");
  const auto header = reader.get<FileHeader>();
  format_version_ = header.format_version;
  require_readable_version(name_, format_version_, kDictionaryFormatVersion);
  if (header.file_size != bytes_.size()) {
    throw_damaged(name_, "expected " + std::to_string(header.file_size) + " bytes, found " +
                             std::to_string(bytes_.size()));
  }
  const std::string_view table = reader.get_raw(header.section_count * sizeof(TableEntry));
  const size_t checksum_offset = front_size(header.section_count) - sizeof(uint64_t);
  reader.require(reader.get<uint64_t>() == hash_bytes(bytes_.substr(0, checksum_offset)),
                 "its header has the wrong checksum");

  size_t end = front_size(header.section_count);
  for (size_t at = 0; at < table.size(); at += sizeof(TableEntry)) {
    const auto entry = load_unaligned<TableEntry>(table.data() + at);
    reader.require(entry.offset == section_start_after(end) && entry.offset <= bytes_.size() &&
                       entry.size <= bytes_.size() - entry.offset,
                   "a section is out of place");
    const std::string_view padded_name = table.substr(at, kMaxSectionNameSize);
    sections_.push_back({padded_name.substr(0, padded_name.find('\0')),
                         bytes_.substr(entry.offset, entry.size), entry.checksum});
    end = entry.offset + entry.size;
  }
  reader.require(end == bytes_.size(), "it goes on after its last section");
  checked_ = std::vector<std::atomic<bool>>(sections_.size());
}

std::optional<std::string_view> DictionaryFile::find_section(std::string_view name) const {
  const auto found = std::ranges::find(sections_, name, &Section::name);
  if (found == sections_.end()) return std::nullopt;
  std::atomic<bool>& checked = checked_[found - sections_.begin()];
  if (!checked.load(std::memory_order_relaxed)) {
    if (hash_bytes(found->bytes) != found->checksum) {
      throw_damaged(name_, "section '" + std::string(name) + "' has the wrong checksum");
    }
    checked.store(true, std::memory_order_relaxed);
  }
  return found->bytes;
}

std::string_view DictionaryFile::section(std::string_view name) const {
  if (const auto bytes = find_section(name)) return *bytes;
  throw_damaged(name_, "section '" + std::string(name) + "' is missing");
}

std::string_view DictionaryFile::property(std::string_view name) const {
  ByteReader reader(find_section(kPropertiesSection).value_or(""), name_);
  while (!reader.at_end()) {
    const std::string_view key = reader.get_string();
    const std::string_view value = reader.get_string();
    if (key == name) return value;
  }
  return {};
}

void DictionaryFile::verify() const {
  const char* end = bytes_.data() + front_size(sections_.size());
  for (const Section& entry : sections_) {
    if (std::any_of(end, entry.bytes.data(), [](char byte) { return byte != 0; })) {
      throw_damaged(name_, "the padding between sections is not empty");
    }
    section(entry.name);
    end = entry.bytes.data() + entry.bytes.size();
  }
}

}  // namespace emend
