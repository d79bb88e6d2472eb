#include "catalog/catalog.h"
#include "catalog/compile.h"
#include "catalog/hunspell_folders.h"
#include "catalog/small_dictionary.h"
#include "cli/command.h"
#include "cli/dictionary_summary.h"
#include "cli/terminal.h"
#include "dictionary/dictionary.h"
#include "support/file.h"

namespace emend::cli {
namespace {

class CompileCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.add("INPUT", inputs_, "Word lists, or a Hunspell .dic; - is standard input").required();
    options.add("-o,--output", output_, "The .emd file to write").value_name("FILE").required();
    options.add("--lang", request_.language, "The language, such as en_US").value_name("TAG");
    options.add("--frequencies", frequencies_, "Lines of word and count").value_name("FILE");
    options.add("--corpus", corpus_, "Text to learn probabilities from").value_name("PATH");
    options.add("--edits", edits_, "Edit costs from 'emend train'").value_name("FILE");
    options.add("--profile", profile_, "More facts on the language's mistakes").value_name("FILE");
    options.add("--encoding", request_.encoding, "Of the lists, if detection fails")
        .value_name("NAME");
    options.flag("--small", is_small_, "Make a small copy of one compiled dictionary, for a page");
  }

  void warn_of_idle_options(const GivenOptions& given) const override {
    if (frequencies_.empty() && is_hunspell_dictionary(inputs_.front())) {
      given.warn_of({"--encoding"}, "on a Hunspell dictionary, whose .aff names its encoding");
    }
  }

  int run() override {
    request_.inputs.assign(inputs_.begin(), inputs_.end());
    request_.frequencies.assign(frequencies_.begin(), frequencies_.end());
    request_.corpus.assign(corpus_.begin(), corpus_.end());
    request_.edits = edits_;
    request_.profile = profile_;
    ConsoleObserver observer;
    const DictionaryImage image =
        is_small_ ? write_small_copy(observer) : compile_to_file(request_, output_, observer);
    observer.wipe();
    print_dictionary_summary(image, output_);
    return kExitClean;
  }

 private:
  DictionaryImage write_small_copy(const Observer& observer) const {
    const bool has_more = !frequencies_.empty() || !corpus_.empty() ||
                          !(edits_ + profile_ + request_.language + request_.encoding).empty();
    if (inputs_.size() > 1 || has_more) {
      throw Error(ErrorCode::kInvalidArgument,
                  "--small takes one dictionary and no other option but -o; compile the whole "
                  "dictionary first, then give --small the result");
    }
    if (std::error_code failure; equivalent(find_dictionary(inputs_[0]), output_, failure)) {
      throw Error(ErrorCode::kInvalidArgument,
                  output_ + ": is also an input; choose another output file");
    }
    DictionaryImage image = make_small_dictionary(open_dictionary(inputs_[0], observer)->file());
    write_file_atomically(output_, image.serialize());
    return image;
  }

  CompileRequest request_;
  std::vector<std::string> inputs_;
  std::vector<std::string> frequencies_;
  std::vector<std::string> corpus_;
  std::string edits_;
  std::string profile_;
  std::string output_;
  bool is_small_ = false;
};

}  // namespace

std::unique_ptr<Command> make_compile_command() { return std::make_unique<CompileCommand>(); }

}  // namespace emend::cli
