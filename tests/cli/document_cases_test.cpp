// Model-written documents, each with a trait that users of other checkers reported as a bug.
// `flagged` is exactly what to report, `suggest` what must be among the first five suggestions, and
// `fixed` the text once every flagged word is replaced.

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
      : fields_(std::move(fields)), name_("case." + fields_.value("ext", "")) {
    folder_.write(name_, stored(fields_.value("text", "")));
    arguments_ = {"check", "-d", fields_.value("lang", ""), name_};
    if (fields_.contains("personal")) {
      arguments_.insert(arguments_.end(),
                        {"--words", folder_.write("personal", fields_.value("personal", ""))});
    }
  }

  void check() const {
    const Outcome outcome = run("--format=json");
    BOOST_TEST(outcome.status == 1, outcome.errors);
    const std::string bytes = folder_.read(name_);
    std::vector<std::string> words;
    for (const std::string_view line : split(outcome.output, '\n')) {
      const auto finding = nlohmann::json::parse(line);
      const std::string& word = words.emplace_back(finding.at("word"));
      BOOST_TEST(bytes.substr(finding.at("offset"), finding.at("length")) ==
                 encode_text(word, encoding()));
      const std::string wanted = fields_.value("suggest", nlohmann::json::object()).value(word, "");
      std::vector<std::string> offered = finding.at("suggestions");
      offered.resize(5);
      BOOST_TEST((wanted.empty() || std::ranges::count(offered, wanted) == 1),
                 word << " gets " << join(offered, ", "));
    }
    BOOST_TEST(join(words, " ") ==
               join(fields_.at("flagged").get<std::vector<std::string>>(), " "));
    if (fields_.contains("fixed")) check_fix();
  }

 private:
  Encoding encoding() const {
    const std::string name = fields_.value("encoding", "UTF-8");
    return {name == "utf-16-le-bom" ? "UTF-16LE" : name};
  }

  std::string stored(std::string_view text) const {
    return (encoding().name == "UTF-16LE" ? "\xFF\xFE" : "") + encode_text(text, encoding());
  }

  Outcome run(const char* option) const {
    std::vector<std::string> arguments = arguments_;
    arguments.emplace_back(option);
    return run_emend(arguments, {.folder = folder_.path()});
  }

  // A doubtful word may be left, but one at least is mended and no other byte changes.
  void check_fix() const {
    run("--fix");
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

}  // namespace

BOOST_AUTO_TEST_CASE(document_cases) {
  const std::string cases = read_file(source_folder() / "tests/cli/document_cases.jsonl");
  BOOST_REQUIRE(!cases.empty());
  for (const std::string_view line : split(cases, '\n')) {
    const auto fields = nlohmann::json::parse(line);
    BOOST_TEST_CONTEXT(fields.value("id", "")) { DocumentCase(fields).check(); }
  }
}

BOOST_AUTO_TEST_CASE(stray_bytes_in_utf8_get_a_warning) {
  const Outcome outcome = run_emend({"check", "-"}, {.input = "– \xE9 – a word\n"});
  BOOST_TEST(contains(outcome.errors, "bytes that are not UTF-8"));
  BOOST_TEST(!contains(run_emend({"check", "-"}, {.input = "– a word –"}).errors, "UTF-8"));
}

}  // namespace emend::test
