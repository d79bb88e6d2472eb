#pragma once

// Ownership and errors of emend.h, for the plugins that are written in C++.

#include <emend/emend.h>

#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace emend::plugin {

struct Release {
  void operator()(emend_checker* checker) const { emend_checker_free(checker); }
  void operator()(emend_configuration* handle) const { emend_configuration_free(handle); }
  void operator()(emend_document* document) const { emend_document_free(document); }
  void operator()(emend_findings* findings) const { emend_findings_free(findings); }
  void operator()(emend_observer* observer) const { emend_observer_free(observer); }
  void operator()(emend_words* words) const { emend_words_free(words); }
};

template <typename Object>
using Handle = std::unique_ptr<Object, Release>;

inline void require(emend_status status) {
  if (status != EMEND_OK) throw std::runtime_error(emend_last_error());
}

// Calls a function of emend.h whose last argument receives a handle.
template <typename Object, typename Function, typename... Arguments>
Handle<Object> make(Function function, Arguments... arguments) {
  Object* object = nullptr;
  require(function(arguments..., &object));
  return Handle<Object>(object);
}

inline const char* null_if_empty(const std::string& text) {
  return text.empty() ? nullptr : text.c_str();
}

inline std::vector<std::string> to_strings(const Handle<emend_words>& words) {
  std::vector<std::string> strings(emend_words_count(words.get()));
  for (size_t index = 0; index < strings.size(); ++index) {
    strings[index] = emend_words_text(words.get(), index, nullptr);
  }
  return strings;
}

inline std::vector<std::string> installed_languages() {
  return to_strings(make<emend_words>(emend_dictionary_list_installed));
}

}  // namespace emend::plugin
