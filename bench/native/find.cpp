// find_bench FILE PATTERN K: counts the lines within K edits, in process, with Emend, edlib and
// Hyperscan. Prints a line of seconds and count for each; Hyperscan's is "- -" if it refuses the
// pattern.
#include <edlib.h>
#include <hs/hs.h>

#include <cstdio>

#include "distance/alphabet.h"
#include "search/finder.h"
#include "stopwatch.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::bench {
namespace {

// Both peers count edits in bytes. So, untimed, each letter beyond ASCII becomes one byte that
// tells the pattern's letters from each other and from the rest.
std::string one_byte_a_letter(std::string_view text, const Alphabet& pattern_letters) {
  std::string bytes;
  for (const char32_t letter : to_utf32(to_nfc(text)))
    bytes += static_cast<char>(letter < 0x80 ? letter : 0x80 + pattern_letters.number_of(letter));
  return bytes;
}

void time_edlib(std::string_view text, std::string_view pattern, int edits) {
  const auto is_within = [&](std::string_view target) {
    const EdlibAlignResult result =
        edlibAlign(pattern.data(), pattern.size(), target.data(), target.size(),
                   edlibNewAlignConfig(edits, EDLIB_MODE_HW, EDLIB_TASK_DISTANCE, nullptr, 0));
    edlibFreeAlignResult(result);
    return result.editDistance >= 0 && result.editDistance <= edits;
  };
  // One call for the whole text only finds the best matches, but is much faster than a call for
  // each line.
  const double seconds = best_seconds(2, [&] { is_within(text); });
  size_t lines = 0;
  while (!text.empty()) lines += is_within(take_line_up_to_feed(text));
  std::printf("%g %zu\n", seconds, lines);
}

struct LineCount {
  std::string_view text;
  size_t next_line = 0;
  size_t lines = 0;
};

int count_line(unsigned /*pattern*/, unsigned long long /*from*/, unsigned long long to,
               unsigned /*flags*/, void* context) {
  auto& count = *static_cast<LineCount*>(context);
  if (to <= count.next_line) return 0;
  ++count.lines;
  count.next_line = std::min(count.text.find('\n', to - 1), count.text.size()) + 1;
  return 0;
}

void time_hyperscan(std::string_view text, std::string_view pattern, unsigned edits) {
  std::string escaped;
  for (const uint8_t byte : pattern)
    escaped += {'\\', 'x', "0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
  const char* expression = escaped.c_str();
  const hs_expr_ext_t extension{.flags = HS_EXT_FLAG_EDIT_DISTANCE, .edit_distance = edits};
  const hs_expr_ext_t* extensions = &extension;
  hs_database_t* database = nullptr;
  hs_compile_error_t* error = nullptr;
  if (hs_compile_ext_multi(&expression, nullptr, nullptr, &extensions, 1, HS_MODE_BLOCK, nullptr,
                           &database, &error) != HS_SUCCESS) {
    hs_free_compile_error(error);
    std::puts("- -");
    return;
  }
  hs_scratch_t* scratch = nullptr;
  hs_alloc_scratch(database, &scratch);
  LineCount count;
  const double seconds = best_seconds(3, [&] {
    hs_scan(database, text.data(), text.size(), 0, scratch, count_line, &(count = {text}));
  });
  std::printf("%g %zu\n", seconds, count.lines);
  hs_free_scratch(scratch);
  hs_free_database(database);
}

}  // namespace
}  // namespace emend::bench

int main(int count, char** arguments) {
  using namespace emend;
  if (count != 4) return 2;
  const std::string text = read_file(arguments[1]);
  const std::vector<std::string> patterns{arguments[2]};
  const unsigned edits = parse_number<unsigned>(arguments[3]).value_or(0);
  size_t lines = 0;
  const double seconds =
      bench::best_seconds(9, [&] { lines = Finder(patterns, {.limit = edits}).count_lines(text); });
  std::printf("%g %zu\n", seconds, lines);
  const Alphabet letters(to_utf32(patterns.front()));
  const std::string narrow_text = bench::one_byte_a_letter(text, letters);
  const std::string narrow_pattern = bench::one_byte_a_letter(patterns.front(), letters);
  bench::time_edlib(narrow_text, narrow_pattern, static_cast<int>(edits));
  bench::time_hyperscan(narrow_text, narrow_pattern, edits);
}
