#include "cli/command.h"
#include "cli/shared_options.h"
#include "plugins/lsp/lsp.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

class LspCommand final : public Command {
 public:
  void declare(Options& options) override {
    dictionaries_.declare(options);
    options.flag("--stdio", uses_standard_streams_, "Has no effect; some editors pass it");
    options.footer("An editor starts this, and talks to it on standard input and output.");
  }

  int run() override {
    return lsp::serve({join(dictionaries_.names, ","), dictionaries_.word_files});
  }

 private:
  DictionaryOptions dictionaries_;
  bool uses_standard_streams_ = true;
};

}  // namespace

std::unique_ptr<Command> make_lsp_command() { return std::make_unique<LspCommand>(); }

}  // namespace emend::cli
