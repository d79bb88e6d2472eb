#pragma once

#include <boost/test/unit_test.hpp>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "document/format.h"

namespace emend::test {

struct ExtractedWord {
  std::string text;
  ByteRange source;
  SpanKind kind;
  std::string language;
  bool operator==(const ExtractedWord&) const = default;
};

// A plain tokeniser, independent of the checker's: letters, and apostrophes between them.
std::vector<ExtractedWord> extracted_words(const Prose& prose);

// The words in a line: "word" for prose, "s:word" for a string, "i:word" for an identifier,
// "word@de".
std::string describe(const Prose& prose, bool with_identifiers = true);

struct Sample {
  std::string_view text;
  std::string_view words;
};

// Checks each sample as it is, with CRLF and with CR, and that words map back to their bytes.
// Identifiers are compared only where the expected words name some.
void check_samples(std::string_view format, std::initializer_list<Sample> samples);

}  // namespace emend::test
