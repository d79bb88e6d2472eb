#include "dictionary/word_query.h"

#include <fnmatch.h>
#include <regex.h>

#include <set>

#include "automaton/packing.h"
#include "common/edit_oracle.h"
#include "common/environment.h"
#include "dictionary/combination.h"
#include "dictionary/word_set.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::test {
namespace {

using WordsInOrder = std::set<std::string>;

WordsInOrder some_words(std::u32string_view alphabet, size_t longest, unsigned seed,
                        size_t one_in) {
  RandomText random(seed, alphabet);
  WordsInOrder words;
  for (const std::u32string& word : all_strings(alphabet, longest)) {
    if (!word.empty() && random.below(one_in) == 0) words.insert(to_utf8(word));
  }
  return words;
}

SharedDictionary dictionary_with(const WordsInOrder& words, uint32_t flags = kWord) {
  WordSet set;
  for (const std::string& word : words) set.add(word, flags);
  return set.to_dictionary("", "test");
}

Lexicon lexicon_around(SharedDictionary dictionary) {
  Lexicon lexicon;
  lexicon.add_dictionary(std::move(dictionary));
  return lexicon;
}

// Each word, its distance if one was asked for, and a blank.
std::string answers(const Lexicon& lexicon, const WordQuery& query) {
  std::string found;
  query_words(lexicon, query, [&](std::string_view word, Cost distance) {
    found.append(word).append(query.near ? std::to_string(distance) : "").append(" ");
    return true;
  });
  return found;
}

template <typename Test>
std::string those_that(const WordsInOrder& words, const Test& test) {
  std::string found;
  for (const std::string& word : words) found += test(word) ? word + " " : "";
  return found;
}

void compare_near_with_scan(const WordsInOrder& words, const Lexicon& lexicon,
                            const std::u32string& pattern, Metric metric,
                            const std::vector<Cost>& limits) {
  std::vector<std::string> expected(limits.size());
  for (const std::string& word : words) {
    const Cost distance = oracle_distance(pattern, to_utf32(word), {.metric = metric});
    for (size_t index = 0; index < limits.size(); ++index) {
      if (distance <= limits[index]) expected[index] += word + std::to_string(distance) + " ";
    }
  }
  for (size_t index = 0; index < limits.size(); ++index) {
    BOOST_REQUIRE_EQUAL(
        answers(lexicon, {.near = to_utf8(pattern), .metric = metric, .limit = limits[index]}),
        expected[index]);
  }
}

// All 26^length strings of small letters, in as many states as they are long.
SharedDictionary all_words_of_length(size_t length) {
  StateStore store;
  StateStore::Id state = store.make(kWord);
  for (size_t depth = 0; depth < length; ++depth) {
    std::vector<StateStore::Arc> arcs;
    for (char32_t letter = 'a'; letter <= 'z'; ++letter) arcs.push_back({letter, state});
    state = store.make(0, arcs);
  }
  DictionaryImage image;
  image.set_section(kWordsSection, pack_dfa(store, state));
  return std::make_shared<Dictionary>(image, "all");
}

std::string random_regex(RandomText& random, size_t depth) {
  const std::vector<std::string> atoms = {"a", "b", "c", ".", "[ab]", "[^a]", "[b-c]"};
  const std::vector<std::string> repeats = {"*", "+", "?", "{2}", "{1,2}", "{2,}"};
  if (depth == 0) return atoms[random.below(atoms.size())];
  const std::string first = random_regex(random, depth - 1);
  const size_t kind = random.below(4);
  if (kind == 0) return "(" + first + ")" + repeats[random.below(repeats.size())];
  return first + (kind == 1 ? "|" : "") + random_regex(random, depth - 1);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(word_queries)

BOOST_AUTO_TEST_CASE(near_equals_a_scan_for_every_short_pattern) {
  const WordsInOrder words = some_words(U"aї字", 4, 0, 1);
  const Lexicon lexicon = lexicon_around(dictionary_with(words));
  for (const Metric metric : kAllMetrics) {
    for (const std::u32string& pattern : all_strings(U"aї字", 4))
      compare_near_with_scan(words, lexicon, pattern, metric, {0, 1, 2, 3});
  }
}

BOOST_AUTO_TEST_CASE(near_equals_a_scan_with_the_index_too) {
  const WordsInOrder words = some_words(U"aї字", 6, 0, 6);
  const SharedDictionary dictionary = dictionary_with(words);
  dictionary->index_near_words();
  RandomText random(2, U"aї字z");
  for (const Metric metric : kAllMetrics) {
    for (size_t round = 0; round < 80; ++round) {
      compare_near_with_scan(words, lexicon_around(dictionary), random.letters(round % 8), metric,
                             {0, 1, 2});
    }
  }
  BOOST_TEST(error_message([] {
               all_words_of_length(7)->index_near_words();
             }).starts_with("all: too many words"));
}

BOOST_AUTO_TEST_CASE(near_equals_a_scan_for_long_words_and_large_limits) {
  RandomText random(1, U"abcšж𝔞");
  for (const size_t length : {7, 12, 63, 64, 66}) {
    const std::u32string pattern = random.letters(length);
    WordsInOrder words;
    while (words.size() < (length < 20 ? 200U : 12U))
      words.insert(to_utf8(random.edited(pattern, random.below(5))));
    for (const Metric metric : kAllMetrics) {
      compare_near_with_scan(words, lexicon_around(dictionary_with(words)), pattern, metric,
                             {0, 1, 2, 3, 4, 15, 16, 1000});
    }
  }
}

BOOST_AUTO_TEST_CASE(regexes_agree_with_posix) {
  const WordsInOrder words = some_words(U"abc", 5, 2, 2);
  const Lexicon lexicon = lexicon_around(dictionary_with(words));
  RandomText random(3, U"");
  for (size_t round = 0; round < 200; ++round) {
    const std::string text = random_regex(random, 1 + round % 3);
    regex_t posix;
    BOOST_REQUIRE(regcomp(&posix, ("^(" + text + ")$").c_str(), REG_EXTENDED | REG_NOSUB) == 0);
    const std::string expected = those_that(words, [&](const std::string& word) {
      return regexec(&posix, word.c_str(), 0, nullptr, 0) == 0;
    });
    regfree(&posix);
    BOOST_REQUIRE_MESSAGE(answers(lexicon, {{parse_regex(text)}}) == expected, text);
  }
}

BOOST_AUTO_TEST_CASE(globs_agree_with_posix) {
  const WordsInOrder words = some_words(U"ab*]-", 3, 4, 1);
  const Lexicon lexicon = lexicon_around(dictionary_with(words));
  for (const char* glob :
       {"*", "", "a*", "*a*b", "??", "[ab]*", "[!a]?", "\\**", "[]a]*", "*[a-]", "[[:alpha:]]]"}) {
    const std::string expected = those_that(
        words, [&](const std::string& word) { return fnmatch(glob, word.c_str(), 0) == 0; });
    BOOST_TEST(answers(lexicon, {{parse_glob(glob)}}) == expected, glob);
  }
}

BOOST_AUTO_TEST_CASE(notations_know_unicode_and_combine) {
  const Lexicon lexicon =
      lexicon_around(dictionary_with({"b2b", "café", "cafés", "cage", "Łódź", "кава", "o'clock"}));
  BOOST_TEST(answers(lexicon, {{parse_regex("^\\p{Lu}\\w+$")}}) == "Łódź ");
  BOOST_TEST(answers(lexicon, {{parse_regex("\\p{Cyrillic}+|.*\\d.*|(?:.\\W.+?)")}}) ==
             "b2b o'clock кава ");
  BOOST_TEST(answers(lexicon, {{parse_glob("ca{fe\u0301,g?}")}}) == "café cage ");
  BOOST_TEST(answers(lexicon, {{words_with_prefix("cafe\u0301")}}) == "café cafés ");
  BOOST_TEST(answers(lexicon, {{words_with_subsequence("cc")}}) == "o'clock ");
  BOOST_TEST(answers(lexicon, {{words_with_prefix("ca"), parse_glob("????"),
                                words_with_subsequence("f")}}) == "café ");
  BOOST_TEST(
      answers(lexicon, {.expressions = {parse_glob("*[se]")}, .near = "cafe\u0301", .limit = 2}) ==
      "cafés1 cage2 ");
}

BOOST_AUTO_TEST_CASE(faults_in_a_pattern_are_placed) {
  const auto fault = [](const std::string& text) {
    return error_message([&] { parse_regex(text); });
  };
  BOOST_TEST(fault("ab(c") == "regular expression, character 3: this group is never closed");
  for (const char* text : {"a)", "[a", "[a-", "*a", "a{2", "a{3,2}", "a{x}", "[z-a]", "a\\", "\\q",
                           "\\p{Nope}", "a^b", "a$b"}) {
    BOOST_TEST(contains(fault(text), "character"), text);
  }
  BOOST_TEST(contains(fault(std::string(100'000, '(')), "limit of 200"));
  BOOST_TEST(contains(fault("a" + std::string(100'000, '*')), "limit of 200"));
}

BOOST_AUTO_TEST_CASE(dictionaries_merge_in_order_without_repeats) {
  Lexicon lexicon = lexicon_around(dictionary_with({"b", "d", "e"}));
  lexicon.add_dictionary(dictionary_with({"a", "d"}, kWord | kNeverSuggest));
  lexicon.add_dictionary(dictionary_with({"rare"}, kRare));
  lexicon.add_personal(dictionary_with({"c"}));
  lexicon.add_personal(dictionary_with({"e"}, kForbidden));
  BOOST_TEST(answers(lexicon, {}) == "a b c d ");
  BOOST_TEST(answers(lexicon, {.only_suggestible = true}) == "b c d ");
}

BOOST_AUTO_TEST_CASE(countless_words_are_never_listed) {
  const Lexicon lexicon = lexicon_around(all_words_of_length(12));
  size_t visits = 0;
  query_words(lexicon, {}, [&](std::string_view, Cost) { return ++visits < 10; });
  BOOST_TEST(visits == 10U);
  BOOST_TEST(answers(lexicon, {{parse_glob("*a*9")}}).empty());
  BOOST_TEST(answers(lexicon, {{words_with_subsequence("subsequences")}}) == "subsequences ");
  const std::vector sides{all_words_of_length(12), dictionary_with({"subsequences"})};
  BOOST_TEST(Dictionary(combine_dictionaries(SetOperation::kDifference, sides), "").count_words() ==
             95'428'956'661'682'175U);
}

BOOST_AUTO_TEST_CASE(an_exploding_dfa_is_built_lazily_or_refused) {
  const std::string word = "ba" + std::string(40, 'b');
  BOOST_TEST(answers(lexicon_around(dictionary_with({word, "ab"})), {{parse_regex(".*a.{40}")}}) ==
             word + " ");
  const Lexicon everything = lexicon_around(all_words_of_length(60));
  BOOST_TEST(contains(error_message([&] { answers(everything, {{parse_regex(".*a.{40}9")}}); }),
                      "steps to build"));
  BOOST_TEST(
      contains(error_message([&] { answers(everything, {{parse_regex("((){999}){999}")}}); }),
               "NFA states"));
}

BOOST_AUTO_TEST_CASE(set_operations_give_the_bytes_of_compiling_their_words) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    const WordsInOrder left = some_words(U"abя", 3, seed, 1 + seed);
    const WordsInOrder right = some_words(U"abc", 3, seed + 100, 1 + seed % 5);
    std::array<WordsInOrder, 4> expected{right};
    for (const std::string& word : left) {
      expected[0].insert(word);
      expected.at(right.contains(word) ? 1 : 2).insert(word);
      for (const std::string& ending : right) expected[3].insert(word + ending);
    }
    const std::vector sides{dictionary_with(left), dictionary_with(right)};
    for (size_t operation = 0; operation < expected.size(); ++operation) {
      const DictionaryImage image =
          combine_dictionaries(static_cast<SetOperation>(operation), sides);
      BOOST_REQUIRE(image.section(kWordsSection) ==
                    dictionary_with(expected.at(operation))->file().section(kWordsSection));
    }
  }
}

BOOST_AUTO_TEST_CASE(set_operations_keep_what_is_not_to_be_offered) {
  const std::vector sides{dictionary_with({"bad"}, kWord | kNeverSuggest),
                          dictionary_with({"bad", "ly"}), dictionary_with({"no"}, kForbidden)};
  const auto offered = [&](SetOperation operation, size_t count) {
    const auto result = std::make_shared<Dictionary>(
        combine_dictionaries(operation, std::span(sides).first(count)), "");
    return answers(lexicon_around(result), {}) + "/ " +
           answers(lexicon_around(result), {.only_suggestible = true});
  };
  BOOST_TEST(offered(SetOperation::kUnion, 3) == "bad ly / ly ");
  BOOST_TEST(offered(SetOperation::kConcatenation, 2) == "badbad badly / ");
  const std::vector long_words{dictionary_with({std::string(200, 'a')}),
                               dictionary_with({std::string(56, 'b')})};
  BOOST_CHECK_THROW(combine_dictionaries(SetOperation::kConcatenation, long_words), Error);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
