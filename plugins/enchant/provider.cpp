// Emend as a provider for Enchant, which GTK programs and Jinx check their spelling through.

#include <enchant-provider.h>

#include <algorithm>
#include <cstring>
#include <emend/emend.hpp>

namespace emend::enchant {
namespace {

constexpr size_t kSuggestions = 10;

struct Speller {
  Handle<emend_configuration> configuration;
  Handle<emend_checker> checker;
};

void set_error(EnchantDict* dictionary, const char* message) {
  enchant_dict_set_error(dictionary, message);
}
void set_error(EnchantProvider* provider, const char* message) {
  enchant_provider_set_error(provider, message);
}

// No exception may reach Enchant, which is C. Failure gives a result of zero.
template <typename Owner, typename Work>
auto guarded(Owner* owner, const Work& work) {
  try {
    return work();
  } catch (const std::exception& error) {
    gchar* message = g_utf8_make_valid(error.what(), -1);
    set_error(owner, message);
    g_free(message);
    return decltype(work())();
  }
}

Speller& speller_of(EnchantDict* dictionary) {
  return *static_cast<Speller*>(dictionary->user_data);
}

// Enchant frees it with g_strfreev.
char** to_vector(const std::vector<std::string>& words, size_t* count) {
  *count = words.size();
  if (words.empty()) return nullptr;
  char** vector = g_new0(char*, words.size() + 1);
  std::ranges::transform(words, vector,
                         [](const std::string& word) { return g_strdup(word.c_str()); });
  return vector;
}

// 0 for a correct word, 1 for a wrong one and -1 for an error.
int check(EnchantDict* dictionary, const char* word, size_t size) {
  int is_correct = 0;
  const bool is_judged = guarded(dictionary, [&] {
    require(
        emend_checker_check_word(speller_of(dictionary).checker.get(), word, size, &is_correct));
    return true;
  });
  return is_judged ? 1 - is_correct : -1;
}

char** suggest(EnchantDict* dictionary, const char* word, size_t size, size_t* count) {
  *count = 0;
  return guarded(dictionary, [&] {
    const auto words = make<emend_words>(
        emend_checker_suggest, speller_of(dictionary).checker.get(), word, size, kSuggestions);
    return to_vector(to_strings(words), count);
  });
}

// Enchant has its own list, which it consults first. Emend's is kept in step for other editors.
template <emend_status (*kChange)(const char*, const char*, size_t)>
void change_personal_words(EnchantDict* dictionary, const char* word, size_t size) {
  guarded(dictionary, [&] {
    Speller& speller = speller_of(dictionary);
    emend_configuration* configuration = speller.configuration.get();
    const char* path = emend_configuration_word_file(configuration, EMEND_SCOPE_USER);
    if (path == nullptr) return;
    require(kChange(path, word, size));
    speller.checker = make<emend_checker>(emend_configuration_load, configuration, nullptr);
  });
}

// `place` is 0 at the start of a word, 1 inside it and 2 at its end.
int is_word_character(EnchantDict*, uint32_t character, size_t place) {
  if (character == U'\'' || character == U'’') return place == 1;
  return g_unichar_isalnum(character) || (place != 0 && g_unichar_ismark(character));
}

// A tag without a region stands for any variety, as it does in emend_dictionary_open().
int dictionary_exists(EnchantProvider* provider, const char* tag) {
  return guarded(provider, [&] {
    return std::ranges::any_of(installed_languages(), [&](const std::string& installed) {
      return installed == tag || installed.starts_with(std::string(tag) + "_");
    });
  });
}

EnchantDict* request_dictionary(EnchantProvider* provider, const char* tag) {
  return guarded(provider, [&] {
    auto speller = std::make_unique<Speller>();
    // A file at the root, since the host's working folder says nothing about the text's project.
    speller->configuration = make<emend_configuration>(emend_configuration_new, "/text", tag);
    speller->checker =
        make<emend_checker>(emend_configuration_load, speller->configuration.get(), nullptr);
    auto* dictionary = g_new0(EnchantDict, 1);
    dictionary->user_data = speller.release();
    dictionary->check = check;
    dictionary->suggest = suggest;
    dictionary->add_to_personal = change_personal_words<emend_word_file_add>;
    dictionary->add_to_exclude = change_personal_words<emend_word_file_remove>;
    dictionary->get_extra_word_characters = [](EnchantDict*) { return "'’"; };
    dictionary->is_word_character = is_word_character;
    return dictionary;
  });
}

void dispose_dictionary(EnchantProvider*, EnchantDict* dictionary) {
  delete &speller_of(dictionary);
  g_free(dictionary);
}

char** list_dictionaries(EnchantProvider* provider, size_t* count) {
  *count = 0;
  return guarded(provider, [&] { return to_vector(installed_languages(), count); });
}

}  // namespace
}  // namespace emend::enchant

extern "C" EMEND_API EnchantProvider* init_enchant_provider() {
  using namespace emend::enchant;
  auto* provider = g_new0(EnchantProvider, 1);
  provider->dispose = [](EnchantProvider* self) { g_free(self); };
  provider->request_dict = request_dictionary;
  provider->dispose_dict = dispose_dictionary;
  provider->dictionary_exists = dictionary_exists;
  provider->identify = [](EnchantProvider*) { return "emend"; };
  provider->describe = [](EnchantProvider*) { return "Emend Provider"; };
  provider->list_dicts = list_dictionaries;
  return provider;
}
