// `suggest` and `complete`, which read and print alike.

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "cli/command.h"
#include "cli/cost_options.h"
#include "cli/input_lines.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "cli/terminal.h"
#include "suggest/suggester.h"
#include "support/error.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

constexpr size_t kMaxPrefixEdits = 8;

std::string answer_as_text(std::string_view word, const std::vector<Suggestion>& suggestions) {
  std::string line = printable_field(word);
  for (const Suggestion& suggestion : suggestions) line += '\t' + printable_field(suggestion.text);
  return line + '\n';
}

// `word` and `suggestions` are as in a finding of `check`, and the rest lies beside them.
std::string answer_as_json(std::string_view word, const std::vector<Suggestion>& suggestions) {
  std::vector<std::string> texts;
  std::vector<std::string> scores;
  std::vector<std::string> positions;
  for (const Suggestion& suggestion : suggestions) {
    texts.push_back(json_string(suggestion.text));
    char score[16];
    // Rounded down, so that the scores still add up to 1 or less.
    std::snprintf(score, sizeof score, "%.4f", std::floor(suggestion.confidence * 1e4) / 1e4);
    scores.emplace_back(score);
    std::vector<std::string> numbers;
    for (const uint32_t position : suggestion.positions)
      numbers.push_back(std::to_string(position));
    positions.push_back(json_array(numbers));
  }
  const bool has_positions = std::ranges::any_of(
      suggestions, [](const Suggestion& suggestion) { return !suggestion.positions.empty(); });
  return "{\"word\":" + json_string(word) + ",\"suggestions\":" + json_array(texts) +
         ",\"scores\":" + json_array(scores) +
         (has_positions ? ",\"positions\":" + json_array(positions) : "") + "}\n";
}

class QueryCommand : public Command {
 public:
  int run() final {
    Suggester suggester(dictionaries_.open());
    const auto reply = [&](std::string_view word, const Context& context) {
      const std::vector<Suggestion> suggestions = answer(suggester, word, context, count_);
      print(format_.is_json() ? answer_as_json(word, suggestions)
                              : answer_as_text(word, suggestions));
    };
    for (const std::string& word : words_) reply(word, {before_, after_});
    if (!words_.empty()) return kExitClean;
    for_each_input_line([&](std::string_view line) {
      const bool has_context = contains(line, '\t');
      const std::string_view word = take_until(line, '\t');
      const std::string_view before = take_until(line, '\t');
      reply(word, has_context ? Context{before, line} : Context{before_, after_});
    });
    return kExitClean;
  }

 protected:
  explicit QueryCommand(size_t count) : count_(count) {}

  void declare_shared(Options& options, const std::string& input) {
    options.add(input, words_, "Read from standard input if there is none");
    options.add("-n,--suggestions", count_, "The most to print for each")
        .value_name("N")
        .range(0, Suggester::kMaxLimit);
    options.add("--before", before_, "The text before it").value_name("TEXT");
    options.add("--after", after_, "The text after it").value_name("TEXT");
    format_.declare(options, "json adds scores");
    dictionaries_.declare(options);
    options.footer("A line of input is " + input + ", or " + input +
                   "<tab>TEXT BEFORE<tab>TEXT AFTER.\nA line of output is " + input +
                   "<tab>FIRST<tab>SECOND...");
  }

  virtual std::vector<Suggestion> answer(Suggester& suggester, std::string_view word,
                                         const Context& context, size_t count) = 0;

 private:
  size_t count_;
  std::vector<std::string> words_;
  std::string before_;
  std::string after_;
  FormatOption format_;
  DictionaryOptions dictionaries_;
};

class SuggestCommand final : public QueryCommand {
 public:
  SuggestCommand() : QueryCommand(5) {}

  void declare(Options& options) override {
    declare_shared(options, "WORD");
    options.add("-k,--max-distance", max_edits_, "Only words within this many edits")
        .value_name("N")
        .range(0, kMaxWordLength);
    metric_.declare(options);
  }

  void warn_of_idle_options(const GivenOptions& given) const override {
    if (max_edits_ < 0) given.warn_of({"--metric"}, "without -k");
  }

 private:
  std::vector<Suggestion> answer(Suggester& suggester, std::string_view word,
                                 const Context& context, size_t count) override {
    if (max_edits_ < 0) return suggester.suggest(word, context, count);
    const EditLimit within{metric_.metric(), static_cast<Cost>(max_edits_)};
    return suggester.suggest_near(word, context, within, count);
  }

  int max_edits_ = -1;
  MetricOption metric_;
};

class CompleteCommand final : public QueryCommand {
 public:
  CompleteCommand() : QueryCommand(CompletionOptions().limit) {}

  void declare(Options& options) override {
    declare_shared(options, "PREFIX");
    options
        .add("-k,--max-distance", max_edits_, "Typos allowed; by default, more in a longer prefix")
        .value_name("N")
        .range(0, kMaxPrefixEdits);
    options.flag("--subsequence", is_subsequence_, "Match abbreviations: letters in order");
  }

 private:
  std::vector<Suggestion> answer(Suggester& suggester, std::string_view prefix,
                                 const Context& context, size_t count) override {
    if (is_subsequence_ && max_edits_ > 0) {
      throw Error(ErrorCode::kInvalidArgument, "--subsequence allows no typos, so -k must be 0");
    }
    CompletionOptions options{.limit = count, .is_subsequence = is_subsequence_};
    if (max_edits_ >= 0) options.max_edits = max_edits_;
    return suggester.complete(prefix, context, options);
  }

  int max_edits_ = -1;
  bool is_subsequence_ = false;
};

}  // namespace

std::unique_ptr<Command> make_suggest_command() { return std::make_unique<SuggestCommand>(); }
std::unique_ptr<Command> make_complete_command() { return std::make_unique<CompleteCommand>(); }

}  // namespace emend::cli
