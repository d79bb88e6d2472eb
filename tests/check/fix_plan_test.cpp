#include <random>

#include "check/fix/edit_writer.h"
#include "check/fix/plan.h"
#include "check/lines.h"
#include "common/environment.h"

namespace emend::test {
namespace {

// A safe finding for each "doesnt" that the format's reader sees.
std::vector<Finding> lost_apostrophes(const Format& format, std::string_view source) {
  const Prose prose = extract_prose(format, source);
  std::vector<Finding> findings;
  for (const Span& span : prose.spans()) {
    const std::string_view text = prose.text().substr(0, span.range.end);
    for (size_t at = span.range.begin; (at = text.find("doesnt", at)) != text.npos; ++at) {
      findings.push_back({.range = prose.source_range({at, at + 6}),
                          .word = "doesnt",
                          .span_kind = span.kind,
                          .safety = FixSafety::kSafe,
                          .suggestions = {{"doesn't"}}});
    }
  }
  return findings;
}

Finding finding_at(ByteRange range, std::string_view source, FixSafety safety) {
  return {.range = range,
          .word = std::string(text_of(source, range)),
          .safety = safety,
          .suggestions = {{"X"}}};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(fix_plan)

BOOST_AUTO_TEST_CASE(only_what_is_safe_enough_is_planned_and_nothing_overlaps) {
  const std::string source = "aa bb cc dd";
  const std::vector findings{finding_at({0, 5}, source, FixSafety::kSafe),
                             finding_at({3, 5}, source, FixSafety::kSafe),
                             finding_at({6, 8}, source, FixSafety::kUnsafe),
                             finding_at({9, 11}, source, FixSafety::kNone)};
  const FixTarget target{*find_format("txt"), source};
  const FixPlan plan = plan_fixes(target, findings);
  BOOST_TEST(apply_replacements(source, plan.edits()) == "X cc dd");
  BOOST_TEST(plan.unsafe_left == 1U);
  BOOST_TEST(apply_replacements(source, plan_fixes(target, findings, FixSafety::kUnsafe).edits()) ==
             "X X dd");
}

BOOST_AUTO_TEST_CASE(a_patch_is_never_fixed) {
  const std::vector findings{finding_at({0, 2}, "aa", FixSafety::kSafe)};
  const FixPlan plan = plan_fixes({*find_format("txt"), "aa", "a.diff"}, findings);
  BOOST_TEST(plan.fixes.empty());
  BOOST_TEST(plan.obstacle == "a patch would no longer apply");
}

BOOST_AUTO_TEST_CASE(one_plan_mends_any_number_of_words_with_punctuation) {
  constexpr size_t kLines = 30'000;
  std::string source;
  for (size_t line = 0; line < kLines; ++line) source += "It doesnt work.\n";
  const Format& format = *find_format("md");
  BOOST_TEST(plan_fixes({format, source}, lost_apostrophes(format, source)).fixes.size() == kLines);
}

BOOST_AUTO_TEST_CASE(edits_read_back_together_equal_those_read_back_alone) {
  const Format& format = *find_format("py");
  const std::string_view lines[] = {"a('it doesnt')\n",         "a(\"it doesnt\")\n",
                                    "a(r'it doesnt')\n",        "# it doesnt\n",
                                    "a('''\nit doesnt\n''')\n", "a('so \\\nit doesnt')\n"};
  std::mt19937 random(3);
  for (int round = 0; round < 40; ++round) {
    std::string source;
    for (int line = 0; line < 8; ++line) source += lines[random() % std::size(lines)];
    const std::vector<Finding> findings = lost_apostrophes(format, source);
    std::vector<Replacement> alone;
    for (const Finding& finding : findings) {
      error_message(
          [&] { alone.push_back(EditWriter(format, source).correct(finding, "doesn't")); });
    }
    const std::string together =
        apply_replacements(source, plan_fixes({format, source}, findings).edits());
    // A backslash that was not needed does no harm, so only what a reader sees must agree.
    const std::string expected = apply_replacements(source, alone);
    BOOST_TEST(extract_prose(format, together).text() == extract_prose(format, expected).text());
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
