// Times a query of an index for each line of standard input, once each.
//   match_bench ENTRIES
// Prints a line for each: the seconds, then the ids of the best ten entries.

#include <iostream>

#include "match/entry_index.h"
#include "stopwatch.h"

int main(int count, char** arguments) try {
  if (count != 2) throw std::invalid_argument("usage: match_bench ENTRIES");
  const emend::EntryIndex index(emend::open_entries(arguments[1], {}));
  std::vector<std::string> queries;
  for (std::string query; std::getline(std::cin, query);) queries.push_back(query);
  for (const std::string& query : queries) {
    std::vector<emend::Hit> hits;
    std::cout << emend::bench::seconds_of([&] { hits = index.match(query, 10); });
    for (const emend::Hit& hit : hits) std::cout << ' ' << hit.id;
    std::cout << '\n';
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
