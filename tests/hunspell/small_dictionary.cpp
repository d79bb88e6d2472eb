#include "hunspell/small_dictionary.h"

#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::test {

hunspell::Source small_source(std::string_view affixes, std::string_view entries) {
  const std::vector<std::string_view> lines = split(entries, '|');
  return {join(split(affixes, '|'), "\n") + "\n",
          std::to_string(lines.size()) + "\n" + join(lines, "\n") + "\n"};
}

Dictionary small_dictionary(std::string_view affixes, std::string_view entries) {
  return {hunspell::import(small_source(affixes, entries), "", {}), "small"};
}

std::string accepted_among(const Dictionary& dictionary, std::string_view words) {
  std::vector<std::string_view> accepted = split(words, ' ');
  std::erase_if(accepted, [&](std::string_view word) {
    return dictionary.speller().judge(word) != Verdict::kCorrect;
  });
  return join(accepted, " ");
}

std::string list_words(const Dfa& dfa, bool (*is_wanted)(uint32_t)) {
  std::vector<std::string> words;
  const auto visit = [&](const auto& self, Dfa::State state, const std::u32string& word) -> void {
    if (is_wanted(dfa.value(state))) words.push_back(to_utf8(word));
    const Dfa::Arcs arcs = dfa.arcs(state);
    for (uint32_t arc = 0; arc < arcs.size(); ++arc) {
      self(self, arcs.target(arc), word + dfa.code_point_of(arcs.symbol(arc)));
    }
  };
  visit(visit, dfa.root(), U"");
  return join(words, " ");
}

}  // namespace emend::test
