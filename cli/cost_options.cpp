#include "cli/cost_options.h"

#include <algorithm>
#include <cmath>

#include "cli/terminal.h"
#include "unicode/code_points.h"

namespace emend::cli {
namespace {

constexpr Cost kThousand = 1000;

std::string with_gaps(std::u32string_view letters, std::string_view steps, char gap_step) {
  std::u32string row;
  size_t next = 0;
  for (const char step : steps)
    row += step == gap_step || next == letters.size() ? U'-' : letters[next++];
  return printable(to_utf8(row)) + '\n';
}

}  // namespace

void MetricOption::declare(Options& options) {
  options.add("--metric", name_, "The edits allowed; levenshtein by default")
      .one_of({kMetricNames.begin(), kMetricNames.end()});
}

void CostOptions::declare(Options& options) {
  metric_.declare(options);
  const auto add = [&](const std::string& name, double& weight, const std::string& edit) {
    options.add(name, weight, "The weight of " + edit + "; 1 by default")
        .range(1.0 / kThousand, static_cast<double>(kMaxWeight) / kThousand);
  };
  add("--insertion", weights_[0], "an added letter");
  add("--deletion", weights_[1], "a missing letter");
  add("--substitution", weights_[2], "a wrong letter");
  add("--transposition", weights_[3], "a swap");
}

void CostOptions::warn_of_idle_weights(const GivenOptions& given) const {
  if (!has_swaps(metric_.metric())) {
    given.warn_of({"--transposition"}, "without --metric osa or damerau");
  }
  if (metric_.metric() == Metric::kHamming) {
    given.warn_of({"--insertion", "--deletion"}, "with --metric hamming");
  }
}

Cost CostOptions::scale() const {
  return std::ranges::all_of(weights_, [](double weight) { return weight == std::floor(weight); })
             ? 1
             : kThousand;
}

EditCosts CostOptions::costs() const {
  const auto scaled = [&](size_t index) {
    return static_cast<Cost>(std::llround(weights_.at(index) * scale()));
  };
  const EditCosts costs{metric_.metric(), {scaled(0), scaled(1), scaled(2), scaled(3)}};
  costs.validate();
  return costs;
}

Cost CostOptions::limit(double distance) const {
  return std::llround(distance * kThousand) * scale() / kThousand;
}

std::string CostOptions::format(Cost cost) const {
  std::string text = std::to_string(cost / scale());
  if (cost % scale() == 0) return text;
  text += '.' + std::to_string(kThousand + cost % kThousand).substr(1);
  return text.substr(0, text.find_last_not_of('0') + 1);
}

std::string alignment_picture(std::u32string_view from, std::u32string_view to,
                              std::string_view steps) {
  return with_gaps(from, steps, Alignment::kInsert) + with_gaps(to, steps, Alignment::kDelete) +
         std::string(steps) + '\n';
}

}  // namespace emend::cli
