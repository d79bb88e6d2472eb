#include <emend/emend.hpp>

#include "common/environment.h"

namespace {

using Words = std::vector<std::string>;

}  // namespace

BOOST_AUTO_TEST_CASE(a_wrapped_checker_outlives_its_dictionary_and_can_be_moved) {
  emend::Checker first(emend::Dictionary{});
  emend::Checker checker = std::move(first);
  BOOST_TEST(checker.check_word("color"));
  BOOST_TEST(!checker.check_word("colour"));
  const emend::Dictionary british("en-GB");
  BOOST_TEST(british.language() == "en_GB");
  checker.add_dictionary(british);
  BOOST_TEST(checker.check_word("colour"));
  BOOST_TEST(checker.suggest(std::string_view("recieve it", 7), 1) == Words{"receive"});
}

BOOST_AUTO_TEST_CASE(a_wrapped_checker_takes_words) {
  const emend::test::ScratchFolder folder;
  emend::Checker checker(emend::Dictionary("en_US"));
  checker.add_word("Zorblaxian");
  checker.ignore_word("Glimmick");
  checker.add_word_file(folder.write("words.txt", "Quuxly\n"));
  BOOST_TEST(checker.check_text("Zorblaxian Glimmick Quuxly").empty());
  BOOST_TEST(checker.complete("Zorblax", 5, 0) == Words{"Zorblaxian"});
}

BOOST_AUTO_TEST_CASE(wrapped_findings_own_their_text) {
  const auto findings =
      emend::Checker(emend::Dictionary()).check_text("`codde` will recieve it", "md", 1);
  BOOST_REQUIRE(findings.size() == 1);
  BOOST_TEST(findings[0].offset == 13);
  BOOST_TEST(findings[0].length == 7);
  BOOST_TEST(findings[0].word == "recieve");
  BOOST_TEST(findings[0].kind == EMEND_KIND_TYPO);
  BOOST_TEST(findings[0].is_fixable);
  BOOST_TEST(findings[0].suggestions == Words{"receive"});
}

BOOST_AUTO_TEST_CASE(a_finding_is_fixable_only_where_its_suggestion_fits_as_it_is) {
  emend::Checker checker(emend::Dictionary("en_US"));
  const auto is_fixable = [&](const char* text, const char* format) {
    return checker.check_text(text, format, 1).at(0).is_fixable;
  };
  BOOST_TEST(is_fixable("# it doesnt work", "py"));
  BOOST_TEST(!is_fixable("say(\"it doesnt work\")", "py"));
  BOOST_TEST(!is_fixable("say('it doesnt work')", "py"));
  BOOST_TEST(!is_fixable("We <b>r</b>ecieve it", "html"));
}

BOOST_AUTO_TEST_CASE(a_failure_has_the_status_and_the_message) {
  BOOST_CHECK_EXCEPTION(emend::Dictionary("xx_XX"), emend::Failure, [](const auto& failure) {
    return failure.status() == EMEND_ERROR_NOT_FOUND &&
           std::string_view(failure.what()).starts_with("no dictionary for xx_XX");
  });
}
