#pragma once

// The sections of a compiled dictionary that hold models. Each starts with kModelVersion.
// docs/file-format.md has their layouts, which every later release must go on reading.

#include <optional>
#include <string_view>

#include "dictionary/dictionary_file.h"
#include "support/bytes.h"
#include "support/format_version.h"

namespace emend::ranking {

inline constexpr uint64_t kModelVersion = 1;

inline constexpr std::string_view kVocabularySection = "vocabulary";
inline constexpr std::string_view kReversedSection = "reversed";
inline constexpr std::string_view kContextSection = "context";
inline constexpr std::string_view kGapsSection = "gaps";
inline constexpr std::string_view kConfusionsSection = "confusions";
inline constexpr std::string_view kLettersSection = "letters";
inline constexpr std::string_view kEditsSection = "edits";
inline constexpr std::string_view kSoundsSection = "sounds";
inline constexpr std::string_view kProfileSection = "profile";
inline constexpr std::string_view kMisspellingsSection = "misspellings";

inline void store_model(DictionaryImage& image, std::string_view section, std::string_view bytes) {
  ByteWriter writer;
  writer.put(kModelVersion);
  writer.put_raw(bytes);
  image.set_section(section, writer.take());
}

inline std::optional<ByteReader> open_model(const DictionaryFile& file, std::string_view section) {
  const std::optional<std::string_view> bytes = file.find_section(section);
  if (!bytes) return std::nullopt;
  ByteReader reader(*bytes, file.name());
  const auto version = reader.get<uint64_t>();
  require_readable_version(file.name() + ": " + std::string(section), version, kModelVersion);
  reader.require(version > 0, "a model has no version");
  return reader;
}

// A model that is opened, and its checksum compared, when it is first needed.
template <typename Model>
class LazyModel {
 public:
  // Null if the file has no such section.
  template <typename... Arguments>
  const Model* get(const DictionaryFile& file, std::string_view section,
                   const Arguments&... arguments) {
    if (!is_open_) {
      if (auto reader = open_model(file, section)) model_.emplace(*reader, arguments...);
      is_open_ = true;
    }
    return model_ ? &*model_ : nullptr;
  }

 private:
  bool is_open_ = false;
  std::optional<Model> model_;
};

}  // namespace emend::ranking
