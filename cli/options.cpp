#include "cli/options.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <optional>

#include "cli/command.h"
#include "cli/output.h"
#include "cli/terminal.h"
#include "support/error.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

// Leaves out which options exclude each other: the error says so when it matters.
class BriefFormatter final : public CLI::Formatter {
 public:
  std::string make_option_opts(const CLI::Option* option) const override {
    const std::string text = CLI::Formatter::make_option_opts(option);
    return text.substr(0, text.find(" Excludes:"));
  }
};

void declare_arguments(Command& command, CLI::App& app) {
  app.set_help_flag("--help", "Print this help");
  app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  Options options(app);
  command.declare(options);
  if (app.get_option_no_throw("-h") == nullptr) app.set_help_flag("-h,--help", "Print this help");
}

template <typename Count>
CLI::Option* add_count(CLI::App& app, const std::string& names, Count& value,
                       const std::string& help) {
  // CLI11 would let a negative number wrap around.
  const auto check = [](const std::string& text) -> std::string {
    return parse_number<Count>(text) ? "" : "'" + text + "' is not a whole number of 0 or more";
  };
  return app.add_option(names, value, help)->check(check);
}

ArgumentDescription describe_argument(const CLI::Option& option) {
  ArgumentDescription argument{
      .help = option.get_description(),
      .is_required = option.get_required(),
      .is_repeated = option.get_multi_option_policy() == CLI::MultiOptionPolicy::TakeAll};
  for (const std::string& name : option.get_snames()) argument.names.push_back("-" + name);
  for (const std::string& name : option.get_lnames()) argument.names.push_back("--" + name);
  if (option.get_items_expected_max() == 0) return argument;
  const std::string type = option.get_type_name();
  argument.value_name = option.get_positional() ? option.get_name() : type;
  // Option::one_of leaves its choices as the name of the type. Other names are in capitals.
  if (type == to_ascii_lower(type)) {
    for (const std::string_view choice : split(type, '|')) argument.choices.emplace_back(choice);
  }
  return argument;
}

}  // namespace

using Option = Options::Option;

Option Option::required() const { return Option(option_->required()); }

Option Option::value_name(const std::string& name) const {
  return Option(option_->type_name(name));
}

Option Option::one_of(const std::vector<std::string>& choices) const {
  const auto check = [choices](const std::string& value) -> std::string {
    if (std::ranges::find(choices, value) != choices.end()) return {};
    return "'" + value + "' is not one of " + join(choices, ", ");
  };
  return Option(option_->check(check)->type_name(join(choices, "|")));
}

Option Option::range(double least, double most) const {
  const auto check = [=](const std::string& text) -> std::string {
    const auto value = parse_number<double>(text);
    if (value && *value >= least && *value <= most) return {};
    std::ostringstream message;
    message << "'" << text << "' is not a number from " << least << " to " << most;
    return message.str();
  };
  return Option(option_->check(check));
}

Option Option::not_empty() const {
  return Option(option_->check(
      [](const std::string& value) -> std::string { return value.empty() ? "it is empty" : ""; }));
}

Option Option::excludes(Option other) const { return Option(option_->excludes(other.option_)); }

bool Option::is_given() const { return option_->count() > 0; }

Option Options::flag(const std::string& names, bool& value, const std::string& help) {
  return Option(app_.add_flag(names, value, help));
}

Option Options::add(const std::string& names, std::string& value, const std::string& help) {
  return Option(app_.add_option(names, value, help));
}

Option Options::add(const std::string& names, int& value, const std::string& help) {
  return Option(app_.add_option(names, value, help)).value_name("N");
}

Option Options::add(const std::string& names, unsigned long& value, const std::string& help) {
  return Option(add_count(app_, names, value, help)).value_name("N");
}

Option Options::add(const std::string& names, unsigned long long& value, const std::string& help) {
  return Option(add_count(app_, names, value, help)).value_name("N");
}

Option Options::add(const std::string& names, double& value, const std::string& help) {
  return Option(app_.add_option(names, value, help)).value_name("X");
}

Option Options::add(const std::string& names, std::vector<std::string>& values,
                    const std::string& help) {
  // CLI11 reads "[a,b]" as a list. A positional argument needs that mode to take all that are left,
  // so parse_arguments hides the bracket from it.
  return Option(
      app_.add_option(names, values, help)->take_all()->allow_extra_args(!names.starts_with('-')));
}

void Options::footer(const std::string& text) { app_.footer(text); }

bool GivenOptions::has(const std::string& name) const {
  const CLI::Option* option = app_.get_option_no_throw(name);
  return option != nullptr && option->count() > 0;
}

void GivenOptions::warn_of(std::initializer_list<const char*> names,
                           const std::string& condition) const {
  for (const char* name : names) {
    if (has(name)) print_warning(name + (" has no effect " + condition));
  }
}

CommandDescription describe_command(Command& command, const std::string& name,
                                    const std::string& summary) {
  CLI::App app(summary, name);
  declare_arguments(command, app);
  CommandDescription description{name, summary, app.get_footer()};
  for (const CLI::Option* option : app.get_options()) {
    (option->get_positional() ? description.positionals : description.options)
        .push_back(describe_argument(*option));
  }
  return description;
}

bool parse_arguments(Command& command, const std::string& name, const std::string& summary,
                     std::vector<std::string> arguments) {
  // A command may ask its options about themselves while it runs.
  static std::optional<CLI::App> parser;
  CLI::App& app = parser.emplace(summary, name);
  app.formatter(std::make_shared<BriefFormatter>());
  app.get_formatter()->column_width(32);
  declare_arguments(command, app);
  // Scripts may give it to any command. Those that ignore it leave it out of their help.
  if (app.get_option_no_throw("-j") == nullptr) {
    app.add_option("-j,--threads")->check(CLI::NonNegativeNumber)->group("");
  }
  command.prepare_arguments(arguments);
  // No argument can hold a NUL, so one can hide a closing bracket and be removed again.
  for (std::string& argument : arguments) {
    if (argument.starts_with('[') && argument.ends_with(']')) argument += '\0';
  }
  for (CLI::Option* option : app.get_options()) {
    option->transform([](const std::string& value) { return value.substr(0, value.find('\0')); });
  }
  std::ranges::reverse(arguments);
  try {
    app.parse(std::move(arguments));
  } catch (const CLI::CallForHelp&) {
    print(app.help());
    return false;
  } catch (const CLI::ParseError& error) {
    throw Error(ErrorCode::kInvalidArgument,
                std::string(error.what()) + "; see '" + name + " --help'");
  }
  command.warn_of_idle_options(GivenOptions(app));
  return true;
}

}  // namespace emend::cli
