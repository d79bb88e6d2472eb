#include <algorithm>

#include "cli/command.h"
#include "cli/output.h"
#include "cli/reference/reference.h"

namespace emend::cli {
namespace {

struct Generator {
  std::string_view name;
  std::string (*write)(const Reference&);
};

constexpr Generator kGenerators[] = {{"man", manual_page},
                                     {"bash", bash_completions},
                                     {"zsh", zsh_completions},
                                     {"fish", fish_completions}};

class GenerateCommand final : public Command {
 public:
  void declare(Options& options) override {
    std::vector<std::string> names;
    for (const Generator& generator : kGenerators) names.emplace_back(generator.name);
    options.add("WHAT", name_, "The manual page, or the completions for this shell")
        .one_of(names)
        .required();
    options.footer("An installation has them all in place already.");
  }

  int run() override {
    Reference reference;
    for (const CommandEntry& entry : commands()) {
      reference.push_back(
          describe_command(*entry.make(), std::string(entry.name), std::string(entry.summary)));
    }
    print(std::ranges::find(kGenerators, name_, &Generator::name)->write(reference));
    return kExitClean;
  }

 private:
  std::string name_;
};

}  // namespace

std::unique_ptr<Command> make_generate_command() { return std::make_unique<GenerateCommand>(); }

}  // namespace emend::cli
