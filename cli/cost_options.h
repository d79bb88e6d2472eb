#pragma once

#include <array>
#include <string>

#include "cli/options.h"
#include "distance/alignment.h"
#include "distance/metric.h"

namespace emend::cli {

// --metric.
class MetricOption {
 public:
  void declare(Options& options);
  Metric metric() const { return parse_metric(name_); }

 private:
  std::string name_ = "levenshtein";
};

// --metric and the weights. The engine counts in whole numbers, so where a weight has decimals, all
// costs are in thousandths.
class CostOptions {
 public:
  void declare(Options& options);
  void warn_of_idle_weights(const GivenOptions& given) const;

  EditCosts costs() const;
  // The greatest cost that is at most `distance`.
  Cost limit(double distance) const;
  std::string format(Cost cost) const;

 private:
  Cost scale() const;

  MetricOption metric_;
  std::array<double, 4> weights_ = {1, 1, 1, 1};  // In the order of struct Weights.
};

// Three lines: `from` and `to` with a '-' for each gap, and the steps below them.
std::string alignment_picture(std::u32string_view from, std::u32string_view to,
                              std::string_view steps);

}  // namespace emend::cli
