#pragma once

// A fixed vocabulary, such as a format's keywords, written as one space-separated string.

#include <initializer_list>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "document/bytes.h"

namespace emend::document {

// Calls `visit` with each space-separated word of `list`.
template <typename Visit>
constexpr void for_each_listed(std::string_view list, Visit visit) {
  for (size_t at = skip_blanks(list, 0); at < list.size();) {
    const size_t end = find_or_end(list, " ", at);
    visit(slice(list, at, end));
    at = skip_blanks(list, end);
  }
}

// The value of `key` in a list such as " a=1 b=2 ", or nothing.
inline std::string_view listed_value(std::string_view key, std::string_view list) {
  const size_t value = find_past(list, ' ' + std::string(key) + '=', 0);
  return slice(list, value, list.find(' ', value));
}

// Maps each word of several lists to its list's value. The lists must outlive it.
template <typename Value>
class Vocabulary {
 public:
  Vocabulary(std::initializer_list<std::pair<Value, std::string_view>> lists) {
    for (const auto& list : lists) {
      for_each_listed(list.second,
                      [&](std::string_view word) { values_.emplace(word, list.first); });
    }
  }

  Value find(std::string_view word, Value otherwise = {}) const {
    const auto entry = values_.find(word);
    return entry == values_.end() ? otherwise : entry->second;
  }

 private:
  std::unordered_map<std::string_view, Value> values_;
};

}  // namespace emend::document
