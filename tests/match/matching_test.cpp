#include "match/fixtures.h"

namespace emend::test {
namespace {

struct Example {
  std::string_view list;
  std::string_view query;
  std::string_view expected;
};

void check_examples(std::initializer_list<Example> examples) {
  for (const auto& [list, query, expected] : examples) {
    BOOST_TEST(answer(index_of(std::string(list)), query) == expected);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(what_matches)

BOOST_AUTO_TEST_CASE(words_come_in_any_order_and_may_be_unfinished) {
  constexpr std::string_view kList = "Open File\nSave File As\nClose Editor\nFilter Rows";
  check_examples({{kList, "file", "Open [File]|Save [File] As"},
                  {kList, "file sa", "[Sa]ve [File] As"},
                  {kList, "cl ed", "[Cl]ose [Ed]itor"},
                  {kList, "file file", "Open [File]|Save [File] As|[Filte]r Rows"},
                  {kList, "zzz", ""}});
}

BOOST_AUTO_TEST_CASE(typos_and_wrong_spaces_are_forgiven) {
  constexpr std::string_view kList = "Open File\nFormat Document\nGitHub Desktop\ne-mail";
  check_examples({{kList, "opne file", "[Open] [File]"},
                  {kList, "fromat docm", "[Format] [Docum]ent"},
                  {kList, "dokumant", "Format [Document]"},
                  {kList, "fileopen", "[Open] [File]"},
                  {kList, "openf", "[Open] [F]ile"},
                  {kList, "opnefile", "[Open] [File]"},
                  {kList, "docu ment", "Format [Document]"},
                  {kList, "gihtub", "[GitHub] Desktop"},
                  {kList, "email", "[e]-[mail]"}});
}

BOOST_AUTO_TEST_CASE(case_and_accents_do_not_count) {
  check_examples({{"/usr/lib/libfoo.so", "/USR", "/[usr]/lib/libfoo.so"},
                  {"São Paulo", "sao paulo", "[São] [Paulo]"},
                  {"Sao Paulo", "SÃO", "[Sao] Paulo"},
                  {"Sa\u0303o Paulo", "sa", "[Sa\u0303]o Paulo"},
                  {"Łódź", "lodz", "[Łódź]"},
                  {"Große Straße", "strass", "Große [Straß]e"},
                  {"İstanbul", "istan", "[İstan]bul"},
                  {"Αθήνα", "ΑΘΗΝΑ", "[Αθήνα]"},
                  {"Côte d’Ivoire", "d'ivoire", "Côte [d’Ivoire]"},
                  {"Côte d’Ivoire", "ivoire", "Côte d’[Ivoire]"}});
}

BOOST_AUTO_TEST_CASE(names_have_parts_initials_and_abbreviations) {
  constexpr std::string_view kList = "src/getUserById.ts\nSave File As\nlibssl3\nload_config";
  check_examples({{kList, "user id", "src/get[User]By[Id].ts"},
                  {kList, "getuserb", "src/[getUserB]yId.ts"},
                  {kList, "gubi", "src/[g]et[U]ser[B]y[I]d.ts"},
                  {kList, "src gubi", "[src]/[g]et[U]ser[B]y[I]d.ts"},
                  {kList, "sfa", "[S]ave [F]ile [A]s"},
                  {kList, "savefileas", "[Save] [File] [As]"},
                  {kList, "getusid", "src/[getUs]erBy[Id].ts"},
                  {kList, "ssl", "lib[ssl]3"},
                  {kList, "load cfg", "[load]_[config]"}});
}

BOOST_AUTO_TEST_CASE(scripts_without_spaces_are_segmented) {
  check_examples({{"北京大学图书馆\n上海火车站", "图书", "北京大学[图书]馆"},
                  {"北京大学图书馆\n上海火车站", "图书馆北京", "[北京]大学[图书馆]"},
                  {"ファイルを開く\n設定を保存", "保存", "設定を[保存]"},
                  {"เปิดไฟล์ใหม่", "ไฟล์", "เปิด[ไฟล์]ใหม่"},
                  {"서울 특별시", "서우", "[서울] 특별시"}});
}

BOOST_AUTO_TEST_CASE(symbols_can_be_sought) {
  check_examples({{"C\nC#\nC++", "c++", "[C++]"},
                  {"launch 🚀\nlunch", "🚀", "launch [🚀]"},
                  {"->\narrow", "->", "[->]"}});
}

BOOST_AUTO_TEST_CASE(partial_matches_follow_only_if_no_entry_has_every_word) {
  const EntryIndex index = index_of("red apple pie\ngreen apple\nred car");
  BOOST_TEST(answer(index, "red apple") == "[red] [apple] pie");
  BOOST_TEST(answer(index, "red apple zebra") == "[red] [apple] pie|green [apple]|[red] car");
  BOOST_TEST(index.match("red apple zebra", 1)[0].missing_words == 1U);
}

BOOST_AUTO_TEST_CASE(the_order_is_the_one_that_people_expect) {
  check_examples({
      {"parks\t1e9\nparis city", "paris", "[paris] city|[parks]"},
      {"yorkshire\t1e9\nnew york", "york", "new [york]|[york]shire"},
      {"file open\t1e6\nopen a file now", "open file", "[open] a [file] now|[file] [open]"},
      {"new york\t1e6\nyork minster", "york", "[york] minster|new [york]"},
      {"lona\t1\nlondon\t2", "lon", "[lon]don|[lon]a"},
      {"london\nlona", "lon", "[lon]a|[lon]don"},
      {"york beach\t100\nyork", "york", "[york]|[york] beach"},
      {"a/doc/b\nlong/path/doc.md", "doc", "long/path/[doc].md|a/[doc]/b"},
      {"light\t1\nheavy\t2", "", "heavy|light"},
  });
}

BOOST_AUTO_TEST_CASE(a_whole_word_is_found_among_more_prefixes_than_a_pass_judges) {
  std::string list;
  for (int number = 0; number < 2500; ++number) list += "cats\t9\n";
  BOOST_TEST(answer(index_of(list + "a long cat"), "cat", 1) == "a long [cat]");
}

BOOST_AUTO_TEST_CASE(repeated_words_take_bounded_work) {
  const EntryIndex index = index_of(repeated("a ", 2000) + "\n" + repeated("aA", 2000));
  BOOST_TEST(index.match(repeated("a ", 5000), 10).size() == 2U);
  BOOST_TEST(index.match(repeated("a", 60) + "b", 10).size() <= 2U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
