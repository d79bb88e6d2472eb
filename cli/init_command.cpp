#include <algorithm>
#include <map>
#include <set>

#include "catalog/language_tag.h"
#include "cli/command.h"
#include "cli/import/imported_settings.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "cli/terminal.h"
#include "project/config/configuration.h"
#include "project/run/check_run.h"
#include "support/error.h"
#include "support/file.h"
#include "support/strings.h"
#include "unicode/normalize.h"

namespace emend::cli {
namespace {

// The unknown words of a project, with the ways in which each is written.
class WordTally {
 public:
  void add(const Finding& finding, const Casing& casing) {
    std::string word = to_plain_spelling(finding.word);
    if (word.ends_with("'s")) word.resize(word.size() - 2);
    Entry& entry = entries_[casing.lower(word)];
    entry.is_ever_typo |= finding.kind != FindingKind::kUnknown;
    ++entry.uses;
    entry.forms.emplace(word, casing.shape(word));
  }

  // In alphabetical order.
  std::vector<std::string> propose(size_t least_uses) const {
    std::vector<std::string> words;
    for (const auto& [lower, entry] : entries_) {
      if (entry.is_ever_typo || entry.uses < least_uses) continue;
      for (const auto& [form, shape] : entry.forms) {
        if (!is_implied(shape, entry.forms.contains(lower), entry.forms.size()))
          words.push_back(form);
      }
    }
    return words;
  }

 private:
  struct Entry {
    std::map<std::string, CaseShape> forms;
    size_t uses = 0;
    bool is_ever_typo = false;
  };

  // Any entry accepts itself in capitals, and one in lower case accepts a capital first letter.
  static bool is_implied(CaseShape shape, bool has_lower_form, size_t forms) {
    return (shape == CaseShape::kUpper && forms > 1) ||
           (shape == CaseShape::kTitle && has_lower_form);
  }

  std::map<std::string, Entry> entries_;
};

class InitCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.add("FOLDER", folder_, "The top of the project; this folder by default").value_name("");
    dictionaries_.declare(options);
    options.add("--min-count", least_uses_, "Propose words used this often; 3 by default");
    options.flag("--dry-run", dry_run_, "Print the words, and write nothing");
    threads_.declare(options);
    options.footer(
        "Writes emend.toml and emend-words.txt, with the settings of typos, codespell and cspell\n"
        "that it finds. It never changes a file that exists.");
  }

  int run() override {
    const std::filesystem::path folder = folder_;
    std::error_code failure;
    if (!is_directory(folder, failure)) {
      throw Error(ErrorCode::kNotFound, folder_ + ": no such folder");
    }
    const std::filesystem::path config = (folder / kConfigFileName).lexically_normal();
    const std::filesystem::path list = (folder / kProjectWordsFileName).lexically_normal();
    if (!dry_run_ && exists(symlink_status(list, failure))) {
      throw Error(ErrorCode::kInvalidArgument,
                  list.string() + ": exists already; --dry-run prints the words that it lacks");
    }
    const bool has_config = exists(symlink_status(config, failure));
    ImportedSettings imported = has_config ? ImportedSettings() : import_settings(folder);
    add_arguments(imported.rules);
    const std::string config_text = has_config ? "" : format_config(imported);
    // Neither the user's own words nor those of an outer project will hold for everybody here.
    const ConsoleObserver observer;
    Configuration configuration(
        {.dictionaries = dictionaries_.names,
         .word_files = {dictionaries_.word_files.begin(), dictionaries_.word_files.end()},
         .config_file = has_config ? "" : config,
         .config_text = config_text,
         .reads_user_words = false},
        observer);
    const Selection selection = select_files({.paths = {folder_},
                                              .left_out = dictionaries_.word_files,
                                              .heeds_configured_kinds = false,
                                              .heeds_configured_baseline = false,
                                              .threads = threads_.count()},
                                             configuration, observer);
    CheckRun run(selection, observer, print_error);
    const std::set<std::string> carried(imported.rules.words.begin(), imported.rules.words.end());
    // A project that reports only typos has no use for a list of its jargon.
    const std::vector<std::string> proposed =
        imported.only_typos ? std::vector<std::string>() : frequent_words(run, carried);
    if (dry_run_) {
      print(as_lines(carried) + as_lines(proposed));
    } else {
      if (!has_config) write_file_atomically(config, config_text);
      write_file_atomically(list, list_text(carried, proposed));
      print_to_standard_error(
          printable("Wrote " + (has_config ? "" : config.string() + " and ") + list.string()) +
          ", which has " + counted(carried.size() + proposed.size(), "word") +
          (proposed.empty() ? ".\n" : ". Read the list, and delete any that is wrong.\n"));
    }
    tell_of_import(imported);
    return run.has_failed() ? kExitError : kExitClean;
  }

 private:
  std::vector<std::string> frequent_words(CheckRun& run, const std::set<std::string>& known) const {
    WordTally tally;
    run.pass({.depth = {.suggestions = 0}, .threads = threads_.count(), .needs_positions = false},
             [&](const CheckedText& text) {
               const Casing& casing = text.file->settings->lexicon.casing();
               for (const Finding& finding : text.findings) {
                 if (!known.contains(finding.word) && !known.contains(casing.lower(finding.word))) {
                   tally.add(finding, casing);
                 }
               }
             });
    return tally.propose(least_uses_);
  }

  // -d overrules the languages that were imported. Paths become relative to the project.
  void add_arguments(ImportedRules& rules) const {
    const auto relative = [&](std::string_view name) {
      return std::filesystem::proximate(name, folder_).generic_string();
    };
    if (!dictionaries_.names.empty()) rules.languages.clear();
    for (const std::string& list : dictionaries_.names) {
      for (const std::string_view name : split(list, ',')) {
        rules.languages.push_back(is_language_tag(trim(name)) ? canonical_language_tag(trim(name))
                                                              : relative(name));
      }
    }
    for (const std::string& name : dictionaries_.word_files) {
      rules.word_lists.push_back(relative(name));
    }
  }

  template <typename Words>
  static std::string as_lines(const Words& words) {
    return words.empty() ? "" : join(words, "\n") + "\n";
  }

  static std::string list_text(const std::set<std::string>& carried,
                               const std::vector<std::string>& proposed) {
    const bool has_both = !carried.empty() && !proposed.empty();
    return "# Words that this project accepts, one a line.\n" + as_lines(carried) +
           (has_both ? "\n# Unknown words that the project uses often.\n" : "") +
           as_lines(proposed);
  }

  static void tell_of_import(const ImportedSettings& imported) {
    flush_output();
    if (!imported.sources.empty()) {
      print_to_standard_error("Took over the settings in " + join(imported.sources, ", ") + ".\n");
    }
    if (!imported.left_behind.empty()) print_to_standard_error("Not carried over:\n");
    for (const std::string& note : imported.left_behind) {
      print_to_standard_error("  " + printable(note) + "\n");
    }
  }

  std::string folder_ = ".";
  DictionaryOptions dictionaries_;
  ThreadOption threads_;
  size_t least_uses_ = 3;
  bool dry_run_ = false;
};

}  // namespace

std::unique_ptr<Command> make_init_command() { return std::make_unique<InitCommand>(); }

}  // namespace emend::cli
