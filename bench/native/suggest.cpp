// Asks one engine about each line of standard input (WORD, or WORD⇥BEFORE⇥AFTER), once and on one
// thread, and prints the microseconds that it took and then its answers.
//   suggest_bench emend|complete|aspell-MODE|hunspell|nuspell DICTIONARY

#include <aspell.h>

#include <functional>
#include <hunspell/hunspell.hxx>
#include <iostream>
#include <memory>
#include <nuspell/dictionary.hxx>

#include "catalog/catalog.h"
#include "stopwatch.h"
#include "suggest/suggester.h"
#include "support/error.h"
#include "support/strings.h"
#include "unicode/encoding.h"

namespace emend {
namespace {

using Answers = std::vector<std::string>;
using Engine = std::function<Answers(const std::string& word, const Context& context)>;

constexpr size_t kAnswers = 5;

Engine emend_engine(const std::string& dictionary, bool completes) {
  const auto suggester = std::make_shared<Suggester>(open_lexicon({dictionary}, {}));
  return [=](const std::string& word, const Context& context) {
    Answers answers;
    for (Suggestion& answer : completes ? suggester->complete(word, context, {})
                                        : suggester->suggest(word, context, kAnswers)) {
      answers.push_back(std::move(answer.text));
    }
    return answers;
  };
}

Engine aspell_engine(const std::string& language, const std::string& mode) {
  const std::shared_ptr<AspellConfig> config(new_aspell_config(), delete_aspell_config);
  aspell_config_replace(config.get(), "lang", language.c_str());
  aspell_config_replace(config.get(), "encoding", "utf-8");
  aspell_config_replace(config.get(), "sug-mode", mode.c_str());
  AspellCanHaveError* opened = new_aspell_speller(config.get());
  if (aspell_error_number(opened) != 0) {
    throw Error(ErrorCode::kNotFound, aspell_error_message(opened));
  }
  const std::shared_ptr<AspellSpeller> speller(to_aspell_speller(opened), delete_aspell_speller);
  return [=](const std::string& word, const Context&) {
    AspellStringEnumeration* found =
        aspell_word_list_elements(aspell_speller_suggest(speller.get(), word.c_str(), -1));
    Answers answers;
    while (const char* answer = aspell_string_enumeration_next(found)) {
      if (answers.size() < kAnswers) answers.emplace_back(answer);
    }
    delete_aspell_string_enumeration(found);
    return answers;
  };
}

Engine hunspell_engine(const std::string& stem) {
  const auto speller = std::make_shared<Hunspell>((stem + ".aff").c_str(), (stem + ".dic").c_str());
  const Encoding encoding{speller->get_dict_encoding()};
  return [=](const std::string& word, const Context&) {
    Answers answers;
    try {
      answers = speller->suggest(encode_text(word, encoding));
    } catch (const Error&) {
      // The dictionary's code page cannot write the word.
    }
    answers.resize(std::min(answers.size(), kAnswers));
    for (std::string& answer : answers) answer = std::string(DecodedText(answer, encoding).text());
    return answers;
  };
}

Engine nuspell_engine(const std::string& stem) {
  const auto speller = std::make_shared<nuspell::Dictionary>();
  speller->load_aff_dic(stem + ".aff");
  return [=](const std::string& word, const Context&) {
    Answers answers;
    speller->suggest(word, answers);
    answers.resize(std::min(answers.size(), kAnswers));
    return answers;
  };
}

Engine open_engine(const std::string& name, const std::string& dictionary) {
  constexpr std::string_view kAspell = "aspell-";
  if (name.starts_with(kAspell)) return aspell_engine(dictionary, name.substr(kAspell.size()));
  if (name == "hunspell") return hunspell_engine(dictionary);
  if (name == "nuspell") return nuspell_engine(dictionary);
  if (name == "emend" || name == "complete") return emend_engine(dictionary, name == "complete");
  throw std::invalid_argument("no engine is called " + name);
}

void answer_lines(const Engine& engine) {
  // Leaves opening the models out of the times, as loading is for the peers.
  engine("warmupp", {"the", "is"});
  for (std::string line; std::getline(std::cin, line);) {
    std::string_view rest = line;
    const std::string word(take_until(rest, '\t'));
    const std::string_view before = take_until(rest, '\t');
    Answers answers;
    const double seconds = bench::seconds_of([&] { answers = engine(word, {before, rest}); });
    std::cout << seconds * 1e6 << '\t' << join(answers, "\t") << '\n';
  }
}

}  // namespace
}  // namespace emend

int main(int count, char** arguments) try {
  if (count != 3) throw std::invalid_argument("usage: suggest_bench ENGINE DICTIONARY");
  std::cin.tie(nullptr);
  emend::answer_lines(emend::open_engine(arguments[1], arguments[2]));
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
