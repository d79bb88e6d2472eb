// Emend as a provider for Enchant, which GTK programs and Jinx check their spelling through.

#include <glib.h>

#include <algorithm>
#include <cstdlib>
#include <emend/emend.hpp>
#include <set>

#include "plugins/enchant/abi.h"

namespace emend::enchant {
namespace {

constexpr size_t kSuggestions = 10;

class Speller {
 public:
  // A file at the root, since the host's working folder says nothing about the text's project.
  explicit Speller(const char* tag)
      : configuration_(make<emend_configuration>(emend_configuration_new, "/text", tag)) {
    checker();
  }

  // Made anew after a word was removed, since a checker cannot forget one.
  emend_checker* checker() {
    if (checker_) return checker_.get();
    checker_ = make<emend_checker>(emend_configuration_load, configuration_.get(), nullptr);
    for (const std::string& word : session_words_) add(word);
    return checker_.get();
  }

  void add_to_session(const std::string& word) {
    if (session_words_.insert(word).second && checker_) add(word);
  }

  void remove_from_session(const std::string& word) {
    if (session_words_.erase(word) > 0) checker_.reset();
  }

  // Enchant has its own list, which it consults first. Emend's is kept in step for other editors.
  template <emend_status (*kChange)(const char*, const char*, size_t)>
  void change_personal_words(const std::string& word) {
    const char* path = emend_configuration_word_file(configuration_.get(), EMEND_SCOPE_USER);
    if (path == nullptr) return;
    require(kChange(path, word.data(), word.size()));
    checker_.reset();
  }

 private:
  // Enchant accepts the word anyway, so one that Emend cannot hold is merely not suggested.
  void add(const std::string& word) {
    emend_checker_add_word(checker_.get(), word.data(), word.size());
  }

  Handle<emend_configuration> configuration_;
  Handle<emend_checker> checker_;
  std::set<std::string> session_words_;
};

// No exception may reach Enchant, which is C. Failure gives a result of zero.
template <typename Work>
auto guarded(void (*set_error)(void*, const char*), void* owner, const Work& work) {
  try {
    return work();
  } catch (const std::exception& error) {
    gchar* message = g_utf8_make_valid(error.what(), -1);
    if (set_error != nullptr) set_error(owner, message);
    g_free(message);
    return decltype(work())();
  }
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

// The functions that Enchant calls, for one layout of its structures.
template <typename Dictionary>
class Callbacks {
 public:
  static void* make_provider() {
    auto* provider = static_cast<Owner*>(Dictionary::kIsInstance ? enchant_provider_new()
                                                                 : g_malloc0(sizeof(Owner)));
    provider->dispose = release<Owner>;
    provider->request_dictionary = request_dictionary;
    provider->dispose_dictionary = [](Owner*, Dictionary* dictionary) {
      delete &speller_of(dictionary);
      release(dictionary);
    };
    provider->dictionary_exists = dictionary_exists;
    provider->identify = [](Owner*) { return "emend"; };
    provider->describe = [](Owner*) { return "Emend Provider"; };
    provider->list_dictionaries = list_dictionaries;
    return provider;
  }

 private:
  using Owner = Provider<Dictionary>;

  template <typename Structure>
  static void release(Structure* structure) {
    if (!Dictionary::kIsInstance) g_free(structure);
  }

  static Speller& speller_of(Dictionary* dictionary) {
    return *static_cast<Speller*>(dictionary->user_data);
  }

  // 0 for a correct word, 1 for a wrong one and -1 for an error.
  static int check(Dictionary* dictionary, const char* word, size_t size) {
    int is_correct = 0;
    const bool is_judged = guarded(enchant_dict_set_error, dictionary, [&] {
      require(emend_checker_check_word(speller_of(dictionary).checker(), word, size, &is_correct));
      return true;
    });
    return is_judged ? 1 - is_correct : -1;
  }

  static char** suggest(Dictionary* dictionary, const char* word, size_t size, size_t* count) {
    *count = 0;
    return guarded(enchant_dict_set_error, dictionary, [&] {
      const auto words = make<emend_words>(emend_checker_suggest, speller_of(dictionary).checker(),
                                           word, size, kSuggestions);
      return to_vector(to_strings(words), count);
    });
  }

  // A size of -1 means that the word ends with a NUL.
  template <void (Speller::*kChange)(const std::string&)>
  static void change_words(Dictionary* dictionary, const char* word, size_t size) {
    guarded(enchant_dict_set_error, dictionary, [&] {
      (speller_of(dictionary).*kChange)(size == EMEND_NUL_TERMINATED ? word
                                                                     : std::string(word, size));
    });
  }

  // `place` is 0 at the start of a word, 1 inside it and 2 at its end.
  static int is_word_character(Dictionary*, uint32_t character, size_t place) {
    if (character == U'\'' || character == U'’') return place == 1;
    return g_unichar_isalnum(character) || (place != 0 && g_unichar_ismark(character));
  }

  // A tag without a region stands for any variety, as it does in emend_dictionary_open().
  static int dictionary_exists(Owner* provider, const char* tag) {
    return guarded(enchant_provider_set_error, provider, [&] {
      return std::ranges::any_of(installed_languages(), [&](const std::string& installed) {
        return installed == tag || installed.starts_with(std::string(tag) + "_");
      });
    });
  }

  static Dictionary* request_dictionary(Owner* provider, const char* tag) {
    return guarded(enchant_provider_set_error, provider, [&] {
      auto speller = std::make_unique<Speller>(tag);
      auto* dictionary = static_cast<Dictionary*>(Dictionary::kIsInstance
                                                      ? enchant_broker_new_dict(provider->broker)
                                                      : g_malloc0(sizeof(Dictionary)));
      dictionary->user_data = speller.release();
      dictionary->check = check;
      dictionary->suggest = suggest;
      if constexpr (std::is_same_v<Dictionary, SavingDictionary>) {
        dictionary->add_to_personal =
            change_words<&Speller::change_personal_words<emend_word_file_add>>;
        dictionary->add_to_exclude =
            change_words<&Speller::change_personal_words<emend_word_file_remove>>;
      } else {
        dictionary->add_to_session = change_words<&Speller::add_to_session>;
        dictionary->remove_from_session = change_words<&Speller::remove_from_session>;
      }
      dictionary->extra_word_characters = [](Dictionary*) { return "'’"; };
      dictionary->is_word_character = is_word_character;
      return dictionary;
    });
  }

  static char** list_dictionaries(Owner* provider, size_t* count) {
    *count = 0;
    return guarded(enchant_provider_set_error, provider,
                   [&] { return to_vector(installed_languages(), count); });
  }
};

using InstanceDictionary = SessionDictionary<InstanceHeader>;

bool has_size(size_t (*get_type)(), size_t size) {
  if (get_type == nullptr || g_type_query == nullptr) return false;
  TypeFacts facts{};
  g_type_query(get_type(), &facts);
  return facts.instance_size == size;
}

// The interface is private from 2.7, and has changed within 2.8. So the version is not enough.
bool has_known_instances() {
  return enchant_provider_new != nullptr && enchant_broker_new_dict != nullptr &&
         has_size(enchant_provider_get_type, sizeof(Provider<InstanceDictionary>)) &&
         has_size(enchant_dict_get_type, sizeof(InstanceDictionary));
}

}  // namespace
}  // namespace emend::enchant

// Null declines, and Enchant goes on with its other providers.
extern "C" EMEND_API void* init_enchant_provider() {
  using namespace emend::enchant;
  const char* version = enchant_get_version();
  const long minor = g_str_has_prefix(version, "2.") ? std::strtol(version + 2, nullptr, 10) : 0;
  if (minor >= 2 && minor <= 4) return Callbacks<SavingDictionary>::make_provider();
  if (minor == 5 || minor == 6) return Callbacks<SessionDictionary<NoHeader>>::make_provider();
  if ((minor == 7 || minor == 8) && has_known_instances()) {
    return Callbacks<InstanceDictionary>::make_provider();
  }
  g_log("emend", G_LOG_LEVEL_MESSAGE,
        "Emend's provider does not know Enchant %s, so it is not used", version);
  return nullptr;
}
