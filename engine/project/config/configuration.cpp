#include "project/config/configuration.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <optional>
#include <unordered_map>

#include "catalog/catalog.h"
#include "platform/file_stamp.h"
#include "project/config/config_file.h"
#include "project/config/settings_builder.h"
#include "project/paths.h"
#include "support/file.h"
#include "support/locations.h"

namespace emend {
namespace {

struct Project {
  std::string folder;  // Absolute, and ending in a slash.
  ConfigFile config;
  const Project* parent = nullptr;  // The one that it inherits from.

  std::string words_file() const { return folder + std::string(kProjectWordsFileName); }
};

// With its slash.
std::string_view folder_of(std::string_view path) { return path.substr(0, path.rfind('/') + 1); }

std::string_view folder_above(std::string_view folder) {
  return folder_of(folder.substr(0, folder.size() - 1));
}

bool names_as_word_list(const ConfigFile& config, const std::string& path) {
  const auto names_it = [&](const ConfigRules& rules) {
    return rules.run.baseline == path ||
           std::ranges::count(rules.word_lists, path, &ConfigValue::text) > 0 ||
           std::ranges::count(rules.glossary_files, path, &ConfigValue::text) > 0;
  };
  return names_it(config.rules) ||
         std::ranges::any_of(config.overrides, names_it, &ConfigOverride::rules);
}

RunDefaults run_defaults_of(const RuleStack& rules) {
  RunDefaults defaults;
  for (const ConfigRules* layer : rules) defaults.overrule_with(layer->run);
  return defaults;
}

}  // namespace

class Configuration::State {
 public:
  State(ConfigurationOptions options, Observer observer)
      : options_(std::move(options)), observer_(std::move(observer)) {}

  FileSettings settings_for(const std::filesystem::path& file) {
    const std::lock_guard lock(mutex_);
    const std::string path = absolute_.of(file.native());
    const RuleStack rules = rules_for(path);
    if (const auto known = settings_.find(rules); known != settings_.end()) return known->second;

    std::vector<std::filesystem::path> word_files;
    for (const Project* project = project_of(path); project != nullptr; project = project->parent) {
      word_files.insert(word_files.begin(), project->words_file());
    }
    if (options_.reads_user_words) word_files.insert(word_files.begin(), user_words_file());
    watch_words(rules, word_files);
    if (!builder_) builder_.emplace(options_, observer_);
    FileSettings built = builder_->build(rules, word_files);
    built.run = run_defaults_of(rules);
    return settings_.emplace(rules, std::move(built)).first->second;
  }

  RunDefaults run_defaults_for(const std::filesystem::path& file) {
    const std::lock_guard lock(mutex_);
    return run_defaults_of(rules_for(absolute_.of(file.string())));
  }

  std::vector<std::string> dictionary_names(const std::filesystem::path& file) {
    if (!options_.dictionaries.empty()) return options_.dictionaries;
    const std::lock_guard lock(mutex_);
    std::vector<std::string> names;
    for (ConfigValue& language : configured_languages(rules_for(absolute_.of(file.native())))) {
      names.push_back(std::move(language.text));
    }
    return names;
  }

  bool is_ignored(const std::filesystem::path& name, bool is_folder, bool heeds_globs) {
    const std::lock_guard lock(mutex_);
    const std::string path = absolute_.of(name.native());
    for (const Project* project = project_of(path); project != nullptr; project = project->parent) {
      const std::string_view relative = relative_to(*project, path);
      if ((heeds_globs && project->config.ignored_paths.ignores(relative, is_folder)) ||
          relative == kConfigFileName || relative == kProjectWordsFileName ||
          names_as_word_list(project->config, path)) {
        return true;
      }
    }
    return false;
  }

  std::filesystem::path project_words_file(const std::filesystem::path& file) {
    const std::lock_guard lock(mutex_);
    const Project* project = project_of(absolute_.of(file.native()));
    if (project == nullptr) return {};
    std::filesystem::path path = project->words_file();
    // A link that came with the project could aim the write at any of the user's files.
    if (leads_out_of(project->folder, path)) {
      throw Error(ErrorCode::kBadInput,
                  path.string() + ": links to no file of the project, so no word is added to it");
    }
    return path;
  }

  bool reload() {
    const std::lock_guard lock(mutex_);
    const auto is_unchanged = [](const auto& entry) {
      return FileStamp::of(entry.first) == entry.second;
    };
    if (std::ranges::all_of(watched_, is_unchanged)) return false;
    watched_.clear();
    settings_.clear();
    project_by_folder_.clear();
    projects_.clear();
    builder_.reset();
    return true;
  }

 private:
  // Call it before reading the file, so that no change goes unseen.
  FileStamp watch(const std::filesystem::path& path) {
    const FileStamp stamp = FileStamp::of(path);
    watched_.emplace(path, stamp);
    return stamp;
  }

  void watch_words(const RuleStack& rules, const std::vector<std::filesystem::path>& word_files) {
    for (const std::filesystem::path& path : word_files) watch(path);
    for (const std::filesystem::path& path : options_.word_files) watch(path);
    for (const ConfigRules* layer : rules) {
      for (const ConfigValue& list : layer->word_lists) watch(list.text);
      for (const ConfigValue& list : layer->glossary_files) watch(list.text);
    }
    const std::vector<ConfigValue> languages = configured_languages(rules);
    for (const ConfigValue& language : languages) watch_dictionary(language.text);
    for (const std::string& list : options_.dictionaries) {
      for (const std::string_view name : split(list, ',')) watch_dictionary(trim(name));
    }
    if (languages.empty() && options_.dictionaries.empty()) watch_dictionary(kDefaultLanguage);
  }

  void watch_dictionary(std::string_view name) {
    try {
      watch(find_dictionary(name));
    } catch (const Error&) {
      // Opening it says what is missing.
    }
  }

  const Project* project_of(std::string_view path) {
    if (options_.config_file.empty()) return search_from(folder_of(path));
    const std::string config = absolute_.of(options_.config_file.native());
    return load(config);
  }

  const Project* search_from(std::string_view folder) {
    if (folder.empty() || !options_.searches_for_config) return nullptr;
    const std::string key(folder);
    if (const auto known = project_by_folder_.find(key); known != project_by_folder_.end()) {
      return known->second;
    }
    const std::string config = key + std::string(kConfigFileName);
    const Project* project =
        watch(config).is_regular ? load(config) : search_from(folder_above(folder));
    project_by_folder_.emplace(key, project);
    return project;
  }

  const Project* load(const std::string& config) {
    if (const auto known = projects_.find(config); known != projects_.end()) return &known->second;
    watch(config);
    Project project{std::string(folder_of(config)),
                    options_.config_text.empty() ? read_config_file(config)
                                                 : parse_config_file(config, options_.config_text)};
    if (project.config.inherits) project.parent = search_from(folder_above(project.folder));
    return &projects_.emplace(config, std::move(project)).first->second;
  }

  // Only a configuration that the caller named can serve a file outside its folder.
  std::string_view relative_to(const Project& project, std::string_view path) const {
    if (path.starts_with(project.folder)) return path.substr(project.folder.size());
    const std::string_view base = absolute_.working_folder();
    return path.substr(path.starts_with(base) ? base.size() : folder_of(path).size());
  }

  void add_rules(const Project* project, const std::string& path, RuleStack& rules) const {
    if (project == nullptr) return;
    add_rules(project->parent, path, rules);
    rules.push_back(&project->config.rules);
    for (const ConfigOverride& special : project->config.overrides) {
      if (special.paths.ignores(relative_to(*project, path))) rules.push_back(&special.rules);
    }
  }

  RuleStack rules_for(const std::string& path) {
    RuleStack rules;
    add_rules(project_of(path), path, rules);
    return rules;
  }

  const ConfigurationOptions options_;
  const Observer observer_;
  const AbsolutePaths absolute_;
  std::mutex mutex_;
  std::optional<SettingsBuilder> builder_;
  std::unordered_map<std::string, Project> projects_;  // By the path of the emend.toml.
  std::unordered_map<std::string, const Project*> project_by_folder_;
  std::map<RuleStack, FileSettings> settings_;
  std::unordered_map<std::string, FileStamp> watched_;
};

std::filesystem::path user_words_file() {
  const std::filesystem::path folder = config_folder();
  return folder.empty() ? folder : folder / "words.txt";
}

Configuration::Configuration(ConfigurationOptions options, const Observer& observer)
    : state_(std::make_unique<State>(std::move(options), observer)) {}

Configuration::~Configuration() = default;

FileSettings Configuration::settings_for(const std::filesystem::path& file) {
  return state_->settings_for(file);
}

std::vector<std::string> Configuration::dictionary_names(const std::filesystem::path& file) {
  return state_->dictionary_names(file);
}

RunDefaults Configuration::run_defaults_for(const std::filesystem::path& file) {
  return state_->run_defaults_for(file);
}

bool Configuration::is_ignored(const std::filesystem::path& path, bool is_folder) {
  return state_->is_ignored(path, is_folder, true);
}

bool Configuration::is_own_file(const std::filesystem::path& path) {
  return state_->is_ignored(path, false, false);
}

std::filesystem::path Configuration::project_words_file(const std::filesystem::path& file) {
  return state_->project_words_file(file);
}

bool Configuration::reload() { return state_->reload(); }

}  // namespace emend
