// Compares Emend's verdicts with libhunspell's. See docs/hunspell.md.

#include <algorithm>
#include <iostream>

#include "catalog/compile.h"
#include "compare_hunspell/comparison.h"
#include "support/strings.h"

namespace {

using emend::hunspell::Agreement;

constexpr std::string_view kUsage =
    "usage: compare-hunspell FILE.dic [--text FILE]... [--probes N] [--seed N] [--show N]\n"
    "                        [--compiled FILE.emd]\n"
    "Prints, for each kind of words: their number, how many libhunspell accepts, how many only\n"
    "Emend accepts and how many only libhunspell, then up to --show of those. Exits 1 if any.\n";

struct Arguments {
  emend::hunspell::ComparisonRequest request;
  std::filesystem::path compiled;
  size_t shown = 10;
};

std::optional<Arguments> parse_arguments(std::span<char*> words) {
  if (words.size() % 2 == 0) return std::nullopt;
  Arguments arguments{{words[0]}};
  for (size_t index = 1; index < words.size(); index += 2) {
    const std::string_view option = words[index];
    const auto number = emend::parse_number<uint32_t>(words[index + 1]);
    if (option == "--text") {
      arguments.request.texts.emplace_back(words[index + 1]);
    } else if (option == "--compiled") {
      arguments.compiled = words[index + 1];
    } else if (option == "--probes" && number) {
      arguments.request.probes_per_kind = *number;
    } else if (option == "--seed" && number) {
      arguments.request.seed = *number;
    } else if (option == "--show" && number) {
      arguments.shown = *number;
    } else {
      return std::nullopt;
    }
  }
  return arguments;
}

void print(const Agreement& agreement, size_t shown) {
  const size_t missing = std::ranges::count(agreement.differences, true,
                                            &emend::hunspell::Difference::hunspell_accepts);
  std::cout << agreement.kind << '\t' << agreement.words << '\t' << agreement.accepted << '\t'
            << agreement.differences.size() - missing << '\t' << missing << '\n';
  for (const auto& difference : agreement.differences) {
    if (shown-- == 0) break;
    std::cout << "  only " << (difference.hunspell_accepts ? "Hunspell" : "Emend")
              << " accepts: " << difference.word << '\n';
  }
}

int run(const Arguments& arguments) {
  const std::filesystem::path& source = arguments.request.entries_path;
  const emend::Dictionary dictionary =
      arguments.compiled.empty()
          ? emend::Dictionary(emend::compile_dictionary({{source}}, {}), source)
          : emend::Dictionary(arguments.compiled);
  bool differs = false;
  for (const Agreement& agreement : emend::hunspell::compare(dictionary, arguments.request)) {
    print(agreement, arguments.shown);
    differs = differs || !agreement.differences.empty();
  }
  return differs ? 1 : 0;
}

}  // namespace

int main(int count, char** words) {
  try {
    if (const auto arguments = parse_arguments({words + 1, words + count})) return run(*arguments);
    std::cerr << kUsage;
  } catch (const std::exception& error) {
    std::cerr << "compare-hunspell: " << error.what() << '\n';
  }
  return 2;
}
