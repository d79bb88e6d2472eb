// languages_bench DIC: the seconds that libhunspell takes to load it.
// languages_bench DIC EMD TEXT: for Emend, libhunspell and Nuspell, a line with the seconds for one
// word of the text and the share of verdicts that are libhunspell's.

#include <iostream>
#include <nuspell/dictionary.hxx>

#include "compare_hunspell/probes.h"
#include "compare_hunspell/reference.h"
#include "stopwatch.h"
#include "support/file.h"

namespace {

using emend::bench::seconds_of;
using emend::hunspell::Reference;

constexpr int kRounds = 5;

struct Runner {
  double best = std::numeric_limits<double>::max();
  std::vector<char> verdicts;

  template <typename Accepts>
  void run(const std::vector<std::string>& words, const Accepts& accepts) {
    verdicts.resize(words.size());
    best = std::min(best,
                    seconds_of([&] { std::ranges::transform(words, verdicts.begin(), accepts); }));
  }

  void print(const Runner& standard) const {
    double equal = 0;
    for (size_t word = 0; word < verdicts.size(); ++word) {
      equal += verdicts[word] == standard.verdicts[word];
    }
    const auto count = static_cast<double>(verdicts.size());
    std::cout << best / count << '\t' << equal / count << '\n';
  }
};

void time_loading(const std::filesystem::path& source) {
  double best = std::numeric_limits<double>::max();
  for (int round = 0; round < kRounds; ++round) {
    std::optional<Reference> reference;
    best = std::min(best, seconds_of([&] { reference.emplace(source); }));
  }
  std::cout << best << '\n';
}

void time_verdicts(const std::filesystem::path& source, const char* compiled, const char* text) {
  const emend::Dictionary dictionary(compiled);
  const Reference reference(source);
  nuspell::Dictionary nuspell;
  nuspell.load_aff_dic(emend::hunspell::affix_path_of(source));

  // libhunspell gets its words already in the dictionary's encoding.
  std::vector<std::string> words;
  std::vector<std::string> encoded_words;
  for (std::string& word : emend::hunspell::words_of_prose(emend::read_file(text))) {
    if (word.ends_with('.')) word.pop_back();
    if (std::optional<std::string> encoded = reference.encode(word)) {
      encoded_words.push_back(std::move(*encoded));
      words.push_back(std::move(word));
    }
  }
  Runner ours;
  Runner first_peer;
  Runner second_peer;
  for (int round = 0; round < kRounds; ++round) {
    ours.run(words, [&](const std::string& word) {
      return dictionary.speller().judge(word) == emend::Verdict::kCorrect;
    });
    first_peer.run(encoded_words,
                   [&](const std::string& word) { return reference.accepts_encoded(word); });
    second_peer.run(words, [&](const std::string& word) { return nuspell.spell(word); });
  }
  for (const Runner* runner : {&ours, &first_peer, &second_peer}) runner->print(first_peer);
}

}  // namespace

int main(int count, char** arguments) {
  try {
    if (count == 2) time_loading(arguments[1]);
    if (count == 4) time_verdicts(arguments[1], arguments[2], arguments[3]);
    return count == 2 || count == 4 ? 0 : 2;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
