#pragma once

#include <emend/emend.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace emend::plugin {

struct Completion {
  size_t begin = 0;  // Where the unfinished word starts.
  std::vector<std::string> words;
};

// Completes the word with which `text` ends. No words if it ends with something else.
inline Completion complete_last_word(emend_checker* checker, std::string_view text, size_t limit) {
  size_t begin = 0;
  size_t end = 0;
  if (text.empty() ||
      !emend_text_next_word(text.data(), text.size(), text.size() - 1, &begin, &end)) {
    return {text.size()};
  }
  return {begin,
          to_strings(make<emend_words>(emend_checker_complete_in_text, checker, text.data(),
                                       text.size(), begin, end, EMEND_EDITS_BY_LENGTH, limit))};
}

}  // namespace emend::plugin
