#include "suggest/model/rule_table.h"

#include <algorithm>

namespace emend::ranking {
namespace {

// No edit is free, whatever its adjustments add up to.
constexpr Cost kCheapestAdjusted = from_nats(1.5);

uint64_t rule_key(uint64_t typed_hash, char32_t before, char32_t after, bool is_adjustment) {
  return extend_hash(typed_hash, uint64_t{before} << 32 | after << 1 | uint64_t{is_adjustment});
}

// Where a table keeps the costs of the edits of one letter that typed `length` letters at a place.
class SingleEdits {
 public:
  SingleEdits(EditTable& table, size_t position, size_t length)
      : row_(length == 0 ? table.omissions(position) : table.substitutions(position)),
        insertion_(table.at(position).insertion),
        is_short_(length <= 1) {}

  bool has(const Rewrite& edit) const { return is_short_ && edit.intended_length <= 1; }
  int16_t& cost_of(const Rewrite& edit) const {
    return edit.intended_length == 0 ? insertion_ : row_[edit.intended[0]];
  }

 private:
  std::span<int16_t> row_;
  int16_t& insertion_;
  bool is_short_;
};

void apply_rules(std::span<const Rewrite> rules, size_t position, size_t length, Cost surcharge,
                 EditTable& table) {
  const SingleEdits singles(table, position, length);
  for (const Rewrite& rule : rules) {
    const auto cost = static_cast<int16_t>(std::max(rule.cost + surcharge, 1));
    if (singles.has(rule)) {
      singles.cost_of(rule) = std::min(singles.cost_of(rule), cost);
    } else {
      Rewrite& rewrite = table.at(position).rewrites.emplace_back(rule);
      rewrite.typed_length = static_cast<uint8_t>(length);
      rewrite.cost = cost;
    }
  }
}

}  // namespace

void RuleTable::write(std::span<const EditRule> rules, const Letters& letters, ByteWriter& writer) {
  std::vector<std::pair<uint64_t, Rewrite>> keyed;
  keyed.reserve(rules.size());
  for (const EditRule& rule : rules) {
    const LetterString intended = letters.spell(rule.intended);
    if (intended.find(kForeignLetter) != LetterString::npos) continue;
    Rewrite rewrite{.intended_length = static_cast<uint8_t>(intended.size()),
                    .typed_length = static_cast<uint8_t>(rule.typed.size()),
                    .cost = static_cast<int16_t>(rule.cost)};
    std::ranges::copy(intended, rewrite.intended.begin());
    keyed.emplace_back(rule_key(hash_text(rule.typed), rule.before, rule.after, rule.is_adjustment),
                       rewrite);
  }
  std::ranges::stable_sort(keyed, {}, &std::pair<uint64_t, Rewrite>::first);

  std::vector<std::pair<uint64_t, uint32_t>> entries;
  StoredRows<Rewrite>::Builder rows;
  for (size_t index = 0; index < keyed.size(); ++index) {
    rows.add(keyed[index].second);
    if (index + 1 < keyed.size() && keyed[index + 1].first == keyed[index].first) continue;
    entries.emplace_back(keyed[index].first, rows.row_count());
    rows.end_row();
  }
  HashIndex<uint32_t>::write(entries, writer);
  rows.write(writer);
}

bool RuleTable::fits(const Letters& letters) const {
  return std::ranges::all_of(rows_.items(), [&](const Rewrite& edit) {
    return edit.intended_length <= kMaxEditLength && std::abs(edit.cost) <= kMaxByteCost &&
           std::ranges::max(edit.intended) < letters.size();
  });
}

std::span<const Rewrite> RuleTable::find(uint64_t typed_hash, char32_t before, char32_t after,
                                         bool is_adjustment) const {
  const auto row = index_.find(rule_key(typed_hash, before, after, is_adjustment));
  return row ? rows_[*row] : std::span<const Rewrite>();
}

void RuleTable::apply_edits(std::u32string_view typed, bool is_prefix, Cost surcharge,
                            EditTable& table) const {
  for (size_t start = 0; start <= typed.size(); ++start) {
    uint64_t hash = 0;
    for (size_t end = start; end <= std::min(start + kMaxEditLength, typed.size()); ++end) {
      if (end > start) hash = extend_hash(hash, typed[end - 1]);
      const auto apply = [&](char32_t before, char32_t after) {
        const std::span<const Rewrite> rules = find(hash, before, after, false);
        if (!rules.empty()) apply_rules(rules, start, end - start, surcharge, table);
      };
      const bool is_at_end = end == typed.size() && !is_prefix;
      apply(kAnyLetter, kAnyLetter);
      if (start == 0) apply(kWordBoundary, kAnyLetter);
      if (is_at_end) apply(kAnyLetter, kWordBoundary);
      if (start == 0 && is_at_end) apply(kWordBoundary, kWordBoundary);
    }
  }
}

void RuleTable::apply_adjustments(std::u32string_view typed, bool is_prefix,
                                  EditTable& table) const {
  for (size_t start = 0; start <= typed.size(); ++start) {
    for (size_t end = start; end <= std::min(start + 1, typed.size()); ++end) {
      const uint64_t hash = hash_text(typed.substr(start, end - start));
      const SingleEdits singles(table, start, end - start);
      const auto apply = [&](char32_t before, char32_t after) {
        for (const Rewrite& edit : find(hash, before, after, true)) {
          int16_t& cost = singles.cost_of(edit);
          cost = static_cast<int16_t>(std::max(cost + edit.cost, kCheapestAdjusted));
        }
      };
      const char32_t before = start == 0 ? kWordBoundary : typed[start - 1];
      const char32_t after = end == typed.size() ? kWordBoundary : typed[end];
      apply(before, kAnyLetter);
      if (is_prefix && end == typed.size()) continue;
      apply(kAnyLetter, after);
      apply(before, after);
    }
  }
}

}  // namespace emend::ranking
