#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace emend::cli {

// Declares a command's arguments. It keeps CLI11, which is slow to compile, in one file. `names`
// are as CLI11 takes them: "-n,--count" for an option, "WORD" for a positional argument. What a
// variable holds beforehand is its default.
class Options {
 public:
  class Option {
   public:
    explicit Option(CLI::Option* option) : option_(option) {}
    Option required() const;
    // What help calls the value.
    Option value_name(const std::string& name) const;
    Option one_of(const std::vector<std::string>& choices) const;
    Option range(double least, double most) const;
    // An unset variable in a script must not pass for an option that was not given.
    Option not_empty() const;
    Option excludes(Option other) const;
    // After parsing: whether the user gave it.
    bool is_given() const;

   private:
    CLI::Option* option_;
  };

  explicit Options(CLI::App& app) : app_(app) {}

  Option flag(const std::string& names, bool& value, const std::string& help);
  Option add(const std::string& names, std::string& value, const std::string& help);
  Option add(const std::string& names, int& value, const std::string& help);
  // size_t and uint64_t are each one of these two, and not the same one on every system.
  Option add(const std::string& names, unsigned long& value, const std::string& help);
  Option add(const std::string& names, unsigned long long& value, const std::string& help);
  Option add(const std::string& names, double& value, const std::string& help);
  // An option takes one value each time it is given; a positional argument takes all that are left.
  Option add(const std::string& names, std::vector<std::string>& values, const std::string& help);
  // Text below the options in the help.
  void footer(const std::string& text);

 private:
  CLI::App& app_;
};

// The options that the user gave, after parsing. Names have their dashes.
class GivenOptions {
 public:
  explicit GivenOptions(const CLI::App& app) : app_(app) {}

  bool has(const std::string& name) const;
  // Warns "NAME has no effect CONDITION" for each of `names` that was given. It is no error, since
  // a script may pass the same options in every case.
  void warn_of(std::initializer_list<const char*> names, const std::string& condition) const;

 private:
  const CLI::App& app_;
};

class Command;

// An option or a positional argument, as the manual page and the completions need it.
struct ArgumentDescription {
  std::vector<std::string> names;  // With their dashes, the short ones first.
  std::string value_name;          // Empty for a flag. It is the name of a positional argument.
  std::vector<std::string> choices;
  std::string help;
  bool is_required = false;
  bool is_repeated = false;
};

struct CommandDescription {
  std::string name;
  std::string summary;
  std::string footer;
  std::vector<ArgumentDescription> options;
  std::vector<ArgumentDescription> positionals;
};

CommandDescription describe_command(Command& command, const std::string& name,
                                    const std::string& summary);

// Returns false if the user asked for help and got it. Throws an Error for wrong arguments.
bool parse_arguments(Command& command, const std::string& name, const std::string& summary,
                     std::vector<std::string> arguments);

}  // namespace emend::cli
