// Types into a large document through the C ABI. Prints the seconds of a first full check, of a
// repeated one, and of a keystroke on average and at the 99th percentile.

#include <algorithm>
#include <emend/emend.hpp>
#include <fstream>
#include <iostream>
#include <iterator>
#include <numeric>
#include <random>

#include "stopwatch.h"

namespace {

using namespace emend;

constexpr int kPlaces = 100;
constexpr std::string_view kTyped = "We recieve a new paragraph of `text` here.\n\n";

Handle<emend_findings> check_whole(emend_checker* checker, emend_document* document,
                                   const char* format) {
  size_t size = 0;
  const char* text = emend_document_text(document, &size);
  return make<emend_findings>(emend_checker_check_text, checker, text, size, format, 0);
}

bool agree(const emend_findings* findings, const emend_document* document) {
  size_t index = 0;
  for (; const emend_finding* found = emend_findings_get(findings, index); ++index) {
    const emend_mark* mark = emend_document_mark(document, index);
    if (mark == nullptr || mark->offset != found->offset || mark->kind != found->kind) return false;
  }
  return index > 0 && index == emend_document_mark_count(document);
}

void measure(const std::string& text, const char* format) {
  const auto configuration = make<emend_configuration>(emend_configuration_new, "/text", "en_US");
  const auto checker = make<emend_checker>(emend_configuration_load, configuration.get(), nullptr);
  const auto document = make<emend_document>(emend_document_new, nullptr, format, EMEND_UNIT_UTF16);
  require(emend_document_edit(document.get(), nullptr, text.data(), text.size()));
  const double first =
      bench::seconds_of([&] { check_whole(checker.get(), document.get(), format); });
  require(emend_document_check(document.get(), checker.get(), nullptr));

  std::mt19937 random(1);
  std::vector<double> keystrokes;
  double repeated = first;
  for (int place = 0; place < kPlaces; ++place) {
    size_t offset = random() % text.size();
    for (const char key : kTyped) {
      emend_range range;
      emend_document_position(document.get(), offset++, &range.begin);
      range.end = range.begin;
      keystrokes.push_back(bench::seconds_of([&] {
        require(emend_document_edit(document.get(), &range, &key, 1));
        require(emend_document_check(document.get(), checker.get(), nullptr));
      }));
    }
    Handle<emend_findings> whole;
    repeated = std::min(repeated, bench::seconds_of([&] {
                          whole = check_whole(checker.get(), document.get(), format);
                        }));
    if (!agree(whole.get(), document.get())) throw std::runtime_error("the marks are wrong");
  }
  std::ranges::sort(keystrokes);
  std::cout << first << ' ' << repeated << ' '
            << std::reduce(keystrokes.begin(), keystrokes.end()) / keystrokes.size() << ' '
            << keystrokes[keystrokes.size() * 99 / 100] << '\n';
}

}  // namespace

int main(int count, char** arguments) {
  try {
    std::ifstream file(count == 3 ? arguments[1] : "");
    if (!file) throw std::runtime_error("usage: keystrokes_bench FILE FORMAT");
    measure({std::istreambuf_iterator<char>(file), {}}, arguments[2]);
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
