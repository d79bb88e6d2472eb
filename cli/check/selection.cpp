#include "cli/check/selection.h"

#include <algorithm>

#include "platform/streams.h"
#include "project/walk/folder_walk.h"
#include "support/error.h"
#include "support/file.h"
#include "unicode/code_points.h"

namespace emend::cli {
namespace {

std::vector<std::string> read_path_list(const std::string& name) {
  const std::string bytes = read_input(name);
  // Names are bytes, but PowerShell writes its lists in UTF-16.
  const Encoding encoding = detect_encoding(bytes);
  const bool is_wide = encoding.name.starts_with("UTF-16") || encoding.name.starts_with("UTF-32");
  const bool is_nul_separated = encoding.mark_size == 0 && !contains(bytes, '\n');
  const bool is_decoded = is_wide && !is_nul_separated;
  std::vector<std::string> paths =
      parse_path_list(is_decoded ? DecodedText(bytes, encoding).text() : bytes);
  // A name that means nothing as it stands may have stray blanks, or be in a legacy code page.
  for (std::string& path : paths) {
    std::error_code failure;
    if ((is_ascii(path) && trim(path) == path) || std::filesystem::exists(path, failure)) continue;
    const std::string meant(
        trim(DecodedText(path, is_wide ? Encoding() : Encoding{encoding.name}).text()));
    if (std::filesystem::exists(meant, failure)) path = meant;
  }
  return paths;
}

}  // namespace

void SelectionOptions::declare(Options& options) {
  options
      .add("PATH", request_.paths, "Files, folders or -; by default piped input, else this folder")
      .value_name("");
  options
      .add("--files-from", path_lists_,
           "Also check the paths in FILE: one a line, or NUL-separated")
      .value_name("FILE");
  options
      .add("--type", request_.type,
           "Read every file as this format: txt, md, rst, tex, html, py...")
      .value_name("EXT");
  options.add("--encoding", request_.encoding, "Read every file in this encoding")
      .value_name("NAME");
  options.add("--exclude", request_.excluded, "Skip paths that match, as in .gitignore")
      .value_name("GLOB");
  options.flag("--hidden", request_.hidden, "Also check names that start with a dot");
  options.flag("--file-names", request_.file_names,
               "Also look for typos in the names of files and folders");
  options.flag("--follow", request_.follow_links, "Follow symbolic links inside folders");
  options.flag("--no-ignore", request_.no_ignore, "Disregard .gitignore and ignore-paths");
  const Options::Option config =
      options.add("--config", config_file_, "Use this in place of the nearest emend.toml")
          .value_name("FILE")
          .not_empty();
  options.flag("--no-config", no_config_, "Read no emend.toml and no personal words")
      .excludes(config);
  const Options::Option since =
      options.add("--since", request_.since, "Only lines changed since this git revision")
          .value_name("REV")
          .not_empty();
  options.flag("--staged", request_.staged, "Only lines staged in git").excludes(since);
}

ConfigurationOptions SelectionOptions::configuration_options(
    const DictionaryOptions& dictionaries) const {
  return {.dictionaries = dictionaries.names,
          .word_files = {dictionaries.word_files.begin(), dictionaries.word_files.end()},
          .config_file = config_file_,
          .searches_for_config = !no_config_,
          .reads_user_words = !no_config_};
}

SelectionRequest SelectionOptions::request() const {
  SelectionRequest request = request_;
  if (!config_file_.empty()) request.left_out.push_back(config_file_);
  if (names_nothing()) request.paths = {!request.asks_git() && has_piped_input() ? "-" : "."};
  for (const std::string& list : path_lists_) {
    std::ranges::move(read_path_list(list), std::back_inserter(request.paths));
  }
  if (std::ranges::count(path_lists_, "-") > 0 && std::ranges::count(request.paths, "-") > 0) {
    throw Error(ErrorCode::kInvalidArgument, "standard input cannot be both a list and a text");
  }
  return request;
}

}  // namespace emend::cli
