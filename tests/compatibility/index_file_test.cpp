// An index that version 1.1 wrote must give the same entries for ever.

#include <emend/emend.hpp>
#include <sstream>

#include "common/environment.h"
#include "support/file.h"

namespace emend::test {
namespace {

std::string stored_index_file(const char* name) {
  return (source_folder() / "tests/compatibility/1.1" / name).string();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(stored_index)

BOOST_AUTO_TEST_CASE(its_entries_come_back_and_are_found) {
  const Index index(stored_index_file("entries.emx"));
  std::ostringstream all;
  for (const Match& match : index.match("")) {
    all << match.id << ' ' << match.text << ' ' << match.weight << '|';
  }
  BOOST_TEST(all.str() ==
             "5 São Paulo, BRAZIL 1.2e+07|1 Open File 90|2 Save File As 2.5|7 C++ for the server 0|"
             "4 src/user/getUserById.ts 0|6 Zürich (Kreis 1) -1|");
  for (const auto& [query, id] :
       {std::pair("fiel op", 1U), {"sfa", 2U}, {"getuserb", 4U}, {"sao", 5U}, {"c++", 7U}}) {
    BOOST_TEST(index.match(query).at(0).id == id, query);
  }
}

// A change to how words are cut or folded would make queries miss the terms of stored files.
BOOST_AUTO_TEST_CASE(its_list_still_gives_the_same_bytes) {
  const ScratchFolder folder;
  Index(stored_index_file("entries.txt")).save((folder.path() / "new.emx").string());
  BOOST_TEST((folder.read("new.emx") == read_file(stored_index_file("entries.emx"))));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
