#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "automaton/dfa.h"
#include "support/bytes.h"

namespace emend::ranking {

// Where a word has been seen, although the dictionary does not accept it.
struct Attestation {
  static constexpr uint8_t kMostUses = 7;

  uint8_t technical_uses = 0;  // Grows with the number of unrelated programs and manuals.
  bool is_name = false;        // Of a person, place or product.
  bool is_obscure_word = false;
  bool is_disputed = false;  // A word by one source, and a misspelling by another: "despatch".
  bool operator==(const Attestation&) const = default;
};

// Evidence that an unknown word is meant. The sources hold some typos too, so it is not proof.
class Attestations {
 public:
  static constexpr std::string_view kSection = "attestations";

  Attestations(ByteReader& reader, std::string_view source) : words_(reader.get_string(), source) {}

  // The words are in small letters.
  static std::string write(const std::map<std::string, Attestation>& words);
  Attestation of(std::string_view lower_word) const;

 private:
  Dfa words_;
};

}  // namespace emend::ranking
