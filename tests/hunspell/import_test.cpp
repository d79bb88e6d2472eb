// What an import gives besides verdicts, and what it does with untidy or hostile sources.

#include <random>

#include "common/environment.h"
#include "dictionary/hunspell/analyzer.h"
#include "dictionary/hunspell/archive.h"
#include "dictionary/suggestion_hints.h"
#include "hunspell/random_dictionary.h"
#include "hunspell/small_dictionary.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/encoding.h"

namespace emend::test {
namespace {

std::string warnings_of(const hunspell::Source& source) {
  std::vector<std::string> warnings;
  hunspell::import(source, "", {.on_warning = [&](const auto& text) { warnings.push_back(text); }});
  return join(warnings, "\n");
}

}  // namespace

BOOST_AUTO_TEST_SUITE(importing)

BOOST_AUTO_TEST_CASE(only_sound_forms_are_listed_and_offered) {
  const Dictionary dictionary = small_dictionary(
      "NOSUGGEST N|SUBSTANDARD U|FORBIDDENWORD X|NEEDAFFIX A|ONLYINCOMPOUND O|COMPOUNDFLAG C|"
      "SFX S Y 1|SFX S 0 s .",
      "darn/NSC|aint/U|cat/SC|cats/X|scissor/AS|cran/OCS|iPod/S");
  BOOST_TEST(list_words(dictionary.words(), is_correct) ==
             "aint cat darn darns iPod iPods scissors");
  BOOST_TEST(list_words(dictionary.words(), is_suggestible) == "cat iPod iPods scissors");
  for (const std::string_view word : {"Cat", "crancat", "cat-cat", "IPODS"}) {
    BOOST_TEST(dictionary.speller().may_offer(word), word);
  }
  for (const auto word :
       split("darn Darns darncat catdarns cat-darn aint cats cran Ipod -cat", ' ')) {
    BOOST_TEST(!dictionary.speller().may_offer(word), word);
  }
  BOOST_TEST((dictionary.speller().judge("cats") == Verdict::kForbidden));
}

BOOST_AUTO_TEST_CASE(listed_words_are_those_that_are_accepted) {
  size_t listed = 0;
  for (uint32_t seed = 0; seed < 200; ++seed) {
    const hunspell::Source source = random_dictionary(seed);
    // A form that the input table would change cannot be typed.
    if (contains(source.affixes, "ICONV") || contains(source.entries, ' ')) continue;
    const Dictionary dictionary(hunspell::import(source, "", {}), "random");
    const std::string words = list_words(dictionary.words(), is_correct);
    for (const std::string_view word : split(words, ' ')) {
      if (word.ends_with('.')) continue;
      ++listed;
      BOOST_TEST((dictionary.speller().judge(word) == Verdict::kCorrect), seed << ": " << word);
    }
  }
  BOOST_TEST(listed > 1000);
}

BOOST_AUTO_TEST_CASE(words_are_listed_as_users_write_them) {
  const Dictionary korean = small_dictionary(
      "SET UTF-8|ICONV 3|ICONV 가 \u1100\u1161|ICONV 간 \u1100\u1161\u11AB|ICONV 나 \u1102\u1161|"
      "OCONV 3|OCONV \u1100\u1161 가|OCONV \u1100\u1161\u11AB 간|OCONV \u1102\u1161 나|"
      "SFX A Y 2|SFX A 0 \u11AB .|SFX A 0 \u1102\u1161 .",
      "\u1100\u1161/A");
  BOOST_TEST(list_words(korean.words(), is_suggestible) == "가 가나 간");
  BOOST_TEST(accepted_among(korean, "가 나 간 가나") == "가 간 가나");

  const Dictionary dutch = small_dictionary(
      "SET UTF-8|ICONV 2|ICONV ij ĳ|ICONV ’ '|OCONV 2|OCONV ĳ ij|OCONV ' ’", "ĳs|in|zo'n");
  BOOST_TEST(list_words(dutch.words(), is_suggestible) == "ijs in zo'n");

  const Dictionary reversed = small_dictionary(
      "COMPLEXPREFIXES|NOSUGGEST N|PFX A Y 1|PFX A 0 re/B .|PFX B Y 1|PFX B 0 un .", "do/A|go/AN");
  BOOST_TEST(list_words(reversed.words(), is_suggestible) == "do redo unredo");
}

BOOST_AUTO_TEST_CASE(compound_parts_know_their_places) {
  for (const std::string direction : {"", "COMPLEXPREFIXES|"}) {
    const Dictionary dictionary = small_dictionary(
        direction + "COMPOUNDBEGIN B|COMPOUNDMIDDLE M|COMPOUNDEND E", "one/B|two/M|six/E|ten");
    const CompoundParts parts = dictionary.speller().compound_parts();
    BOOST_TEST(parts.dfa->lookup("one") == parts.begins);
    BOOST_TEST(parts.dfa->lookup("two") == parts.continues);
    BOOST_TEST(parts.dfa->lookup("six") == parts.ends);
    BOOST_TEST(parts.dfa->lookup("ten") == 0);
  }
  BOOST_TEST(small_dictionary("", "one").speller().compound_parts().dfa == nullptr);
}

BOOST_AUTO_TEST_CASE(hints_are_kept) {
  const Dictionary dictionary = small_dictionary(
      "SET UTF-8|TRY eä|KEY qw|WORDCHARS -.|NOSPLITSUGS|REP 2|REP f ph|REP ^alot$ a_lot|MAP 1|"
      "MAP ß(ss)|PHONE 2|PHONE PH F|PHONE H _",
      "pretty ph:prity*|happy ph:hepi->happi|Wednesday ph:wensday");
  const SuggestionHints hints = load_suggestion_hints(dictionary.file());
  BOOST_TEST(hints.keyboard == "qw");
  BOOST_TEST(!hints.may_split);
  BOOST_TEST(join(hints.related.at(0), ",") == "ß,ss");
  std::string replacements;
  for (const auto& row : hints.replacements) {
    replacements +=
        (row.at_start ? "^" : "") + row.typed + (row.at_end ? "$>" : ">") + row.meant + ",";
  }
  BOOST_TEST(replacements ==
             "f>ph,^alot$>a lot,prit>prett,hepi>happi,wensday>Wednesday,Wensday>Wednesday,");
  BOOST_TEST(dictionary.file().property(kWordCharactersProperty) == "-.");
}

BOOST_AUTO_TEST_CASE(untidy_lines_are_named_and_the_rest_is_used) {
  const hunspell::Source source{
      "SET UTF-8\nWHATEVER 1\nSFX A Y 3\nSFX A 0 s .\n# remark\nSFT A 0 t .\nSFX B Y 1\n"
      "SFX B 0 u [ab\nSFX B 0 v\nSFX C 0 w .\nREP 2\nREP a b\nKEEPCASE\n",
      "cab/AB\nbr\xFFken\nün\nöl\n" + repeated("x", 256) + "\n"};
  BOOST_TEST(warnings_of(source) ==
             "affixes:2: unknown directive 'WHATEVER'\n"
             "affixes:6: 'SFT' is read as a rule of the class above it\n"
             "affixes:3: class A announces 3 rules but has 2\n"
             "affixes:8: the condition lacks a closing bracket\n"
             "affixes:10: this rule of class C follows no header of it\n"
             "affixes:13: KEEPCASE needs a flag\n"
             "affixes:7: class B announces 1 rules but has 2\n"
             "affixes:11: REP announces 2 lines but has 1\n"
             "entries:1: the first line should hold the number of entries\n"
             "entries:2: the word is not valid UTF-8, and is left out\n"
             "entries:5: a word may have at most 255 letters");
  const Dictionary dictionary(hunspell::import(source, "", {}), "untidy");
  BOOST_TEST(accepted_among(dictionary, "cabs cabt cabu cabv cabw öl br\xFFken") ==
             "cabs cabt cabu cabv öl");
}

BOOST_AUTO_TEST_CASE(an_empty_file_is_no_dictionary) {
  BOOST_TEST(error_message([] { warnings_of({"", " \r\n"}); }) == "entries: is empty");
}

BOOST_AUTO_TEST_CASE(a_flood_of_warnings_is_cut_short) {
  const std::string warnings = warnings_of({repeated("NONSENSE\n", 1000), "0\n"});
  BOOST_TEST(std::ranges::count(warnings, '\n') == 20);
  BOOST_TEST(warnings.ends_with("affixes: further warnings are not shown"));
}

BOOST_AUTO_TEST_CASE(the_way_a_file_was_saved_does_not_matter) {
  for (const std::string declared : {"UTF-8", "ISO8859-1"}) {
    const auto source =
        small_source("SET " + declared + "|SFX A Y 1|SFX A é ées é", "café/A|thé/A");
    const auto words_if_saved = [&](std::string_view mark, const char* encoding,
                                    std::string_view end) {
      const auto save = [&](const std::string& text) {
        return encode_text(std::string(mark) + join(split(text, '\n'), end), {encoding});
      };
      const auto image = hunspell::import({save(source.affixes), save(source.entries)}, "", {});
      return list_words(Dictionary(image, "saved").words(), is_correct);
    };
    constexpr std::string_view kWords = "café cafées thé thées";
    for (const std::string_view line_end : {"\n", "\r\n", "\r", " \t\n\n"}) {
      BOOST_TEST(words_if_saved("", "UTF-8", line_end) == kWords);
      BOOST_TEST(words_if_saved("\uFEFF", "UTF-8", line_end) == kWords);
      BOOST_TEST(words_if_saved("\uFEFF", "UTF-16LE", line_end) == kWords);
      BOOST_TEST(words_if_saved("", "windows-1252", line_end) == kWords);
    }
  }
}

BOOST_AUTO_TEST_CASE(scrambled_sources_still_compile) {
  std::mt19937 random(7);
  size_t words = 0;
  for (uint32_t seed = 0; seed < 300; ++seed) {
    hunspell::Source source = random_dictionary(seed);
    for (std::string* bytes : {&source.affixes, &source.entries}) {
      for (int change = 0; change < 8; ++change) {
        const char byte =
            change == 0 ? static_cast<char>(random()) : (*bytes)[random() % bytes->size()];
        (*bytes)[random() % bytes->size()] = byte;
      }
    }
    const Dictionary dictionary(hunspell::import(source, "", {}), "scrambled");
    const std::string listed = list_words(dictionary.words(), is_correct);
    for (const std::string_view word : split(listed, ' ')) {
      words += dictionary.speller().judge(std::string(word).append(word)) == Verdict::kCorrect;
    }
  }
  BOOST_TEST(words > 100);
}

BOOST_AUTO_TEST_CASE(tables_that_point_outside_themselves_are_refused) {
  DictionaryImage image =
      hunspell::import(small_source("COMPOUNDFLAG C|SFX S Y 1|SFX S 0 s .", "sun/CS"), "", {});
  auto morphology = hunspell::from_archive<hunspell::Morphology>(
      image.section(hunspell::kMorphologySection).value_or(""), "");
  morphology.grammar.suffixes.at(0).append.start = 1000;
  image.set_section(hunspell::kMorphologySection, hunspell::to_archive(morphology));
  const Dictionary dictionary(image, "crafted");
  BOOST_TEST(contains(error_message([&] { dictionary.speller().judge("sunsuns"); }), "crafted"));
}

// Each of these has more ways to be split than could ever be tried one by one.
BOOST_AUTO_TEST_CASE(splitting_is_not_exponential) {
  const std::string long_word = repeated("a", 96);
  for (const std::string_view rules :
       {"COMPOUNDFLAG A", "COMPOUNDRULE 1|COMPOUNDRULE A*A*A*A*",
        "COMPOUNDFLAG A|LANG hu|COMPOUNDWORDMAX 90|COMPOUNDSYLLABLE 6 a",
        "COMPOUNDFLAG A|CHECKCOMPOUNDPATTERN 1|CHECKCOMPOUNDPATTERN a/B a/B aa"}) {
    const Dictionary dictionary =
        small_dictionary("SET UTF-8|COMPOUNDMIN 1|" + std::string(rules), "a/A|aa/A|aaa/A");
    const std::string longest = repeated("a", 298) + "b";
    BOOST_TEST(accepted_among(dictionary, join(std::array{long_word + "b", longest, long_word},
                                               " ")) == long_word,
               rules);
  }
  const Dictionary edges = small_dictionary("BREAK 2|BREAK ^-|BREAK -$", "a");
  const std::string dashes = repeated("-", 20);
  BOOST_TEST(accepted_among(edges, dashes + "b" + dashes + " --a--") == "--a--");
  const Dictionary growing = small_dictionary("ICONV 1|ICONV x -x|BREAK 1|BREAK ^-", "a");
  BOOST_TEST(accepted_among(growing, "x -a") == "-a");
}

BOOST_AUTO_TEST_CASE(too_many_doubtful_forms_are_decided_on_demand) {
  std::string affixes = "FORBIDDENWORD X|SFX A Y 1|SFX A 0 s/D .|SFX B Y 1|SFX B 0 es/D .";
  for (const std::string kind : {"PFX P", "SFX D"}) {
    affixes += "|" + kind + " Y 400";
    for (int rule = 1; rule <= 400; ++rule)
      affixes.append("|").append(kind).append(" 0 ").append(std::to_string(rule)).append(" .");
  }
  const Dictionary dictionary = small_dictionary(affixes, "axe/AP|ax/BPX|ore/APX|or/BP");
  BOOST_TEST(dictionary.file().find_section(hunspell::kMorphologySection).has_value());
  BOOST_TEST(accepted_among(dictionary, "7axes 7ores axes9 ores9") == "7axes axes9");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
