#include "cli/command.h"
#include "cli/cost_options.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "distance/distance.h"
#include "support/error.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::cli {
namespace {

class DistanceCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.add("A", from_, "The string to start from").required();
    options.add("B", to_, "The string to turn it into").required();
    costs_.declare(options);
    options.flag("--align", aligns_,
                 "Also show the edits: = kept, X substituted, I inserted, D deleted, T swapped");
    format_.declare(options);
  }

  void warn_of_idle_options(const GivenOptions& given) const override {
    costs_.warn_of_idle_weights(given);
  }

  int run() override {
    const std::u32string from = to_utf32(to_nfc(from_));
    const std::u32string to = to_utf32(to_nfc(to_));
    const EditCosts costs = costs_.costs();
    const std::optional<Cost> distance = weighted_distance(from, to, costs);
    if (!distance) {
      throw Error(ErrorCode::kInvalidArgument,
                  "hamming needs strings of one length, but these have " +
                      std::to_string(from.size()) + " and " + std::to_string(to.size()) +
                      " letters");
    }
    const std::optional<Alignment> alignment = aligns_ ? align(from, to, costs) : std::nullopt;
    if (format_.is_json()) {
      print("{\"distance\":" + costs_.format(*distance) +
            (alignment ? ",\"alignment\":" + json_string(alignment->steps) : "") + "}\n");
    } else {
      print(costs_.format(*distance) + '\n' +
            (alignment ? alignment_picture(from, to, alignment->steps) : ""));
    }
    return kExitClean;
  }

 private:
  std::string from_;
  std::string to_;
  CostOptions costs_;
  bool aligns_ = false;
  FormatOption format_;
};

}  // namespace

std::unique_ptr<Command> make_distance_command() { return std::make_unique<DistanceCommand>(); }

}  // namespace emend::cli
