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

DictionaryFile::DictionaryFile(const std::filesystem::path& path, Residence residence)
    : name_(path.string()), file_(File::open_for_reading(path)), size_(file_->size().value_or(0)) {
  if (size_ > kDictionaryLimit.bytes) kDictionaryLimit.refuse(name_);
  if (size_ == 0) {  // A pipe can be read only in order.
    file_->read_rest(bytes_);
    file_.reset();
    size_ = bytes_.size();
  } else if (residence == Residence::kMapped && kIsMappingCheap) {
    mapping_.emplace(*file_, size_);
  }
  read_table();
}

DictionaryFile::DictionaryFile(std::string bytes, std::string name)
    : name_(std::move(name)), bytes_(std::move(bytes)), size_(bytes_.size()) {
  read_table();
}

std::string DictionaryFile::read_part(size_t offset, size_t size) const {
  if (!file_) return bytes_.substr(offset, size);
  std::string part(std::min(size, size_ - offset), '\0');
  part.resize(file_->read_at(offset, part.data(), part.size()));
  return part;
}

bool DictionaryFile::has_signature(std::string_view bytes) {
  return bytes.starts_with(kSignature.substr(0, 4));
}

void DictionaryFile::read_table() {
  const std::string start = read_part(0, front_size(0));
  if (!has_signature(start)) {
    throw Error(ErrorCode::kBadInput, name_ +
                                          ": not a compiled Emend dictionary, or a damaged one; "
                                          "'emend compile' makes one from a word list");
  }
  ByteReader reader(start, name_);
  reader.require(start.size() == front_size(0), "it ends inside its header");
  reader.require(reader.get_raw(kSignature.size()) == kSignature, "it was copied as text");
  const auto header = reader.get<FileHeader>();
  format_version_ = header.format_version;
  require_readable_version(name_, format_version_, kDictionaryFormatVersion);
  if (header.file_size != size_) {
    throw_damaged(name_, "expected " + std::to_string(header.file_size) + " bytes, found " +
                             std::to_string(size_));
  }
  front_ = read_part(0, front_size(header.section_count));
  reader = ByteReader(front_, name_);
  reader.get_raw(kSignature.size() + sizeof header);
  const std::string_view table = reader.get_raw(header.section_count * sizeof(TableEntry));
  const size_t checksum_offset = front_size(header.section_count) - sizeof(uint64_t);
  reader.require(reader.get<uint64_t>() == hash_bytes({front_.data(), checksum_offset}),
                 "its header has the wrong checksum");

  size_t end = front_size(header.section_count);
  for (size_t at = 0; at < table.size(); at += sizeof(TableEntry)) {
    const auto entry = load_unaligned<TableEntry>(table.data() + at);
    reader.require(entry.offset == section_start_after(end) && entry.offset <= size_ &&
                       entry.size <= size_ - entry.offset,
                   "a section is out of place");
    const std::string_view padded_name = table.substr(at, kMaxSectionNameSize);
    sections_.push_back(
        {padded_name.substr(0, padded_name.find('\0')), entry.offset, entry.size, entry.checksum});
    end = entry.offset + entry.size;
  }
  reader.require(end == size_, "it goes on after its last section");
  contents_ = std::vector<Content>(sections_.size());
}

std::string_view DictionaryFile::content_of(const Section& section) const {
  Content& content = contents_[&section - sections_.data()];
  if (const char* checked = content.checked) return {checked, section.size};
  const std::lock_guard lock(reading_);
  if (const char* checked = content.checked) return {checked, section.size};
  std::string_view bytes;
  if (mapping_) {
    if (file_->size() == size_) bytes = mapping_->bytes().substr(section.offset, section.size);
  } else if (file_) {
    char* const copy = content.copy.emplace(section.size).data();
    bytes = {copy, file_->read_at(section.offset, copy, section.size)};
  } else {
    bytes = std::string_view(bytes_).substr(section.offset, section.size);
  }
  if (bytes.size() == section.size && hash_bytes(bytes) == section.checksum) {
    content.checked = bytes.data();
    return bytes;
  }
  content.copy.reset();
  if (file_ && (file_->size() != size_ || read_part(0, front_.size()) != front_)) {
    throw Error(ErrorCode::kInputOutput,
                name_ + ": the dictionary was overwritten while in use; start again");
  }
  throw_damaged(name_, "section '" + std::string(section.name) + "' has the wrong checksum");
}

std::optional<std::string_view> DictionaryFile::find_section(std::string_view name) const {
  const auto found = std::ranges::find(sections_, name, &Section::name);
  if (found == sections_.end()) return std::nullopt;
  return content_of(*found);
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
  size_t end = front_.size();
  for (const Section& entry : sections_) {
    if (read_part(end, entry.offset - end).find_first_not_of('\0') != std::string::npos) {
      throw_damaged(name_, "the padding between sections is not empty");
    }
    content_of(entry);
    end = entry.offset + entry.size;
  }
}

}  // namespace emend
