#include "cli/shared_options.h"

#include "catalog/catalog.h"
#include "cli/terminal.h"
#include "project/config/configuration.h"
#include "support/parallel.h"

namespace emend::cli {

void DictionaryOptions::declare(Options& options) {
  options
      .add("-d,--dict", names,
           "A language tag, an .emd file, a Hunspell .dic or a word list; repeat it or use commas")
      .value_name("DICT");
  options.add("--words", word_files, "A file of further accepted words").value_name("FILE");
}

Lexicon DictionaryOptions::open() const {
  ConsoleObserver observer;
  Lexicon lexicon = open_lexicon(Configuration({names}).dictionary_names("-"), observer);
  for (const std::string& path : word_files) add_personal_file(lexicon, path, observer);
  return lexicon;
}

void FormatOption::declare(Options& options, const std::string& help) {
  options.add("--format", name_, help).one_of({"text", "json"});
}

void ColourOption::declare(Options& options) {
  options.add("--color,--colour", when_, "When to use colour; on a terminal by default")
      .one_of({"auto", "always", "never"});
}

bool ColourOption::is_on() const {
  return when_ == "auto" ? output_takes_colour() : when_ == "always";
}

void ThreadOption::declare(Options& options) {
  constexpr int kMaxThreads = 1024;
  options.add("-j,--threads", count_, "Threads; all cores by default").range(0, kMaxThreads);
}

unsigned ThreadOption::count() const { return available_threads(count_); }

}  // namespace emend::cli
