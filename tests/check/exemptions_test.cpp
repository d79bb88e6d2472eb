#include "check/exemptions.h"

#include <random>

#include "common/environment.h"
#include "support/strings.h"

namespace emend::test {
namespace {

// Stands in for a checker that flags each word with "zz". A word in another language gets its tag.
void add_unexempt_words(std::string_view text, Exemptions& exemptions,
                        std::vector<std::string>& words) {
  for (size_t at = text.find("zz"); at != std::string_view::npos; at = text.find("zz", at + 3)) {
    const std::string word(text.substr(at, 3));
    if (exemptions.covers({at, at + 3}, word, require_rule("spelling"))) continue;
    words.push_back(word);
    for (const auto& [range, language] : exemptions.languages()) {
      if (range.begin <= at && at < range.end) words.back() += language;
    }
  }
}

std::string unexempt_words(const std::vector<std::string>& blocks,
                           const IgnoredText& ignored = {}) {
  std::vector<std::string> words;
  Exemptions::Carry carry;
  for (const std::string& block : blocks) {
    Exemptions exemptions(block, ignored, carry);
    add_unexempt_words(block, exemptions, words);
    carry = exemptions.carry();
  }
  return join(words, " ");
}

IgnoredText tickets_and_keys() {
  return {{LinePattern("T-\\w+"), LinePattern("^> .*$")},
          {{LinePattern("BEGIN"), LinePattern("END$")}}};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(exemptions)

BOOST_AUTO_TEST_CASE(directives) {
  const std::pair<const char*, const char*> cases[] = {
      {"zza\nzzb <!-- emend: ignore zza, ZZB --> zzc\nzza zzb zzd", "zza zzc zzd"},
      {"zza\nzzb # emend: ignore-line\nzzc", "zza zzc"},
      {"zza\r\nzzb // emend:ignore-line zzd\rzzc", "zza zzc"},
      {"zza /* emend: ignore-next-line */ zzb\n\n  zzc zzd\nzze", "zza zzb zze"},
      {"zza % emend: off\nzzb emend: off\nzzc (emend: on) zzd", "zza zzd"},
      {"zza\n.. emend: off\nzzb", "zza"},
      {"zza [emend: language de-DE] zzb [emend: language fr, pl] zzc [emend: language default] zzd",
       "zza zzbde-DE zzcfr,pl zzd"},
      {"/* cSpell:words zza */ zza zzb\nzzc # codespell:ignore\n# cspell:disable\nzzd", "zzb"},
      {"I tried emend: off it went. zza emend::off; remend: off; emend: language support zzb",
       "zza zzb"},
  };
  for (const auto& [text, expected] : cases) BOOST_TEST(unexempt_words({text}) == expected, text);
}

BOOST_AUTO_TEST_CASE(patterns_and_regions) {
  BOOST_TEST(unexempt_words({"T-zza zzb\r\n> zzc\r\nzzd BEGIN zze\r\nEND zzf END\r\nzzg BEGIN zzh"},
                            tickets_and_keys()) == "zzb zzd zzg");
  BOOST_TEST(unexempt_words({"zza"}, {{LinePattern("zz"), LinePattern("x*")}}) == "zza");
}

BOOST_AUTO_TEST_CASE(a_text_without_any_costs_no_questions) {
  BOOST_TEST(Exemptions("To amend: a spell: emend: nothing", {}).empty());
  BOOST_TEST(!Exemptions("emend: off", {}).empty());
}

BOOST_AUTO_TEST_CASE(a_marker_is_found_at_every_offset) {
  for (size_t offset = 0; offset < 600; ++offset) {
    const std::string text = std::string(offset, ' ') + "emend: on" + std::string(300, '\n');
    const std::vector<Directive> found = find_directives(text);
    BOOST_REQUIRE(found.size() == 1 && found[0].range.begin == offset);
  }
}

BOOST_AUTO_TEST_CASE(blocks_give_what_the_whole_gives) {
  const std::string_view lines[] = {"zza zzb",
                                    "zzc T-zzd",
                                    "",
                                    "emend: off",
                                    "emend: on",
                                    "emend: ignore zza",
                                    "zzb emend: ignore-line",
                                    "emend: ignore-next-line",
                                    "BEGIN zze",
                                    "zzf END",
                                    "emend: language de",
                                    "emend: language default",
                                    "> zzg",
                                    "emend: ignore zzc zza"};
  const IgnoredText ignored = tickets_and_keys();
  std::mt19937 random(5);
  for (int round = 0; round < 1000; ++round) {
    std::vector<std::string> blocks(1);
    for (int count = 0; count < 12; ++count) {
      blocks.back().append(lines[random() % std::size(lines)]).append("\n");
      if (random() % 2 == 0) blocks.emplace_back();
    }
    BOOST_REQUIRE_EQUAL(unexempt_words(blocks, ignored),
                        unexempt_words({join(blocks, "")}, ignored));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
