// Usage: formats_bench FORMAT WORD FILE...
// Prints the bytes read, the best time to extract their prose, and in how many files it has WORD.

#include <cstdio>

#include "document/format.h"
#include "stopwatch.h"
#include "support/file.h"
#include "support/strings.h"

int main(int count, char** arguments) {
  const emend::Format* format = count > 3 ? emend::find_format(arguments[1]) : nullptr;
  if (format == nullptr) return 2;
  std::vector<std::string> files;
  size_t bytes = 0;
  size_t with_word = 0;
  for (int index = 3; index < count; ++index) {
    bytes += files.emplace_back(emend::read_file(arguments[index])).size();
    with_word += emend::contains(emend::extract_prose(*format, files.back()).text(), arguments[2]);
  }
  const double seconds = emend::bench::best_seconds(5, [&] {
    for (const std::string& file : files) emend::extract_prose(*format, file);
  });
  std::printf("%zu %g %zu\n", bytes, seconds, with_word);
}
