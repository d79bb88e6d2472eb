#include "api/handles.h"
#include "dictionary/word_file.h"
#include "project/config/configuration.h"
#include "session/current_observer.h"

using namespace emend;
using namespace emend::api;

struct emend_configuration {
  struct Facts {
    bool is_ignored = false;
    std::string format;
    std::string user_words;
    std::string project_words;
  };

  std::filesystem::path path;
  ConfigurationOptions options;
  std::unique_ptr<Configuration> files;
  Facts facts;
  // Configuration::reload() tells of a change only once.
  bool is_stale = false;
};

namespace {

const char* null_if_empty(const std::string& text) { return text.empty() ? nullptr : text.c_str(); }

}  // namespace

emend_status emend_word_file_add(const char* path, const char* word, size_t size) {
  return guarded(
      [&] { add_to_word_file(name_argument(path, "path"), text_argument(word, size, "word")); });
}

emend_status emend_word_file_remove(const char* path, const char* word, size_t size) {
  return guarded([&] {
    remove_from_word_file(name_argument(path, "path"), text_argument(word, size, "word"));
  });
}

emend_status emend_configuration_new(const char* path, const char* languages,
                                     emend_configuration** configuration) {
  return produce(configuration, [&] {
    auto made = std::make_unique<emend_configuration>();
    // An editor may change its working folder before the next load.
    std::error_code no_working_folder;
    made->path = absolute(std::filesystem::path(path != nullptr ? path : "-"), no_working_folder);
    if (languages != nullptr && *languages != '\0') made->options.dictionaries = {languages};
    return made;
  });
}

void emend_configuration_free(emend_configuration* configuration) { delete configuration; }

emend_status emend_configuration_load(emend_configuration* configuration,
                                      const emend_observer* observer, emend_checker** checker) {
  return produce(checker, [&] {
    emend_configuration& self = required(configuration, "configuration");
    const CurrentObserver current(observer_argument(observer));
    self.files = std::make_unique<Configuration>(self.options, CurrentObserver::relay());
    self.is_stale = false;
    self.facts = {.user_words = user_words_file()};
    self.facts.is_ignored = self.files->is_ignored(self.path);
    try {
      self.facts.project_words = self.files->project_words_file(self.path);
    } catch (const Error& error) {
      observer_argument(observer).warn(error.what());
    }
    const FileSettings file = self.files->settings_for(self.path);
    if (file.format != nullptr) self.facts.format = format_name(*file.format);
    return std::make_unique<emend_checker>(file.settings);
  });
}

int emend_configuration_is_stale(emend_configuration* configuration) {
  if (configuration == nullptr || !configuration->files) return 0;
  guarded([&] {
    if (configuration->files->reload()) configuration->is_stale = true;
  });
  return configuration->is_stale;
}

int emend_configuration_is_ignored(const emend_configuration* configuration) {
  return configuration != nullptr && configuration->facts.is_ignored;
}

const char* emend_configuration_format(const emend_configuration* configuration) {
  return configuration != nullptr ? null_if_empty(configuration->facts.format) : nullptr;
}

const char* emend_configuration_word_file(const emend_configuration* configuration,
                                          emend_scope scope) {
  if (configuration == nullptr) return nullptr;
  if (scope == EMEND_SCOPE_USER) return null_if_empty(configuration->facts.user_words);
  return scope == EMEND_SCOPE_PROJECT ? null_if_empty(configuration->facts.project_words) : nullptr;
}
