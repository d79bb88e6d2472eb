#pragma once

// What stands around an unknown word. Only its own line of the source counts, and only a little of
// that, so the answer is the same however a text is cut into blocks or an editor's pieces.

#include <cstdint>

#include "document/prose.h"

namespace emend {

class WordExaminer;
struct SlipEvidence;

// The character that touches a word on one side.
enum class Edge : uint8_t {
  kSpace,        // Or an end of the line.
  kPunctuation,  // Of a sentence.
  kQuote,
  kBracket,  // One that encloses the word.
  kHyphen,   // Between two words.
  kName,     // A letter, digit or underscore.
  kMarkup,
  kSymbol,
};

// The nearest word on one side, from the most like prose to the least.
enum class Neighbour : uint8_t {
  kShortWord,
  kLongWord,
  kNone,
  kBeyondSymbols,
  kCapitalised,
  kUnknown,
  kUnknownCapitalised,
};

struct Surroundings {
  bool may_be_typo = false;  // If not, nothing else is set.
  bool is_comment = false;
  bool is_data = false;
  bool starts_sentence = false;
  bool speaks_of_spelling = false;
  Edge before = Edge::kSpace;
  Edge after = Edge::kSpace;
  Neighbour previous = Neighbour::kNone;
  Neighbour next = Neighbour::kNone;
  uint8_t known_words = 0;
  uint8_t unknown_words = 0;
  uint8_t symbols = 0;

  bool operator==(const Surroundings&) const = default;
};

// The kind that a span's words are judged as. A string without a space is a key or a name.
SpanKind judged_kind(const Prose& prose, const Span& span);

// `word` is a range of the prose's text, within `span`.
Surroundings look_around(const Prose& prose, const Span& span, ByteRange word,
                         const SlipEvidence& evidence, WordExaminer& examiner);

}  // namespace emend
