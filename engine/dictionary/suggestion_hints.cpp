#include "dictionary/suggestion_hints.h"

#include "support/bytes.h"

namespace emend {
namespace {

constexpr std::string_view kHintsSection = "hints";

}  // namespace

void store_suggestion_hints(const SuggestionHints& hints, DictionaryImage& image) {
  ByteWriter writer;
  writer.put_string(hints.keyboard);
  writer.put<uint8_t>(hints.may_split);
  writer.put<uint32_t>(hints.replacements.size());
  for (const SuggestionHints::Replacement& replacement : hints.replacements) {
    writer.put_string(replacement.typed);
    writer.put_string(replacement.meant);
    writer.put<uint8_t>(replacement.at_start);
    writer.put<uint8_t>(replacement.at_end);
  }
  writer.put<uint32_t>(hints.related.size());
  for (const std::vector<std::string>& group : hints.related) {
    writer.put<uint32_t>(group.size());
    for (const std::string& member : group) writer.put_string(member);
  }
  image.set_section(kHintsSection, writer.take());
}

SuggestionHints load_suggestion_hints(const DictionaryFile& file) {
  SuggestionHints hints;
  const auto section = file.find_section(kHintsSection);
  if (!section) return hints;
  ByteReader reader(*section, file.name());
  const auto text = [&] { return std::string(reader.get_string()); };
  const auto truth = [&] { return reader.get<uint8_t>() != 0; };
  hints.keyboard = text();
  hints.may_split = truth();
  for (auto left = reader.get<uint32_t>(); left > 0; --left) {
    hints.replacements.push_back({text(), text(), truth(), truth()});
  }
  for (auto groups = reader.get<uint32_t>(); groups > 0; --groups) {
    std::vector<std::string>& group = hints.related.emplace_back();
    for (auto left = reader.get<uint32_t>(); left > 0; --left) group.push_back(text());
  }
  return hints;
}

}  // namespace emend
