#include "platform/system_text.h"

#include <iconv.h>

#include <clocale>
#include <cstdint>
#include <cstdlib>
#include <cwctype>

#ifdef __APPLE__
#include <xlocale.h>
#endif

namespace emend {
namespace {

#ifdef __APPLE__
constexpr const char* kUnicodeLocale = "UTF-8";
#else
constexpr const char* kUnicodeLocale = "C.UTF-8";
#endif

class IconvConverter : public TextConverter {
 public:
  explicit IconvConverter(iconv_t converter) : converter_(converter) {}
  IconvConverter(const IconvConverter&) = delete;
  IconvConverter& operator=(const IconvConverter&) = delete;
  ~IconvConverter() override { iconv_close(converter_); }

  std::string convert(std::string_view text) const override {
    constexpr size_t kMostBytesForOne = 4;
    constexpr auto kFailed = static_cast<size_t>(-1);
    std::string converted(text.size() * kMostBytesForOne, '\0');
    char* input = const_cast<char*>(text.data());
    size_t input_left = text.size();
    char* output = converted.data();
    size_t output_left = converted.size();
    while (iconv(converter_, &input, &input_left, &output, &output_left) == kFailed &&
           output_left > 0) {
      ++input;
      --input_left;
      *output++ = '?';
      --output_left;
    }
    converted.resize(converted.size() - output_left);
    return converted;
  }

 private:
  iconv_t converter_;
};

}  // namespace

std::unique_ptr<TextConverter> TextConverter::open(const std::string& from, const std::string& to) {
  iconv_t converter = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<intptr_t>(converter) == -1) return nullptr;
  return std::make_unique<IconvConverter>(converter);
}

// The process's own locale may be C, which knows the case of ASCII only.
std::string to_system_lower_case(std::string_view text) {
  std::string lower(text);
  const locale_t unicode = newlocale(LC_CTYPE_MASK, kUnicodeLocale, nullptr);
  if (unicode == nullptr) return lower;
  const locale_t previous = uselocale(unicode);
  std::wstring wide(text.size() + 1, L'\0');
  if (std::mbstowcs(wide.data(), lower.c_str(), wide.size()) != static_cast<size_t>(-1)) {
    for (wchar_t& letter : wide) letter = static_cast<wchar_t>(std::towlower(letter));
    lower.resize(wide.size() * MB_CUR_MAX);
    lower.resize(std::wcstombs(lower.data(), wide.c_str(), lower.size()));
  }
  uselocale(previous);
  freelocale(unicode);
  return lower;
}

}  // namespace emend
