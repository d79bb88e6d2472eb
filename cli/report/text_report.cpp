#include "cli/output.h"
#include "cli/report/report.h"
#include "cli/report/word_groups.h"
#include "cli/terminal.h"

namespace emend::cli {
namespace {

// Typos are printed at once. Unknown words wait for the end, where each is shown once.
class TextReport final : public Report {
 public:
  explicit TextReport(bool in_colour) : in_colour_(in_colour) {}

  void add(const CheckedText& text) override {
    for (size_t index = 0; index < text.findings.size(); ++index) {
      if (text.findings[index].kind == FindingKind::kUnknown) {
        unknown_words_.add(text, index);
        if (unknown_words_.is_full()) print_unknown_words();
      } else {
        print(render_for_terminal(Occurrence(text, index), in_colour_));
      }
    }
  }

  void finish(const Totals& totals) override {
    print_unknown_words();
    flush_output();
    print_to_standard_error(summary_of(totals) + "\n");
  }

 private:
  void print_unknown_words() {
    for (const WordGroups::Group& group : unknown_words_.take()) {
      print(render_for_terminal(group.first, in_colour_));
      if (group.count > 1) print(render_note(group.first, group.describe_repeats(), in_colour_));
    }
  }

  bool in_colour_;
  WordGroups unknown_words_;
};

}  // namespace

std::unique_ptr<Report> make_text_report(bool in_colour) {
  return std::make_unique<TextReport>(in_colour);
}

}  // namespace emend::cli
