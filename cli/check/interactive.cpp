#include "cli/check/interactive.h"

#include "cli/check/keyboard.h"
#include "cli/check/review.h"
#include "cli/output.h"
#include "cli/report/colour.h"
#include "cli/report/report.h"
#include "cli/terminal.h"
#include "support/error.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

constexpr size_t kMaxChoices = 9;

class Dialogue {
 public:
  Dialogue(Review& review, Configuration& configuration, bool in_colour)
      : review_(review), configuration_(configuration), in_colour_(in_colour) {}

  void run() {
    while (const Review::Question* question = review_.current()) {
      review_.save_finished_files();
      show(*question);
      const char key = keyboard_.read_key();
      print(key > ' ' && key < 0x7F ? std::string{key, '\n'} : "\n");
      if (key == 'x' || key == Keyboard::kInterrupt) return;
      if (key == 'q' || key == Keyboard::kEnd) break;
      try {
        obey(key, *question);
      } catch (const Error& error) {
        print("Not done: " + printable(error.what()) + ".\n");
      }
      print("\n");
    }
    review_.save_all();
  }

 private:
  std::string choice(std::string_view key, std::string_view meaning) const {
    return "  " +
           painted("[" + std::string(key) + "]", kBold, in_colour_).append(" ").append(meaning);
  }

  void show(const Review::Question& question) const {
    Occurrence occurrence = question.occurrence;
    std::string choices;
    for (size_t index = 0; index < std::min(occurrence.suggestions.size(), kMaxChoices); ++index) {
      choices += choice(std::to_string(index + 1), occurrence.suggestions[index]);
    }
    occurrence.suggestions.clear();
    print(render_for_terminal(occurrence, in_colour_));
    if (question.finding.span_kind == SpanKind::kIdentifier) {
      print(render_note(occurrence, "part of a name that other code may use", in_colour_));
    }
    if (!choices.empty()) print(choices + "\n");
    print(choice("r", "type a replacement") + choice("R", "replace all") + choice("s", "skip") +
          choice("S", "skip all") + choice("u", "undo") + "\n" + choice("a", "add") +
          choice("A", "add to my own words") + choice("q", "save and quit") +
          choice("x", "abandon") + "\n");
    print(review_.progress() + "> ");
  }

  void obey(char key, const Review::Question& question) {
    if (is_ascii_digit(key) || key == 'r') return replace(key, question, false);
    if (key == 'R') {
      print("Replace all with (a number, or r to type)> ");
      key = keyboard_.read_key();
      print("\n");
      return replace(key, question, true);
    }
    if (key == 's' || key == ' ' || key == 'S') {
      return review_.answer({.action = Answer::Action::kSkip, .is_for_all = key == 'S'});
    }
    if (key == 'a' || key == 'A') return add(question, key == 'a');
    if (key != 'u') decline("press one of the keys in brackets");
    if (!review_.undo()) decline("there is nothing to undo");
  }

  void replace(char key, const Review::Question& question, bool is_for_all) {
    std::string correction;
    const std::vector<Suggestion>& suggestions = question.finding.suggestions;
    if (key == 'r') {
      print("Replacement> ");
      correction = keyboard_.read_line();
    } else if (const auto index = static_cast<size_t>(key - '1');
               index < std::min(suggestions.size(), kMaxChoices)) {
      correction = suggestions[index].text;
    }
    if (correction.empty()) decline("no replacement was chosen");
    review_.answer({Answer::Action::kReplace, is_for_all, correction});
  }

  void add(const Review::Question& question, bool prefers_project) {
    if (question.finding.kind == FindingKind::kTerm)
      decline("the glossary is changed in emend.toml");
    if (question.finding.kind == FindingKind::kUsage)
      decline("these words are spelt right; [rules] in emend.toml switches a rule off");
    std::filesystem::path file;
    if (prefers_project) file = configuration_.project_words_file(review_.path_of(question));
    if (file.empty()) file = user_words_file();
    if (file.empty()) decline("there is no home folder to keep words in; set XDG_CONFIG_HOME");
    review_.answer({.action = Answer::Action::kAdd, .is_for_all = true, .word_file = file});
    print("It goes into " + printable(file.native()) + ".\n");
  }

  [[noreturn]] static void decline(const std::string& reason) {
    throw Error(ErrorCode::kInvalidArgument, reason);
  }

  Review& review_;
  Configuration& configuration_;
  bool in_colour_;
  Keyboard keyboard_;
};

}  // namespace

size_t review_findings(CheckRun& run, BatchOptions options, Configuration& configuration,
                       bool in_colour) {
  options.depth.needs_details = options.needs_positions = options.needs_whole_files = true;
  Review review(run);

  run.pass(options, [&](const CheckedText& text) {
    if (text.findings.empty()) return;
    const std::string obstacle = obstacle_to_rewriting(text);
    if (obstacle.empty()) return review.add(text);
    print_warning(obstacle);
  });
  Dialogue(review, configuration, in_colour).run();
  flush_output();
  const bool had_findings = run.totals().findings() > 0;
  print_to_standard_error((had_findings ? review.summary() : summary_of(run.totals())) + "\n");
  return review.count_left();
}

}  // namespace emend::cli
