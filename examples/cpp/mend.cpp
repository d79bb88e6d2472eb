// Copies standard input to standard output, mending the typos that have one clear correction:
// mend [DICTIONARY]

#include <emend/emend.hpp>
#include <iostream>
#include <iterator>
#include <string>

int main(int count, char** arguments) {
  try {
    emend::Checker checker(emend::Dictionary(count > 1 ? arguments[1] : "en_US"));
    const std::string text(std::istreambuf_iterator<char>(std::cin), {});
    std::size_t copied = 0;
    for (const emend::Finding& finding : checker.check_text(text)) {
      if (!finding.is_fixable) continue;
      std::cout << text.substr(copied, finding.offset - copied) << finding.suggestions.front();
      copied = finding.offset + finding.length;
    }
    std::cout << text.substr(copied);
    return 0;
  } catch (const std::exception& failure) {
    std::cerr << "mend: " << failure.what() << '\n';
    return 2;
  }
}
