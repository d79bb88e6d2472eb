#include "match/index/segment.h"

#include <cmath>

#include "support/format_version.h"
#include "support/hash.h"

namespace emend::matching {
namespace {

constexpr size_t kBodyOffset = kIndexSignature.size() + sizeof(IndexHeader);

IndexHeader header_of(std::string_view bytes) {
  return load_unaligned<IndexHeader>(bytes.data() + kIndexSignature.size());
}

ByteReader checked_body(std::string_view bytes, std::string_view source) {
  const auto require = [&](bool condition, const std::string& fault) {
    if (condition) return;
    throw Error(ErrorCode::kBadInput, std::string(source) + ": the index is damaged (" + fault +
                                          "); make it again with 'emend index'");
  };
  require(bytes.size() >= kBodyOffset, "it ends inside its header");
  require(bytes.starts_with(kIndexSignature), "its signature is wrong, as after a copy as text");
  const IndexHeader header = header_of(bytes);
  require_readable_version(source, header.format_version, kIndexFormatVersion);
  require(header.format_version > 0, "it has no version");
  require(header.file_size == bytes.size(), "expected " + std::to_string(header.file_size) +
                                                " bytes, found " + std::to_string(bytes.size()));
  const std::string_view body = bytes.substr(kBodyOffset);
  require(header.checksum == hash_bytes(body) + header.word_width, "it has the wrong checksum");
  return {body, source};
}

}  // namespace

Segment::Segment(std::shared_ptr<const void> owner, std::string_view bytes, std::string_view source)
    : Segment(std::move(owner), bytes, checked_body(bytes, source)) {}

Segment::Segment(std::shared_ptr<const void> owner, std::string_view bytes, ByteReader&& body)
    : owner_(std::move(owner)),
      bytes_(bytes),
      word_width_(header_of(bytes).word_width),
      terms_(body),
      postings_(body),
      records_(body),
      ids_(body),
      weights_(body) {
  body.require(word_width_ >= 1 && word_width_ <= sizeof(uint32_t) &&
                   postings_.size() == terms_.size() && ids_.size() == size() &&
                   weights_.size() == size() && body.at_end(),
               "its tables differ in size");
}

std::shared_ptr<const Segment> Segment::of(std::string bytes, std::string_view source) {
  const auto owned = std::make_shared<const std::string>(std::move(bytes));
  return std::make_shared<const Segment>(owned, *owned, source);
}

bool Segment::has_signature(std::string_view bytes) {
  return bytes.starts_with(kIndexSignature.substr(0, 4));
}

double Segment::weight(Rank entry) const {
  const auto weight = std::bit_cast<double>(weights_[entry]);
  return std::isfinite(weight) ? weight : 0;
}

std::string_view Segment::read_words(Rank entry, std::vector<StoredWord>& words) const {
  std::string_view record = records_[entry];
  const size_t stated = take_varint(record);
  const size_t count = std::min({stated, record.size() / word_width_, 2 * kMaxEntrySize});
  const uint32_t mask = ~uint32_t{0} >> (32 - 8 * word_width_);
  words.resize(terms_.size() > 0 ? count : 0);
  for (StoredWord& word : words) {
    // Other tables follow the records, so a load may pass their end.
    const uint32_t bits = load_unaligned<uint32_t>(record.data()) & mask;
    word = {std::min(bits >> kWordMarkBits, terms_.size() - 1),
            static_cast<uint8_t>(bits & ((1U << kWordMarkBits) - 1))};
    record.remove_prefix(word_width_);
  }
  return record;
}

SpeltEntry Segment::spell(Rank entry) const {
  std::vector<StoredWord> words;
  const std::string_view spelling = read_words(entry, words);
  std::vector<std::string_view> keys;
  keys.reserve(words.size());
  for (const StoredWord& word : words) {
    if ((word.marks & kCompound) == 0) keys.push_back(terms_.text(word.term));
  }
  return spell_entry(spelling, keys);
}

}  // namespace emend::matching
