#include <algorithm>
#include <optional>

#include "cli/check/check_run.h"
#include "cli/check/fixing.h"
#include "cli/check/interactive.h"
#include "cli/check/selection.h"
#include "cli/command.h"
#include "cli/shared_options.h"
#include "cli/terminal.h"
#include "platform/file_stamp.h"
#include "project/baseline.h"
#include "support/error.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

class CheckCommand final : public Command {
 public:
  void declare(Options& options) override {
    dictionaries_.declare(options);
    options.add("--only", only_, "Leave out the other kinds; 'typos' is the mode for CI")
        .one_of({"typos", "usage", "typos,usage", "usage,typos"});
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

  int run() override {
    if (makes_unsafe_fixes_ && !diff_ && (!fix_ || interactive_))
      refuse("--unsafe-fixes needs --fix or --diff");
    const ConsoleObserver observer;
    Configuration configuration(selection_.configuration_options(dictionaries_), observer);
    const std::optional<Baseline> baseline = open_baseline();
    const Selection selection = selection_.select(configuration, own_files(), threads_.count());
    CheckRun run(selection, baseline ? &*baseline : nullptr);
    const std::vector<FileStamp> before = stamps_of_staged(selection);
    const size_t findings = perform(run, selection, configuration);
    const bool is_index_behind = stamps_of_staged(selection) != before;
    if (is_index_behind) print_warning("the changes are not staged; stage them before you commit");
    if (run.has_failed()) return kExitError;
    return findings > 0 || is_index_behind ? kExitFindings : kExitClean;
  }

 private:
  static constexpr size_t kMostSuggestions = 100;

  // A fix reaches only the working tree, and a hook that passed would commit the typo.
  std::vector<FileStamp> stamps_of_staged(const Selection& selection) const {
    std::vector<FileStamp> stamps;
    if (!selection_.reads_index() || !(fix_ || interactive_)) return stamps;
    for (const BatchFile& file : selection.files) stamps.push_back(FileStamp::of(file.path));
    return stamps;
  }

  // Returns the number of findings that count for the exit status.
  size_t perform(CheckRun& run, const Selection& selection, Configuration& configuration) const {
    const bool reads_input = std::ranges::count(selection.files, "-", &BatchFile::path) > 0;
    if (!new_baseline_file_.empty()) {
      if (selection.changes) refuse("--write-baseline needs whole files, not --since or --staged");
      write_baseline(run);
      return 0;
    }
    if (diff_) return print_fixes(run, fixable_options(), least_safety(), colour_.is_on());
    if (interactive_) {
      if (reads_input)
        refuse("--interactive reads its answers from standard input; name the files");
      refuse_pipes(selection);
      return review_findings(run, batch_options(), configuration, colour_.is_on());
    }
    if (fix_ && reads_input) return fix_input(run, selection);
    if (fix_) {
      refuse_pipes(selection);
      fix_files(run, fixable_options(), least_safety());
    }
    // What a fix leaves is found afresh, so that its positions are those of the mended files.
    return report(run, selection);
  }

  size_t fix_input(CheckRun& run, const Selection& selection) const {
    if (selection.files.size() > 1) refuse("--fix prints standard input mended, so give it alone");
    const size_t left = fix_files(run, batch_options(), least_safety());
    // Printing nothing must not pass for success.
    if (run.totals().files == 0 && !run.has_failed()) refuse("standard input is not text");
    return left;
  }

  static void refuse_pipes(const Selection& selection) {
    for (const BatchFile& file : selection.files) {
      std::error_code failure;
      if (is_other(file.path, failure)) {
        refuse(file.path.string() + ": not a regular file; '--fix -' mends standard input");
      }
    }
  }

  size_t report(CheckRun& run, const Selection& selection) const {
    const std::unique_ptr<Report> report = make_report(format_, colour_.is_on());
    BatchOptions options = batch_options();
    if (!report->needs_details()) {
      leave_out_details(options);
      options.depth.wanted.usage = contains(only_, "usage");
    }
    run.pass(options, [&](const CheckedText& text) {
      // Remote shells and job runners hand down an empty pipe.
      if (selection.names_nothing && text.file->path == "-" && text.is_first_block &&
          text.stored_bytes().empty()) {
        print_warning("standard input is empty; to check this folder, name '.'");
      }
      report->add(text);
    });
    report->finish(run.totals());
    return run.totals().findings();
  }

  std::optional<Baseline> open_baseline() const {
    if (baseline_file_.empty()) return std::nullopt;
    std::error_code failure;
    if (!std::filesystem::exists(baseline_file_, failure) && !failure) {
      refuse(baseline_file_ + ": no such baseline; --write-baseline makes one");
    }
    Baseline baseline(baseline_file_);
    baseline.read();
    return baseline;
  }

  // The entries of files that this run does not check are kept.
  void write_baseline(CheckRun& run) const {
    Baseline baseline(new_baseline_file_);
    std::error_code failure;
    if (std::filesystem::is_regular_file(new_baseline_file_, failure)) baseline.read();
    BatchOptions options = batch_options();
    leave_out_details(options);
    options.needs_whole_files = true;
    run.pass(options, [&](const CheckedText& text) {
      baseline.record(text.file->path, text.source(), text.findings);
    });
    baseline.write();
    print_to_standard_error(printable(new_baseline_file_) + " holds " +
                            counted(baseline.size(), "finding") + ".\n");
  }

  // Lists of words that are wrong or unknown by design.
  std::vector<std::string> own_files() const {
    std::vector<std::string> files = dictionaries_.word_files;
    files.insert(files.end(), {baseline_file_, new_baseline_file_});
    std::erase(files, "");
    return files;
  }

  BatchOptions batch_options() const {
    const WantedKinds wanted{.typos = only_.empty() || contains(only_, "typos"),
                             .unknown = only_.empty(),
                             .usage = only_.empty() || contains(only_, "usage")};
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
