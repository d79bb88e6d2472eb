#include "catalog/catalog.h"
#include "cli/command.h"
#include "cli/dictionary_summary.h"
#include "cli/output.h"
#include "cli/terminal.h"
#include "dictionary/combination.h"
#include "support/file.h"

namespace emend::cli {
namespace {

class DictCombineCommand final : public Command {
 public:
  explicit DictCombineCommand(SetOperation operation) : operation_(operation) {}

  void declare(Options& options) override {
    options
        .add("DICT", names_,
             "Two or more dictionaries, word lists or language tags, taken left to right")
        .required();
    options.add("-o,--output", output_, "The .emd file to write").value_name("FILE").required();
  }

  int run() override {
    if (names_.size() < 2)
      throw Error(ErrorCode::kInvalidArgument, "name at least two dictionaries");
    std::vector<SharedDictionary> dictionaries;
    for (const std::string& name : names_) {
      dictionaries.push_back(open_dictionary(name, ConsoleObserver()));
      std::error_code failure;
      if (std::filesystem::equivalent(name, output_, failure)) {
        throw Error(ErrorCode::kInvalidArgument,
                    output_ + ": is also an input; choose another output file");
      }
    }
    const DictionaryImage image = combine_dictionaries(operation_, dictionaries);
    write_file_atomically(output_, image.serialize());
    print_dictionary_summary(image, output_);
    return kExitClean;
  }

 private:
  SetOperation operation_;
  std::vector<std::string> names_;
  std::string output_;
};

}  // namespace

std::unique_ptr<Command> make_dict_union_command() {
  return std::make_unique<DictCombineCommand>(SetOperation::kUnion);
}
std::unique_ptr<Command> make_dict_intersect_command() {
  return std::make_unique<DictCombineCommand>(SetOperation::kIntersection);
}
std::unique_ptr<Command> make_dict_subtract_command() {
  return std::make_unique<DictCombineCommand>(SetOperation::kDifference);
}
std::unique_ptr<Command> make_dict_concat_command() {
  return std::make_unique<DictCombineCommand>(SetOperation::kConcatenation);
}

}  // namespace emend::cli
