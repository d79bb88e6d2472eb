// Prints what the typo model is told about the unknown words below some folders, for fitting it:
// typo-features DICTIONARY FOLDER...
//
// Each line has a path, a line number, a word, its correction and the features, with tabs between.

#include <algorithm>
#include <cstdio>
#include <set>
#include <unordered_map>

#include "catalog/catalog.h"
#include "check/classify/typo_classifier.h"
#include "check/lines.h"
#include "check/tokens/word_scanner.h"
#include "document/format.h"
#include "support/file.h"
#include "support/strings.h"
#include "unicode/encoding.h"

namespace emend {
namespace {

// More places of one word in one folder teach nothing new.
constexpr int kMostPlacesOfAWord = 8;

class FeaturePrinter {
 public:
  explicit FeaturePrinter(const std::string& dictionary)
      : lexicon_(open_lexicon({dictionary}, {})) {}

  void print_folder(const std::filesystem::path& folder) {
    std::set<std::filesystem::path> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
      if (entry.is_regular_file()) files.insert(entry.path());
    }
    places_.clear();
    for (const std::filesystem::path& file : files) print_file(file);
  }

 private:
  void print_file(const std::filesystem::path& path) {
    const std::string bytes = read_file(path);
    const Format& format = detect_format(path, bytes);
    if (is_packaged(format) || contains(bytes, '\0')) return;
    const DecodedText decoded(bytes, detect_encoding(bytes));
    const Prose prose = extract_prose(format, decoded.text());
    WordUses uses;
    uses.add(prose.source());
    for (const Span& span : prose.spans()) {
      std::vector<ByteRange> unknown;
      scanner_.scan(prose.text(), span.range, span.kind, unknown);
      for (const ByteRange word : unknown) print_place(path, prose, span, word, uses);
    }
  }

  void print_place(const std::filesystem::path& path, const Prose& prose, const Span& span,
                   ByteRange range, const WordUses& uses) {
    const std::string word(text_of(prose.text(), range));
    const SpanKind kind = judged_kind(prose, span);
    const bool is_in_identifier = kind == SpanKind::kIdentifier;
    const auto [entry, is_new] = evidence_.try_emplace(is_in_identifier ? " " + word : word);
    if (is_new) entry->second = examiner_.examine(word, is_in_identifier);
    const std::optional<SlipEvidence>& evidence = entry->second;
    if (!evidence || evidence->differs_only_in_case || places_[word] == kMostPlacesOfAWord) return;
    const Surroundings around = look_around(prose, span, range, *evidence, examiner_);
    if (!around.may_be_typo) return;
    ++places_[word];
    const std::string_view before = prose.source().substr(0, prose.source_range(range).begin);
    std::printf("%s\t%td\t%s\t%s", path.string().c_str(), 1 + std::ranges::count(before, '\n'),
                word.c_str(), evidence->correction.c_str());
    for (const float value : features_of({word, kind, around}, *evidence, uses))
      std::printf("\t%.4g", value);
    std::puts("");
  }

  Lexicon lexicon_;
  Suggester suggester_{lexicon_};
  WordScanner scanner_{lexicon_};
  WordExaminer examiner_{lexicon_, suggester_};
  std::unordered_map<std::string, std::optional<SlipEvidence>> evidence_;
  std::unordered_map<std::string, int> places_;
};

}  // namespace
}  // namespace emend

int main(int count, char** arguments) {
  if (count < 3) {
    std::fputs("Usage: typo-features DICTIONARY FOLDER...\n", stderr);
    return 2;
  }
  try {
    emend::FeaturePrinter printer(arguments[1]);
    for (int index = 2; index < count; ++index) printer.print_folder(arguments[index]);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "typo-features: %s\n", error.what());
    return 2;
  }
  return 0;
}
