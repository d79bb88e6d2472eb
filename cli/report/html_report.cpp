// One page that needs nothing else: no script, no font, no request.

#include <algorithm>

#include "cli/output.h"
#include "cli/report/report.h"
#include "cli/report/word_groups.h"
#include "cli/terminal.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

// A browser would choke on more.
constexpr size_t kMaxHtmlMistakes = 20'000;

constexpr std::string_view kHtmlHead = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Spelling report</title>
<style>
:root { color-scheme: light dark; --text: #1f2328; --faint: #59636e; --rule: #d8dee4;
  --page: #fff; --band: #f6f8fa; --wrong: #ffd9d6; --unknown: #fff1b8; --right: #116329 }
@media (prefers-color-scheme: dark) { :root { --text: #e6edf3; --faint: #9198a1; --rule: #3d444d;
  --page: #0d1117; --band: #161b22; --wrong: #6e2222; --unknown: #54450f; --right: #56d364 } }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem; color: var(--text);
  background: var(--page); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0 }
h2 { margin: 2rem 0 .5rem }
summary { padding: .4rem .75rem; background: var(--band); font-weight: 600; cursor: pointer }
details, .words { margin: .75rem 0; border: 1px solid var(--rule); border-radius: 6px }
.row { display: grid; grid-template-columns: 5rem minmax(0, 1fr) 15rem; gap: 0 1rem;
  padding: .4rem .75rem; border-top: 1px solid var(--rule) }
.words .row { grid-template-columns: 11rem minmax(0, 1fr) 15rem }
.words .row:first-child { border: 0 }
code { font: 13px/1.7 ui-monospace, monospace; white-space: pre-wrap }
mark { padding: 1px 2px; border-radius: 3px; color: inherit; background: var(--wrong) }
.words mark { background: var(--unknown) }
small, .faint { color: var(--faint) }
small { display: block }
.first { color: var(--right); font-weight: 600 }
@media (max-width: 45rem) { .row, .words .row { grid-template-columns: minmax(0, 1fr) } }
</style>
</head>
<body>
<h1>Spelling report</h1>
)";

std::string html_text(std::string_view text) {
  std::string html;
  for (const char byte : printable(text)) {
    if (contains("&<>\"'", byte)) {
      html += "&#" + std::to_string(static_cast<int>(byte)) + ";";
    } else {
      html += byte;
    }
  }
  return html;
}

// `label` and `note` are HTML already.
std::string html_row(const std::string& label, const Occurrence& occurrence,
                     const std::string& note) {
  const Excerpt& excerpt = occurrence.excerpt;
  std::string row = "<div class=\"row\"><div>" + label + "</div><div dir=\"auto\"><code>" +
                    html_text(excerpt.before) + "<mark>" + html_text(excerpt.word) + "</mark>" +
                    html_text(excerpt.after) + "</code>";
  row += "<small>" + html_text(occurrence.message) + " [" + html_text(occurrence.rule) + "]";
  row += (note.empty() ? "" : " · " + note) + "</small>";
  row += "</div><div class=\"faint\">";
  for (const std::string& suggestion : occurrence.suggestions) {
    if (&suggestion != &occurrence.suggestions.front()) {
      row += ", " + html_text(suggestion);
    } else if (occurrence.kind == FindingKind::kUnknown) {
      row += html_text(suggestion);
    } else {
      row += "<span class=\"first\">" + html_text(suggestion) + "</span>";
    }
  }
  return row + "</div></div>\n";
}

class HtmlReport final : public Report {
 public:
  void add(const CheckedText& text) override {
    for (size_t index = 0; index < text.findings.size(); ++index) {
      const bool is_unknown = text.findings[index].kind == FindingKind::kUnknown;
      if (is_unknown ? unknown_words_.is_full() : mistake_count_ == kMaxHtmlMistakes) {
        ++left_out_;
      } else if (is_unknown) {
        unknown_words_.add(text, index);
      } else {
        add_mistake(text, index);
      }
    }
  }

  void finish(const Totals& totals) override {
    print(kHtmlHead);
    print("<p>" + html_text(summary_of(totals)) + "</p>\n");
    if (!files_.empty() && totals.unknown_words > 0) {
      print("<p><a href=\"#unknown\">Skip to the unknown words</a></p>\n");
    }
    if (left_out_ > 0) {
      print("<p>This page is full, and leaves out " + counted(left_out_, "finding") + ".</p>\n");
    }
    if (!totals.errors.empty()) print("<h2>Errors</h2>\n");
    for (const std::string& error : totals.errors) print("<p>" + html_text(error) + "</p>\n");
    if (!files_.empty())
      print(totals.terms + totals.usage_slips > 0 ? "<h2>Mistakes</h2>\n" : "<h2>Typos</h2>\n");
    for (const FileSection& section : files_) {
      print("<details open><summary>" + html_text(section.file->path.native()) +
            " <span class=\"faint\">(" + with_thousands(section.count) + ")</span></summary>\n");
      print(section.rows + "</details>\n");
    }
    print_unknown_words();
    print("</body>\n</html>\n");
  }

 private:
  struct FileSection {
    const BatchFile* file;
    size_t count = 0;
    std::string rows;
  };

  void add_mistake(const CheckedText& text, size_t index) {
    if (files_.empty() || files_.back().file != text.file) files_.push_back({text.file});
    const Position& position = text.positions[index];
    const std::string label = "<span class=\"faint\">" + std::to_string(position.line) + ":" +
                              std::to_string(position.column) + "</span>";
    files_.back().rows +=
        html_row(label, Occurrence(text, index), html_text(place_label(text, index)));
    ++files_.back().count;
    ++mistake_count_;
  }

  void print_unknown_words() {
    std::vector<WordGroups::Group> groups = unknown_words_.take();
    if (groups.empty()) return;
    std::ranges::stable_sort(groups, std::greater(), &WordGroups::Group::count);
    print("<h2 id=\"unknown\">Unknown words</h2>\n<div class=\"words\">\n");
    for (const WordGroups::Group& group : groups) {
      const std::string repeats = group.count > 1 ? " · " + group.describe_repeats() : "";
      print(html_row("<b>" + html_text(group.first.word) + "</b>", group.first,
                     html_text(group.first.location + repeats)));
    }
    print("</div>\n");
  }

  std::vector<FileSection> files_;
  WordGroups unknown_words_;
  size_t mistake_count_ = 0;
  size_t left_out_ = 0;
};

}  // namespace

std::unique_ptr<Report> make_html_report() { return std::make_unique<HtmlReport>(); }

}  // namespace emend::cli
