#include "dictionary/hunspell/source_file.h"

#include <algorithm>
#include <charconv>

#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/converter.h"
#include "unicode/encoding.h"

namespace emend::hunspell {
namespace {

constexpr size_t kMaxWarningsPerFile = 20;

// Detection reads no more than this, to find a byte-order mark or UTF-16.
constexpr size_t kSniffedBytes = 256;

constexpr bool is_blank(char byte) { return byte == ' ' || byte == '\t'; }

}  // namespace

SourceFile::SourceFile(std::string bytes, std::string name, const Observer& observer)
    : bytes_(std::move(bytes)), name_(std::move(name)), observer_(observer) {
  const Encoding encoding = detect_encoding(std::string_view(bytes_).substr(0, kSniffedBytes));
  if (encoding.name.starts_with("UTF-") && (encoding.mark_size > 0 || !encoding.is_utf8())) {
    bytes_ = std::string(DecodedText(bytes_, encoding).text());
  }
  if (line_end_of(bytes_) == "\r") std::ranges::replace(bytes_, '\r', '\n');
  rewind();
}

void SourceFile::set_encoding(const std::string& declared, std::string_view language) {
  is_utf8_ = declared == "UTF-8";
  if (is_valid_utf8(bytes_)) {
    is_utf8_ = is_utf8_ || !is_ascii(bytes_);
    if (!is_utf8_) use_code_page(declared);
  } else if (!is_utf8_) {
    use_code_page(declared);
  } else if (const Encoding guess = detect_encoding(bytes_, {.language = language});
             !guess.is_utf8()) {
    use_code_page(guess.name);
  }
}

void SourceFile::use_code_page(const std::string& encoding) {
  const icu::LocalUConverterPointer converter = open_converter(encoding);
  for (size_t byte = 0; byte < code_page_.size(); ++byte) {
    const auto stored = static_cast<char>(byte);
    UChar units[4] = {};
    UErrorCode status = U_ZERO_ERROR;
    const int32_t size = ucnv_toUChars(converter.getAlias(), units, 4, &stored, 1, &status);
    // Unassigned bytes stay distinct, since they may be flags.
    code_page_[byte] = size == 1 && units[0] != kReplacementCharacter ? units[0] : byte;
  }
  has_code_page_ = true;
}

bool SourceFile::next_line(std::string_view& line) {
  if (unread_.empty()) return false;
  line = take_until(unread_, '\n');
  while (!line.empty() && is_ascii_space(line.back())) line.remove_suffix(1);
  ++line_number_;
  return true;
}

void SourceFile::rewind() {
  unread_ = bytes_;
  line_number_ = 0;
}

double SourceFile::fraction_read() const {
  return 1 - static_cast<double>(unread_.size()) / static_cast<double>(bytes_.size() + 1);
}

bool SourceFile::decode(std::string_view bytes, std::u32string& text) const {
  if (has_code_page_ && !(is_utf8_ && is_valid_utf8(bytes))) {
    for (const char byte : bytes) text += code_page_[static_cast<uint8_t>(byte)];
    return true;
  }
  bool is_valid = true;
  for (size_t position = 0; position < bytes.size();) {
    text += next_code_point(bytes, position);
    if (text.back() == kReplacementCharacter) is_valid = false;
  }
  return is_valid || is_valid_utf8(bytes);
}

std::u32string SourceFile::decode(std::string_view bytes) const {
  std::u32string text;
  decode(bytes, text);
  return text;
}

void SourceFile::warn(const std::string& cause) { warn_at(line_number_, cause); }

void SourceFile::warn_at(size_t line, const std::string& cause) {
  if (++warnings_ <= kMaxWarningsPerFile) {
    observer_.warn(name_ + ":" + std::to_string(line) + ": " + cause);
  } else if (warnings_ == kMaxWarningsPerFile + 1) {
    observer_.warn(name_ + ": further warnings are not shown");
  }
}

std::string standard_encoding_name(std::string_view name) {
  std::string plain = to_ascii_lower(name);
  std::erase_if(plain, [](char letter) { return !is_ascii_alphanumeric(letter); });
  if (plain.starts_with("microsoft")) plain.erase(0, std::string_view("microsoft").size());
  if (plain.starts_with("tis620")) plain = "tis620";
  if (contains(plain, "iscii")) plain = "x-iscii-de";
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(plain.c_str(), &status));
  if (plain.empty() || U_FAILURE(status)) return {};
  const std::string standard = ucnv_getName(converter.getAlias(), &status);
  return standard.starts_with("UTF-") ? "UTF-8" : standard;
}

void split_fields(std::string_view line, std::vector<std::string_view>& fields) {
  fields.clear();
  for (auto next = line.begin(); next != line.end();) {
    const auto start = std::find_if_not(next, line.end(), is_blank);
    next = std::find_if(start, line.end(), is_blank);
    if (start != next) fields.emplace_back(start, next);
  }
}

uint32_t leading_number(std::string_view text) {
  text = trim(text);
  uint32_t number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

}  // namespace emend::hunspell
