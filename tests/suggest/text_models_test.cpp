#include <cmath>
#include <set>

#include "suggest/fixtures.h"
#include "suggest/search/passage_reader.h"
#include "suggest/train/confusion_search.h"
#include "suggest/train/ngram_training.h"
#include "unicode/words.h"

namespace emend::test {
namespace {

using ranking::MixUp;

std::vector<ranking::Symbol> symbols_of(std::string_view text) {
  std::vector<ranking::Symbol> symbols;
  ranking::scan_symbols(text, 0, symbols);
  return symbols;
}

// Words as they are, and a sign for each mark.
std::string scanned(std::string_view text) {
  constexpr std::string_view kSigns = " |.?;:,()~\"-9@";
  std::vector<std::string> parts;
  for (const ranking::Symbol& symbol : symbols_of(text)) {
    const auto mark = static_cast<size_t>(symbol.mark);
    parts.emplace_back(mark == 0 ? symbol.in(text) : kSigns.substr(mark, 1));
  }
  return join(parts, " ");
}

std::optional<MixUp> mix_up_between(std::u32string written, std::u32string meant) {
  const std::vector<ranking::ConfusableWord> words{
      {written}, {meant}, {U"abcdefghijklmnopqrstuvwxyz"}};
  const ranking::Pronunciations sounds{{U"wrote", "rot"}, {U"rote", "rot"}};
  const auto rows = ranking::find_confusions(words, ranking::Profile::built_in("en"), sounds);
  return rows[0].empty() ? std::nullopt : std::optional(rows[0][0].mix_up());
}

}  // namespace

BOOST_AUTO_TEST_SUITE(text_models)

BOOST_AUTO_TEST_CASE(text_is_cut_into_words_marks_and_code) {
  BOOST_TEST(scanned("Well, it’s 3.5 km (or so). Is it? Yes") ==
             "Well , it’s 9 km ( or so . Is it ? Yes");
  BOOST_TEST(scanned("a well-known fact -- etc. and “more”") ==
             "a well - known fact ~ etc ; and \" more \"");
  BOOST_TEST(scanned("call f(x) on a/b.c with --all or $HOME if n = m_1") ==
             "call @ ) on @ with ~ @ or @ if n @ @");
  BOOST_TEST(scanned("A title\r\n\r\nnext.\n\nlast... one") == "A title | next . last ~ one");
}

BOOST_AUTO_TEST_CASE(the_models_see_the_words_of_the_one_definition) {
  RandomText random(3, U"abÉж7_'’-.,( \n\u0301\u00AD中");
  for (int round = 0; round < 2000; ++round) {
    const std::string text = to_utf8(random.letters(random.below(24)));
    std::vector<std::string_view> tokens;
    std::set<std::pair<size_t, size_t>> ranges;
    for (auto token = next_token(text, 0); token; token = next_token(text, token->end)) {
      tokens.push_back(std::string_view(text).substr(token->begin, token->end - token->begin));
      ranges.emplace(token->begin, token->end);
    }
    std::vector<std::string_view> words;
    ranking::for_each_text_word(text, [&](std::string_view word) { words.push_back(word); });
    std::erase(words, "");
    BOOST_REQUIRE_MESSAGE(words == tokens, text);
    size_t reached = 0;
    for (const ranking::Symbol& symbol : symbols_of(text)) {
      BOOST_REQUIRE_MESSAGE(reached <= symbol.begin && symbol.begin <= symbol.end, text);
      reached = symbol.end;
      BOOST_REQUIRE_MESSAGE(
          symbol.mark != ranking::Mark::kWord || ranges.contains({symbol.begin, symbol.end}), text);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_confusions_by_letters_are_the_words_one_edit_away) {
  RandomText random(7, U"abc");
  std::set<std::u32string> distinct;
  while (distinct.size() < 120) distinct.insert(random.letters(2 + random.below(4)));
  std::vector<ranking::ConfusableWord> words;
  words.reserve(distinct.size());
  for (const std::u32string& word : distinct) words.push_back({word});
  const auto rows = ranking::find_confusions(words, ranking::Profile::built_in(""), {});
  for (size_t written = 0; written < words.size(); ++written) {
    std::vector<size_t> found;
    std::vector<size_t> expected;
    for (const ranking::Confusion confusion : rows[written]) found.push_back(confusion.meant());
    for (size_t meant = 0; meant < words.size(); ++meant) {
      if (oracle_distance(words[written].letters, words[meant].letters, {Metric::kOsa}) == 1) {
        expected.push_back(meant);
      }
    }
    BOOST_REQUIRE(found == expected);
  }
}

BOOST_AUTO_TEST_CASE(each_confusion_has_its_likeliest_kind) {
  BOOST_TEST((mix_up_between(U"there", U"they're") == MixUp::kListed));
  BOOST_TEST((mix_up_between(U"shell", U"she'll") == MixUp::kApostropheLost));
  BOOST_TEST((mix_up_between(U"rote", U"wrote") == MixUp::kHomophone));
  BOOST_TEST((mix_up_between(U"stop", U"stopped") == MixUp::kEndingLost));
  BOOST_TEST((mix_up_between(U"making", U"make") == MixUp::kEndingAdded));
  BOOST_TEST((mix_up_between(U"mater", U"matter") == MixUp::kDoubling));
  BOOST_TEST((mix_up_between(U"retried", U"retired") == MixUp::kSwap));
  BOOST_TEST((mix_up_between(U"east", U"easy") == MixUp::kNeighbourKey));
  BOOST_TEST((mix_up_between(U"resume", U"resumé") == MixUp::kMarks));
  BOOST_TEST(!mix_up_between(U"table", U"chair"));
}

BOOST_AUTO_TEST_CASE(a_corpus_that_is_mixed_in_takes_its_share_and_no_more) {
  const auto corpus_of = [](std::string_view sentence, std::vector<std::string> words) {
    ranking::Corpus corpus("", std::move(words));
    for (int time = 0; time < 50; ++time) corpus.add(sentence, symbols_of(sentence));
    return corpus;
  };
  const ranking::Corpus first = corpus_of("Red wine.", {""});
  ranking::NgramCosts model = ranking::learn_ngrams(first);
  ranking::mix_in_corpus(corpus_of("Red tape.", first.words()), {.share = 0.25},
                         first.probabilities(), model);
  for (const auto& [ngrams, last] : {std::pair(&model.bigrams, 1), std::pair(&model.trigrams, 2)}) {
    std::map<std::string, double> after_red;
    for (const ranking::NgramCosts::Ngram& ngram : *ngrams) {
      if (model.words[ngram.words[last - 1]] != "red") continue;
      after_red[model.words[ngram.words[last]]] = std::exp(-ranking::to_nats(ngram.cost));
    }
    BOOST_TEST(after_red.size() == 2U);
    BOOST_TEST(after_red["wine"] == 0.75, boost::test_tools::tolerance(0.15));
    // The trigram also falls back on the bigram, which has had its share.
    BOOST_TEST(after_red["tape"] == 0.25, boost::test_tools::tolerance(0.15));
  }
}

// The words are the same on both sides of the gap, so only the punctuation can tell.
BOOST_AUTO_TEST_CASE(the_network_learns_from_punctuation_and_gives_the_same_bytes_again) {
  const ScratchFolder folder;
  std::string text;
  for (int time = 0; time < 900; ++time) text += "We went too, Ann said. We went to Ann said. ";
  const ModelSources sources{.corpus = {folder.write("corpus", text)}};
  const DictionaryImage image = image_of("we\nwent\nto\ntoo\nAnn\nsaid\n", "en", sources);
  ranking::PassageReader reader(lexicon_with(image).dictionaries()[0]);
  const auto preference_for_too = [&](std::string_view sentence) {
    const std::vector<ranking::Symbol> symbols = symbols_of(sentence);
    reader.read(sentence, symbols);
    const auto gap = reader.gap(2, 3);
    return reader.fit(reader.find("too"), gap) - reader.fit(reader.find("to"), gap);
  };
  BOOST_TEST(preference_for_too("We went to, Ann said.") > 0.5);
  BOOST_TEST(preference_for_too("We went too Ann said.") < -0.5);
  BOOST_TEST(
      (image.serialize() == image_of("we\nwent\nto\ntoo\nAnn\nsaid\n", "en", sources).serialize()));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
