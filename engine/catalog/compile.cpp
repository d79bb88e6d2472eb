#include "catalog/compile.h"

#include "catalog/language_tag.h"
#include "dictionary/word_list.h"
#include "dictionary/word_set.h"
#include "suggest/models.h"
#include "support/file.h"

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

void read_frequencies(const std::filesystem::path& path, const EncodingHints& encoding,
                      ModelSources& sources, const Observer& observer) {
  read_word_list(path, {encoding}, observer, [&](const WordListEntry& entry) {
    if (!entry.count) throw Error(ErrorCode::kBadInput, "expected a word and its count");
    sources.counts.push_back({std::string(entry.word), *entry.count});
  });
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
  DictionaryImage image = compile_word_lists(request, language, sources, observer);
  for (const std::filesystem::path& path : request.frequencies) {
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
      if (!equivalent(input, output, failure)) continue;
      throw Error(ErrorCode::kInvalidArgument,
                  output.string() + ": is also an input; choose another output file");
    }
  }
  DictionaryImage image = compile_dictionary(request, observer);
  write_file_atomically(output, image.serialize());
  return image;
}

}  // namespace emend
