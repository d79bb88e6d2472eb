#include <map>
#include <set>

#include "common/edit_oracle.h"
#include "match/fixtures.h"
#include "match/search/typo_search.h"
#include "unicode/code_points.h"

namespace emend::test {
namespace {

// Whether each word of the query starts a word of its own in the entry.
bool has_each_start(std::vector<std::string_view> entry,
                    const std::vector<std::string_view>& query) {
  if (entry.size() < query.size()) return false;
  std::ranges::sort(entry);
  do {
    if (std::equal(query.begin(), query.end(), entry.begin(),
                   [](auto start, auto word) { return word.starts_with(start); })) {
      return true;
    }
  } while (std::ranges::next_permutation(entry).found);
  return false;
}

std::string bytes_of(const EntryIndex& index) { return std::string(index.merged()->bytes()); }

std::string refusal_of(std::string bytes) {
  return error_message([&] { read_entries(std::move(bytes), "x.emx", {}); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(entry_index)

BOOST_AUTO_TEST_CASE(any_bytes_come_back_as_given) {
  const std::vector<std::string> pieces = {"a",    "Bc",   "DEF", "é",      "E\u0301",
                                           "ß",    "東京", "1",   "'",      "’",
                                           "_",    " ",    "/",   ", ",     ".",
                                           "+",    "#",    "🚀",   "\u00AD", "ʼ",
                                           "\xFF", "\x1C", "\t",  "\n",     std::string(1, '\0')};
  std::mt19937 random(1);
  EntryIndex index;
  std::map<uint64_t, std::string> texts;
  for (uint64_t number = 0; number < 1500; ++number) {
    std::string& text = texts[~number * 0x9E3779B97F4A7C15];
    for (size_t size = random() % 9; size > 0; --size) text += pieces[random() % pieces.size()];
    index.add({text, ~number * 0x9E3779B97F4A7C15, static_cast<double>(number) / 7 - 50});
  }
  const std::vector<Hit> hits = index.match("", SIZE_MAX);
  BOOST_REQUIRE(hits.size() == texts.size());
  for (size_t at = 0; at < hits.size(); ++at) {
    BOOST_TEST(hits[at].text == texts.at(hits[at].id));
    BOOST_TEST(hits[at].weight == static_cast<double>(hits.size() - 1 - at) / 7 - 50);
  }
}

BOOST_AUTO_TEST_CASE(near_terms_equal_a_scan) {
  std::mt19937 random(2);
  std::set<std::string> words;
  while (words.size() < 150) words.insert(random_word(random, 1, 6));
  const auto segment = read_entries(join(words, "\n"), "list", {});
  for (int round = 0; round < 60; ++round) {
    const std::string typed = random_word(random, 2, 6);
    for (const unsigned most : {1U, 2U}) {
      std::set<std::string> found;
      for (const auto& near : find_near_prefixes(segment->terms(), typed, most, false)) {
        found.emplace(segment->terms().text(near.at.terms.first));
      }
      found.erase(typed);
      std::set<std::string> expected;
      for (const std::string& word : words) {
        const Cost distance = oracle_distance(to_utf32(typed), to_utf32(word), {Metric::kOsa});
        if (distance > 0 && distance <= most) expected.insert(word);
      }
      BOOST_TEST(join(found, " ") == join(expected, " "));
    }
  }
}

BOOST_AUTO_TEST_CASE(matches_without_typos_equal_a_scan) {
  std::mt19937 random(3);
  std::vector<std::string> entries(200);
  for (std::string& entry : entries) entry = random_phrase(random, 4);
  const EntryIndex index = index_of(join(entries, "\n"));
  size_t matches = 0;
  for (int round = 0; round < 60; ++round) {
    const std::string query = random_word(random, 1, 3) + " " + random_word(random, 1, 2);
    std::set<uint64_t> found;
    for (const Hit& hit : index.match(query, SIZE_MAX)) {
      // Initials have a span for each letter.
      const bool is_plain = hit.typos == 0 && hit.missing_words == 0 && hit.spans.size() == 2;
      if (is_plain) found.insert(hit.id);
    }
    std::set<uint64_t> expected;
    for (size_t line = 1; line <= entries.size(); ++line) {
      if (has_each_start(split(entries[line - 1], ' '), split(query, ' '))) expected.insert(line);
    }
    matches += expected.size();
    if (!expected.empty()) BOOST_TEST(found == expected, query);
  }
  BOOST_TEST(matches > 200U);
}

BOOST_AUTO_TEST_CASE(a_changed_index_equals_one_made_at_once) {
  std::mt19937 random(4);
  EntryIndex changed;
  std::map<uint64_t, std::pair<std::string, double>> entries;
  for (int step = 0; step < 400; ++step) {
    const uint64_t id = random() % 80;
    const double weight = random() % 5;
    if (!entries.contains(id) || step % 4 == 0) {
      entries[id] = {random_phrase(random, 3), weight};
      changed.add({entries[id].first, id, weight});
    } else if (step % 2 == 0) {
      changed.set_weight(id, entries[id].second = weight);
    } else {
      changed.remove(id);
      entries.erase(id);
    }
    if (step % 5 != 0) continue;
    EntryIndex fresh;
    for (const auto& [each, entry] : entries) fresh.add({entry.first, each, entry.second});
    const std::string query = random_phrase(random, 2);
    BOOST_TEST(answer(changed, query) == answer(fresh, query));
    BOOST_TEST(changed.size() == entries.size());
    BOOST_TEST((bytes_of(changed) == bytes_of(fresh)));
    BOOST_TEST(changed.snapshot()->size() <= 8U);
  }
}

BOOST_AUTO_TEST_CASE(bad_changes_are_refused_and_change_nothing) {
  EntryIndex index = index_of("one");
  const std::string longest(kMaxEntrySize, 'x');
  BOOST_TEST(error_message([&] { index.remove(2); }) == "no entry has the id 2");
  BOOST_TEST(contains(error_message([&] { index.set_weight(1, NAN); }), "finite"));
  BOOST_TEST(contains(error_message([&] { index.add({longest + "x", 1}); }), "4096 bytes"));
  index.add({longest, 2});
  BOOST_TEST(answer(index, "") == "one|" + longest);
}

BOOST_AUTO_TEST_CASE(every_damaged_byte_and_every_cut_is_noticed) {
  const std::string file = bytes_of(index_of("Open File\t2\nSave As"));
  BOOST_TEST(refusal_of(file) == "");
  for (size_t at = 0; at < file.size(); ++at) {
    std::string damaged = file;
    damaged[at] ^= 1;
    BOOST_TEST(refusal_of(damaged).starts_with("x.emx: "), "byte " << at);
    if (at >= 4) BOOST_TEST(contains(refusal_of(file.substr(0, at)), "damaged"), "cut " << at);
  }
  std::string newer = file;
  newer[8] = 2;
  BOOST_TEST(contains(refusal_of(newer), "upgrade Emend"));
}

BOOST_AUTO_TEST_CASE(lists_are_read_as_people_save_them) {
  const std::string plain = bytes_of(index_of("café\t1200\n\nthé\n"));
  for (const std::string& saved :
       {std::string("\uFEFFcafé\t1,200\r\n \r\nthé\t\r\n"), std::string("café\t1.2e3\r\rthé"),
        std::string("\xFF\xFE\x63\0a\0f\0\xE9\0\t\0\x31\0\x32\0\x30\0\x30\0\n\0\n\0t\0h\0\xE9\0",
                    30)}) {
    BOOST_TEST((bytes_of(index_of(saved)) == plain));
  }
  BOOST_TEST(answer(index_of("name\tuses\nSave\t3"), "") == "Save");
  BOOST_TEST(answer(index_of("\"Save\"\t\"3\"\n\"Open\""), "") == "Save|\"Open\"");
  BOOST_TEST(refusal_of("a\tNaN\nb\t1").starts_with("x.emx:1: 'NaN' is not a weight"));
  std::string warning;
  read_entries("Open,3\nSave,2", "a.csv", {[&](const std::string& text) { warning = text; }});
  BOOST_TEST(contains(warning, "a weight follows a tab"));
  BOOST_TEST(refusal_of("a\t1\nb\tmany").starts_with("x.emx:2: 'many' is not a weight"));
  BOOST_TEST(refusal_of("a\n" + std::string(5000, 'b')).starts_with("x.emx:2: an entry may"));
  BOOST_TEST(index_of("").match("a", 5).empty());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
