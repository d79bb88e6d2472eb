#include "cli/command.h"
#include "plugins/lsp/lsp.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

class LspCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.add("-d,--dict", dictionaries_, "Language or dictionary, in place of emend.toml's")
        .value_name("DICT");
    options.add("--words", word_files_, "File of further accepted words").value_name("FILE");
    options.flag("--stdio", uses_standard_streams_, "Has no effect; some editors pass it");
    options.footer("An editor starts this, and talks to it on standard input and output.");
  }

  int run() override { return lsp::serve({join(dictionaries_, ","), word_files_}); }

 private:
  std::vector<std::string> dictionaries_;
  std::vector<std::string> word_files_;
  bool uses_standard_streams_ = true;
};

}  // namespace

std::unique_ptr<Command> make_lsp_command() { return std::make_unique<LspCommand>(); }

}  // namespace emend::cli
