#include <algorithm>

#include "cli/check/fixing.h"
#include "cli/check/interactive.h"
#include "cli/check/selection.h"
#include "cli/command.h"
#include "cli/output.h"
#include "cli/report/report.h"
#include "cli/shared_options.h"
#include "cli/terminal.h"
#include "platform/file_stamp.h"
#include "project/run/fix_run.h"
#include "support/error.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

class CheckCommand final : public Command {
 public:
  void declare(Options& options) override {
    dictionaries_.declare(options);
    options.add("--only", only_, "Leave out the other kinds; 'typos' is the mode for CI")
        .one_of({"typos", "usage", "typos,usage", "usage,typos", "all"});
    const Options::Option format =
        options.add("--format", format_, "What to print; text by default").one_of(report_names());
    options.add("-n,--suggestions", suggestions_, "Suggestions for each finding; 5 by default")
        .range(0, kMostSuggestions);
    colour_.declare(options);
    selection_.declare(options);
    const Options::Option baseline =
        options.add("--baseline", baseline_file_, "Report only what is not in FILE")
            .value_name("FILE")
            .not_empty();
    const Options::Option fix =
        options.flag("--fix", fix_, "Mend typos that have one clear correction");
    const Options::Option diff =
        options.flag("--diff", diff_, "Print a patch of what --fix would do").excludes(format);
    options.flag("--unsafe-fixes", makes_unsafe_fixes_,
                 "With --fix or --diff, also make the changes that need review");
    const Options::Option interactive =
        options.flag("-i,--interactive", interactive_, "Ask about each finding")
            .excludes(diff)
            .excludes(format);
    options.add("--write-baseline", new_baseline_file_, "Record the findings in FILE")
        .value_name("FILE")
        .not_empty()
        .excludes(baseline)
        .excludes(fix)
        .excludes(diff)
        .excludes(interactive)
        .excludes(format);
    threads_.declare(options);
    options.footer("Exit status: 0 clean, 1 findings, 2 error.");
  }

  // A hook passes the names of files as they are, and "-notes.txt" is not "-n otes.txt".
  void prepare_arguments(std::vector<std::string>& arguments) const override {
    for (std::string& argument : arguments) {
      if (argument == "--") break;
      std::error_code failure;
      if (argument.starts_with('-') && argument.find_first_of("./") != std::string::npos &&
          std::filesystem::is_regular_file(argument, failure)) {
        argument.insert(0, "./");
      }
    }
  }

  void warn_of_idle_options(const GivenOptions& given) const override {
    if (diff_ || interactive_) given.warn_of({"--fix"}, "with --diff or --interactive");
    if (diff_ || format_ == "list" || !new_baseline_file_.empty()) {
      given.warn_of({"-n"}, "with --format list, --diff or --write-baseline");
    }
    if (format_ != "text") given.warn_of({"--color"}, "with --format " + format_);
    if (given.has("--staged") || given.has("--since")) {
      given.warn_of({"--follow"}, "with --staged or --since, which take their files from git");
    }
  }

  int run() override {
    if (makes_unsafe_fixes_ && !diff_ && (!fix_ || interactive_))
      refuse("--unsafe-fixes needs --fix or --diff");
    const ConsoleObserver observer;
    Configuration configuration(selection_.configuration_options(dictionaries_), observer);
    const SelectionRequest request = make_request();
    const Selection selection = select_files(request, configuration, observer);
    const Observer warner{print_warning};
    CheckRun run(selection, warner, [](const std::string& message) {
      flush_output();
      print_error(message);
    });
    // A fix reaches only the working tree, and a hook that passed would commit the typo.
    const auto stamps_of_staged = [&] {
      std::vector<FileStamp> stamps;
      if (!request.staged || !(fix_ || interactive_)) return stamps;
      for (const BatchFile& file : selection.files) stamps.push_back(FileStamp::of(file.path));
      return stamps;
    };
    const std::vector<FileStamp> before = stamps_of_staged();
    const size_t findings = perform(run, configuration);
    const bool is_index_behind = stamps_of_staged() != before;
    if (is_index_behind) print_warning("the changes are not staged; stage them before you commit");
    if (run.has_failed()) return kExitError;
    return findings > 0 || is_index_behind ? kExitFindings : kExitClean;
  }

 private:
  static constexpr size_t kMostSuggestions = 100;

  SelectionRequest make_request() const {
    SelectionRequest request = selection_.request();
    // Lists of words that are wrong or unknown by design.
    std::ranges::copy(dictionaries_.word_files, std::back_inserter(request.left_out));
    if (!new_baseline_file_.empty()) {
      if (request.asks_git()) refuse("--write-baseline needs whole files, not --since or --staged");
      request.left_out.push_back(new_baseline_file_);
      request.heeds_configured_baseline = false;
    }
    request.baseline = baseline_file_;
    request.heeds_configured_kinds = only_.empty();
    request.threads = threads_.count();
    return request;
  }

  // Returns the number of findings that count for the exit status.
  size_t perform(CheckRun& run, Configuration& configuration) const {
    const bool reads_input = std::ranges::count(run.files(), "-", &BatchFile::path) > 0;
    if (!new_baseline_file_.empty()) {
      const size_t entries = write_baseline(run, batch_options(), new_baseline_file_);
      print_to_standard_error(printable(new_baseline_file_) + " holds " +
                              counted(entries, "finding") + ".\n");
      return 0;
    }
    if (diff_) return print_fixes(run, fixable_options(), least_safety(), colour_.is_on());
    if (interactive_) {
      if (reads_input)
        refuse("--interactive reads its answers from standard input; name the files");
      require_regular_files(run);
      return review_findings(run, batch_options(), configuration, colour_.is_on());
    }
    if (fix_ && reads_input) return fix_input(run);
    if (fix_) {
      require_regular_files(run);
      make_fixes(run, fixable_options(), least_safety());
    }
    // What a fix leaves is found afresh, so that its positions are those of the mended files.
    return report(run);
  }

  size_t fix_input(CheckRun& run) const {
    if (run.files().size() > 1) refuse("--fix prints standard input mended, so give it alone");
    const size_t left = make_fixes(run, batch_options(), least_safety());
    // Printing nothing must not pass for success.
    if (run.totals().files == 0 && !run.has_failed()) refuse("standard input is not text");
    return left;
  }

  size_t report(CheckRun& run) const {
    const std::unique_ptr<Report> report = make_report(format_, colour_.is_on());
    BatchOptions options = batch_options();
    if (!report->needs_details()) {
      leave_out_details(options);
      options.depth.wanted.usage = contains(only_, "usage");
    }
    run.pass(options, [&](const CheckedText& text) {
      // Remote shells and job runners hand down an empty pipe.
      if (selection_.names_nothing() && text.file->path == "-" && text.is_first_block &&
          text.stored_bytes().empty()) {
        print_warning("standard input is empty; to check this folder, name '.'");
      }
      report->add(text);
      // The next block of a pipe may be long in coming.
      if (!text.is_last_block) flush_output();
    });
    report->finish(run.totals());
    return run.totals().findings();
  }

  BatchOptions batch_options() const {
    const WantedKinds wanted = parse_wanted_kinds(only_.empty() ? "all" : only_);
    return {.depth = {.wanted = wanted, .suggestions = suggestions_}, .threads = threads_.count()};
  }

  // Unknown words are never fixed, so a pass that only fixes need not look at them.
  BatchOptions fixable_options() const {
    BatchOptions options = batch_options();
    options.depth.wanted.unknown = false;
    return options;
  }

  FixSafety least_safety() const {
    return makes_unsafe_fixes_ ? FixSafety::kUnsafe : FixSafety::kSafe;
  }

  static void leave_out_details(BatchOptions& options) {
    options.depth.needs_details = false;
    options.depth.suggestions = 0;
    options.needs_positions = false;
  }

  [[noreturn]] static void refuse(const std::string& reason) {
    throw Error(ErrorCode::kInvalidArgument, reason);
  }

  DictionaryOptions dictionaries_;
  SelectionOptions selection_;
  ThreadOption threads_;
  std::string only_;
  std::string format_ = "text";
  ColourOption colour_;
  std::string baseline_file_;
  std::string new_baseline_file_;
  size_t suggestions_ = CheckDepth().suggestions;
  bool fix_ = false;
  bool makes_unsafe_fixes_ = false;
  bool diff_ = false;
  bool interactive_ = false;
};

}  // namespace

std::unique_ptr<Command> make_check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace emend::cli
