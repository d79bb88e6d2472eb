#include "unicode/code_pages.h"

#include <unicode/uchar.h>
#include <unicode/ucnv.h>

#include <cmath>
#include <map>
#include <optional>
#include <vector>

#include "support/strings.h"
#include "unicode/code_points.h"

// Every cost here is a rough negative log probability. The cost of a reading is that of its
// characters in the best language, plus that of the company they keep, plus that of the code page
// itself.

namespace emend {
namespace {

struct WritingHabits {
  std::string_view languages;
  std::string_view code_pages;  // Most usual first.
  std::u32string_view letters;  // Those beyond ASCII, most frequent first.
};

constexpr std::string_view kWestern = "windows-1252 ISO-8859-15 macintosh IBM850";
constexpr std::string_view kCentral = "windows-1250 ISO-8859-2 IBM852";
constexpr std::string_view kBaltic = "windows-1257 ISO-8859-13 ISO-8859-4";
constexpr std::string_view kCyrillic = "windows-1251 ISO-8859-5 IBM866 x-mac-cyrillic";

constexpr WritingHabits kWritingHabits[] = {
    {"en", kWestern, U"éöüáäèñçíóïøåëàôêâãúß"},
    {"de", kWestern, U"üäößé"},
    {"fr", kWestern, U"éàèêçôîùâûœïë"},
    {"es gl an", kWestern, U"óíáéñúü"},
    {"pt", kWestern, U"ãçéáíóêõúàâô"},
    {"it", kWestern, U"àèùòéì"},
    {"ca oc", kWestern, U"éóàíèòçúïü"},
    {"nl af", kWestern, U"ëéïèêöóü"},
    {"sv fi", kWestern, U"äöåé"},
    {"da nb nn no", kWestern, U"åøæé"},
    {"is fo", kWestern, U"ðáíþóæöúéýø"},
    {"pl", kCentral, U"łęążóśćńź"},
    {"cs", kCentral, U"íáěéřžýčšůúňťďó"},
    {"sk", kCentral, U"áíčýžéúšťľôňóďäĺŕ"},
    {"hu", kCentral, U"áéöóőíüúű"},
    {"hr bs sl sr", kCentral, U"čšžćđ"},
    {"ro", kCentral, U"ăţîşâ"},
    {"tr", "windows-1254 IBM857", U"ıüşçğöİâî"},
    {"lt", kBaltic, U"ėšųžįąūčę"},
    {"lv", kBaltic, U"āēīšūņļžķģč"},
    {"et", kBaltic, U"äõüöšž"},
    {"eo", "ISO-8859-3", U"ĝĉŭŝĵĥ"},
    {"ru", "windows-1251 KOI8-R IBM866 ISO-8859-5 x-mac-cyrillic",
     U"оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ"},
    {"uk", "windows-1251 KOI8-U ISO-8859-5", U"оаниівтерскдлумпязьбгчйхцїжюшєщфґ"},
    {"be", kCyrillic, U"аныірсклетўдмвупзяоцбгьчхйэшжюёф"},
    {"bg", kCyrillic, U"аоеитнрсвлкдпмзъяугбчцжщхйшфюь"},
    {"sr mk", kCyrillic, U"аиоенрсјтудвкмплзгбчшцћхњжљђфџќѓѕ"},
    {"el", "windows-1253 ISO-8859-7", U"αοτεινρσπκμυηλςίόάέγδωήύχθφώβξζψϊ"},
    {"he", "windows-1255", U"יוהלארתבמשנםעדכחקפסןגטצזךףץ"},
    {"ar fa", "windows-1256 ISO-8859-6", U"اليمونرتبةعدسفهكقأحجىشطصإخزضذثغئءظؤآپچگکژ"},
    {"th", "windows-874", U"านรอก่เงม้ัยีวดลทิตสะบปคหแพขจไใช็ืุำู์โึถผซณศษญธฐภฟฝฉ"},
    // These have too many characters to list: see ideograph_cost.
    {"ja", "Shift_JIS EUC-JP", {}},
    {"zh", "GB18030 Big5", {}},
    {"ko", "windows-949", {}},
};

constexpr double kOtherLanguageCost = 5;
constexpr double kRarerCodePageCost = 1.2;
constexpr double kForeignLetterCost = 9;
constexpr double kImpossibleCost = 25;
constexpr double kSureMargin = 3;
constexpr size_t kMostSampledBytes = 4096;
constexpr char32_t kSoftHyphenSign = 0xAD;
constexpr char32_t kSubstitute = 0x1A;  // What ICU makes of a stray byte in a multi-byte code page.

// Signs that may stand between two letters, and those that are common beside a word.
constexpr std::u32string_view kJoiners = U"’´–—…·\u00A0";
constexpr std::u32string_view kCommonSigns = U"‘“”„‚«»°€£©®™§•¿¡№×±،؟、。，：（）「」\u3000";

bool is_among(char32_t c, std::u32string_view set) {
  return set.find(c) != std::u32string_view::npos;
}
bool is_any_letter(char32_t c) {
  return (U_GET_GC_MASK(c) & (U_GC_L_MASK | U_GC_M_MASK)) != 0 && !is_among(c, U"ªºµˆˇ");
}
constexpr bool is_latin(char32_t c) { return c < 0x250; }
constexpr bool is_east_asian(char32_t c) { return c >= 0x3000; }

// The stretches around the bytes beyond ASCII, cut only where no multi-byte character can be.
std::string sample_of(std::string_view bytes) {
  std::string sample;
  for (size_t at = ascii_prefix_length(bytes);
       at < bytes.size() && sample.size() < kMostSampledBytes;) {
    const size_t begin = at - std::min<size_t>(at, 2);
    size_t plain = 0;
    for (; at < bytes.size() && plain < 4 && at - begin < kMostSampledBytes; ++at)
      plain = (bytes[at] & 0x80) != 0 ? 0 : plain + 1;
    sample.append(bytes.substr(begin, at - begin)).push_back(' ');
    at += ascii_prefix_length(bytes.substr(at));
  }
  return sample;
}

double sign_cost(char32_t before, char32_t sign, char32_t after) {
  if (sign == kReplacementCharacter || u_iscntrl(sign) || u_charType(sign) == U_PRIVATE_USE_CHAR) {
    return sign == kSoftHyphenSign ? kForeignLetterCost : kImpossibleCost;
  }
  if (is_among(sign, kJoiners))
    return 3.5 + (sign != U'’' && is_any_letter(before) && is_any_letter(after) ? 2 : 0);
  const int touching = (is_any_letter(before) ? 1 : 0) + (is_any_letter(after) ? 1 : 0);
  if (is_among(sign, kCommonSigns)) return touching == 2 && !is_east_asian(sign) ? 11 : 4.5;
  return sign == before ? 2 : 8 + 2.5 * touching;
}

// Real Cyrillic and Greek text is strewn with the Latin letters that look the same.
double mixed_script_cost(char32_t neighbour) {
  if (!is_ascii_letter(neighbour)) return 0;
  return is_among(neighbour, U"aeojAEOJKMT") ? 1.5 : 6;
}

double capital_cost(char32_t before, char32_t after) {
  if (u_islower(before)) return 7;
  if (!u_isupper(before)) return 2;
  return u_islower(after) ? 5 : 0.7;
}

// What a letter's neighbours say: words keep to one script and one case, and accents are sparse.
double company_cost(char32_t before, char32_t letter, char32_t after) {
  if (is_east_asian(letter)) return is_ascii_letter(before) || is_ascii_letter(after) ? 4 : 0;
  double cost = 0;
  if (u_isupper(letter)) {
    cost += capital_cost(before, after);
  } else if (is_ascii_upper(after)) {
    cost += 5;
  }
  if (!is_any_letter(before) && !is_any_letter(after)) cost += 2;
  if (is_latin(letter)) return cost + (before >= 0x80 && is_any_letter(before) ? 2 : 0);
  return cost + mixed_script_cost(before) + mixed_script_cost(after);
}

double ideograph_cost(char32_t letter, std::string_view language) {
  if (letter >= 0x3040 && letter < 0x3100) return language == "ja" ? 4.5 : 14;
  if (letter >= 0xAC00 && letter < 0xD7A4) return language == "ko" ? 7.2 : 14;
  if (letter < 0x4E00 || letter >= 0xA000 || language == "ko") return 14;
  return language == "zh" ? 8.3 : 9;
}

double letter_cost(char32_t letter, const WritingHabits& habits) {
  if (habits.letters.empty()) return ideograph_cost(letter, habits.languages);
  const size_t rank = habits.letters.find(letter);
  if (rank == std::u32string_view::npos) return kForeignLetterCost;
  // Frequencies fall off about geometrically with rank.
  constexpr double kFall = 3.5;
  const auto count = static_cast<double>(habits.letters.size());
  return std::log(count / kFall + 0.5) + kFall * static_cast<double>(rank) / count;
}

// The sample as one code page has it.
struct Reading {
  Reading(std::string_view sample, std::string_view code_page) {
    const std::u32string text =
        U' ' + to_utf32(DecodedText(sample, {std::string(code_page)}).text()) + U' ';
    for (size_t at = 1; at + 1 < text.size(); ++at) {
      const char32_t c = text[at];
      if (c == kSubstitute) cost += kImpossibleCost;
      if (c < 0x80) continue;
      if (is_any_letter(c)) {
        letters.push_back(c);
        ++counts[c == U'İ' ? c : u_tolower(c)];
        cost += company_cost(text[at - 1], c, text[at + 1]);
      } else {
        cost += sign_cost(text[at - 1], c, text[at + 1]);
      }
    }
  }

  std::u32string letters;
  std::map<char32_t, size_t> counts;
  double cost = 0;
};

bool is_available(std::string_view code_page) {
  UErrorCode status = U_ZERO_ERROR;
  return icu::LocalUConverterPointer(ucnv_open(std::string(code_page).c_str(), &status)).isValid();
}

struct WeighedReading {
  std::string_view code_page;
  const Reading* reading;
  double cost;
};

}  // namespace

Encoding guess_code_page(std::string_view bytes, std::string_view language) {
  const std::string sample = sample_of(bytes);
  const std::string wanted =
      language.empty() ? "en" : to_ascii_lower(language.substr(0, language.find_first_of("_-,")));
  std::map<std::string_view, Reading> readings;
  std::vector<WeighedReading> candidates;
  for (const WritingHabits& habits : kWritingHabits) {
    const std::vector<std::string_view> languages = split(habits.languages, ' ');
    double prior = std::ranges::find(languages, wanted) != languages.end() ? 0 : kOtherLanguageCost;
    for (const std::string_view code_page : split(habits.code_pages, ' ')) {
      // A page's copy of ICU has only the code pages that dictionaries use.
      if (!readings.contains(code_page) && !is_available(code_page)) continue;
      const Reading& reading = readings.try_emplace(code_page, sample, code_page).first->second;
      double cost = prior + reading.cost;
      for (const auto& [letter, count] : reading.counts)
        cost += static_cast<double>(count) * letter_cost(letter, habits);
      candidates.push_back({code_page, &reading, cost});
      prior += kRarerCodePageCost;
    }
  }
  const WeighedReading best = *std::ranges::min_element(candidates, {}, &WeighedReading::cost);
  const bool has_rival = std::ranges::any_of(candidates, [&](const WeighedReading& other) {
    return other.cost < best.cost + kSureMargin && other.reading->letters != best.reading->letters;
  });
  // Where even the best reading is mostly nonsense, the code page is one that is not listed here.
  const auto high_bytes =
      std::ranges::count_if(sample, [](char byte) { return (byte & 0x80) != 0; });
  const bool fits_badly = best.cost > kOtherLanguageCost + 7.5 * static_cast<double>(high_bytes);
  return {std::string(best.code_page), 0, has_rival || fits_badly};
}

}  // namespace emend
