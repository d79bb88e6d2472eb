#pragma once

// Opens what a stack of rules names, and makes settings of it.

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "project/config/config_file.h"
#include "project/config/configuration.h"

namespace emend {

// From the most general to the most specific. Lists add up, except `languages`; otherwise the last
// that sets a key wins.
using RuleStack = std::vector<const ConfigRules*>;

// The last `languages` of the stack.
std::vector<ConfigValue> configured_languages(const RuleStack& rules);

class DictionaryPool;

class SettingsBuilder {
 public:
  SettingsBuilder(const ConfigurationOptions& options, const Observer& observer);

  // `optional_word_files` are read if they exist.
  FileSettings build(const RuleStack& rules,
                     const std::vector<std::filesystem::path>& optional_word_files);

 private:
  Lexicon open_languages(const RuleStack& rules) const;
  const std::vector<SharedDictionary>& given_words(Lexicon lexicon);

  const ConfigurationOptions& options_;
  Observer observer_;
  std::shared_ptr<DictionaryPool> pool_;
  std::vector<SharedDictionary> given_words_;
};

}  // namespace emend
