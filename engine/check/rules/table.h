#pragma once

// The list of all rules. To add one, write a file with its Rule and give it a row in table.cpp.

#include <bitset>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace emend {

class Rule;
struct RuleTools;

struct RuleInfo {
  std::string_view name;         // Users write it in emend.toml and in directives. Never change it.
  std::string_view description;  // What it finds, as a phrase.
  bool is_usage;                 // It runs only for callers that ask for findings of kind usage.
  // Returns null if the rule has nothing to do with these tools, as for another language.
  std::unique_ptr<Rule> (*make)(const RuleTools& tools);
};

// A bit for each rule, by its place in all_rules().
using RuleSet = std::bitset<32>;

// In the order in which they run. Spelling is last, and gets the unknown words that are left.
std::span<const RuleInfo> all_rules();

inline size_t index_of(const RuleInfo& rule) { return &rule - all_rules().data(); }

// Null if there is none of that name.
const RuleInfo* find_rule(std::string_view name);

// Throws an Error that lists the names if there is none of that name.
const RuleInfo& require_rule(std::string_view name);

}  // namespace emend
