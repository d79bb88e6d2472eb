#include "document/markup/entities.h"

#include <array>
#include <charconv>
#include <cstdint>
#include <utility>

#include "document/vocabulary.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::document {
namespace {

// Most letter entities are a letter and the name of an accent.
constexpr std::array<std::pair<std::string_view, char32_t>, 13> kAccentNames{{
    {"grave", 0x300},
    {"acute", 0x301},
    {"circ", 0x302},
    {"tilde", 0x303},
    {"macr", 0x304},
    {"breve", 0x306},
    {"dot", 0x307},
    {"uml", 0x308},
    {"ring", 0x30A},
    {"dblac", 0x30B},
    {"caron", 0x30C},
    {"cedil", 0x327},
    {"ogon", 0x328},
}};

// The others that can be part of a word or of an address, as `name=text`.
constexpr std::string_view kWordEntities =
    " amp=& apos=' rsquo=’ rsquor=’ CloseCurlyQuote=’ shy=\u00AD ZeroWidthSpace=\u200B zwnj=\u200C "
    "zwj=\u200D szlig=ß "
    "aelig=æ AElig=Æ oelig=œ OElig=Œ"
    " oslash=ø Oslash=Ø eth=ð ETH=Ð thorn=þ THORN=Þ lstrok=ł Lstrok=Ł dstrok=đ Dstrok=Đ hstrok=ħ "
    "Hstrok=Ħ"
    " tstrok=ŧ Tstrok=Ŧ imath=ı inodot=ı ijlig=ij IJlig=IJ eng=ŋ ENG=Ŋ middot=· lmidot=l· "
    "Lmidot=L· fflig=ff"
    " filig=fi fllig=fl ffilig=ffi ffllig=ffl hyphen=- period=. commat=@ lowbar=_ sol=/ colon=:"
    " acy=а bcy=б vcy=в gcy=г dcy=д iecy=е iocy=ё zhcy=ж zcy=з icy=и jcy=й kcy=к lcy=л mcy=м ncy=н "
    "ocy=о"
    " pcy=п rcy=р scy=с tcy=т ucy=у fcy=ф khcy=х tscy=ц chcy=ч shcy=ш shchcy=щ hardcy=ъ ycy=ы "
    "softcy=ь"
    " ecy=э yucy=ю yacy=я Acy=А Bcy=Б Vcy=В Gcy=Г Dcy=Д IEcy=Е IOcy=Ё ZHcy=Ж Zcy=З Icy=И Jcy=Й "
    "Kcy=К Lcy=Л"
    " Mcy=М Ncy=Н Ocy=О Pcy=П Rcy=Р Scy=С Tcy=Т Ucy=У Fcy=Ф KHcy=Х TScy=Ц CHcy=Ч SHcy=Ш SHCHcy=Щ "
    "HARDcy=Ъ"
    " Ycy=Ы SOFTcy=Ь Ecy=Э YUcy=Ю YAcy=Я iukcy=і Iukcy=І yicy=ї YIcy=Ї jukcy=є Jukcy=Є ";

constexpr size_t kLongestEntityName = 64;

std::string named_entity_text(std::string_view name) {
  if (is_listed(name, "lt gt quot nbsp mdash ndash para copy ldquo rdquo hellip sdot tdot")) {
    return {};
  }
  for (const auto& [accent, mark] : kAccentNames) {
    if (name.substr(1) == accent) return accented(name.substr(0, 1), mark);
  }
  return std::string(listed_value(name, kWordEntities));
}

Entity parse_numeric_entity(std::string_view text, size_t at) {
  const bool hex = to_ascii_lower(byte_at(text, at)) == 'x';
  const std::string_view digits = slice(text, at + (hex ? 1 : 0), at + kLongestEntityName);
  uint32_t value = 0;
  const auto [stop, error] =
      std::from_chars(digits.data(), digits.data() + digits.size(), value, hex ? 16 : 10);
  if (stop == digits.data()) return {};
  Entity entity{static_cast<size_t>(stop - text.data()), {}};
  entity.end += byte_at(text, entity.end) == ';' ? 1U : 0U;
  // Browsers read 128 to 159 as Windows-1252; these are the ones found in words.
  constexpr std::u32string_view kWindowsCodes = U"\x8A\x8C\x8E\x92\x9A\x9C\x9E\x9F";
  if (const size_t index = kWindowsCodes.find(value); index != kNowhere) {
    value = std::u32string_view(U"ŠŒŽ’šœžŸ")[index];
  }
  if (error == std::errc() && value > ' ' && value <= 0x10FFFF &&
      (value < 0xD800 || value > 0xDFFF)) {
    append_code_point(entity.text, value);
  }
  return entity;
}

}  // namespace

Entity parse_entity(std::string_view text, size_t at) {
  if (byte_at(text, at + 1) == '#') return parse_numeric_entity(text, at + 2);
  const size_t end = skip_while(slice(text, 0, at + kLongestEntityName), at + 1, [](char byte) {
    return is_ascii_alphanumeric(byte) || byte == '.' || byte == '-' || byte == '_';
  });
  const std::string_view name = slice(text, at + 1, end);
  if (!is_ascii_letter(byte_at(name, 0))) return {};
  if (byte_at(text, end) == ';') return {end + 1, named_entity_text(name)};
  return is_listed(name, "nbsp amp lt gt quot copy") ? Entity{end, {}} : Entity{};
}

size_t read_entity(std::string_view text, size_t at, Scanner& scanner) {
  const Entity entity = parse_entity(text, at);
  if (entity.end == kNowhere) return at + 1;
  if (has_at(text, at, "&nbsp;")) return scanner.pass(at, entity.end);
  return entity.text.empty() ? scanner.drop(at, entity.end)
                             : scanner.replace(at, entity.end, entity.text);
}

std::string accented(std::string_view letter, char32_t combining_mark) {
  std::string text(letter);
  append_code_point(text, combining_mark);
  return to_nfc(text);
}

}  // namespace emend::document
