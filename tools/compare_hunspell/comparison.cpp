#include "compare_hunspell/comparison.h"

#include "compare_hunspell/probes.h"
#include "compare_hunspell/reference.h"
#include "support/file.h"
#include "unicode/code_points.h"

namespace emend::hunspell {
namespace {

Agreement compare_words(std::string kind, std::vector<std::string> words, const Speller& speller,
                        const Reference& reference) {
  std::ranges::sort(words);
  words.erase(std::unique(words.begin(), words.end()), words.end());
  Agreement agreement{std::move(kind), words.size()};
  for (std::string& word : words) {
    const bool expected = reference.accepts(word);
    agreement.accepted += expected;
    if ((speller.judge(word) == Verdict::kCorrect) != expected) {
      agreement.differences.push_back({std::move(word), expected});
    }
  }
  return agreement;
}

}  // namespace

std::vector<Agreement> compare(const Dictionary& dictionary, const ComparisonRequest& request) {
  const Reference reference(request.entries_path);
  ProbeMaker probes(read_source(request.entries_path), dictionary, request.seed);
  std::vector<Agreement> agreements;
  const std::pair<const char*, std::u32string (ProbeMaker::*)()> kinds[] = {
      {"forms", &ProbeMaker::form},
      {"compounds", &ProbeMaker::compound},
      {"case", &ProbeMaker::case_variant},
      {"misses", &ProbeMaker::near_miss}};
  for (const auto& [kind, make] : kinds) {
    std::vector<std::string> words(request.probes_per_kind);
    for (std::string& word : words) word = to_utf8((probes.*make)());
    agreements.push_back(compare_words(kind, std::move(words), dictionary.speller(), reference));
  }
  if (request.texts.empty()) return agreements;
  std::string text;
  for (const std::filesystem::path& path : request.texts) text += read_file(path) + "\n";
  agreements.push_back(
      compare_words("text", words_of_prose(text), dictionary.speller(), reference));
  return agreements;
}

}  // namespace emend::hunspell
