#include <random>
#include <set>

#include "automaton/packing.h"
#include "automaton/sorted_builder.h"
#include "common/environment.h"
#include "dictionary/word_set.h"
#include "support/strings.h"

using namespace emend;

namespace {

std::string small_dictionary_bytes() {
  WordSet words;
  for (const char* word : {"pear", "apple", "żółw"}) words.add(word);
  return words.to_image("pl_PL").serialize();
}

std::string fault_in_bytes(const std::string& bytes) {
  return test::error_message([&] { DictionaryFile(bytes, "a.emd").verify(); });
}

}  // namespace

BOOST_AUTO_TEST_CASE(verify_finds_every_changed_bit_and_every_wrong_length) {
  const std::string intact = small_dictionary_bytes();
  BOOST_TEST(fault_in_bytes(intact) == "");
  for (size_t at = 0; at < intact.size(); ++at) {
    BOOST_REQUIRE(fault_in_bytes(intact.substr(0, at)).starts_with("a.emd: "));
    for (int bit = 0; bit < 8; ++bit) {
      std::string bytes = intact;
      bytes[at] ^= static_cast<char>(1 << bit);
      BOOST_REQUIRE(fault_in_bytes(bytes).starts_with("a.emd: "));
    }
  }
  BOOST_TEST(contains(fault_in_bytes(intact + '\0'), "damaged"));
}

BOOST_AUTO_TEST_CASE(a_newer_format_is_named_as_such) {
  std::string bytes = small_dictionary_bytes();
  bytes[8] = kDictionaryFormatVersion + 1;
  BOOST_TEST(contains(fault_in_bytes(bytes), "is newer than this Emend"));
}

BOOST_AUTO_TEST_CASE(unknown_sections_are_passed_over) {
  WordSet words;
  words.add("pear");
  DictionaryImage image = words.to_image("en");
  image.set_section("from-the-future", "anything");
  const Dictionary dictionary(image, "a.emd");
  BOOST_TEST(dictionary.language() == "en");
  BOOST_TEST(dictionary.count_words() == 1);
}

BOOST_AUTO_TEST_CASE(word_set_sorts_as_a_plain_set_does) {
  std::mt19937 random(2);
  WordSet words;
  std::set<std::string> expected;
  for (int count = 0; count < 5000; ++count) {
    // Long shared beginnings cross the eight bytes that are compared at a time.
    std::string word(random() % 26, 'a');
    for (size_t more = 1 + random() % 3; more > 0; --more) word += random() % 2 ? "a" : "ż";
    words.add(word);
    expected.insert(word);
  }
  StateStore store;
  SortedBuilder builder(store);
  for (const std::string& word : expected) builder.add(word, kWord);
  BOOST_TEST(builder.finish() == words.build(store));
}
