#include "common/environment.h"
#include "support/strings.h"
#include "unicode/casing.h"
#include "unicode/code_points.h"
#include "unicode/encoding.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

using namespace emend;

namespace {

std::string tokens_of(std::string_view text) {
  std::vector<std::string_view> tokens;
  for (auto token = next_token(text, 0); token; token = next_token(text, token->end)) {
    tokens.push_back(text.substr(token->begin, token->end - token->begin));
  }
  return join(tokens, "|");
}

}  // namespace

BOOST_AUTO_TEST_CASE(each_invalid_byte_is_one_character_in_both_directions) {
  const std::string text = "a\xFF\xC3é\xE2\x82😀\xED\xA0\x80\xC0\xAFz\xF0\x9F";
  const std::u32string expected = U"a��é��😀�����z��";
  BOOST_CHECK(to_utf32(text) == expected);
  std::u32string backwards;
  for (size_t at = text.size(); at > 0;) backwards.insert(0, 1, previous_code_point(text, at));
  BOOST_CHECK(backwards == expected);
  BOOST_TEST(count_code_points(text) == expected.size());
  BOOST_TEST(valid_utf8_length(text) == 1);
}

BOOST_AUTO_TEST_CASE(ascii_prefix_ends_at_every_possible_place) {
  for (size_t length = 0; length < 80; ++length) {
    BOOST_TEST(ascii_prefix_length(std::string(length, 'a')) == length);
    BOOST_TEST(ascii_prefix_length(std::string(length, 'a') + "é" + std::string(40, 'b')) ==
               length);
  }
}

BOOST_AUTO_TEST_CASE(plain_spelling_drops_typesetting) {
  BOOST_TEST(to_plain_spelling("o\uFB03ce") == "office");
  BOOST_TEST(to_plain_spelling("gov\u00ADern") == "govern");
  BOOST_TEST(to_plain_spelling("don’t") == "don't");
  BOOST_TEST(to_plain_spelling("cafe\u0301") == "café");
  BOOST_TEST(to_plain_spelling("œuf") == "œuf");
}

BOOST_AUTO_TEST_CASE(case_follows_the_language) {
  BOOST_TEST(Casing("tr_TR").upper("insan") == "İNSAN");
  BOOST_TEST(Casing("tr_TR").lower("IŞIK") == "ışık");
  BOOST_TEST(Casing("en_US").upper("insan") == "INSAN");
  BOOST_TEST(Casing("de_DE").upper("straße") == "STRASSE");
  BOOST_TEST(Casing("nl_NL").capitalize("ijzer") == "IJzer");
  BOOST_CHECK(Casing("nl_NL").shape("IJzer") == CaseShape::kTitle);
  BOOST_CHECK(Casing("en_US").shape("IJzer") == CaseShape::kMixed);
  BOOST_CHECK(Casing("de_DE").shape("STRAßE") == CaseShape::kUpper);
  BOOST_TEST(Casing().apply(CaseShape::kTitle, "iPhone") == "iPhone");
  BOOST_TEST(Casing().apply(CaseShape::kTitle, "école") == "École");
}

BOOST_AUTO_TEST_CASE(word_boundaries_are_tailored_for_spelling) {
  BOOST_TEST(tokens_of("'open' aren't weren’t dogs' a''b") == "open|aren't|weren’t|dogs|a|b");
  BOOST_TEST(tokens_of("well-known end.Start saker:en") == "well|known|end|Start|saker|en");
  BOOST_TEST(tokens_of("in\u00ADfo\u00AD \u200Eword\u200E") == "in\u00ADfo|word");
  BOOST_TEST(tokens_of("Ma\u0308dchen e\u0301") == "Ma\u0308dchen|e\u0301");
  BOOST_TEST(tokens_of("friend🎉 👩‍👧x love❤️ ℹ️info") == "friend|x|love|info");
  BOOST_TEST(tokens_of("22nd _emphasis_ snake_case x²") == "22nd|emphasis|snake_case|x");
  BOOST_TEST(tokens_of("col·lecció 中文word") == "col·lecció|中文|word");
  BOOST_TEST(tokens_of("good\xFFword") == "good|word");
}

BOOST_AUTO_TEST_CASE(identifiers_split_into_words) {
  BOOST_TEST(join(identifier_parts("saveURLAsText"), "|") == "save|URL|As|Text");
  BOOST_TEST(join(identifier_parts("TOTAL__amount2go"), "|") == "TOTAL|amount|go");
  BOOST_TEST(join(identifier_parts("größeÄndern"), "|") == "größe|Ändern");
}

BOOST_AUTO_TEST_CASE(decoded_offsets_lead_back_to_the_stored_bytes) {
  std::string mixed;
  for (int copy = 0; copy < 40; ++copy) mixed += "aя😀 ";
  const std::pair<std::string, std::string> samples[] = {
      {"UTF-16BE", mixed}, {"UTF-32LE", mixed}, {"KOI8-R", "дом и word"}, {"Shift_JIS", "a日本b"}};
  for (const auto& [name, text] : samples) {
    const std::string bytes = encode_text(text, {name});
    const DecodedText decoded(bytes, {name});
    BOOST_TEST(decoded.text() == text);
    for (size_t at = 0; at < text.size(); next_code_point(text, at)) {
      BOOST_TEST(decoded.stored_offset(at) == encode_text(text.substr(0, at), {name}).size());
    }
    BOOST_TEST(decoded.stored_offset(text.size()) == bytes.size());
  }
  BOOST_TEST(test::error_message([] { encode_text("ž", {"ISO-8859-1"}); }) ==
             "'ž' cannot be written in ISO-8859-1");
}

BOOST_AUTO_TEST_CASE(a_closing_escape_sequence_is_no_letter) {
  const std::string bytes = "a\x1B$BK\\\x1B(B";
  const DecodedText decoded(bytes, {"ISO-2022-JP"});
  BOOST_TEST(decoded.text() == "a本");
  BOOST_TEST(decoded.stored_offset(decoded.text().size()) == bytes.size());
}
