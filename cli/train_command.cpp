#include "cli/command.h"
#include "cli/terminal.h"
#include "suggest/train/edit_training.h"
#include "support/error.h"
#include "support/file.h"
#include "unicode/encoding.h"

namespace emend::cli {
namespace {

class TrainCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.add("PAIRS", inputs_, "Files of misspellings and corrections; - is standard input")
        .required();
    options.add("-o,--output", output_, "The edit costs to write").value_name("FILE").required();
    options.add("--encoding", encoding_, "Of the pairs, if detection fails").value_name("NAME");
    options.footer(
        "A line of PAIRS is TYPO<tab>CORRECTION, or TYPO->CORRECTION as codespell has it.\n"
        "A header such as correction<tab>typo sets another order.\n"
        "'emend compile --edits FILE' puts the costs into a dictionary.");
  }

  int run() override {
    std::vector<ranking::SpellingPair> pairs;
    for (const std::string& input : inputs_) read_pairs(input, pairs);
    const std::vector<ranking::EditRule> rules = ranking::learn_edits(pairs);
    if (rules.empty()) {
      throw Error(
          ErrorCode::kBadInput,
          inputs_[0] +
              (pairs.empty()
                   ? ": no misspelling to learn from"
                   : ": no pair differs by a slip of a few letters, so there is nothing to learn"));
    }
    write_file_atomically(output_, ranking::format_edits(rules));
    print_to_standard_error(printable(output_) + ": " + counted(rules.size(), "rule") + " from " +
                            counted(pairs.size(), "pair") + "\n");
    return kExitClean;
  }

 private:
  void read_pairs(const std::string& input, std::vector<ranking::SpellingPair>& pairs) const {
    if (std::error_code failure; std::filesystem::equivalent(input, output_, failure)) {
      throw Error(ErrorCode::kInvalidArgument,
                  output_ + ": is also an input; choose another output file");
    }
    const std::string bytes = read_input(input);
    const DecodedText decoded(bytes, detect_encoding(bytes, {.name = encoding_}));
    for (auto& pair : ranking::parse_pairs(decoded.text(), input, ConsoleObserver())) {
      pairs.push_back(std::move(pair));
    }
  }

  std::vector<std::string> inputs_;
  std::string output_;
  std::string encoding_;
};

}  // namespace

std::unique_ptr<Command> make_train_command() { return std::make_unique<TrainCommand>(); }

}  // namespace emend::cli
