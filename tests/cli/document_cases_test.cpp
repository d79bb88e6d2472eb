// Model-written documents, each with a trait that users of other checkers reported as a bug or that
// Emend once got wrong. Each file in cases/ is a test of its name, with one case a line:
//
//   lang, ext or name, text  Dictionaries as for -d, the file's extension or name, and its content.
//   encoding, personal       How the file is stored, and a list for --words.
//   flagged, typos           Exactly what to report, without and with `--only typos`.
//   first, suggest           For a word, its first suggestion or one among the first five.
//   fixed                    The text once every flagged word is replaced.
//   unchanged                --fix leaves the file as it is.

#include <nlohmann/json.hpp>

#include "common/environment.h"
#include "common/process.h"
#include "support/file.h"
#include "support/strings.h"
#include "unicode/encoding.h"

namespace emend::test {
namespace {

class DocumentCase {
 public:
  explicit DocumentCase(nlohmann::json fields)
      : fields_(std::move(fields)),
        name_(fields_.value("name", "case." + fields_.value("ext", ""))),
        arguments_{"check", name_} {
    folder_.write(name_, stored(fields_.value("text", "")));
    if (fields_.contains("lang")) arguments_.insert(arguments_.end(), {"-d", fields_.at("lang")});
    if (fields_.contains("personal")) {
      arguments_.insert(arguments_.end(),
                        {"--words", folder_.write("personal", fields_.value("personal", ""))});
    }
  }

  void check() const {
    if (fields_.contains("flagged") || fields_.contains("first") || fields_.contains("suggest")) {
      const Findings findings = report({"--format=json"});
      if (fields_.contains("flagged")) check_words(findings, "flagged");
      check_suggestions(findings, "first", 1);
      check_suggestions(findings, "suggest", 5);
    }
    if (fields_.contains("typos")) check_words(report({"--format=json", "--only=typos"}), "typos");
    if (fields_.contains("fixed")) check_fix();
    if (fields_.value("unchanged", false)) {
      const Outcome outcome = run({"--fix"});
      BOOST_TEST(outcome.status < 2, outcome.errors);
      BOOST_TEST(folder_.read(name_) == stored(fields_.value("text", "")));
    }
  }

 private:
  using Findings = std::vector<nlohmann::json>;

  Findings report(std::initializer_list<std::string> options) const {
    const Outcome outcome = run(options);
    const std::string bytes = folder_.read(name_);
    Findings findings;
    for (const std::string_view line : split(outcome.output, '\n')) {
      const nlohmann::json& finding = findings.emplace_back(nlohmann::json::parse(line));
      BOOST_TEST(bytes.substr(finding.at("offset"), finding.at("length")) ==
                 encode_text(finding.at("word").get<std::string>(), encoding()));
    }
    BOOST_TEST(outcome.status == (findings.empty() ? 0 : 1), outcome.errors);
    return findings;
  }

  void check_words(const Findings& findings, const char* field) const {
    std::vector<std::string> words;
    for (const nlohmann::json& finding : findings) words.push_back(finding.at("word"));
    BOOST_TEST(join(words, " ") == join(fields_.at(field).get<std::vector<std::string>>(), " "));
  }

  void check_suggestions(const Findings& findings, const char* field, size_t count) const {
    for (const auto& [word, wanted] : fields_.value(field, std::map<std::string, std::string>())) {
      bool is_reported = false;
      for (const nlohmann::json& finding : findings) {
        if (finding.at("word") != word) continue;
        is_reported = true;
        std::vector<std::string> offered = finding.at("suggestions");
        offered.resize(count);
        BOOST_TEST(std::ranges::count(offered, wanted) == 1,
                   word << " gets " << join(offered, ", "));
      }
      BOOST_TEST(is_reported, word << " is not reported");
    }
  }

  Encoding encoding() const {
    const std::string name = fields_.value("encoding", "UTF-8");
    return {name == "utf-16-le-bom" ? "UTF-16LE" : name};
  }

  std::string stored(std::string_view text) const {
    return (encoding().name == "UTF-16LE" ? "\xFF\xFE" : "") + encode_text(text, encoding());
  }

  Outcome run(std::initializer_list<std::string> options) const {
    std::vector<std::string> arguments = arguments_;
    arguments.insert(arguments.end(), options);
    return run_emend(arguments, {.folder = folder_.path()});
  }

  // A doubtful word may be left, but one at least is mended and no other byte changes.
  void check_fix() const {
    run({"--fix"});
    std::vector<std::string> outcomes{fields_.value("text", "")};
    for (const auto& [word, correction] : fields_.at("suggest").items()) {
      for (std::string text : std::vector(outcomes))
        outcomes.push_back(text.replace(text.find(word), word.size(), correction));
    }
    BOOST_TEST(outcomes.back() == fields_.value("fixed", ""));
    const std::string bytes = folder_.read(name_);
    BOOST_TEST(std::any_of(outcomes.begin() + 1, outcomes.end(),
                           [&](const std::string& text) { return stored(text) == bytes; }),
               "--fix left: " << bytes);
  }

  nlohmann::json fields_;
  std::string name_;
  ScratchFolder folder_;
  std::vector<std::string> arguments_;
};

void run_document_cases(const std::filesystem::path& path) {
  const std::string cases = read_file(path);
  BOOST_REQUIRE(!cases.empty());
  for (const std::string_view line : split(cases, '\n')) {
    const auto fields = nlohmann::json::parse(line);
    BOOST_TEST_CONTEXT(fields.value("id", "")) { DocumentCase(fields).check(); }
  }
}

// Makes cases/NAME.jsonl the test cases/NAME.
[[maybe_unused]] const bool kHasDocumentCases = [] {
  boost::unit_test::test_suite* suite = BOOST_TEST_SUITE("cases");
  for (const auto& file :
       std::filesystem::directory_iterator(source_folder() / "tests/cli/cases")) {
    suite->add(BOOST_TEST_CASE_NAME([path = file.path()] { run_document_cases(path); },
                                    file.path().stem().string()));
  }
  boost::unit_test::framework::master_test_suite().add(suite);
  return true;
}();

}  // namespace

BOOST_AUTO_TEST_CASE(a_binary_file_says_why_it_is_skipped_if_it_was_named) {
  const ScratchFolder folder;
  const std::string path = folder.write("a.txt", {"some\0\1\2 words", 13}).string();
  BOOST_TEST(contains(run_emend({"check", path}).errors,
                      "a.txt: is binary, and was skipped: it holds a NUL at byte 4"));
  BOOST_TEST(!contains(run_emend({"check", folder.path().string()}).errors, "is binary"));
}

BOOST_AUTO_TEST_CASE(stray_bytes_in_utf8_get_a_warning) {
  const Outcome outcome = run_emend({"check", "-"}, {.input = "– \xE9 – a word\n"});
  BOOST_TEST(contains(outcome.errors, "bytes that are not UTF-8"));
  BOOST_TEST(!contains(run_emend({"check", "-"}, {.input = "– a word –"}).errors, "UTF-8"));
}

}  // namespace emend::test
