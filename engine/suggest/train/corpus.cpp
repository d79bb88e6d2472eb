#include "suggest/train/corpus.h"

#include <algorithm>
#include <numeric>

#include "support/file.h"
#include "unicode/binary.h"
#include "unicode/encoding.h"
#include "unicode/normalize.h"

namespace emend::ranking {
namespace {

// A long text is scanned in parts of about this size, since a symbol takes 24 bytes.
constexpr size_t kScannedBytes = size_t{1} << 20;

std::vector<std::filesystem::path> corpus_files(std::span<const std::filesystem::path> paths) {
  namespace fs = std::filesystem;
  std::vector<fs::path> files;
  for (const fs::path& path : paths) {
    std::error_code failure;
    if (!is_directory(path, failure)) {
      files.push_back(path);
      continue;
    }
    const size_t first = files.size();
    for (fs::recursive_directory_iterator entry(path, failure), end; !failure && entry != end;
         entry.increment(failure)) {
      if (entry->path().filename().native().starts_with('.')) {
        entry.disable_recursion_pending();
      } else if (std::error_code ignored; entry->is_regular_file(ignored)) {
        files.push_back(entry->path());
      }
    }
    if (failure) throw Error(ErrorCode::kInputOutput, path.string() + ": " + failure.message());
    std::sort(files.begin() + first, files.end());
  }
  return files;
}

}  // namespace

Corpus::Corpus(std::string_view language, std::vector<std::string> words)
    : language_(language), casing_(language), words_(std::move(words)), counts_(words_.size()) {
  for (uint32_t word = 0; word < words_.size(); ++word) numbers_.emplace(words_[word], word);
}

uint32_t Corpus::number_of(std::string_view word) {
  uint32_t& known = numbers_by_hash_[hash_bytes(word) >> 1];
  if (known != 0) return known;
  const auto [entry, is_new] =
      numbers_.try_emplace(casing_.lower(to_plain_spelling(word)), words_.size());
  if (is_new) {
    words_.push_back(entry->first);
    counts_.push_back(0);
  }
  return known = entry->second;
}

void Corpus::add(std::string_view text, std::span<const Symbol> symbols) {
  bool is_in_sentence = false;
  for (const Symbol& symbol : symbols) {
    Item item{.mark = static_cast<uint32_t>(symbol.mark)};
    if (symbol.mark == Mark::kWord) {
      item.word = number_of(symbol.in(text));
      item.is_name = is_in_sentence && starts_with_capital(symbol.in(text));
      ++counts_[item.word];
      ++word_total_;
    }
    if (is_in_sentence && ends_sentence(symbol.mark)) ++counts_[0];
    is_in_sentence = is_in_sentence_after(symbol.mark, is_in_sentence);
    items_.push_back(item);
  }
  if (is_in_sentence) ++counts_[0];
  if (!symbols.empty() && !ends_sentence(symbols.back().mark)) {
    items_.push_back({.mark = static_cast<uint32_t>(Mark::kEdge)});
  }
}

void Corpus::add_text(std::string_view text, const std::filesystem::path& source) {
  std::vector<Symbol> symbols;
  for (size_t begin = 0; begin < text.size(); symbols.clear()) {
    const size_t end = std::min(text.find_first_of(" \n", begin + kScannedBytes), text.size());
    scan_symbols(text.substr(0, end), std::exchange(begin, end), symbols);
    add(text, symbols);
    if (word_total_ > kMaxCorpusWords) {
      throw Error(ErrorCode::kLimitExceeded, source.string() + ": the corpus has more than " +
                                                 std::to_string(kMaxCorpusWords) + " words");
    }
  }
}

void Corpus::read(std::span<const std::filesystem::path> paths, const Observer& observer) {
  const std::vector<std::filesystem::path> files = corpus_files(paths);
  for (size_t index = 0; index < files.size(); ++index) {
    observer.progress("reading the corpus", static_cast<double>(index) / files.size());
    const std::string bytes = read_file(files[index], kCorpusFileLimit);
    if (is_binary(bytes)) {
      observer.warn(files[index].string() + ": not plain text; left out of the corpus");
      continue;
    }
    const DecodedText decoded(bytes, detect_encoding(bytes, {.language = language_}));
    add_text(decoded.text(), files[index]);
  }
}

std::vector<double> Corpus::probabilities() const {
  const double total = std::max(std::accumulate(counts_.begin(), counts_.end(), 0.0), 1.0);
  std::vector<double> shares = counts_;
  for (double& share : shares) share /= total;
  return shares;
}

}  // namespace emend::ranking
