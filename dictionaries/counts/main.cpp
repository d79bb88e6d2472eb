// build-counts LANGUAGES SOURCE OUTPUT: writes the word counts of each language in the list
// LANGUAGES, and the detector, from the folder SOURCE into the folder OUTPUT.

#include <algorithm>
#include <iostream>
#include <unordered_map>

#include "language/language_model_writer.h"
#include "sources.h"
#include "suggest/model/keyboard.h"
#include "suggest/profile.h"
#include "support/file.h"
#include "support/parallel.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::counts {
namespace {

// Dictionaries reject about a third, which leaves as many as a vocabulary has room for.
constexpr size_t kMaxCounts = 350'000;
constexpr size_t kDetectorWords = 10'000;
// English has most of the world's jargon, which should not pass for another language.
constexpr size_t kEnglishDetectorWords = 60'000;
// By Zipf's law, the share of the word of rank r is about this over (r + 1).
constexpr double kZipfShare = 0.07;
// A language without counts borrows its relatives' words, but not their commonest, which differ.
constexpr double kBorrowedShare = 0.3;
constexpr size_t kWordsNotBorrowed = 120;
constexpr size_t kLastWordBorrowed = 6000;

struct Recipe {
  KnownLanguage language;
  std::vector<std::string> lists;  // The names that the sources have for it.
  std::vector<std::string> relatives;
  std::vector<std::string> common_words;
  bool is_from_latin = false;
  std::vector<WordCount> counts;
};

std::vector<Recipe> read_recipes(const std::filesystem::path& path) {
  std::vector<Recipe> recipes;
  ranking::for_each_directive(read_file(path), path.string(), [&](auto fields) {
    const auto append_to = [&](std::vector<std::string>& list, size_t first) {
      list.insert(list.end(), fields.begin() + first, fields.end());
    };
    if (fields[0] == "language" && fields.size() > 3) {
      Recipe& recipe = recipes.emplace_back();
      recipe.language = {std::string(fields[1]), std::string(fields[2])};
      std::ranges::replace(recipe.language.name, '_', ' ');
      append_to(recipe.language.dictionaries, 3);
      recipe.lists = {recipe.language.code, recipe.language.dictionaries[0]};
    } else if (recipes.empty()) {
      throw Error(ErrorCode::kBadInput, "expected a language");
    } else if (fields[0] == "counts" || fields[0] == "romanised-counts") {
      append_to(recipes.back().lists, 1);
      recipes.back().is_from_latin = fields[0] != "counts";
    } else if (fields[0] == "like") {
      append_to(recipes.back().relatives, 1);
    } else if (fields[0] == "words") {
      append_to(recipes.back().common_words, 1);
    } else {
      throw Error(ErrorCode::kBadInput, "unknown directive " + std::string(fields[0]));
    }
  });
  return recipes;
}

void read_counts(Recipe& recipe, const std::filesystem::path& source) {
  recipe.counts = read_source(source, recipe.lists, kMaxCounts);
  if (!recipe.is_from_latin) return;
  const ranking::Profile profile = ranking::Profile::built_in(recipe.language.code);
  for (WordCount& counted : recipe.counts) {
    counted.word = to_utf8(ranking::from_romanised(to_utf32(counted.word), profile));
  }
  std::erase_if(recipe.counts, [](const WordCount& counted) {
    return counted.word.empty() || std::ranges::any_of(counted.word, is_ascii_letter);
  });
}

// The detector parts words at apostrophes and hyphens, and ignores case.
class DetectorWords {
 public:
  void add(std::string_view word, double share) {
    std::string folded = counted_spelling(word);
    std::ranges::replace(folded, '-', '\'');
    for (const std::string_view part : split(folded, '\'')) {
      if (part.empty()) continue;
      const auto [place, is_new] = places_.try_emplace(std::string(part), words_.size());
      if (is_new) words_.push_back({std::string(part), 0});
      words_[place->second].count += share;
    }
  }

  std::vector<WordCount> take() { return std::move(words_); }

 private:
  std::unordered_map<std::string, size_t> places_;
  std::vector<WordCount> words_;
};

LanguageSample sample_for(const Recipe& recipe, const std::vector<Recipe>& all) {
  DetectorWords words;
  const auto add_counts = [&](const Recipe& from, size_t first, size_t end, double factor) {
    for (size_t rank = first; rank < std::min(end, from.counts.size()); ++rank) {
      words.add(from.counts[rank].word, factor * from.counts[rank].count);
    }
  };
  if (!recipe.counts.empty()) {
    add_counts(recipe, 0, recipe.language.code == "en" ? kEnglishDetectorWords : kDetectorWords, 1);
    return {recipe.language, words.take()};
  }
  double rank = 1;
  for (const std::string& word : recipe.common_words) words.add(word, kZipfShare / ++rank);
  for (const Recipe& other : all) {
    if (std::ranges::count(recipe.relatives, other.language.code) == 0) continue;
    add_counts(other, kWordsNotBorrowed, kLastWordBorrowed, kBorrowedShare);
  }
  return {recipe.language, words.take()};
}

void build(const std::filesystem::path& list, const std::filesystem::path& source,
           const std::filesystem::path& output) {
  const std::string source_name(trim(read_file(source / "name")));
  std::vector<Recipe> recipes = read_recipes(list);
  create_directories(output);
  parallel_for(recipes.size(), available_threads(), [&](size_t index, unsigned) {
    Recipe& recipe = recipes[index];
    read_counts(recipe, source);
    const std::filesystem::path path = output / (recipe.language.code + ".counts");
    if (recipe.counts.empty()) {
      remove(path);
      return;
    }
    write_file_atomically(path, write_word_counts(recipe.counts, source_name).serialize());
    recipe.counts.resize(std::min(recipe.counts.size(), kEnglishDetectorWords));
    recipe.counts.shrink_to_fit();
  });
  std::vector<LanguageSample> samples;
  for (const Recipe& recipe : recipes) {
    LanguageSample sample = sample_for(recipe, recipes);
    if (!sample.words.empty()) samples.push_back(std::move(sample));
  }
  write_file_atomically(output / LanguageModel::kFileName, write_language_model(samples));
}

}  // namespace
}  // namespace emend::counts

int main(int count, char** arguments) {
  if (count != 4) {
    std::cerr << "Usage: build-counts LANGUAGES SOURCE OUTPUT\n";
    return 2;
  }
  try {
    emend::counts::build(arguments[1], arguments[2], arguments[3]);
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "build-counts: " << error.what() << "\n";
    return 2;
  }
}
