#include "suggest/model/attestations.h"

#include "dictionary/word_set.h"

namespace emend::ranking {
namespace {

// The bits below them hold the technical uses.
constexpr uint32_t kAttestedName = 8;
constexpr uint32_t kAttestedObscureWord = 16;
constexpr uint32_t kAttestedDisputed = 32;

}  // namespace

std::string Attestations::write(const std::map<std::string, Attestation>& words) {
  WordSet entries;
  for (const auto& [word, seen] : words) {
    entries.add(word, seen.technical_uses | (seen.is_name ? kAttestedName : 0) |
                          (seen.is_obscure_word ? kAttestedObscureWord : 0) |
                          (seen.is_disputed ? kAttestedDisputed : 0));
  }
  ByteWriter writer;
  writer.put_string(entries.to_image("").section(kWordsSection).value_or(""));
  return writer.take();
}

Attestation Attestations::of(std::string_view lower_word) const {
  const uint32_t value = words_.lookup(lower_word);
  return {static_cast<uint8_t>(value & Attestation::kMostUses), (value & kAttestedName) != 0,
          (value & kAttestedObscureWord) != 0, (value & kAttestedDisputed) != 0};
}

}  // namespace emend::ranking
