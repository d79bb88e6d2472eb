// Each pair is aligned letter by letter, and each edit's probability is the number of times it
// was made over the number of times it could have been. The letters before and after an edit
// then scale that probability, by a factor that shrinks towards 1 where evidence is thin. Runs of
// adjacent edits also count as one edit of a substring, as in Brill and Moore (2000).

#include "suggest/train/edit_training.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <unordered_map>

#include "dictionary/list_fields.h"
#include "suggest/model/edit_table.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/normalize.h"

namespace emend::ranking {
namespace {

constexpr int kMinRewriteCount = 3;
// Above this, a rewrite is no cheaper than the single edits that make it up.
constexpr Cost kDearestRewrite = from_nats(6);
// Imaginary observations that agree with the less specific estimate.
constexpr double kContextShrinkage = 1.5;
constexpr double kUnseenOpportunities = 30;
constexpr Cost kSmallestAdjustment = from_nats(0.5);

// An edit within a pair whose words are wrapped in kWordBoundary.
struct Slip {
  size_t typed_start = 0;
  size_t typed_length = 0;
  size_t intended_start = 0;
  size_t intended_length = 0;
};

// The slips of a cheapest alignment, last first. Of equal alignments it takes the one with the
// latest slips, so that a doubled letter always has its twin before it.
std::vector<Slip> align(std::u32string_view typed, std::u32string_view intended) {
  struct Cell {
    int cost = 0;
    size_t typed_length = 0;
    size_t intended_length = 0;
  };
  const size_t columns = intended.size() + 1;
  std::vector<Cell> cells((typed.size() + 1) * columns);
  for (size_t row = 0; row <= typed.size(); ++row) {
    for (size_t column = row == 0 ? 1 : 0; column < columns; ++column) {
      Cell best{.cost = kNever};
      const auto consider = [&](size_t up, size_t left, int cost) {
        cost += cells[(row - up) * columns + column - left].cost;
        if (cost < best.cost) best = {cost, up, left};
      };
      if (row > 0) consider(1, 0, 10);
      if (column > 0) consider(0, 1, 10);
      if (row > 0 && column > 0) consider(1, 1, typed[row - 1] == intended[column - 1] ? 0 : 12);
      if (row > 1 && column > 1 && typed[row - 1] == intended[column - 2] &&
          typed[row - 2] == intended[column - 1]) {
        consider(2, 2, 11);
      }
      cells[row * columns + column] = best;
    }
  }
  std::vector<Slip> slips;
  for (size_t row = typed.size(), column = intended.size(); row + column > 0;) {
    const Cell& cell = cells[row * columns + column];
    row -= cell.typed_length;
    column -= cell.intended_length;
    if (cell.cost != cells[row * columns + column].cost) {
      slips.push_back({row, cell.typed_length, column, cell.intended_length});
    }
  }
  return slips;
}

class EditCounter {
 public:
  void add(std::u32string_view typed_word, std::u32string_view intended_word) {
    const std::u32string typed = wrap(typed_word);
    const std::u32string intended = wrap(intended_word);
    const std::vector<Slip> slips = align(typed, intended);
    // A pair that shares so little is another word, not a misspelling.
    if (slips.empty() || slips.size() > 1 + intended_word.size() / 2) return;

    count_opportunities(intended);
    for (size_t last = 0; last < slips.size(); ++last) {
      Slip run = slips[last];
      count(run, typed, intended);
      for (size_t first = last + 1; first < slips.size(); ++first) {
        const Slip& slip = slips[first];
        if (slip.typed_start + slip.typed_length != run.typed_start) break;
        run = {slip.typed_start, slip.typed_length + run.typed_length, slip.intended_start,
               slip.intended_length + run.intended_length};
        count(run, typed, intended);
      }
    }
  }

  std::vector<EditRule> rules(int least_rewrites) const {
    std::vector<EditRule> rules;
    for (const auto& [edit, seen] : edits_) {
      EditRule rule{.typed = edit.first, .intended = edit.second};
      if (rule.typed.size() <= 1 && rule.intended.size() <= 1) {
        add_letter_edit(rule, seen, rules);
      } else {
        add_rewrite(rule, seen, least_rewrites, rules);
      }
    }
    return rules;
  }

 private:
  using Context = std::pair<char32_t, char32_t>;
  // How often an edit was made, by the letters around it; kAnyLetter sums over a side.
  using Observations = std::map<Context, int>;

  static std::u32string wrap(std::u32string_view word) {
    return kWordBoundary + std::u32string(word) + kWordBoundary;
  }

  static void observe(Observations& observations, char32_t before, char32_t after) {
    for (const char32_t left : {before, kAnyLetter}) {
      for (const char32_t right : {after, kAnyLetter}) ++observations[{left, right}];
    }
  }

  static int times(const Observations& observations, Context context) {
    const auto found = observations.find(context);
    return found == observations.end() ? 0 : found->second;
  }

  void count_opportunities(const std::u32string& intended) {
    for (size_t start = 1; start < intended.size(); ++start) {
      for (size_t length = 0; length <= kMaxEditLength && start + length < intended.size();
           ++length) {
        observe(opportunities_[intended.substr(start, length)], intended[start - 1],
                intended[start + length]);
      }
    }
  }

  void count(Slip slip, const std::u32string& typed, const std::u32string& intended) {
    // A rule for which nothing is typed is tried everywhere, so it takes in the letter before it.
    if (slip.typed_length == 0 && slip.intended_length > 1) {
      if (slip.intended_start <= 1 ||
          typed[slip.typed_start - 1] != intended[slip.intended_start - 1])
        return;
      slip = {slip.typed_start - 1, 1, slip.intended_start - 1, slip.intended_length + 1};
    }
    const size_t end = slip.intended_start + slip.intended_length;
    if (std::max(slip.typed_length, slip.intended_length) > kMaxEditLength ||
        slip.intended_start == 0 || end >= intended.size()) {
      return;
    }
    observe(edits_[{typed.substr(slip.typed_start, slip.typed_length),
                    intended.substr(slip.intended_start, slip.intended_length)}],
            intended[slip.intended_start - 1], intended[end]);
  }

  void add_rewrite(EditRule rule, const Observations& seen, int least_count,
                   std::vector<EditRule>& rules) const {
    const Observations& possible = opportunities_.at(rule.intended);
    Cost anywhere = kNever;
    for (const Context& context :
         {Context{kAnyLetter, kAnyLetter}, Context{kWordBoundary, kAnyLetter},
          Context{kAnyLetter, kWordBoundary}}) {
      const int count = times(seen, context);
      if (count < least_count) continue;
      std::tie(rule.before, rule.after) = context;
      rule.cost = cost_of_probability(std::max(count - 1.0, 0.5) /
                                      (times(possible, context) + kUnseenOpportunities));
      if (rule.cost + kSmallestAdjustment > anywhere || rule.cost > kDearestRewrite) continue;
      rules.push_back(rule);
      if (context.first == context.second) anywhere = rule.cost;
    }
  }

  void add_letter_edit(EditRule rule, const Observations& seen,
                       std::vector<EditRule>& rules) const {
    const Observations& possible = opportunities_.at(rule.intended);
    const Context anywhere{kAnyLetter, kAnyLetter};
    const double rate =
        (times(seen, anywhere) - 0.5) / (times(possible, anywhere) + kUnseenOpportunities);
    rule.cost = cost_of_probability(rate);
    rules.push_back(rule);

    // Each stage explains what the stages before it left over: before, after, then both.
    rule.is_adjustment = true;
    std::map<Context, double> factors;
    const auto factor = [&](Context context) {
      const auto found = factors.find(context);
      return found == factors.end() ? 1.0 : found->second;
    };
    for (const auto& [uses_before, uses_after] :
         {std::pair{true, false}, std::pair{false, true}, std::pair{true, true}}) {
      std::map<Context, double> expected;
      for (const auto& [context, count] : possible) {
        const auto [before, after] = context;
        if (before == kAnyLetter || after == kAnyLetter) continue;
        expected[{uses_before ? before : kAnyLetter, uses_after ? after : kAnyLetter}] +=
            count * rate * factor({before, kAnyLetter}) * factor({kAnyLetter, after});
      }
      for (const auto& [context, count] : expected) {
        const double ratio =
            (times(seen, context) + kContextShrinkage) / (count + kContextShrinkage);
        std::tie(rule.before, rule.after) = context;
        rule.cost = cost_of_probability(ratio);
        if (std::abs(rule.cost) < kSmallestAdjustment) continue;
        factors[context] = ratio;
        rules.push_back(rule);
      }
    }
  }

  std::map<std::pair<std::u32string, std::u32string>, Observations> edits_;
  std::unordered_map<std::u32string, Observations> opportunities_;
};

constexpr std::string_view kTypoColumnNames =
    "typo typos misspelling misspellings misspelled misspelt wrong incorrect error mistake typed "
    "bad original source input from observed";
constexpr std::string_view kCorrectionColumnNames =
    "correction corrections correct corrected right intended fix fixed good target output to "
    "expected word";

std::vector<std::string_view> columns_of_pair(std::string_view line) {
  std::vector<std::string_view> fields;
  for (const char* separator : {"\t", ";", ",", " "}) {
    if (fields.size() < 2) fields = split_fields(line, separator);
  }
  return fields;
}

// Which columns hold the misspelling and the correction.
struct PairColumns {
  size_t typed = 0;
  size_t intended = 1;
};

std::optional<PairColumns> read_pair_header(std::string_view line) {
  const std::vector<std::string_view> names = columns_of_pair(line);
  std::optional<size_t> typed;
  std::optional<size_t> intended;
  for (size_t column = names.size(); column-- > 0;) {
    if (mentions_any(names[column], kTypoColumnNames)) {
      typed = column;
    } else if (mentions_any(names[column], kCorrectionColumnNames)) {
      intended = column;
    }
  }
  if (!typed || !intended) return std::nullopt;
  return PairColumns{*typed, *intended};
}

// The misspelling, then its corrections.
std::vector<std::string_view> fields_of_pair(std::string_view line, PairColumns columns) {
  if (const auto sides = split_at_arrow(line)) {
    // What follows the last comma is a remark.
    std::vector<std::string_view> fields =
        split_fields(sides->right.substr(0, sides->right.rfind(',')), ",");
    fields.insert(fields.begin(), trim_field(sides->left));
    return fields;
  }
  const std::vector<std::string_view> fields = columns_of_pair(line);
  const bool is_sentence =
      fields.size() > 3 && line.find_first_of(kColumnSeparators) == std::string_view::npos;
  if (is_sentence || fields.size() <= std::max(columns.typed, columns.intended)) return {};
  return {fields[columns.typed], fields[columns.intended]};
}

}  // namespace

std::vector<SpellingPair> parse_pairs(std::string_view text, std::string_view source,
                                      const Observer& observer) {
  constexpr size_t kHeaderReach = 5;
  PairColumns columns;
  size_t header_lines = 0;
  std::string_view top = text;
  // The last header wins, since a title above it may have the same words.
  for (size_t number = 1; number <= kHeaderReach; ++number) {
    if (const auto named = read_pair_header(content_of_line(take_line(top)))) {
      columns = *named;
      header_lines = number;
    }
  }
  std::vector<SpellingPair> pairs;
  for (size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = content_of_line(take_line(text));
    if (number <= header_lines || trim_field(line).empty() || line.starts_with("sep=")) continue;
    const std::vector<std::string_view> fields = fields_of_pair(line, columns);
    if (fields.size() < 2 || fields[0].empty()) {
      observer.warn(std::string(source) + ":" + std::to_string(number) +
                    ": expected a misspelling, a tab and its correction");
      continue;
    }
    for (const std::string_view intended : std::span(fields).subspan(1)) {
      pairs.push_back({to_plain_spelling(fields[0]), to_plain_spelling(intended)});
    }
  }
  return pairs;
}

std::vector<EditRule> learn_edits(std::span<const SpellingPair> pairs) {
  EditCounter counter;
  for (const SpellingPair& pair : pairs) {
    const std::u32string typed = fold_letters(pair.typed);
    const std::u32string intended = fold_letters(pair.intended);
    if (can_be_in_rule(typed) && can_be_in_rule(intended) &&
        std::max(typed.size(), intended.size()) <= kMaxTypedLength) {
      counter.add(typed, intended);
    }
  }
  const std::vector<EditRule> rules = counter.rules(kMinRewriteCount);
  // A handful of pairs may hold nothing but swaps, each made once.
  return rules.empty() ? counter.rules(1) : rules;
}

}  // namespace emend::ranking
