#include "cli/find/find_request.h"

#include "cli/terminal.h"
#include "document/line_blocks.h"
#include "platform/streams.h"
#include "support/error.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::cli {
namespace {

constexpr double kMaxFindDistance = 1e12;

[[noreturn]] void refuse_find(const std::string& fault) {
  throw Error(ErrorCode::kInvalidArgument, fault + "; see 'emend find --help'");
}

// Blank lines are left out: as patterns they would match everything, which no list means.
void read_pattern_file(const std::string& path, std::vector<std::string>& patterns) {
  for_each_line_of_list(File::open_input(path), "patterns", ConsoleObserver(),
                        [&](std::string_view line, size_t) {
                          if (!trim(line).empty()) patterns.emplace_back(line);
                        });
}

}  // namespace

void FindRequest::declare(Options& options) {
  options.add(
      "ARGUMENT", operands_,
      "The pattern, unless -e or -f gives it; then files and folders, or - for standard input");
  declare_matching(options);
  declare_output(options);
  declare_input(options);
  declare_algorithm(options);
  options.footer("Patterns are plain text. Exit status: 0 found, 1 not found, 2 error.");
}

void FindRequest::declare_matching(Options& options) {
  options.add("-e,--pattern", pattern_arguments_, "A pattern; may be repeated")
      .value_name("PATTERN");
  options.add("-f,--file", pattern_files_, "A file of patterns, one a line").value_name("FILE");
  distance_option_ = options
                         .add("-k,--max-distance", distance_,
                              "The most edits, or their greatest total weight; 0 by default")
                         .range(0, kMaxFindDistance)
                         .value_name("N");
  costs.declare(options);
  options.flag("--best", wants_best, "Only the matches with the least distance in all the input");
  options.flag("-i,--ignore-case", search.ignore_case, "Fold case in the patterns and the text");
  options.flag("-w,--word-regexp", whole_words_, "Match whole words");
  options.flag("-x,--line-regexp", whole_lines_, "Match whole lines");
  options.add("--wildcard", wildcard_, "The character that matches any one, such as ?")
      .value_name("CHAR");
  options.flag("-v,--invert-match", inverts, "Select the lines that do not match");
  options.add("-m,--max-count", most_lines, "Stop after this many lines of a file");
}

void FindRequest::declare_output(Options& options) {
  format_.declare(options, "Lines as grep prints them, or an object for each occurrence");
  options.flag("-c,--count", counts_, "Print the number of matching lines");
  options.flag("-l,--files-with-matches", lists_with_, "Print the files that match");
  options.flag("-L,--files-without-match", lists_without_, "Print the files that do not");
  options.flag("-q,--quiet", is_quiet_, "Print nothing, and stop at the first match");
  options.flag("-o,--only-matching", only_matching_, "Print only the text matched");
  options.flag("--spans", shows_spans_, "Print LINE:FIRST-LAST:DISTANCE:TEXT for each occurrence");
  options.flag("--all-ends", search.all_ends,
               "An occurrence for every end, overlapping or not; implies --spans");
  options.flag("--align", aligns, "Show the edits of each occurrence; implies --spans");
  options.flag("-n,--line-number", shows_line_number, "Print line numbers");
  options.flag("-b,--byte-offset", shows_offset, "Print offsets in the file");
  options.flag("-H,--with-filename", shows_path, "Print the path, even of a single file");
  options.flag("-h,--no-filename", hides_path, "Print no paths");
  options.add("-A,--after-context", lines_after, "Lines to print after a match");
  options.add("-B,--before-context", lines_before, "Lines to print before it");
  options.add("-C,--context", context_, "Lines to print on both sides");
  colour_.declare(options);
}

void FindRequest::declare_input(Options& options) {
  options.add("--encoding", encoding, "Of the files, if detection fails").value_name("NAME");
  options.flag("--hidden", walk.include_hidden, "Also search names that start with a dot");
  options.flag("--no-ignore", reads_ignored_, "Also search what .gitignore names");
  options.flag("-R,--follow", walk.follow_links, "Follow links inside folders");
  options.flag("-r,--recursive", is_recursive_,
               "Search the working folder if no path is given; named folders always are");
  options.flag("-F,--fixed-strings", unused_, "Has no effect, as patterns always are");
  threads_.declare(options);
}

void FindRequest::declare_algorithm(Options& options) {
  std::vector<std::string> algorithms;
  for (const Algorithm algorithm : all_algorithms())
    algorithms.emplace_back(algorithm_name(algorithm));
  options.add("--algorithm", algorithm_, "How to search; auto by default").one_of(algorithms);
  options.add("--base", search.hash.base, "Of Rabin-Karp's hash");
  options.add("--modulus", search.hash.modulus, "Of Rabin-Karp's hash");
  options.add("--false-positive-rate", search.hash.false_positive_rate,
              "Sizes the Bloom filter; 0.001 by default");
  options.flag("--stats", search.keep_statistics, "Report the work done on standard error");
  options.flag("--explain", explains,
               "First print the algorithm's tables, for the first line where they need a text");
}

void FindRequest::warn_of_idle_options(const GivenOptions& given) const {
  if (is_quiet_) return;
  if (given.has("-k") || wants_best) {
    costs.warn_of_idle_weights(given);
  } else {
    given.warn_of({"--metric", "--insertion", "--deletion", "--substitution", "--transposition"},
                  "without -k or --best");
  }
  if (!algorithm_.starts_with("rabin-karp")) {
    given.warn_of({"--base", "--modulus"}, "without --algorithm rabin-karp or rabin-karp-bloom");
  }
  if (algorithm_ != "rabin-karp-bloom") {
    given.warn_of({"--false-positive-rate"}, "without --algorithm rabin-karp-bloom");
  }
  if (whole_lines_) given.warn_of({"-w"}, "with -x");
  if (hides_path) given.warn_of({"-H"}, "with -h");
  if (counts_ || lists_with_ || lists_without_) {
    given.warn_of({"-A", "-B", "-C", "-n", "-b", "-o", "--spans", "--all-ends", "--align"},
                  "with -c, -l or -L");
    if (lists_with_ || lists_without_) given.warn_of({"-c"}, "with -l or -L");
  } else if (only_matching_ || shows_spans_ || search.all_ends || aligns || format_.is_json()) {
    given.warn_of({"-A", "-B", "-C"}, "unless whole lines are printed as text");
  }
  if (format_.is_json()) given.warn_of({"--color"}, "with --format json");
}

void FindRequest::complete() {
  gather_patterns();
  complete_search();
  complete_output();
  if (paths.empty() && (is_recursive_ || walk.follow_links)) paths = {"."};
  if (!encoding.empty())
    detect_encoding("", {.name = encoding});  // Refuses a wrong name once, not for each file.
  walk.use_gitignore = !reads_ignored_;
  walk.threads = explains ? 1 : threads_.count();
}

void FindRequest::gather_patterns() {
  paths = operands_;
  if (pattern_arguments_.empty() && pattern_files_.empty()) {
    if (paths.empty()) refuse_find("a pattern is required");
    pattern_arguments_.push_back(paths.front());
    paths.erase(paths.begin());
  }
  for (std::string_view lines : pattern_arguments_) {
    do {
      patterns.emplace_back(take_until(lines, '\n'));
    } while (!lines.empty());
  }
  for (const std::string& path : pattern_files_) read_pattern_file(path, patterns);
}

void FindRequest::complete_search() {
  search.costs = costs.costs();
  search.limit = wants_best && !distance_option_.is_given() ? kNoLimit : costs.limit(distance_);
  search.edges = whole_lines_   ? MatchEdges::kLine
                 : whole_words_ ? MatchEdges::kWords
                                : MatchEdges::kAnywhere;
  search.algorithm = parse_algorithm(algorithm_);
  const std::u32string wildcard = to_utf32(to_nfc(wildcard_));
  if (wildcard.size() > 1) refuse_find("--wildcard takes one character");
  if (!wildcard.empty()) search.wildcard = wildcard.front();
}

void FindRequest::complete_output() {
  is_json = format_.is_json();
  if (only_matching_) report = FindReport::kMatchedText;
  if (shows_spans_ || search.all_ends || aligns || (is_json && !inverts))
    report = FindReport::kSpans;
  if (counts_) report = FindReport::kCount;
  if (lists_with_) report = FindReport::kFilesWith;
  if (lists_without_) report = FindReport::kFilesWithout;
  if (is_quiet_) report = FindReport::kNothing;
  if (inverts && report < FindReport::kLines)
    refuse_find("-v selects lines without a match, so there are no occurrences to print");
  if (report > FindReport::kCount) most_lines = std::min<size_t>(most_lines, 1);
  const bool has_context = report == FindReport::kLines && !is_json;
  lines_before = !has_context ? 0 : lines_before > 0 ? lines_before : context_;
  lines_after = !has_context ? 0 : lines_after > 0 ? lines_after : context_;
  shows_line_number |= report == FindReport::kSpans || is_json;
  is_terminal = emend::is_terminal(Stream::kOutput);
  has_colour = !is_json && colour_.is_on();
}

}  // namespace emend::cli
