#pragma once

// The structures that Enchant shares with a provider. They changed in 2.5 and again in 2.7, which
// also stopped installing their header. One module must serve whichever library loads it, so each
// layout is declared here.

#include <cstddef>
#include <cstdint>

namespace emend::enchant {

// From 2.7, both structures begin as instances of a GLib type that Enchant allocates.
struct InstanceHeader {
  void* type;
  int references;
  void* hidden;
};
struct NoHeader {};

// Up to 2.4.
struct SavingDictionary {
  static constexpr bool kIsInstance = false;
  using Header = NoHeader;

  void* user_data;
  void* reserved;
  int (*check)(SavingDictionary*, const char*, size_t);
  char** (*suggest)(SavingDictionary*, const char*, size_t, size_t*);
  void (*add_to_personal)(SavingDictionary*, const char*, size_t);
  void* add_to_session;
  void* store_replacement;
  void (*add_to_exclude)(SavingDictionary*, const char*, size_t);
  const char* (*extra_word_characters)(SavingDictionary*);
  int (*is_word_character)(SavingDictionary*, uint32_t, size_t);
};

// From 2.5, Enchant saves words itself, and tells the provider only what holds for the session.
template <typename Start>
struct SessionDictionary : Start {
  static constexpr bool kIsInstance = sizeof(Start) > sizeof(NoHeader);
  using Header = Start;

  void* user_data;
  void* reserved;
  int (*check)(SessionDictionary*, const char*, size_t);
  char** (*suggest)(SessionDictionary*, const char*, size_t, size_t*);
  void (*add_to_session)(SessionDictionary*, const char*, size_t);
  void (*remove_from_session)(SessionDictionary*, const char*, size_t);
  const char* (*extra_word_characters)(SessionDictionary*);
  int (*is_word_character)(SessionDictionary*, uint32_t, size_t);
};

template <typename Dictionary>
struct Provider : Dictionary::Header {
  void* user_data;
  void* reserved;
  void* broker;
  void (*dispose)(Provider*);
  Dictionary* (*request_dictionary)(Provider*, const char*);
  void (*dispose_dictionary)(Provider*, Dictionary*);
  int (*dictionary_exists)(Provider*, const char*);
  const char* (*identify)(Provider*);
  const char* (*describe)(Provider*);
  char** (*list_dictionaries)(Provider*, size_t*);
};

// GLib's GTypeQuery.
struct TypeFacts {
  size_t type;
  const char* name;
  unsigned class_size;
  unsigned instance_size;
};

}  // namespace emend::enchant

extern "C" {
const char* enchant_get_version();
// Each of these is null in a version that lacks it, and the module still loads.
[[gnu::weak]] void enchant_dict_set_error(void* dictionary, const char* message);
[[gnu::weak]] void enchant_provider_set_error(void* provider, const char* message);
[[gnu::weak]] void* enchant_provider_new();
[[gnu::weak]] void* enchant_broker_new_dict(void* broker);
[[gnu::weak]] size_t enchant_provider_get_type();
[[gnu::weak]] size_t enchant_dict_get_type();
[[gnu::weak]] void g_type_query(size_t type, emend::enchant::TypeFacts* facts);
}
