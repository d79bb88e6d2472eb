#include "dictionary/hunspell/flag_reader.h"

#include "support/hash.h"
#include "support/strings.h"

namespace emend::hunspell {
namespace {

std::vector<Flag> read_numbered_flags(std::string_view field, SourceFile& file) {
  std::vector<Flag> flags;
  while (!field.empty()) {
    const uint32_t number = leading_number(take_until(field, ','));
    if (number > kStandsForCapitalsFlag) {
      file.warn("flag " + std::to_string(number) + " is above the largest, 65000");
    }
    flags.push_back(static_cast<Flag>(number));
  }
  return flags;
}

}  // namespace

std::vector<Flag> FlagReader::read_flags(std::string_view field, SourceFile& file) const {
  if (syntax_ == FlagSyntax::kNumber) return read_numbered_flags(field, file);
  std::vector<Flag> flags;
  if (syntax_ == FlagSyntax::kByte || syntax_ == FlagSyntax::kTwoBytes) {
    for (const char byte : field) flags.push_back(static_cast<uint8_t>(byte));
  } else {
    for (const char32_t letter : file.decode(field)) flags.push_back(static_cast<Flag>(letter));
  }
  if (syntax_ == FlagSyntax::kByte || syntax_ == FlagSyntax::kLetter) return flags;
  if (flags.size() % 2 != 0) file.warn("'" + std::string(field) + "' ends with half a long flag");
  for (size_t index = 0; index < flags.size() / 2; ++index) {
    flags[index] = static_cast<Flag>((flags[2 * index] << 8) + flags[2 * index + 1]);
  }
  flags.resize(flags.size() / 2);
  return flags;
}

Flag FlagReader::read_flag(std::string_view field, SourceFile& file) const {
  const std::vector<Flag> flags = read_flags(field, file);
  return flags.empty() ? 0 : flags[0];
}

void FlagReader::add_alias(std::string_view field, SourceFile& file) {
  aliases_.push_back(intern(read_flags(field, file)));
}

FlagSetId FlagReader::read_set(std::string_view field, SourceFile& file) {
  if (!aliases_.empty()) {
    const uint32_t number = leading_number(field);
    if (number > 0 && number <= aliases_.size()) return aliases_[number - 1];
    file.warn("'" + std::string(field) + "' is not the number of an AF line");
    return kNoFlags;
  }
  const auto [known, is_new] = sets_by_field_.try_emplace(field);
  if (is_new) known->second = intern(read_flags(field, file));
  return known->second;
}

FlagSetId FlagReader::with_flag(FlagSetId set, Flag flag) {
  std::vector<Flag> flags(grammar_.flags_of(set).begin(), grammar_.flags_of(set).end());
  flags.push_back(flag);
  return intern(std::move(flags));
}

FlagSetId FlagReader::intern(std::vector<Flag> flags) {
  if (flags.empty()) return kNoFlags;
  std::ranges::sort(flags);
  flags.erase(std::unique(flags.begin(), flags.end()), flags.end());
  const uint64_t hash =
      hash_bytes({reinterpret_cast<const char*>(flags.data()), flags.size() * sizeof(Flag)});
  for (auto [known, end] = sets_by_hash_.equal_range(hash); known != end; ++known) {
    if (std::ranges::equal(grammar_.flags_of(known->second), flags)) return known->second;
  }
  const auto set = static_cast<FlagSetId>(grammar_.flag_sets.size());
  grammar_.flag_sets.push_back(
      {static_cast<uint32_t>(grammar_.flags.size()), static_cast<uint32_t>(flags.size())});
  grammar_.flags.insert(grammar_.flags.end(), flags.begin(), flags.end());
  grammar_.flag_sets.back().traits = traits_of(set);
  sets_by_hash_.emplace(hash, set);
  return set;
}

void FlagReader::give_trait(Flag flag, Traits trait) {
  if (flag == 0) return;
  if (flag >= traits_.size()) traits_.resize(flag + 1);
  traits_[flag] |= trait;
}

Traits FlagReader::traits_of(FlagSetId set) const {
  Traits traits = 0;
  for (const Flag flag : grammar_.flags_of(set)) {
    if (flag < traits_.size()) traits |= traits_[flag];
  }
  return traits;
}

void FlagReader::settle_traits() {
  for (FlagSetId set = 0; set < grammar_.flag_sets.size(); ++set) {
    grammar_.flag_sets[set].traits = traits_of(set);
  }
}

}  // namespace emend::hunspell
