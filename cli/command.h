#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "cli/options.h"

namespace emend::cli {

inline constexpr int kExitClean = 0;
inline constexpr int kExitFindings = 1;
inline constexpr int kExitError = 2;

class Command {
 public:
  virtual ~Command() = default;
  virtual void declare(Options& options) = 0;
  // Called before parsing.
  virtual void prepare_arguments(std::vector<std::string>&) const {}
  // Called after parsing, to name each option that the other arguments leave without effect.
  virtual void warn_of_idle_options(const GivenOptions&) const {}
  // Returns the exit status. An exception is printed, and means kExitError.
  virtual int run() = 0;
};

struct CommandEntry {
  std::string_view name;
  std::string_view summary;
  std::unique_ptr<Command> (*make)();
};

std::span<const CommandEntry> commands();

// Each has a row in the table of command.cpp.
std::unique_ptr<Command> make_check_command();
std::unique_ptr<Command> make_init_command();

std::unique_ptr<Command> make_lookup_command();
std::unique_ptr<Command> make_suggest_command();
std::unique_ptr<Command> make_complete_command();

std::unique_ptr<Command> make_index_command();
std::unique_ptr<Command> make_match_command();
std::unique_ptr<Command> make_correct_command();

std::unique_ptr<Command> make_words_command();
std::unique_ptr<Command> make_find_command();
std::unique_ptr<Command> make_distance_command();

std::unique_ptr<Command> make_lsp_command();

std::unique_ptr<Command> make_compile_command();
std::unique_ptr<Command> make_train_command();
std::unique_ptr<Command> make_generate_command();

std::unique_ptr<Command> make_dict_list_command();
std::unique_ptr<Command> make_dict_info_command();
std::unique_ptr<Command> make_dict_verify_command();
std::unique_ptr<Command> make_dict_draw_command();
std::unique_ptr<Command> make_dict_union_command();
std::unique_ptr<Command> make_dict_intersect_command();
std::unique_ptr<Command> make_dict_subtract_command();
std::unique_ptr<Command> make_dict_concat_command();

}  // namespace emend::cli
