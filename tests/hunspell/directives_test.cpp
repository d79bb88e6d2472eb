// A model-written case for each directive of hunspell(5). Emend and libhunspell must both give the
// verdicts written here.

#include "common/environment.h"
#include "compare_hunspell/reference.h"
#include "hunspell/small_dictionary.h"
#include "support/strings.h"
#include "unicode/encoding.h"

namespace emend::test {
namespace {

struct DirectiveCase {
  std::string_view name;
  std::string_view affixes;
  std::string_view entries;
  std::string_view good;
  std::string_view wrong;
  std::string_view encoding = "UTF-8";
  std::string_view stored_as = encoding;
};

// clang-format off
const DirectiveCase kAffixCases[] = {
    {"conditions", "SFX S Y 3|SFX S y ies [^aeiou]y|SFX S 0 s [aeiou]y|SFX S 0 es .[sx]",
     "city/S|toy/S|box/S|x/S", "cities toys boxes", "citys toies xes"},
    {"a dash and a dot in brackets", "SFX S Y 1|SFX S 0 s [a-c.]", "ma/S|mb/S|m-/S", "mas m-s", "mbs"},
    {"a caret outside brackets", "SFX S Y 1|SFX S 0 s ^[mn]", "pen/S|pet/S", "pens", "pets"},
    {"cross products", "PFX U Y 1|PFX U 0 un .|PFX R N 1|PFX R 0 re .|SFX D Y 1|SFX D 0 ed .|SFX G N 1|SFX G 0 ing .",
     "lock/URDG", "unlocked relock locking", "relocked unlocking"},
    {"a prefix's condition sees the suffix", "PFX P Y 1|PFX P 0 x ab|SFX S Y 2|SFX S 0 b .|SFX S 0 c .",
     "a/PS", "xab ac", "xac xa"},
    {"two suffixes", "SFX A Y 1|SFX A e able/B e|SFX B Y 2|SFX B le ility le|SFX B sable ed sable",
     "use/A|love/A", "usable usability lovability ued", "useility loved"},
    {"homonyms keep their flags apart", "PFX U Y 1|PFX U 0 un .|SFX S Y 1|SFX S 0 s .",
     "kind/U|kind/S", "unkind kinds", "unkinds"},
    {"a suffix allows a prefix", "PFX U Y 1|PFX U 0 un .|SFX A Y 1|SFX A 0 able/U .",
     "read/A", "unreadable readable", "unread"},
    {"a prefix allows a suffix", "PFX E Y 1|PFX E 0 en/D .|SFX D Y 1|SFX D 0 ed .",
     "rich/E", "enrich enriched", "riched"},
    {"CIRCUMFIX", "CIRCUMFIX X|PFX G Y 1|PFX G 0 ge/X .|SFX T Y 2|SFX T en t/GX en|SFX T en e en",
     "sagen/T", "gesagt sage", "sagt gesage gesagen"},
    {"NEEDAFFIX", "NEEDAFFIX N|SFX A Y 2|SFX A 0 ov/NB .|SFX A 0 a .|SFX B Y 1|SFX B 0 i .",
     "sin/NA|dom/NA|dom", "sina sinovi dom", "sin sinov"},
    {"PSEUDOROOT", "PSEUDOROOT N|SFX A Y 1|SFX A 0 a .", "sin/NA", "sina", "sin"},
    {"FULLSTRIP", "FULLSTRIP|SFX P Y 1|SFX P go went go|PFX Q Y 1|PFX Q be was be",
     "go/P|forgo/P|be/Q", "went forwent was", "gowent"},
    {"no FULLSTRIP", "SFX P Y 1|SFX P go went go|PFX Q Y 1|PFX Q be was be",
     "go/P|forgo/P|be/Q", "forwent", "went was"},
    {"COMPLEXPREFIXES", "COMPLEXPREFIXES|PFX A Y 1|PFX A 0 ⲙⲉⲧ/B .|PFX B Y 1|PFX B 0 ⲧⲉⲕ .|SFX C Y 1|SFX C 0 ⲓ/D .|SFX D Y 1|SFX D 0 ⲁ .",
     "ⲟⲩⲣⲟ/AC", "ⲙⲉⲧⲟⲩⲣⲟ ⲧⲉⲕⲙⲉⲧⲟⲩⲣⲟ ⲧⲉⲕⲙⲉⲧⲟⲩⲣⲟⲓ", "ⲧⲉⲕⲟⲩⲣⲟ ⲟⲩⲣⲟⲓⲁ"},
    {"FLAG long", "FLAG long|SFX Aa Y 1|SFX Aa 0 s/B? .|SFX B? Y 1|SFX B? 0 t .", "pin/zzAa|pan/zAaz", "pins pinst", "pans"},
    {"FLAG num", "FLAG num|SFX 65000 Y 1|SFX 65000 0 s/7,9 .|SFX 9 Y 1|SFX 9 0 t .", "pin/3,65000|pan/6500", "pinst", "pans"},
    {"FLAG UTF-8", "FLAG UTF-8|SFX ü Y 1|SFX ü 0 s .", "pin/ü|pan/ö", "pins", "pans"},
    {"AF and AM", "AF 2|AF A # 1|AF B # 2|AM 1|AM po:noun|SFX A Y 1|SFX A 0 s/2 . 1|SFX B Y 1|SFX B 0 t . 1",
     "pin/1\t1|pan/2", "pins pinst pant", "pint pans"},
    {"slashes and data fields", "SFX S Y 1|SFX S 0 s . is:plural", "and\\/or|km\\/h/S po:unit|/|cat/S\tnoun|a:b",
     "and/or km/hs / cats a:b", "and km noun"},
};

const DirectiveCase kWordCases[] = {
    {"case", "SFX S Y 1|SFX S 0 's .", "word|Paris/S|NASA/S|iPod/S",
     "Word WORD PARIS'S NASA'S IPOD IPOD'S", "paris Nasa Nasa's Ipod wOrd IPod"},
    {"dots and numbers", "", "etc.|Dr.|end", "etc. Etc. ETC. DR. end. end... 1,000.5 3-4 ...", "etc Dr dr. 1..2 ,5"},
    {"elision", "PFX L Y 1|PFX L 0 l' .|PFX S Y 1|PFX S 0 Sant' .", "Italia/L|Elia/S", "L'ITALIA SANT'ELIA", "l'italia"},
    {"FORBIDDENWORD", "FORBIDDENWORD X|SFX S Y 1|SFX S 0 s .", "sheep/S|sheeps/X|bad/XS|ijs|Ijs/X|one|one/X|two/X|two",
     "sheep ijs one", "sheeps Sheeps bad bads Ijs two"},
    {"the first derivation decides", "FORBIDDENWORD X|SFX A Y 1|SFX A 0 s .|SFX B Y 1|SFX B 0 es .",
     "axe/A|ax/BX|ore/AX|or/B", "axes", "ores"},
    {"KEEPCASE", "KEEPCASE K|SFX S Y 1|SFX S 0 s .", "kg/KS|Mr./K|Oslo/K", "kg kgs Mr. Oslo", "Kg KGS MR. OSLO"},
    {"CHECKSHARPS", "CHECKSHARPS|KEEPCASE K", "Straße|müßig/K|Maßstoß",
     "STRASSE Müßig MÜSSIG MASSSTOSS", "Strasse MÜßIG"},
    {"LANG tr", "LANG tr_TR", "iş|ısı", "İş İŞ Isı ISI", "Iş İsı"},
    {"dotted I elsewhere", "", "İzmir|imply", "İzmir Imply", "Izmir İmply İMPLY"},
    {"WARN", "WARN W", "nite/W", "nite", "night"},
    {"FORBIDWARN", "WARN W|FORBIDWARN|SFX S Y 1|SFX S 0 s .", "nite/WS|day", "day", "nite nites"},
    {"NOSUGGEST and SUBSTANDARD", "NOSUGGEST N|SUBSTANDARD S", "darn/N|aint/S", "darn aint", "dern"},
    {"ICONV", "ICONV 4|ICONV ’ '|ICONV ﬁ fi|ICONV _v u|ICONV ſ_ s", "it's|fit|uva|is|isa", "it’s ﬁt vva iſ", "vua iſa"},
    {"OCONV", "OCONV 1|OCONV a á", "bar", "bar", "bár"},
    {"IGNORE", "IGNORE ·|PFX R Y 1|PFX R 0 re· .", "pa·per/R", "paper p·a·p·er repaper", "papr"},
    {"default BREAK", "", "up|down|e-mail", "up-down -up down- e-mail-up up-e-mail", "up-dwn e-up up_down"},
    {"BREAK", "BREAK 3|BREAK _|BREAK ^(|BREAK 's$", "up|down", "up_down (up up's (up_down's", "up-down _up up("},
    {"BREAK 0", "BREAK 0", "up|down", "up", "up-down -up"},
    {"ten breaks are too many", "", "a", "a-a-a-a-a-a-a-a-a-a", "a-a-a-a-a-a-a-a-a-a-a"},
    {"ISO8859-2", "SFX ż Y 1|SFX ż ź zia ź", "łoź/ż", "łozia ŁOZIA", "lozia", "ISO8859-2"},
    {"ISO8859-15", "", "œuf|šah", "ŒUF Šah", "oeuf", "ISO8859-15"},
    {"KOI8-R", "SFX A Y 1|SFX A а ы а", "ёлка/A", "Ёлкы", "елка", "KOI8-R"},
    {"cp1251", "", "дума", "ДУМА", "думи", "microsoft-cp1251", "windows-1251"},
};

const DirectiveCase kCompoundCases[] = {
    {"COMPOUNDFLAG and COMPOUNDMIN", "COMPOUNDFLAG C|COMPOUNDMIN 3", "sun/C|flower/C|ox/C|pot",
     "sunflower flowersunsun Sunflower", "sunox sunpot"},
    {"places", "COMPOUNDBEGIN B|COMPOUNDMIDDLE M|COMPOUNDEND E", "one/B|two/M|six/E",
     "onesix onetwosix onetwotwosix", "onetwo twosix sixone oneonesix"},
    {"affixes at the edges", "COMPOUNDFLAG C|PFX P Y 1|PFX P 0 re .|SFX S Y 1|SFX S 0 s .", "pay/CPS|day/CPS",
     "repaydays", "paysday payreday"},
    {"COMPOUNDPERMITFLAG", "COMPOUNDFLAG C|COMPOUNDPERMITFLAG I|PFX P Y 1|PFX P 0 re/I .|SFX S Y 1|SFX S 0 s/I .",
     "pay/CPS|day/CPS", "paysday payreday", "payssday"},
    {"COMPOUNDFORBIDFLAG", "COMPOUNDFLAG C|COMPOUNDPERMITFLAG I|COMPOUNDFORBIDFLAG F|SFX S Y 2|SFX S 0 s/IF .|SFX S 0 er/I .",
     "pay/CS|day/CS|dayer/F", "payerday pays dayer", "paysday dayerpay paydayerpay"},
    {"ONLYINCOMPOUND", "COMPOUNDFLAG C|ONLYINCOMPOUND O|COMPOUNDPERMITFLAG I|SFX F Y 1|SFX F 0 s/OI .",
     "amt/CF|weg/C|cran/CO", "amtsweg cranweg", "amts cran wegamts"},
    {"COMPOUNDMORESUFFIXES", "COMPOUNDFLAG C|COMPOUNDMORESUFFIXES|SFX A Y 1|SFX A 0 er/B .|SFX B Y 1|SFX B 0 s .",
     "pay/CA|day/C", "payersday", "payerday"},
    {"COMPOUNDWORDMAX and COMPOUNDROOT", "COMPOUNDFLAG C|COMPOUNDWORDMAX 3|COMPOUNDROOT R", "sea/C|horse/C|starfish/CR",
     "seaseahorse seastarfish", "seaseaseahorse seaseastarfish"},
    {"COMPOUNDSYLLABLE", "LANG hu|COMPOUNDFLAG C|COMPOUNDWORDMAX 2|COMPOUNDSYLLABLE 4 aeiou|SFX S Y 1|SFX S 0 ban .",
     "kert/C|alma/CS|hal/C", "almaalma kerthalalma kerthalalmaban", "almahalalma"},
    {"CHECKCOMPOUNDDUP", "COMPOUNDFLAG C|CHECKCOMPOUNDDUP", "sun/C|set/C", "sunset sunsunset", "sunsun setsunsun"},
    {"CHECKCOMPOUNDREP", "COMPOUNDFLAG C|CHECKCOMPOUNDREP|REP 1|REP ee e", "bee/C|side/C|line/C|beside",
     "beeline sidebee", "beeside beesideline linebeeside"},
    {"a pair of words", "COMPOUNDFLAG C", "ice/C|cream/C|ice cream", "creamice", "icecream"},
    {"CHECKCOMPOUNDCASE", "COMPOUNDFLAG C|CHECKCOMPOUNDCASE", "town/C|Rome/C|TV/C|new-/C", "Rometown new-Rome", "townRome"},
    {"CHECKCOMPOUNDTRIPLE", "COMPOUNDFLAG C|CHECKCOMPOUNDTRIPLE", "bell/C|like/C|sea/C|aal/C", "likebell", "belllike seaaal"},
    {"SIMPLIFIEDTRIPLE", "COMPOUNDFLAG C|CHECKCOMPOUNDTRIPLE|SIMPLIFIEDTRIPLE", "glass/C|skål/C", "glasskål", "glassskål glaskål"},
    {"CHECKCOMPOUNDPATTERN", "COMPOUNDFLAG C|CHECKCOMPOUNDPATTERN 2|CHECKCOMPOUNDPATTERN a e|CHECKCOMPOUNDPATTERN /X /Y",
     "sea/C|eel/CX|pot/CY", "eelsea seapot poteel", "seaeel eelpot seapoteelpot"},
    {"a fused joint", "COMPOUNDFLAG C|COMPOUNDMIN 1|CHECKCOMPOUNDPATTERN 1|CHECKCOMPOUNDPATTERN a/X i/Y e",
     "maha/CX|indra/CY|rama/C|iti/C", "mahendra ramaindra mahaiti itimahendra", "mahaindra ramendra maheti"},
    {"FORCEUCASE", "COMPOUNDFLAG C|FORCEUCASE U", "kerk/C|straat/CU", "Kerkstraat straatkerk straat", "kerkstraat"},
    {"a forbidden compound", "COMPOUNDFLAG C|FORBIDDENWORD X|SFX S Y 1|SFX S 0 s .", "sun/C|set/CS|sunset/XS",
     "setsun setsets", "sunset sunsets"},
    {"COMPOUNDRULE", "COMPOUNDMIN 1|COMPOUNDRULE 2|COMPOUNDRULE AB*C|COMPOUNDRULE C?BA|SFX S Y 1|SFX S 0 s .",
     "a/AS|b/B|c/CS", "ac abbbc abcs ba cba", "ab asc ccba ca"},
    {"COMPOUNDRULE with long flags", "FLAG long|COMPOUNDMIN 1|COMPOUNDRULE 1|COMPOUNDRULE (aa)(bb)*(cc)?",
     "x/aa|y/bb|z/cc", "xy xyyz xz", "yz xzz"},
};
// clang-format on

void check_case(const DirectiveCase& example) {
  const hunspell::Source source = small_source(
      "SET " + std::string(example.encoding) + "|" + std::string(example.affixes), example.entries);
  const ScratchFolder folder;
  const Encoding encoding{std::string(example.stored_as)};
  folder.write("case.aff", encode_text(source.affixes, encoding));
  const auto path = folder.write("case.dic", encode_text(source.entries, encoding));
  const Observer strict{.on_warning = [](const std::string& message) { BOOST_ERROR(message); }};
  const Dictionary dictionary(hunspell::import(hunspell::read_source(path), "", strict), path);
  const hunspell::Reference reference(path);
  BOOST_TEST_CONTEXT(example.name) {
    BOOST_TEST(accepted_among(dictionary, example.good) == example.good);
    BOOST_TEST(accepted_among(dictionary, example.wrong) == "");
    for (const auto word : split(example.good, ' ')) BOOST_TEST(reference.accepts(word), word);
    for (const auto word : split(example.wrong, ' ')) BOOST_TEST(!reference.accepts(word), word);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(directives)

BOOST_AUTO_TEST_CASE(affixes) { std::ranges::for_each(kAffixCases, check_case); }
BOOST_AUTO_TEST_CASE(words) { std::ranges::for_each(kWordCases, check_case); }
BOOST_AUTO_TEST_CASE(compounds) { std::ranges::for_each(kCompoundCases, check_case); }

BOOST_AUTO_TEST_CASE(the_manual_s_name_for_the_last_part) {
  const Dictionary dictionary = small_dictionary("COMPOUNDBEGIN B|COMPOUNDLAST L", "one/B|six/L");
  BOOST_TEST(accepted_among(dictionary, "onesix sixone") == "onesix");
}

BOOST_AUTO_TEST_CASE(words_that_libhunspell_rejects_by_mistake) {
  const Dictionary dictionary = small_dictionary(
      "SET UTF-8|LANG tr|CHECKSHARPS|SFX A Y 1|SFX A 0 t é.", "İzmir|Fuß|blank |és/A|cafe\u0301");
  constexpr std::string_view kWords = "İZMİR FUẞ blank ést e\u0301st café cafe\u0301";
  BOOST_TEST(accepted_among(dictionary, kWords) == kWords);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
