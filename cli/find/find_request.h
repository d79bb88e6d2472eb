#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cli/cost_options.h"
#include "cli/options.h"
#include "cli/shared_options.h"
#include "project/walk/folder_walk.h"
#include "search/options.h"

namespace emend::cli {

// What `emend find` prints, from the most to the least.
enum class FindReport : uint8_t {
  kSpans,
  kMatchedText,
  kLines,
  kCount,
  kFilesWith,
  kFilesWithout,
  kNothing
};

// The arguments of `emend find`.
class FindRequest {
 public:
  void declare(Options& options);
  void warn_of_idle_options(const GivenOptions& given) const;
  // After parsing: reads the pattern files and fills in what follows from the arguments.
  void complete();

  bool prints_lines() const { return report <= FindReport::kLines; }
  bool has_context() const { return lines_before > 0 || lines_after > 0; }

  std::vector<std::string> patterns;
  std::vector<std::string> paths;  // Empty for standard input.
  FindOptions search;
  CostOptions costs;
  bool wants_best = false;
  bool inverts = false;
  size_t most_lines = ~size_t{0};  // In each file.

  FindReport report = FindReport::kLines;
  bool is_json = false;
  bool aligns = false;
  bool explains = false;
  bool shows_path = false;
  bool hides_path = false;
  bool shows_line_number = false;
  bool shows_offset = false;
  bool has_colour = false;
  bool is_terminal = false;
  size_t lines_before = 0;
  size_t lines_after = 0;

  std::string encoding;
  WalkOptions walk;

 private:
  void declare_matching(Options& options);
  void declare_output(Options& options);
  void declare_input(Options& options);
  void declare_algorithm(Options& options);
  void gather_patterns();
  void complete_search();
  void complete_output();

  std::vector<std::string> operands_;
  std::vector<std::string> pattern_arguments_;
  std::vector<std::string> pattern_files_;
  double distance_ = 0;
  Options::Option distance_option_{nullptr};
  std::string wildcard_;
  std::string algorithm_ = "auto";
  FormatOption format_;
  ColourOption colour_;
  size_t context_ = 0;
  ThreadOption threads_;
  bool whole_words_ = false;
  bool whole_lines_ = false;
  bool counts_ = false;
  bool lists_with_ = false;
  bool lists_without_ = false;
  bool is_quiet_ = false;
  bool only_matching_ = false;
  bool shows_spans_ = false;
  bool reads_ignored_ = false;
  bool is_recursive_ = false;
  bool unused_ = false;
};

}  // namespace emend::cli
