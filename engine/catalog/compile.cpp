#include "catalog/compile.h"

#include "catalog/hunspell_folders.h"
#include "catalog/language_tag.h"
#include "dictionary/hunspell/import.h"
#include "dictionary/word_list.h"
#include "dictionary/word_set.h"
#include "suggest/train/built_in_counts.h"
#include "suggest/train/models.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"

namespace emend {
namespace {

DictionaryImage compile_word_lists(const CompileRequest& request, const std::string& language,
                                   ModelSources& sources, const Observer& observer) {
  WordSet words;
  for (const std::filesystem::path& input : request.inputs) {
    std::error_code failure;
    if (const auto size = file_size(input, failure); !failure) words.reserve(size);
    read_word_list(input, {{request.encoding, language}}, observer, [&](const auto& entry) {
      words.add(entry.word, entry.flags);
      if (entry.count) sources.counts.push_back({std::string(entry.word), *entry.count});
    });
  }
  for (const WordCount& entry : request.words) {
    words.add(entry.word);
    if (entry.count > 0) sources.counts.push_back(entry);
  }
  return words.to_image(language, observer);
}

// Read as a word list, a .dic that has lost its .aff would give words such as "work/AB".
void refuse_half_dictionary(const std::filesystem::path& path) {
  if (path.extension() == ".aff") {
    throw Error(ErrorCode::kInvalidArgument, path.string() + ": is an affix file; name its .dic");
  }
  std::error_code failure;
  if (path.extension() != ".dic" || !is_regular_file(path, failure)) return;
  const std::string bytes = read_file(path);
  std::string_view rest = bytes;
  if (parse_number<size_t>(trim(take_line(rest))) && contains(rest, '/')) {
    throw Error(ErrorCode::kNotFound, path.string() + ": its affix file " +
                                          hunspell::affix_path_of(path).string() + " is missing");
  }
}

DictionaryImage compile_inputs(const CompileRequest& request, const std::string& language,
                               ModelSources& sources, const Observer& observer) {
  const auto source = std::ranges::find_if(request.inputs, is_hunspell_dictionary);
  if (source == request.inputs.end()) {
    std::ranges::for_each(request.inputs, refuse_half_dictionary);
    return compile_word_lists(request, language, sources, observer);
  }
  if (request.inputs.size() > 1 || !request.words.empty()) {
    throw Error(ErrorCode::kInvalidArgument,
                source->string() +
                    ": a Hunspell dictionary is compiled alone; give the other "
                    "inputs as further -d or --words when checking");
  }
  const std::string name = source->stem();
  return hunspell::import(
      hunspell::read_source(*source),
      language.empty() && is_language_tag(name) ? canonical_language_tag(name) : language,
      observer);
}

void read_frequencies(const std::filesystem::path& path, const EncodingHints& encoding,
                      ModelSources& sources, const Observer& observer) {
  read_word_list(path, {encoding}, observer, [&](const WordListEntry& entry) {
    if (!entry.count) throw Error(ErrorCode::kBadInput, "expected a word and its count");
    sources.counts.push_back({std::string(entry.word), *entry.count});
  });
}

void read_built_in_counts(const DictionaryImage& image, ModelSources& sources) {
  const Dictionary dictionary(image, "dictionary");
  const auto path = find_word_counts(dictionary.language());
  if (!path) {
    throw Error(ErrorCode::kNotFound,
                dictionary.language().empty()
                    ? "built-in word counts need a language; name it with --lang"
                    : "there are no built-in word counts for " + dictionary.language());
  }
  std::vector<WordCount> counts = read_word_counts(DictionaryFile(*path));
  add_dictionary_spellings(dictionary, counts);
  sources.built_in_counts = std::move(counts);
}

}  // namespace

DictionaryImage compile_dictionary(const CompileRequest& request, const Observer& observer) {
  if (!request.language.empty() && !is_language_tag(request.language)) {
    throw Error(ErrorCode::kInvalidArgument,
                "'" + request.language + "' is not a language tag such as en_US");
  }
  const std::string language = canonical_language_tag(request.language);
  ModelSources sources{
      .corpus = request.corpus, .edits = request.edits, .profile = request.profile};
  DictionaryImage image = compile_inputs(request, language, sources, observer);
  for (const std::filesystem::path& path : request.frequencies) {
    if (path == kBuiltInCounts && !exists(path)) {
      read_built_in_counts(image, sources);
      continue;
    }
    read_frequencies(path, {request.encoding, image.property(kLanguageProperty)}, sources,
                     observer);
  }
  attach_models(image, sources, observer);
  return image;
}

DictionaryImage compile_to_file(const CompileRequest& request, const std::filesystem::path& output,
                                const Observer& observer) {
  const std::vector<std::filesystem::path> models{request.edits, request.profile};
  for (const auto* paths : {&request.inputs, &request.frequencies, &request.corpus, &models}) {
    for (const std::filesystem::path& input : *paths) {
      std::error_code failure;
      const bool is_affix_file = is_hunspell_dictionary(input) &&
                                 equivalent(hunspell::affix_path_of(input), output, failure);
      if (!is_affix_file && !equivalent(input, output, failure)) continue;
      throw Error(ErrorCode::kInvalidArgument,
                  output.string() + ": is also an input; choose another output file");
    }
  }
  DictionaryImage image = compile_dictionary(request, observer);
  write_file_atomically(output, image.serialize());
  return image;
}

}  // namespace emend
