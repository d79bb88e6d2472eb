
#include <atomic>
#include <map>

#include "cli/command.h"
#include "cli/find/find_printer.h"
#include "cli/find/find_request.h"
#include "cli/find/ordered_output.h"
#include "cli/output.h"
#include "cli/terminal.h"
#include "platform/streams.h"
#include "search/best_distance.h"
#include "search/filters/lines.h"
#include "support/error.h"
#include "support/parallel.h"

namespace emend::cli {
namespace {

// Selects the lines of one file, a block at a time.
class FileSearch {
 public:
  FileSearch(const FindRequest& request, Finder& finder, FindPrinter& printer)
      : request_(request), finder_(finder), printer_(printer) {}

  size_t selected() const { return selected_; }
  bool is_full() const { return selected_ >= request_.most_lines; }

  void search(std::string_view text) {
    if (request_.report == FindReport::kCount && !request_.inverts) {
      selected_ = std::min(request_.most_lines, selected_ + finder_.count_lines(text));
      return;
    }
    size_t next_line = 0;
    finder_.search(text, detail(), [&](const MatchingLine& line) {
      next_line = take_unmatched(text, next_line, line.begin);
      if (is_full()) return false;
      request_.inverts ? printer_.pass(line.begin, line.end + 1) : select(line);
      next_line = line.end + 1;
      return !is_full();
    });
    printer_.pass(take_unmatched(text, next_line, text.size()), text.size());
  }

 private:
  SearchDetail detail() const {
    if (!request_.prints_lines() || request_.inverts) return SearchDetail::kLines;
    if (request_.aligns) return SearchDetail::kAlignments;
    return request_.report < FindReport::kLines || request_.has_colour ? SearchDetail::kOccurrences
                                                                       : SearchDetail::kLines;
  }

  void select(const MatchingLine& line) {
    printer_.select(line);
    ++selected_;
  }

  // Returns how far it got.
  size_t take_unmatched(std::string_view text, size_t begin, size_t end) {
    if (!request_.inverts) {
      printer_.pass(begin, end);
      return end;
    }
    for (size_t line_end = 0; begin < end && !is_full(); begin = line_end + 1) {
      line_end = end_of_line(text, begin);
      select({begin, line_end});
    }
    return begin;
  }

  const FindRequest& request_;
  Finder& finder_;
  FindPrinter& printer_;
  size_t selected_ = 0;
};

class FindCommand final : public Command {
 public:
  void declare(Options& options) override { request_.declare(options); }

  void warn_of_idle_options(const GivenOptions& given) const override {
    request_.warn_of_idle_options(given);
  }

  int run() override {
    request_.complete();
    finders_.resize(request_.walk.threads);
    if (request_.explains && request_.paths.empty() && is_terminal(Stream::kInput)) {
      explain_once("", 0);
      return kExitClean;
    }
    list_files();
    if (request_.wants_best) narrow_to_best();
    finder(0);  // Refuses a wrong search before any file is read.
    const bool is_watched =
        request_.is_terminal || !is_regular(files_.empty() ? "-" : files_.front().path);
    OrderedOutput output(request_.has_context() ? "--\n" : "", is_watched);
    parallel_for(files_.size(), request_.walk.threads,
                 [&](size_t index, unsigned worker) { search_file(index, worker, output); });
    explain_once("", 0);
    if (request_.search.keep_statistics) print_statistics();
    if (has_failed_ && !is_settled()) return kExitError;
    return selected_lines_ > 0 ? kExitClean : kExitFindings;
  }

 private:
  static bool is_regular(const std::string& path) {
    std::error_code failure;
    return path != "-" && std::filesystem::is_regular_file(path, failure);
  }

  // As with grep, one match is all that -q asks for, even if a file could not be read.
  bool is_settled() const { return request_.report == FindReport::kNothing && selected_lines_ > 0; }

  void report_failure(const std::string& message) {
    print_error(message);
    has_failed_ = true;
  }

  void list_files() {
    if (request_.paths.empty()) request_.paths = {"-"};
    for (const std::string& path : request_.paths) {  // One by one, to keep the user's order.
      const WalkResult walked = walk_paths({&path, 1}, request_.walk);
      for (const WalkProblem& problem : walked.problems)
        report_failure(problem.path + ": " + problem.cause);
      files_.insert(files_.end(), walked.files.begin(), walked.files.end());
    }
    const bool has_many = request_.paths.size() > 1 || (!files_.empty() && !files_.front().named);
    request_.shows_path = !request_.hides_path && (request_.shows_path || has_many);
  }

  Finder& finder(unsigned worker) {
    if (!finders_[worker])
      finders_[worker] = std::make_unique<Finder>(request_.patterns, request_.search);
    return *finders_[worker];
  }

  template <typename Read>
  void with_blocks(size_t index, const Read& read) const {
    const std::string& path = files_[index].path;
    if (const auto kept = kept_pipes_.find(index); kept != kept_pipes_.end())
      return read(LineBlocks(ByteSource(kept->second), path, request_.encoding));
    read(LineBlocks(ByteSource(File::open_input(path)), path, request_.encoding));
  }

  void keep_pipe(size_t index) {
    std::string& bytes = kept_pipes_[index];
    try {
      bytes = read_input(files_[index].path);
    } catch (const Error& error) {
      report_failure(error.what());  // What was read of it is gone.
    }
  }

  // A first pass over all the input finds the least distance, which then is the limit of an
  // ordinary search.
  void narrow_to_best() {
    BestDistance best(request_.patterns, request_.search);
    for (size_t index = 0; index < files_.size() && best.least() != Cost{0}; ++index) {
      try {
        if (!is_regular(files_[index].path)) keep_pipe(index);
        with_blocks(index, [&](LineBlocks&& blocks) {
          while (best.least() != Cost{0} && blocks.next()) best.add(blocks.text());
        });
      } catch (const Error&) {
        continue;  // The second pass meets the same fault, and reports it.
      }
    }
    request_.search.limit = best.least().value_or(0);
  }

  void search_file(size_t index, unsigned worker, OrderedOutput& output) {
    const WalkedFile& file = files_[index];
    std::string text;
    std::exception_ptr fatal;
    try {
      if (!is_settled()) {
        with_blocks(index, [&](LineBlocks&& blocks) {
          FindPrinter printer(request_, file.path, blocks, text);
          FileSearch search(request_, finder(worker), printer);
          while ((!search.is_full() || printer.owes_context()) && blocks.next()) {
            explain_once(blocks.text(), worker);
            search.search(blocks.text());
            if (!text.empty()) output.write(index, text, false);
          }
          if (!blocks.is_binary() || file.named) printer.finish(search.selected());
          selected_lines_ += search.selected();
          warn_about_reading(file, blocks);
        });
      }
    } catch (const Error& error) {
      if (output.has_failed()) throw;
      report_failure(error.what());
    } catch (const std::bad_alloc&) {
      finders_[worker].reset();
      text = std::string();
      report_failure(file.path + ": out of memory");
    } catch (...) {
      fatal = std::current_exception();  // Other threads may be waiting for this file to end.
    }
    output.write(index, text, true);
    if (fatal) std::rethrow_exception(fatal);
  }

  static void warn_about_reading(const WalkedFile& file, const LineBlocks& blocks) {
    if (blocks.is_binary() && file.named) print_warning(file.path + ": is binary, and was skipped");
    if (!blocks.encoding().is_doubtful) return;
    print_warning(file.path + ": read as " + blocks.encoding().name +
                  ", which is a guess; --encoding overrules it");
  }

  void explain_once(std::string_view sample, unsigned worker) {
    if (!request_.explains) return;
    request_.explains = false;
    const std::string text = finder(worker).explain(sample);
    request_.is_json ? print_to_standard_error(text) : print(text);
  }

  void print_statistics() const {
    SearchStatistics total;
    for (const auto& used : finders_) total += used ? used->statistics() : SearchStatistics{};
    std::string text =
        "algorithm: " + std::string(algorithm_name(request_.search.algorithm)) + '\n';
    const auto add = [&](const std::string& name, uint64_t count) {
      text += name + ": " + std::to_string(count) + '\n';
    };
    add("lines selected", selected_lines_);
    add("lines scanned", total.lines_scanned);
    add("comparisons", total.comparisons);
    add("steps", total.steps);
    add("hash collisions", total.hash_collisions);
    add("bloom false positives", total.bloom_false_positives);
    flush_output();
    print_to_standard_error(text);
  }

  FindRequest request_;
  std::vector<WalkedFile> files_;
  std::map<size_t, std::string> kept_pipes_;      // What --best has read and cannot read again.
  std::vector<std::unique_ptr<Finder>> finders_;  // One for each thread that gets work.
  std::atomic<size_t> selected_lines_ = 0;
  std::atomic<bool> has_failed_ = false;
};

}  // namespace

std::unique_ptr<Command> make_find_command() { return std::make_unique<FindCommand>(); }

}  // namespace emend::cli
