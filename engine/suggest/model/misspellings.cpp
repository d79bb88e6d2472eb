#include "suggest/model/misspellings.h"

#include <map>

#include "suggest/model/letters.h"
#include "support/strings.h"

namespace emend::ranking {

std::string Misspellings::write(std::span<const SpellingPair> pairs) {
  std::map<uint64_t, std::string> lines;
  for (const SpellingPair& pair : pairs) {
    lines[hash_text(fold_letters(pair.typed))] += pair.intended + "\n";
  }
  std::map<std::string_view, uint32_t> row_of;
  std::vector<std::pair<uint64_t, uint32_t>> entries;
  StoredRows<char>::Builder rows;
  for (const auto& [hash, corrections] : lines) {
    const auto [row, is_new] = row_of.try_emplace(corrections, rows.row_count());
    if (is_new) rows.add_row(corrections);
    entries.emplace_back(hash, row->second);
  }
  ByteWriter writer;
  HashIndex<uint32_t>::write(entries, writer);
  rows.write(writer);
  return writer.take();
}

std::vector<std::string_view> Misspellings::corrections_of(std::u32string_view folded) const {
  const std::optional<uint32_t> row = index_.find(hash_text(folded));
  if (!row) return {};
  const std::span<const char> lines = corrections_[*row];
  return split({lines.data(), lines.size()}, '\n');
}

}  // namespace emend::ranking
