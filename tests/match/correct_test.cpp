#include "match/fixtures.h"
#include "match/query_corrector.h"

namespace emend::test {
namespace {

Lexicon english_lexicon() {
  static const auto english = std::make_shared<Dictionary>(
      build_folder() / "share/emend/dictionaries/en_US.emd", Residence::kMapped);
  Lexicon lexicon;
  lexicon.add_dictionary(english);
  return lexicon;
}

struct EnglishCorrector {
  std::string corrected(std::string_view query, const EntryIndex* entries = nullptr) {
    return corrector.correct(query, entries).text;
  }

  QueryCorrector corrector{english_lexicon()};
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(whole_queries, EnglishCorrector)

BOOST_AUTO_TEST_CASE(words_splits_and_joins_are_mended_together) {
  BOOST_TEST(corrected("cheapflightstolondon") == "cheap flights to london");
  BOOST_TEST(corrected("thequikbrown") == "the quick brown");
  BOOST_TEST(corrected("messa ge") == "message");
  BOOST_TEST(corrected("recieve teh parcel") == "receive the parcel");
  BOOST_TEST(corrected("we will reci eve it") == "we will receive it");
  BOOST_TEST(corrected("top10moviesofalltime") == "top 10 movies of all time");
  BOOST_TEST(corrected("itwaslate,butnobodyleft") == "it was late, but nobody left");
}

BOOST_AUTO_TEST_CASE(case_and_punctuation_stay) {
  BOOST_TEST(corrected("  Recieve  TEH parcel, (pleese)! ") == "  Receive  THE parcel, (please)! ");
  BOOST_TEST(corrected("FlightsfromParistoNewYork") == "Flights from Paris to New York");
  for (const std::string_view right :
       {"", "?!", "I don’t know.", "flights to london", "https://exmaple.com/teh a@teh.org",
        "mp3 and utf8 on x86", "call getUserById or load_cnfig", "東京 tower", "the\xFF end",
        "any way to go in to town"}) {
    BOOST_TEST(corrected(right) == right);
  }
}

BOOST_AUTO_TEST_CASE(doubt_lowers_the_confidence) {
  BOOST_TEST(corrector.correct("recieve the parcel").confidence > 0.9);
  BOOST_TEST(corrector.correct("hte").confidence > corrector.correct("bte").confidence);
  BOOST_TEST(corrector.correct("bte").confidence < 0.8);
}

BOOST_AUTO_TEST_CASE(entries_draw_corrections_towards_their_words) {
  EntryIndex entries = index_of("kubectl rollout\nOpen File\nÅngermanälven River");
  BOOST_TEST(corrected("kubectl", &entries) == "kubectl");
  BOOST_TEST(corrected("kubetcl rolout", &entries) == "kubectl rollout");
  BOOST_TEST(corrected("kubectlrollout", &entries) == "kubectl rollout");
  BOOST_TEST(corrected("Angermanalvn", &entries) == "Ångermanälven");
  BOOST_TEST(corrected("open fire", &entries) == "open file");
  BOOST_TEST(corrected("fire", &entries) == "fire");
  BOOST_TEST(corrected("open fire") == "open fire");
  entries.remove(2);
  BOOST_TEST(corrected("open fire", &entries) == "open fire");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
