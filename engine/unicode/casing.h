#pragma once

#include <string>
#include <string_view>

namespace emend {

enum class CaseShape {
  kLower,  // No capital. Scripts without case are lower too.
  kTitle,  // Only the first letter is a capital, as the language writes it: Paris, IJzer, I.
  kUpper,  // Two capitals or more, and no small letter that has a capital: NASA, STRAßE.
  kMixed,  // McDonald, iPhone.
};

bool is_capital(char32_t c);
bool is_small_letter(char32_t c);

// Case as a language has it (Turkish i, German ß, Dutch IJ, Greek accents), by ICU's locale data.
// Immutable, so threads may share it.
class Casing {
 public:
  // `language` is a tag such as "tr_TR". Without one, Unicode's defaults hold.
  explicit Casing(std::string_view language = {});

  std::string lower(std::string_view word) const;
  std::string upper(std::string_view word) const;
  // Makes the first letter a capital and leaves the rest.
  std::string capitalize(std::string_view word) const;

  CaseShape shape(std::string_view word) const;
  // A dictionary word as it stands in text of that shape. Its own capitals stay.
  std::string apply(CaseShape shape, std::string_view word) const;

 private:
  std::string locale_;
  bool has_plain_ascii_ = true;  // Whether ASCII changes case as it does in English.
};

}  // namespace emend
