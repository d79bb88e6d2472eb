#pragma once

#include <span>
#include <string>
#include <string_view>
#include <unordered_map>

#include "dictionary/hunspell/affix_file.h"

namespace emend::hunspell {

// Reads the PFX and SFX lines of an affix file into its grammar.
class AffixRuleReader {
 public:
  AffixRuleReader(SourceFile& file, AffixFile& affixes) : file_(file), affixes_(affixes) {}

  // Whether a line with a mistyped keyword stands where the open class needs another rule.
  bool expects(std::span<const std::string_view> fields) const;
  void read(std::span<const std::string_view> fields);
  // Puts the rules in the order in which they are tried.
  void finish();

 private:
  struct OpenClass {
    std::string_view keyword;
    std::string_view name;
    Flag flag = 0;
    bool crosses = false;
    size_t line = 0;
    size_t announced = 0;
    size_t found = 0;
  };

  bool reads_suffixes() const { return (class_.keyword == "SFX") != affixes_.settings.is_reversed; }
  void close_class();
  void read_rule(std::span<const std::string_view> fields);
  std::u32string read_affix(std::string_view field);
  std::u32string read_condition(std::string_view field);
  Text intern(const std::u32string& text);

  SourceFile& file_;
  AffixFile& affixes_;
  OpenClass class_;
  std::unordered_map<std::u32string, Text> known_texts_;
};

}  // namespace emend::hunspell
