#pragma once

#include <span>
#include <string_view>

#include "suggest/model/edit_rules.h"
#include "suggest/model/edit_table.h"
#include "suggest/model/hash_index.h"
#include "suggest/model/stored_rows.h"

namespace emend::ranking {

// Edit rules in stored form, found by what was typed and its context.
class RuleTable {
 public:
  RuleTable() = default;
  explicit RuleTable(ByteReader& reader) : index_(reader), rows_(reader) {}

  // Leaves out the rules that intend a letter outside `letters`.
  static void write(std::span<const EditRule> rules, const Letters& letters, ByteWriter& writer);

  // Whether the rules can be applied safely. Those of an undamaged file can.
  bool fits(const Letters& letters) const;

  // Lowers each cost in `table`, made for `typed`, to what a rule states plus `surcharge`. A prefix
  // has no end for rules to match.
  void apply_edits(std::u32string_view typed, bool is_prefix, Cost surcharge,
                   EditTable& table) const;
  void apply_adjustments(std::u32string_view typed, bool is_prefix, EditTable& table) const;

 private:
  std::span<const Rewrite> find(uint64_t typed_hash, char32_t before, char32_t after,
                                bool is_adjustment) const;

  HashIndex<uint32_t> index_;
  StoredRows<Rewrite> rows_;
};

}  // namespace emend::ranking
