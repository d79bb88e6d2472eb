#pragma once

// From a file's path to the settings that hold for it: the nearest emend.toml above the file, the
// user's personal words, and what the caller overrules. docs/configuration.md has the keys.

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "check/settings.h"
#include "document/format.h"
#include "project/config/run_defaults.h"
#include "support/observer.h"

namespace emend {

inline constexpr std::string_view kConfigFileName = "emend.toml";
// Beside emend.toml. It is read if it exists.
inline constexpr std::string_view kProjectWordsFileName = "emend-words.txt";

// The user's own words. The file may not exist yet; the path is empty for a user without a home.
std::filesystem::path user_words_file();

struct ConfigurationOptions {
  std::vector<std::string> dictionaries;          // As -d takes them. They overrule `languages`.
  std::vector<std::filesystem::path> word_files;  // Further personal words.
  std::vector<std::string> ignored_words;         // Accepted, but never suggested.
  std::filesystem::path config_file;              // Serves every file, in place of a search.
  std::string config_text;                        // If set, it stands for what that file holds.
  bool searches_for_config = true;
  bool reads_user_words = true;
};

struct FileSettings {
  SharedSettings settings;         // The same object for all files with the same rules.
  const Format* format = nullptr;  // Null unless configured.
  std::string encoding;            // Empty unless configured.
  RunDefaults run;
};

// Reads each file when it is first needed, and remembers it. Threads may share one. Paths need not
// exist; "-" stands for a nameless file in the working folder. A fault in an emend.toml is thrown
// as "PATH:LINE: cause" by every call that needs that file.
class Configuration {
 public:
  // `observer` is copied, and is called for as long as any of the settings are in use.
  explicit Configuration(ConfigurationOptions options = {}, const Observer& observer = {});
  ~Configuration();

  // Opens dictionaries, which may mean compiling them.
  FileSettings settings_for(const std::filesystem::path& file);
  // The dictionaries that settings_for() would open, as -d takes them. None means the default.
  std::vector<std::string> dictionary_names(const std::filesystem::path& file);
  // That part of settings_for(), without opening anything.
  RunDefaults run_defaults_for(const std::filesystem::path& file);
  // Whether `ignore-paths` covers it or a folder above it, or is_own_file().
  bool is_ignored(const std::filesystem::path& path, bool is_folder = false);
  // Whether it is a project's emend.toml, word list, glossary or baseline, which hold wrong words
  // by design.
  bool is_own_file(const std::filesystem::path& path);

  // Where the words that a user adds to the project of `file` go; it may not exist yet. Empty
  // without an emend.toml. Throws if it would lie outside the project.
  std::filesystem::path project_words_file(const std::filesystem::path& file);

  // If a file that was read or looked for has changed, forgets it and returns true; ask for the
  // settings again then. Those handed out before stay valid. Costs one stat(2) a file.
  bool reload();

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace emend
