#pragma once

// Reading word lists as people save them. docs/dictionaries.md has the syntax.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string_view>

#include "support/observer.h"
#include "unicode/encoding.h"

namespace emend {

struct WordListEntry {
  std::string_view word;  // Valid UTF-8, not yet normalised. Lasts until the visit returns.
  std::optional<double> count;
  uint32_t flags = 0;
  std::string_view model;  // In a personal list: a word that this one is inflected like.
  size_t line = 0;         // From 1.
};

struct WordListOptions {
  EncodingHints encoding;
  // A personal list may use the marks of Hunspell's and cspell's lists, and a bad line in it is a
  // warning: it should not keep the user from checking.
  bool is_personal = false;
};

using WordListVisitor = std::function<void(const WordListEntry&)>;

// Heeds the encoding that Aspell's header may name. `bytes` must outlive the result.
DecodedText decode_word_list(std::string_view bytes, EncodingHints hints);

// Tells the user if the encoding of the list `name` is only a guess.
void warn_if_guessed(const Encoding& encoding, std::string_view name, const Observer& observer);

// A line that cannot be read, or for which `visit` throws an Error, is named as "NAME:LINE: cause".
void parse_word_list(std::string_view bytes, std::string_view name, const WordListOptions& options,
                     const Observer& observer, const WordListVisitor& visit);

void read_word_list(const std::filesystem::path& path, const WordListOptions& options,
                    const Observer& observer, const WordListVisitor& visit);

}  // namespace emend
