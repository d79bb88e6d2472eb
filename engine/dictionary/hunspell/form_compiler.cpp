// One pass over the stems builds the forms without a prefix. Then, for each group of prefixes that
// behave alike, a pass builds the forms that admit them, and each prefix is put before the part of
// that automaton which meets its condition.

#include "dictionary/hunspell/form_compiler.h"

#include <map>
#include <optional>
#include <tuple>

#include "dictionary/hunspell/suffix_expander.h"

namespace emend::hunspell {
namespace {

constexpr size_t kStemsPerProgressReport = 1 << 12;

class FormCompiler {
 public:
  FormCompiler(const AffixFile& affixes, const Entries& entries, WideUnion& unions,
               const Observer& observer)
      : grammar_(affixes.grammar),
        entries_(entries),
        observer_(observer),
        values_(affixes),
        unions_(unions),
        store_(unions.store()),
        suffixes_(affixes, unions) {}

  StateId compile() {
    std::map<std::tuple<Flag, FlagSetId, bool>, std::vector<const AffixRule*>> groups;
    for (const AffixRule& rule : grammar_.prefixes) {
      groups[{rule.flag, rule.continuation, rule.crosses}].push_back(&rule);
    }
    passes_ = groups.size() + 1;
    std::vector<Branch> branches{{{}, build_pass(nullptr)}};
    for (const auto& [behaviour, rules] : groups) {
      const StateId forms = build_pass(rules.front());
      for (const AffixRule* rule : rules) {
        branches.push_back({std::u32string(grammar_.text(rule->append)), follow(*rule, forms)});
      }
    }
    return without_empty_word(unite_branches(branches, unions_));
  }

 private:
  // What one pass does with each stem that has some set of flags.
  struct Plan {
    StateId bare = StateStore::kEmpty;
    std::vector<SuffixExpander::UseId> suffixes;
  };

  Plan make_plan(FlagSetId flags, const AffixRule* prefix) {
    Plan plan;
    SuffixUse use{
        .derivation = {grammar_.traits(flags), grammar_.traits(prefix), 0, prefix != nullptr}};
    if (prefix) {
      use.prefix_class = prefix->flag;
      use.stem_has_prefix_class = grammar_.has(flags, prefix->flag);
      if (use.stem_has_prefix_class) plan.bare = store_.make(values_.with_prefix(use.derivation));
      if (!prefix->crosses) return plan;
    }
    const auto add = [&](Flag flag) {
      if (!suffixes_.is_suffix_class(flag)) return;
      if (prefix && !use.stem_has_prefix_class && !suffixes_.may_allow_prefix(flag, prefix->flag)) {
        return;
      }
      use.suffix_class = flag;
      plan.suffixes.push_back(suffixes_.prepare(use));
    };
    for (const Flag flag : grammar_.flags_of(flags)) add(flag);
    use.stem_has_suffix_class = false;
    for (const Flag flag : grammar_.flags_of(prefix ? prefix->continuation : kNoFlags)) {
      if (!grammar_.has(flags, flag)) add(flag);
    }
    return plan;
  }

  // The forms that admit `prefix`, still without it.
  StateId build_pass(const AffixRule* prefix) {
    std::vector<std::optional<Plan>> plans(grammar_.flag_sets.size());
    PathBuilder builder(unions_);
    size_t stems = 0;
    entries_.for_each_stem([&](std::u32string_view stem, std::span<const Entry> homonyms) {
      if (++stems % kStemsPerProgressReport == 0) report_progress(stems);
      if (!prefix) {
        builder.move_to(stem);
        builder.hang(stem.size(), store_.make(values_.of_entry(homonyms)));
      }
      for (const Entry& entry : homonyms) {
        std::optional<Plan>& plan = plans[entry.flags];
        if (!plan) plan = make_plan(entry.flags, prefix);
        if (plan->bare == StateStore::kEmpty && plan->suffixes.empty()) continue;
        if (prefix) builder.move_to(stem);
        hang_forms(*plan, stem, builder);
      }
    });
    ++passes_done_;
    return builder.finish();
  }

  void hang_forms(const Plan& plan, std::u32string_view stem, PathBuilder& builder) {
    if (plan.bare != StateStore::kEmpty) builder.hang(stem.size(), plan.bare);
    for (const SuffixExpander::UseId use : plan.suffixes) {
      for (const Ending& ending : suffixes_.endings(use, stem)) {
        if (ending.strip < stem.size() || grammar_.may_strip_all) {
          builder.hang(stem.size() - ending.strip, ending.tail);
        }
      }
    }
  }

  // The first pass is by far the longest, so it gets half of the way.
  void report_progress(size_t stems) const {
    const double pass = static_cast<double>(stems) / static_cast<double>(entries_.sorted.size());
    const double all = (static_cast<double>(passes_done_) + pass) / static_cast<double>(passes_);
    observer_.progress("applying affixes", ((passes_done_ == 0 ? pass : 1) + all) / 2);
  }

  // What comes after the prefix in those of `forms` that take it.
  StateId follow(const AffixRule& prefix, StateId forms) {
    Condition condition(grammar_.text(prefix.condition));
    for (const char32_t letter : grammar_.text(prefix.strip)) {
      if (!condition.is_met() && !condition.admits(letter)) return StateStore::kEmpty;
      forms = store_.step(forms, letter);
    }
    IntegerMap<StateId> known;
    forms = meeting(condition, forms, 0, known);
    return grammar_.may_strip_all ? forms : without_empty_word(forms);
  }

  StateId meeting(Condition condition, StateId state, uint64_t depth, IntegerMap<StateId>& known) {
    if (condition.is_met()) return state;
    if (const StateId* result = known.find(depth << 32 | state)) return *result;
    std::vector<StateStore::Arc> arcs(store_.arcs(state).begin(), store_.arcs(state).end());
    for (StateStore::Arc& arc : arcs) {
      Condition rest = condition;
      arc.target =
          rest.admits(arc.label) ? meeting(rest, arc.target, depth + 1, known) : StateStore::kEmpty;
    }
    std::erase_if(arcs, [](StateStore::Arc arc) { return arc.target == StateStore::kEmpty; });
    const uint32_t value = condition.admits_end() ? store_.value(state) : 0;
    return known[depth << 32 | state] = store_.make(value, arcs);
  }

  StateId without_empty_word(StateId state) {
    if (store_.value(state) == 0) return state;
    return store_.make(0, std::vector(store_.arcs(state).begin(), store_.arcs(state).end()));
  }

  const Grammar& grammar_;
  const Entries& entries_;
  const Observer& observer_;
  FormValues values_;
  WideUnion& unions_;
  StateStore& store_;
  SuffixExpander suffixes_;
  size_t passes_ = 1;
  size_t passes_done_ = 0;
};

}  // namespace

StateId compile_forms(const AffixFile& affixes, const Entries& entries, StateStore& store,
                      const Observer& observer) {
  WideUnion unions(store);
  return FormCompiler(affixes, entries, unions, observer).compile();
}

}  // namespace emend::hunspell
