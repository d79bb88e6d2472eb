#include <cmath>

#include "api/handles.h"
#include "catalog/catalog.h"
#include "catalog/compile.h"

using namespace emend;
using namespace emend::api;

struct emend_compiler {
  CompileRequest request;
};

emend_status emend_dictionary_open(const char* name, const emend_observer* observer,
                                   emend_dictionary** dictionary) {
  return produce(dictionary, [&] {
    return std::make_unique<emend_dictionary>(emend_dictionary{
        open_dictionary(name != nullptr ? name : kDefaultLanguage, observer_argument(observer))});
  });
}

void emend_dictionary_free(emend_dictionary* dictionary) { delete dictionary; }

const char* emend_dictionary_language(const emend_dictionary* dictionary) {
  return dictionary != nullptr ? dictionary->dictionary->language().c_str() : "";
}

emend_status emend_dictionary_verify(const emend_dictionary* dictionary) {
  return guarded([&] { required(dictionary, "dictionary").dictionary->file().verify(); });
}

emend_status emend_dictionary_list_installed(emend_words** tags) {
  return produce(tags, [] {
    std::vector<Suggestion> names;
    for (const InstalledDictionary& entry : installed_dictionaries())
      names.push_back({entry.tag, 0});
    return make_words(std::move(names));
  });
}

emend_status emend_compiler_new(const char* language, emend_compiler** compiler) {
  return produce(compiler, [&] {
    auto made = std::make_unique<emend_compiler>();
    if (language != nullptr) made->request.language = language;
    return made;
  });
}

void emend_compiler_free(emend_compiler* compiler) { delete compiler; }

emend_status emend_compiler_add_file(emend_compiler* compiler, emend_source source,
                                     const char* path) {
  return guarded([&] {
    CompileRequest& request = required(compiler, "compiler").request;
    const std::array lists = {&request.inputs, &request.frequencies, &request.corpus};
    if (static_cast<size_t>(source) >= lists.size()) {
      throw Error(ErrorCode::kInvalidArgument, "source is not an emend_source");
    }
    lists[source]->emplace_back(name_argument(path, "path"));
  });
}

emend_status emend_compiler_add_word(emend_compiler* compiler, const char* word, size_t size,
                                     double count) {
  return guarded([&] {
    const std::string_view text = text_argument(word, size, "word");
    require_storable_word(text);
    if (!std::isfinite(count) || count < 0) {
      throw Error(ErrorCode::kInvalidArgument, "count must be a number of 0 or more");
    }
    required(compiler, "compiler").request.words.push_back({std::string(text), count});
  });
}

emend_status emend_compiler_write(const emend_compiler* compiler, const char* path,
                                  const emend_observer* observer) {
  return guarded([&] {
    compile_to_file(required(compiler, "compiler").request, name_argument(path, "path"),
                    observer_argument(observer));
  });
}

emend_status emend_compiler_build(const emend_compiler* compiler, const emend_observer* observer,
                                  emend_dictionary** dictionary) {
  return produce(dictionary, [&] {
    const DictionaryImage image =
        compile_dictionary(required(compiler, "compiler").request, observer_argument(observer));
    return std::make_unique<emend_dictionary>(
        emend_dictionary{std::make_shared<Dictionary>(image, "a dictionary in memory")});
  });
}
