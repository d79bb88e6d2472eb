#include <emend/emend.hpp>

#include "common/environment.h"
#include "common/process.h"
#include "support/strings.h"

namespace emend::test {
namespace {

struct RunOverFolder {
  RunOverFolder() {
    folder.write("emend.toml", "words = ['Zorvex']\nignore-paths = ['old/']\n");
    folder.write("docs/a.md",
                 "# Notes\n\nZorvex will recieve the `codde` from Qzxvkk. It is on its way.\n");
    folder.write("old/b.txt", "We recieve it.\n");
    require(emend_run_add_path(run.get(), folder.path().c_str()));
  }

  Handle<emend_report> check() const {
    return make<emend_report>(emend_run_check, run.get(), observer.get());
  }
  Handle<emend_report> fix(unsigned flags) const {
    return make<emend_report>(emend_run_fix, run.get(), flags, observer.get());
  }

  std::string listed(const Handle<emend_report>& report) const {
    std::vector<std::string> lines;
    for (size_t index = 0; index < emend_report_count(report.get()); ++index) {
      const emend_file_finding& finding = *emend_report_get(report.get(), index);
      lines.push_back(std::string(finding.path).substr(folder.path().string().size() + 1) + ":" +
                      std::to_string(finding.line) + ":" + std::to_string(finding.column) + ":" +
                      finding.word);
    }
    return join(lines, " ");
  }

  ScratchFolder folder;
  Handle<emend_run> run = make<emend_run>(emend_run_new);
  std::string warnings;
  bool cancels = false;
  Handle<emend_observer> observer = make<emend_observer>(
      emend_observer_new,
      [](void* self, const char* text) { static_cast<RunOverFolder*>(self)->warnings += text; },
      [](void* self, const char*, double) -> int {
        return static_cast<RunOverFolder*>(self)->cancels;
      },
      this);
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(runs, RunOverFolder)

BOOST_AUTO_TEST_CASE(a_folder_is_checked_with_its_configuration, *uses_threads()) {
  require(emend_run_set_threads(run.get(), 2));
  require(emend_run_add_path(run.get(), (folder.path() / "absent").c_str()));
  const auto report = check();
  BOOST_TEST(listed(report) == "docs/a.md:3:13:recieve docs/a.md:3:38:Qzxvkk");
  const emend_file_finding& first = *emend_report_get(report.get(), 0);
  BOOST_TEST((first.kind == EMEND_KIND_TYPO && first.offset == 21 && first.length == 7));
  BOOST_TEST(first.rule == "spelling");
  BOOST_TEST(emend_words_text(first.suggestions, 0, nullptr) == "receive");
  BOOST_TEST(emend_report_file_count(report.get()) == 1);
  BOOST_TEST(contains(emend_words_text(emend_report_errors(report.get()), 0, nullptr), "absent"));

  require(emend_run_set_reported(run.get(), EMEND_REPORT_TYPOS));
  require(emend_run_set_flags(run.get(), EMEND_RUN_NO_IGNORE));
  require(emend_run_add_exclusion(run.get(), "*.md"));
  BOOST_TEST(listed(check()) == "old/b.txt:1:4:recieve");
}

BOOST_AUTO_TEST_CASE(fixes_are_planned_and_made_in_the_encoding_of_the_file) {
  using namespace std::string_literals;
  const std::string wide = "\xFF\xFEr\0e\0c\0i\0e\0v\0e\0\n\0"s;
  folder.write("wide.txt", wide);
  const auto plan = fix(EMEND_RUN_FIX_DRY);
  BOOST_REQUIRE(listed(plan) == "docs/a.md:3:13:recieve wide.txt:1:1:recieve");
  BOOST_TEST(folder.read("wide.txt") == wide);
  const emend_file_finding& edit = *emend_report_get(plan.get(), 1);
  const std::string planned =
      std::string(wide).replace(edit.offset, edit.length, edit.replacement, edit.replacement_size);
  BOOST_TEST(listed(fix(0)) == listed(plan));
  BOOST_TEST(folder.read("wide.txt") == planned);
  BOOST_TEST(listed(check()) == "docs/a.md:3:38:Qzxvkk");
}

BOOST_AUTO_TEST_CASE(an_office_file_is_checked_and_left_as_it_is) {
  folder.write("word/document.xml",
               "<w:document><w:body><w:p><w:r><w:t>We recieve it.</w:t></w:r></w:p></w:body>"
               "</w:document>");
  run_program({"sh", "-ec", "python3 -m zipfile -c letter.docx word; rm -r word docs"},
              {.folder = folder.path()});
  const auto report = check();
  BOOST_REQUIRE(listed(report) == "letter.docx:1:4:recieve");
  BOOST_TEST(emend_report_get(report.get(), 0)->part == "word/document.xml");
  BOOST_TEST(listed(fix(0)) == "");
  BOOST_TEST(contains(warnings, "letter.docx: not rewritten"), warnings);
}

BOOST_AUTO_TEST_CASE(no_process_is_forked_unless_the_caller_allows_it) {
  folder.write("broken.pdf", "%PDF-1.4\n");
  BOOST_TEST(emend_words_count(emend_report_errors(check().get())) == 0);
  BOOST_TEST(contains(warnings, "EMEND_RUN_READ_PDF"), warnings);
  require(emend_run_set_flags(run.get(), EMEND_RUN_READ_PDF));
  BOOST_TEST(emend_words_count(emend_report_errors(check().get())) == 1);
}

BOOST_AUTO_TEST_CASE(faults_are_statuses) {
  emend_report* report = nullptr;
  BOOST_TEST(emend_run_set_flags(run.get(), 1 << 20) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_run_check(nullptr, nullptr, &report) == EMEND_ERROR_INVALID_ARGUMENT);
  cancels = true;
  BOOST_TEST(emend_run_check(run.get(), observer.get(), &report) == EMEND_ERROR_CANCELLED);
  require(emend_run_set_languages(run.get(), "xx_XX"));
  BOOST_TEST(emend_run_check(run.get(), nullptr, &report) == EMEND_ERROR_NOT_FOUND);
  BOOST_TEST(report == nullptr);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
