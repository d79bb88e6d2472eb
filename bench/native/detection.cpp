// detection_bench name: for each line of standard input, the language by Emend and by CLD2.
// detection_bench foreign: checks each file named on standard input as English. Prints each stretch
//   that is left alone, and then the number of paragraphs and of those with such a stretch.
// detection_bench time: the seconds to check those files without detection, and with it.

// CLD2's headers need this first.
#include <cstdio>
//
#include <cld2/public/compact_lang_det.h>

#include <ctime>
#include <iostream>

#include "catalog/catalog.h"
#include "check/checker.h"
#include "check/languages/paragraphs.h"
#include "check/languages/router.h"
#include "check/lines.h"
#include "check/tokens/word_scanner.h"
#include "support/file.h"
#include "support/strings.h"

namespace emend {
namespace {

constexpr int kRounds = 7;
constexpr std::ptrdiff_t kFewestSpacesInParagraph = 2;

struct Document {
  std::string path;
  std::string source;

  Prose prose() const {
    const bool is_rst = path.ends_with(".rst.txt");
    return extract_prose(is_rst ? *find_format("rst") : detect_format(path, source), source);
  }
};

std::vector<Document> read_documents() {
  std::vector<Document> documents;
  for (std::string path; std::getline(std::cin, path);)
    documents.push_back({path, read_file(path)});
  return documents;
}

SharedSettings english_settings(bool detects) {
  auto settings = std::make_shared<CheckSettings>(CheckSettings{open_lexicon({"en_US"}, {})});
  if (detects) settings->languages = std::make_shared<LanguageChoices>(true);
  return settings;
}

void name_languages(const LanguageModel& model) {
  WordWeigher weigher(model);
  for (std::string line; std::getline(std::cin, line);) {
    Evidence evidence;
    evidence.add(line, {}, weigher);
    const LanguageScores scores = evidence.scores();
    const auto known = std::span(scores).first(model.languages().size());
    std::array<CLD2::Language, 3> theirs{};
    std::array<int, 3> percents{};
    std::array<double, 3> their_scores{};
    int size = 0;
    bool is_reliable = false;
    const CLD2::CLDHints hints{nullptr, nullptr, 0, CLD2::UNKNOWN_LANGUAGE};
    CLD2::ExtDetectLanguageSummary(line.data(), static_cast<int>(line.size()), true, &hints,
                                   CLD2::kCLDFlagBestEffort, theirs.data(), percents.data(),
                                   their_scores.data(), nullptr, &size, &is_reliable);
    std::cout << model.languages()[std::ranges::min_element(known) - known.begin()].code << " "
              << CLD2::LanguageCode(theirs[0]) << "\n";
  }
}

void count_foreign_paragraphs() {
  const SharedSettings settings = english_settings(true);
  WordScanner scanner(settings->lexicon);
  LanguageRouter router(*settings, [&](const Lexicon&, std::string_view text, ByteRange range,
                                       SpanKind kind, std::vector<ByteRange>& unknown) {
    scanner.scan(text, range, kind, unknown);
  });
  size_t paragraphs = 0;
  size_t foreign = 0;
  for (const Document& document : read_documents()) {
    const Prose prose = document.prose();
    std::string unchecked(prose.text());
    std::vector<LanguageUse> uses;
    router.route(prose, prose.spans(), router.survey(prose, {.path = document.path}), uses,
                 [&](const Span& span, const Lexicon&, std::vector<ByteRange>&) {
                   std::fill_n(&unchecked[span.range.begin], span.range.end - span.range.begin,
                               ' ');
                 });
    for (const Span& span : prose.spans()) {
      for (size_t at = span.range.begin;
           span.kind != SpanKind::kIdentifier && at < span.range.end;) {
        const ByteRange range = paragraph_around(prose, {at, span.range.end}, at);
        at = range.end + 1;
        std::string left(trim(text_of(unchecked, range)));
        const std::string_view text = trim(text_of(prose.text(), range));
        paragraphs += !left.empty() || std::ranges::count(text, ' ') >= kFewestSpacesInParagraph;
        if (left.empty()) continue;
        ++foreign;
        std::ranges::replace_if(left, is_ascii_space, ' ');
        std::cout << document.path << "\t" << left << "\n";
      }
    }
  }
  std::cout << paragraphs << " " << foreign << "\n";
}

// The lightest check, as for --format list, in which detection has its largest share.
void time_checks() {
  const std::vector<Document> documents = read_documents();
  std::array<double, 2> best{1e9, 1e9};
  for (int round = 0; round < 2 * kRounds; ++round) {
    Checker checker(english_settings(round % 2 == 1));
    const std::clock_t start = std::clock();
    for (const Document& document : documents) {
      checker.check(document.prose(), {.needs_details = false, .suggestions = 0},
                    {.path = document.path});
    }
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    best[round % 2] = std::min(best[round % 2], seconds);
  }
  std::cout << best[0] << " " << best[1] << "\n";
}

}  // namespace
}  // namespace emend

int main(int count, char** arguments) try {
  const std::string_view mode = count == 2 ? arguments[1] : "";
  const emend::LanguageModel* model = emend::LanguageModel::installed();
  if (model == nullptr) throw std::runtime_error("the detector has not been built");
  if (mode == "name") {
    emend::name_languages(*model);
  } else if (mode == "foreign") {
    emend::count_foreign_paragraphs();
  } else if (mode == "time") {
    emend::time_checks();
  } else {
    throw std::runtime_error("usage: detection_bench name|foreign|time");
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 2;
}
