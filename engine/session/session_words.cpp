// The part of Session that adds, forbids and removes words.

#include <algorithm>
#include <utility>

#include "dictionary/word_file.h"
#include "dictionary/word_set.h"
#include "platform/system_file.h"
#include "session/session.h"
#include "support/error.h"

namespace emend {

void Session::add_word_file(std::filesystem::path path) {
  setups_.options().word_files.push_back(std::move(path));
  set_up_all_again(std::nullopt);
}

std::filesystem::path Session::word_file(DocumentId id, WordScope scope) {
  const OpenDocument& document = find(id);
  if (scope == WordScope::kUser) return user_words_file();
  if (!document.project_words.empty() || document.options.folder.empty()) {
    return document.project_words;
  }
  return document.options.folder / kProjectWordsFileName;
}

std::filesystem::path Session::prepare_word_file(DocumentId id, WordScope scope) {
  const OpenDocument& document = find(id);
  if (!document.checker) throw Error(ErrorCode::kNotFound, "no dictionary is loaded");
  std::filesystem::path file = word_file(id, scope);
  if (file.empty()) {
    throw Error(ErrorCode::kNotFound, scope == WordScope::kUser
                                          ? "there is no home folder to save words in"
                                          : "this document is in no project or workspace folder");
  }
  if (scope == WordScope::kProject && document.project_words.empty()) {
    // An emend.toml, even an empty one, makes its folder a project. Configuration then refuses a
    // list that links to a file outside it.
    create_new_file(document.options.folder / kConfigFileName);
    file = Configuration().project_words_file(file);
  }
  // Whatever else has changed must not pass for the adding of a word.
  look_for_changed_files();
  return file;
}

void Session::add_word(DocumentId id, WordScope scope, std::string_view word) {
  require_storable_word(word);
  add_to_word_file(prepare_word_file(id, scope), word);
  set_up_all_again(word);
}

void Session::forbid_word(DocumentId id, WordScope scope, std::string_view word) {
  require_storable_word(word);
  forbid_in_word_file(prepare_word_file(id, scope), word);
  std::erase(setups_.options().ignored_words, word);
  set_up_all_again(std::nullopt);
}

void Session::ignore_word(std::string_view word) {
  require_storable_word(word);
  look_for_changed_files();
  setups_.options().ignored_words.emplace_back(word);
  set_up_all_again(word);
}

void Session::remove_word(DocumentId id, std::string_view word) {
  for (const std::filesystem::path& file : {user_words_file(), find(id).project_words}) {
    if (file.empty()) continue;
    remove_from_word_file(file, word);
    stop_forbidding_in_word_file(file, word);
  }
  std::erase(setups_.options().ignored_words, word);
  set_up_all_again(std::nullopt);
}

void Session::set_up_all_again(std::optional<std::string_view> accepted_word) {
  for (auto& [id, document] : documents_) {
    // Files that are being read cannot be looked at for other changes.
    const bool is_unwatched = document.accepted_words.empty() && setups_.is_pending(id);
    document.may_differ_anywhere |= !accepted_word || is_unwatched;
    if (accepted_word) document.accepted_words.emplace_back(*accepted_word);
  }
  setups_.forget_all();
  for (auto& [id, document] : documents_) request_setup(id, document);
}

}  // namespace emend
