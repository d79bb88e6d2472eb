#include <algorithm>
#include <map>

#include "catalog/catalog.h"
#include "catalog/language_tag.h"
#include "cli/check/check_run.h"
#include "cli/command.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "cli/terminal.h"
#include "project/config/config_file.h"
#include "support/error.h"
#include "support/file.h"
#include "support/strings.h"
#include "unicode/normalize.h"

namespace emend::cli {
namespace {

constexpr std::string_view kConfigAdvice = R"(
# Accepted words are in emend-words.txt. More can stand here; "!word" forbids one.
# words = []

# Paths to skip, as in .gitignore, and regular expressions for text to skip.
# ignore-paths = ["vendor/"]
# ignore-patterns = ['TICKET-\w+']

# Other settings for some of the files.
# [[override]]
# paths = ["docs/de/"]
# languages = ["de_DE"]
)";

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
    options.footer("Writes emend.toml and emend-words.txt. It never changes a file that exists.");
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
    // Neither the user's own words nor those of an outer project will hold for everybody here.
    const ConsoleObserver observer;
    Configuration configuration(
        {.dictionaries = dictionaries_.names,
         .word_files = {dictionaries_.word_files.begin(), dictionaries_.word_files.end()},
         .searches_for_config = has_config,
         .reads_user_words = false},
        observer);
    const Selection selection =
        SelectionOptions(folder_).select(configuration, dictionaries_.word_files, threads_.count());
    CheckRun run(selection, nullptr);
    const std::vector<std::string> words = frequent_words(run);
    const std::string lines = words.empty() ? "" : join(words, "\n") + "\n";
    if (dry_run_) {
      print(lines);
    } else {
      if (!has_config) write_file_atomically(config, config_text());
      write_file_atomically(list, "# Words that this project accepts, one a line.\n" + lines);
      print_to_standard_error(
          printable("Wrote " + (has_config ? "" : config.string() + " and ") + list.string()) +
          ", which has " + counted(words.size(), "word") +
          ". Read the list, and delete any that is wrong.\n");
    }
    return run.has_failed() ? kExitError : kExitClean;
  }

 private:
  std::vector<std::string> frequent_words(CheckRun& run) const {
    WordTally tally;
    run.pass({.depth = {.suggestions = 0}, .threads = threads_.count(), .needs_positions = false},
             [&](const CheckedText& text) {
               const Casing& casing = text.file->settings->lexicon.casing();
               for (const Finding& finding : text.findings) tally.add(finding, casing);
             });
    return tally.propose(least_uses_);
  }

  // A JSON string is a TOML string too. Paths become relative to the project.
  std::string toml_list(const std::vector<std::string>& names, bool are_dictionaries) const {
    std::vector<std::string> items;
    for (const std::string& list : names) {
      for (const std::string_view name : split(list, are_dictionaries ? ',' : '\0')) {
        const bool is_tag = are_dictionaries && is_language_tag(trim(name));
        items.push_back(json_string(is_tag ? canonical_language_tag(trim(name))
                                           : std::filesystem::proximate(name, folder_).string()));
      }
    }
    return "[" + join(items, ", ") + "]";
  }

  std::string config_text() const {
    const std::vector<std::string> usual{std::string(kDefaultLanguage)};
    std::string text = "version = " + std::to_string(kConfigVersion) + "\nlanguages = " +
                       toml_list(dictionaries_.names.empty() ? usual : dictionaries_.names, true) +
                       "\n";
    if (!dictionaries_.word_files.empty()) {
      text += "word-lists = " + toml_list(dictionaries_.word_files, false) + "\n";
    }
    return text.append(kConfigAdvice);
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
