// emend.hpp is inline, so abidiff cannot see it. This has to compile, and is never run.

#include <emend/emend.hpp>

namespace emend::test {

std::vector<std::string> use_wrapper_of_version_1_0(const emend_observer* observer) try {
  const v1::Dictionary dictionary("en_GB", observer);
  v1::Checker checker{v1::Dictionary()};
  checker.add_dictionary(dictionary);
  checker.add_word(dictionary.language());
  checker.add_word_file("words.txt");
  checker.add_word_file("words.txt", observer);
  checker.ignore_word(std::string_view("word"));
  for (const v1::Finding& finding : checker.check_text("text", "md", 1)) {
    const emend_kind kind = finding.kind;
    if (finding.is_fixable && kind == EMEND_KIND_TYPO) return finding.suggestions;
    if (checker.check_word(finding.word)) return checker.suggest("a", finding.offset);
    if (finding.length > 1) return checker.complete("a", 1, EMEND_SUBSEQUENCE);
  }
  if (checker.check_text("text").empty()) return checker.suggest("a");
  if (null_if_empty("") != nullptr) return checker.complete("a");
  require(emend_checker_add_dictionary(checker.get(), dictionary.get()));
  const Handle<emend_words> words = make<emend_words>(emend_dictionary_list_installed);
  return words ? to_strings(words) : to_strings(words.get());
} catch (const Failure& failure) {
  return failure.status() == EMEND_OK ? installed_languages()
                                      : std::vector<std::string>(1, failure.what());
}

}  // namespace emend::test
