#include "cli/command.h"
#include "cli/input_lines.h"
#include "cli/output.h"
#include "cli/shared_options.h"

namespace emend::cli {
namespace {

class LookupCommand final : public Command {
 public:
  void declare(Options& options) override {
    dictionaries_.declare(options);
    options.footer("Prints 1 for a correct word and 0 for any other, one a line.");
  }

  int run() override {
    const Lexicon lexicon = dictionaries_.open();
    for_each_input_line(
        [&](std::string_view word) { print(lexicon.accepts(word) ? "1\n" : "0\n"); });
    return kExitClean;
  }

 private:
  DictionaryOptions dictionaries_;
};

}  // namespace

std::unique_ptr<Command> make_lookup_command() { return std::make_unique<LookupCommand>(); }

}  // namespace emend::cli
