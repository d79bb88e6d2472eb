#include "common/environment.h"
#include "support/file.h"
#include "support/strings.h"
#include "unicode/binary.h"
#include "unicode/declared_encoding.h"
#include "unicode/encoding.h"

namespace emend::test {
namespace {

struct LegacySample {
  const char* language;
  const char* code_pages;
  const char* text;
};

constexpr LegacySample kLegacySamples[] = {
    {"de", "windows-1252 macintosh IBM850", "Die Bäume sind grün und die Straße ist schön.\n"},
    {"fr", "windows-1252 ISO-8859-15", "Le cœur de l'élève est déjà à côté de sa sœur.\n"},
    {"en", "windows-1252", "“It’s a café,” she said – and left.\n"},
    {"pl", "windows-1250 ISO-8859-2 IBM852", "książka\nśroda\nżółty\nmiędzy\nsą\n"},
    {"cs", "windows-1250 ISO-8859-2", "Příští týden půjdeme všichni do města, protože můžeme.\n"},
    {"tr", "windows-1254", "Işık çok güzel, ağaçların altında kuşlar uçuyor.\n"},
    {"ru", "windows-1251 KOI8-R IBM866 ISO-8859-5", "Дом большой. Собака пьёт молоко.\n"},
    {"uk", "windows-1251 KOI8-U", "Україна має свої міста і річки.\n"},
    {"sr", "windows-1251", "Рeкao je дa мaњe бринe o пoбeђивaњу.\n"},  // With Latin a, e, j and o.
    {"el", "windows-1253", "Η θάλασσα είναι ήρεμη σήμερα.\n"},
    {"he", "windows-1255", "הילדים הולכים לבית הספר בבוקר\n"},
    {"ja", "Shift_JIS EUC-JP", "これは日本語の文章です。\n"},
    {"ko", "windows-949", "오늘은 날씨가 아주 좋습니다.\n"},
};

std::string read_back(std::string_view bytes, std::string_view language) {
  return std::string(DecodedText(bytes, detect_encoding(bytes, {.language = language})).text());
}

}  // namespace

BOOST_AUTO_TEST_SUITE(encoding_detection)

BOOST_AUTO_TEST_CASE(one_line_is_enough_with_or_without_the_language) {
  for (const LegacySample& sample : kLegacySamples) {
    for (const std::string_view code_page : split(sample.code_pages, ' ')) {
      const std::string bytes = encode_text(sample.text, {std::string(code_page)});
      BOOST_TEST_INFO_SCOPE(code_page);
      BOOST_TEST(!is_binary(bytes));
      BOOST_TEST(read_back(bytes, sample.language) == sample.text);
      BOOST_TEST(read_back(bytes, "en_US") == sample.text);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_language_settles_a_close_call) {
  BOOST_TEST(read_back("p\xE8re", "fr_FR") == "père");
  BOOST_TEST(read_back("ku\xE6"
                       "a",
                       "hr_HR") == "kuća");
  BOOST_TEST(detect_encoding("ku\xE6"
                             "a")
                 .is_doubtful);
  BOOST_TEST(!detect_encoding("Die B\xE4ume sind gr\xFCn", {.language = "de_DE"}).is_doubtful);
}

BOOST_AUTO_TEST_CASE(wide_text_needs_no_mark) {
  for (const char* name : {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
    for (const char* text :
         {"word", "Hello again.\r\n", "молоко", "오늘은 날씨가 아주 좋습니다.\n"}) {
      const std::string bytes = encode_text(text, {name});
      BOOST_TEST(detect_encoding(bytes).name == name, text << " in " << name);
      BOOST_TEST(!is_binary(bytes));
    }
  }
}

BOOST_AUTO_TEST_CASE(binary_files) {
  using namespace std::string_view_literals;
  BOOST_TEST(is_binary("some words\0and more words"sv));
  BOOST_TEST(is_binary("\1\2\3\4\5\6 words"));
  BOOST_TEST(is_binary("%PDF-1.4"));
  BOOST_TEST(is_binary(read_file("/proc/self/exe").substr(4)));
  BOOST_TEST(!is_binary(""));
  BOOST_TEST(!is_binary("\x1B[1mbold\x1B[0m\f and a stray \1 in a log\x1A"));
}

BOOST_AUTO_TEST_CASE(declarations) {
  BOOST_TEST(declared_encoding("<?xml version='1.0' encoding='ISO-8859-2'?>") == "iso-8859-2");
  BOOST_TEST(declared_encoding("<html><META content=\"text/html; charset=KOI8-R\">") == "koi8-r");
  BOOST_TEST(declared_encoding("#!/bin/python\n# -*- coding: latin-1 -*-\n") == "windows-1252");
  BOOST_TEST(declared_encoding(
                 "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=CP1251\\n\"") ==
             "cp1251");
  BOOST_TEST(declared_encoding("%\\usepackage[latin1]{inputenc}\n\\usepackage[latin2]{inputenc}") ==
             "latin2");
  BOOST_TEST(declared_encoding("Write <meta charset=koi8-r> there.").empty());
  BOOST_TEST(declared_encoding("<?xml version='1.0' encoding='UTF-16'?>").empty());
  BOOST_TEST(declared_encoding("# coding: nonsense").empty());
  BOOST_TEST(declared_encoding("# coding: ucs-2").empty());
  BOOST_TEST(declared_encoding("# coding: cp037").empty());  // EBCDIC.
  BOOST_TEST(read_back("# coding: iso-8859-2\np\xE8re", "fr").ends_with("pčre"));
  BOOST_TEST(detect_encoding("# coding: latin-1\npère").is_utf8());
}

BOOST_AUTO_TEST_CASE(a_name_without_a_byte_order_takes_that_of_the_text) {
  for (const std::string name : {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
    for (const char* text : {"We recieve it.", "a", "Привет", "あいうえおかきくけこ"}) {
      const std::string family = name.substr(0, name.size() - 2);
      BOOST_TEST(detect_encoding(encode_text(text, {name}), {.name = family}).name == name,
                 name << ": " << text);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_binary_file_has_its_reason) {
  BOOST_TEST(binary_reason({"abc\0def", 7}).starts_with("it holds a NUL at byte 3"));
  BOOST_TEST(binary_reason("GIF89a").starts_with("it starts as a picture"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
