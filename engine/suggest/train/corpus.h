#pragma once

#include <filesystem>
#include <span>
#include <vector>

#include "suggest/model/context_model.h"
#include "support/observer.h"
#include "support/size_limit.h"

namespace emend::ranking {

// Counting takes about 16 bytes of memory a word.
inline constexpr size_t kMaxCorpusWords = 200'000'000;
inline constexpr SizeLimit kCorpusFileLimit{size_t{2} << 30, "a file of a corpus"};

struct CorpusModel {
  NgramCosts ngrams;           // Its words are in small letters.
  std::vector<double> counts;  // By word.
};

// Learns a trigram model, with absolute discounting, from text files and folders of them.
CorpusModel learn_corpus(std::span<const std::filesystem::path> paths, std::string_view language,
                         const Observer& observer);

}  // namespace emend::ranking
