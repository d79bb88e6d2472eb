#include "cli/command.h"
#include "cli/cost_options.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "cli/terminal.h"
#include "dictionary/word_query.h"
#include "support/error.h"

namespace emend::cli {
namespace {

class WordsCommand final : public Command {
 public:
  void declare(Options& options) override {
    dictionaries_.declare(options);
    near_option_ = options.add("--near", near_, "Within -k edits of this word").value_name("WORD");
    limit_option_ =
        options.add("-k,--max-distance", limit_, "The most edits for --near; 1 by default");
    metric_.declare(options);
    options.add("--prefix", prefixes_, "Beginning with this").value_name("TEXT");
    options.add("--glob", globs_, "Matching a pattern with * ? [a-z] {one,two}").value_name("GLOB");
    options.add("--regex", regexes_, "Matching a regular expression as a whole")
        .value_name("REGEX");
    options.add("--subsequence", subsequences_, "Having these letters in this order")
        .value_name("TEXT");
    options.flag("--suggestible", only_suggestible_, "Leave out words that are never suggested");
    options.add("-m,--max-count", most_words_, "Stop after this many words");
    format_.declare(options);
    options.footer("Prints the words that meet every condition, in code point order. Case counts.");
  }

  void warn_of_idle_options(const GivenOptions& given) const override {
    if (!given.has("--near")) given.warn_of({"--metric"}, "without --near");
  }

  int run() override {
    const WordQuery query = make_query();
    const bool is_json = format_.is_json();
    size_t printed = 0;
    std::string line;
    query_words(dictionaries_.open(), query, [&](std::string_view word, Cost distance) {
      if (printed++ == most_words_) return false;
      line = is_json ? "{\"word\":" : "";
      is_json ? append_json_string(line, word) : append_printable(line, word);
      if (query.near)
        line.append(is_json ? ",\"distance\":" : "\t").append(std::to_string(distance));
      print(line.append(is_json ? "}\n" : "\n"));
      return true;
    });
    return kExitClean;
  }

 private:
  WordQuery make_query() const {
    WordQuery query{
        .metric = metric_.metric(), .limit = limit_, .only_suggestible = only_suggestible_};
    if (near_option_.is_given()) {
      query.near = near_;
    } else if (limit_option_.is_given()) {
      throw Error(ErrorCode::kInvalidArgument, "-k needs --near WORD");
    }
    for (const std::string& text : prefixes_) query.expressions.push_back(words_with_prefix(text));
    for (const std::string& text : globs_) query.expressions.push_back(parse_glob(text));
    for (const std::string& text : regexes_) query.expressions.push_back(parse_regex(text));
    for (const std::string& text : subsequences_)
      query.expressions.push_back(words_with_subsequence(text));
    return query;
  }

  DictionaryOptions dictionaries_;
  std::string near_;
  size_t limit_ = 1;
  Options::Option near_option_{nullptr};
  Options::Option limit_option_{nullptr};
  MetricOption metric_;
  std::vector<std::string> prefixes_;
  std::vector<std::string> globs_;
  std::vector<std::string> regexes_;
  std::vector<std::string> subsequences_;
  bool only_suggestible_ = false;
  size_t most_words_ = ~size_t{0};
  FormatOption format_;
};

}  // namespace

std::unique_ptr<Command> make_words_command() { return std::make_unique<WordsCommand>(); }

}  // namespace emend::cli
