#include "cli/check/selection.h"

#include <algorithm>

#include "platform/streams.h"
#include "project/config/config_file.h"
#include "project/paths.h"
#include "project/walk/folder_walk.h"
#include "project/walk/ignore_rules.h"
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

// What --exclude rules out, and the files that the run itself uses. Globs are relative to the
// working folder.
class Exclusions {
 public:
  Exclusions(const std::vector<std::string>& globs, const std::vector<std::string>& files) {
    for (const std::string& glob : globs) add_path_glob(globs_, glob);
    for (const std::string& file : files) files_.push_back(absolute_.of(file));
  }

  bool cover(const std::string& name, bool is_folder) const {
    if (globs_.empty() && files_.empty()) return false;
    const std::string path = absolute_.of(name);
    const std::string& base = absolute_.working_folder();
    return std::ranges::count(files_, path) > 0 ||
           globs_.ignores(path.starts_with(base) ? path.substr(base.size()) : name, is_folder);
  }

 private:
  AbsolutePaths absolute_;
  IgnoreRules globs_;
  std::vector<std::string> files_;
};

}  // namespace

void SelectionOptions::declare(Options& options) {
  options.add("PATH", paths_, "Files, folders or -; by default piped input, else this folder")
      .value_name("");
  options
      .add("--files-from", path_lists_,
           "Also check the paths in FILE: one a line, or NUL-separated")
      .value_name("FILE");
  options.add("--type", type_, "Read every file as this format: txt, md, rst, tex, html, py...")
      .value_name("EXT");
  options.add("--encoding", encoding_, "Read every file in this encoding").value_name("NAME");
  options.add("--exclude", excluded_, "Skip paths that match, as in .gitignore").value_name("GLOB");
  options.flag("--hidden", hidden_, "Also check names that start with a dot");
  options.flag("--follow", follow_links_, "Follow symbolic links inside folders");
  options.flag("--no-ignore", no_ignore_, "Disregard .gitignore and ignore-paths");
  const Options::Option config =
      options.add("--config", config_file_, "Use this in place of the nearest emend.toml")
          .value_name("FILE")
          .not_empty();
  options.flag("--no-config", no_config_, "Read no emend.toml and no personal words")
      .excludes(config);
  const Options::Option since =
      options.add("--since", since_, "Only lines changed since this git revision")
          .value_name("REV")
          .not_empty();
  options.flag("--staged", staged_, "Only lines staged in git").excludes(since);
}

ConfigurationOptions SelectionOptions::configuration_options(
    const DictionaryOptions& dictionaries) const {
  return {.dictionaries = dictionaries.names,
          .word_files = {dictionaries.word_files.begin(), dictionaries.word_files.end()},
          .config_file = config_file_,
          .searches_for_config = !no_config_,
          .reads_user_words = !no_config_};
}

std::vector<std::string> SelectionOptions::named_paths() const {
  if (paths_.empty() && path_lists_.empty()) return {!asks_git() && has_piped_input() ? "-" : "."};
  std::vector<std::string> paths = paths_;
  for (const std::string& list : path_lists_) {
    std::ranges::move(read_path_list(list), std::back_inserter(paths));
  }
  if (std::ranges::count(path_lists_, "-") > 0 && std::ranges::count(paths, "-") > 0) {
    throw Error(ErrorCode::kInvalidArgument, "standard input cannot be both a list and a text");
  }
  return paths;
}

Selection SelectionOptions::select(Configuration& configuration, std::vector<std::string> left_out,
                                   unsigned threads) const {
  const Format* format = type_.empty() ? nullptr : &require_format(type_);
  if (!encoding_.empty()) detect_encoding({}, {.name = encoding_});
  const std::vector<std::string> paths = named_paths();
  Selection selection{.names_nothing = paths_.empty() && path_lists_.empty()};
  std::optional<Changes>& changes = selection.changes;
  if (asks_git()) changes.emplace(paths, since_);

  if (!config_file_.empty()) left_out.push_back(config_file_);
  const Exclusions exclusions(excluded_, left_out);
  const auto is_ignored = [&](const std::string& path, bool is_folder) {
    return exclusions.cover(path, is_folder) ||
           (no_ignore_ ? configuration.is_own_file(path)
                       : configuration.is_ignored(path, is_folder));
  };
  const auto keep = [&](const std::string& path, bool is_folder) {
    return !is_ignored(path, is_folder) && (!changes || !is_folder || changes->has_any_below(path));
  };
  WalkResult walked = walk_paths(paths, {threads, !no_ignore_, hidden_, follow_links_, keep});

  for (const WalkProblem& problem : walked.problems) {
    selection.errors.push_back(problem.path + ": " + problem.cause);
  }
  selection.files.reserve(walked.files.size());
  for (WalkedFile& found : walked.files) {
    // Hooks name every file of a commit, so ignoring must hold for named files too.
    if (found.named && found.path != "-" && is_ignored(found.path, false)) {
      ++selection.ignored_files;
      continue;
    }
    const ChangedFile* changed = changes ? changes->find(found.path) : nullptr;
    if (changes && changed == nullptr) continue;
    BatchFile& file = selection.files.emplace_back(BatchFile{std::move(found.path)});
    FileSettings configured = configuration.settings_for(file.path);
    file.settings = std::move(configured.settings);
    file.format = format != nullptr ? format : configured.format;
    file.encoding = encoding_.empty() ? configured.encoding : encoding_;
    try {
      if (changed != nullptr) file.contents = changed->read_staged_text();
    } catch (const Error& error) {
      selection.errors.push_back(file.path.string() + ": " + error.what());
      selection.files.pop_back();
    }
  }
  // A wrong -d or emend.toml should show even when there is nothing to check.
  if (selection.files.empty()) configuration.settings_for("-");
  return selection;
}

}  // namespace emend::cli
