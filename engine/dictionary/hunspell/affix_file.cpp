#include "dictionary/hunspell/affix_file.h"

#include <map>

#include "dictionary/hunspell/affix_rules.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::hunspell {
namespace {

struct TraitDirective {
  std::string_view keyword;
  Trait trait;
};

constexpr TraitDirective kTraitDirectives[] = {
    {"NEEDAFFIX", kNeedsAffix},
    {"PSEUDOROOT", kNeedsAffix},
    {"ONLYINCOMPOUND", kOnlyInCompound},
    {"CIRCUMFIX", kCircumfix},
    {"COMPOUNDPERMITFLAG", kPermitsCompound},
    {"NOSUGGEST", kNoSuggest},
    {"SUBSTANDARD", kSubstandard},
    {"FORBIDDENWORD", kForbiddenWord},
    {"KEEPCASE", kKeepsCase},
    {"WARN", kWarns},
    {"COMPOUNDFLAG", kCompoundsAnywhere},
    {"COMPOUNDBEGIN", kCompoundsFirst},
    {"COMPOUNDMIDDLE", kCompoundsMiddle},
    {"COMPOUNDEND", kCompoundsLast},
    {"COMPOUNDLAST", kCompoundsLast},
    {"COMPOUNDFORBIDFLAG", kForbidsCompound},
    {"COMPOUNDROOT", kCountsAsTwoWords},
    {"FORCEUCASE", kForcesCapital},
};

// These tune Hunspell's own suggestions and analyses, or only describe the file.
constexpr std::string_view kIdleDirectives[] = {
    "NAME",        "HOME",         "VERSION",        "MAXCPDSUGS",    "MAXNGRAMSUGS", "MAXDIFF",
    "ONLYMAXDIFF", "SUGSWITHDOTS", "NONGRAMSUGGEST", "LEMMA_PRESENT", "TRY",          "PHONE"};

// These decide how other lines are read, wherever they stand.
constexpr std::string_view kSyntaxDirectives[] = {"SET",      "FLAG",   "LANG",
                                                  "LANGCODE", "IGNORE", "COMPLEXPREFIXES"};

// A count comes first, then the rows.
constexpr std::string_view kTableDirectives[] = {
    "AF", "AM", "REP", "MAP", "BREAK", "ICONV", "OCONV", "COMPOUNDRULE", "CHECKCOMPOUNDPATTERN"};

bool is_among(std::string_view keyword, std::span<const std::string_view> keywords) {
  return std::ranges::find(keywords, keyword) != keywords.end();
}

std::vector<std::string> read_related_letters(std::u32string_view rest) {
  std::vector<std::string> group;
  while (!rest.empty()) {
    const size_t close = rest[0] == '(' ? rest.find(')') : rest.npos;
    group.push_back(to_utf8(close == rest.npos ? rest.substr(0, 1) : rest.substr(1, close - 1)));
    rest.remove_prefix(close == rest.npos ? 1 : close + 1);
  }
  return group;
}

class AffixFileReader {
 public:
  AffixFileReader(SourceFile& file, AffixFile& affixes) : file_(file), affixes_(affixes) {}

  void read(std::string_view language) {
    read_syntax(language);
    for (file_.rewind(); next_directive();) {
      if (fields_[0] == "AF") read_table_line();
    }
    for (file_.rewind(); next_directive();) {
      if (fields_[0] != "AF" && !is_among(fields_[0], kSyntaxDirectives)) read_directive();
    }
    finish();
  }

 private:
  struct Table {
    size_t line;
    size_t announced;
    size_t found = 0;
  };

  bool next_directive() {
    while (file_.next_line(line_)) {
      split_fields(line_, fields_);
      if (!fields_.empty() && !fields_[0].starts_with('#')) return true;
    }
    return false;
  }

  std::string_view field(size_t index) const {
    return index < fields_.size() ? fields_[index] : std::string_view();
  }
  std::u32string text(size_t index) const { return file_.decode(field(index)); }

  void read_syntax(std::string_view language) {
    std::string_view flag_type;
    std::string_view ignored;
    Settings& settings = affixes_.settings;
    while (next_directive()) {
      if (fields_[0] == "SET") read_encoding();
      if (fields_[0] == "FLAG") flag_type = read_flag_type();
      if (fields_[0] == "LANG" || fields_[0] == "LANGCODE") affixes_.language = field(1);
      if (fields_[0] == "IGNORE") ignored = field(1);
      if (fields_[0] == "COMPLEXPREFIXES") settings.is_reversed = true;
    }
    file_.set_encoding(affixes_.encoding, language);
    settings.is_utf8 = affixes_.encoding == "UTF-8";
    settings.ignored = file_.decode(ignored);
    const std::string code = affixes_.language.substr(0, affixes_.language.find_first_of("_-"));
    settings.is_hungarian = code == "hu";
    settings.letter_case.has_dotless_i = code == "tr" || code == "az" || code == "crh" ||
                                         affixes_.encoding == standard_encoding_name("ISO8859-9");
    // In a code page a byte is a letter, which stays the same if the file is saved in another.
    if (flag_type == "num") {
      affixes_.flags.set_syntax(FlagSyntax::kNumber);
    } else if (flag_type == "long") {
      affixes_.flags.set_syntax(settings.is_utf8 ? FlagSyntax::kTwoBytes : FlagSyntax::kTwoLetters);
    } else if (flag_type == "UTF-8" || !settings.is_utf8) {
      affixes_.flags.set_syntax(FlagSyntax::kLetter);
    }
  }

  void read_encoding() {
    const std::string name = standard_encoding_name(field(1));
    if (!name.empty()) {
      affixes_.encoding = name;
      return;
    }
    file_.warn("unknown encoding '" + std::string(field(1)) + "'; reading it as ISO8859-1");
  }

  std::string_view read_flag_type() {
    for (const std::string_view type : {"long", "num", "UTF-8"}) {
      if (contains(field(1), type)) return type;
    }
    file_.warn("FLAG must be long, num or UTF-8");
    return {};
  }

  void read_directive() {
    const std::string_view keyword = fields_[0];
    if (keyword == "SFX" || keyword == "PFX") return rules_.read(fields_);
    if (is_among(keyword, kTableDirectives)) return read_table_line();
    if (is_among(keyword, kIdleDirectives) || read_switch() || read_trait() || read_value()) return;
    if (rules_.expects(fields_)) {
      file_.warn("'" + std::string(keyword) + "' is read as a rule of the class above it");
      return rules_.read(fields_);
    }
    file_.warn("unknown directive '" + to_utf8(text(0)) + "'");
  }

  bool read_switch() {
    Compounding& compounding = affixes_.compounding;
    const std::pair<std::string_view, bool*> switches[] = {
        {"FULLSTRIP", &affixes_.grammar.may_strip_all},
        {"CHECKSHARPS", &affixes_.settings.checks_sharp_s},
        {"FORBIDWARN", &affixes_.settings.forbids_warned},
        {"NOSPLITSUGS", &forbids_splits_},
        {"SYLLABLENUM", &compounding.weighs_suffixes},
        {"COMPOUNDMORESUFFIXES", &compounding.allows_two_suffixes},
        {"CHECKCOMPOUNDDUP", &compounding.checks_duplicates},
        {"CHECKCOMPOUNDREP", &compounding.checks_replacements},
        {"CHECKCOMPOUNDCASE", &compounding.checks_case},
        {"CHECKCOMPOUNDTRIPLE", &compounding.checks_triples},
        {"SIMPLIFIEDTRIPLE", &compounding.simplifies_triples}};
    for (const auto& [keyword, value] : switches) {
      if (keyword == fields_[0]) return *value = true;
    }
    return false;
  }

  bool read_trait() {
    const auto* found = std::ranges::find(kTraitDirectives, fields_[0], &TraitDirective::keyword);
    if (found == std::end(kTraitDirectives)) return false;
    if (fields_.size() < 2) {
      file_.warn(std::string(fields_[0]) + " needs a flag");
    } else {
      constexpr Traits kEnds = kCompoundsFirst | kCompoundsLast;
      const bool is_mirrored = affixes_.settings.is_reversed && (found->trait & kEnds);
      const Traits trait = is_mirrored ? found->trait ^ kEnds : found->trait;
      affixes_.flags.give_trait(affixes_.flags.read_flag(fields_[1], file_), trait);
      affixes_.compounding.declared |= trait;
    }
    return true;
  }

  bool read_value() {
    const std::string_view keyword = fields_[0];
    if (keyword == "KEY") {
      affixes_.hints.keyboard = to_utf8(text(1));
    } else if (keyword == "WORDCHARS") {
      affixes_.word_characters = text(1);
    } else if (keyword == "COMPOUNDMIN") {
      affixes_.settings.shortest_part = std::max(read_number(), 1U);
    } else if (keyword == "COMPOUNDWORDMAX") {
      affixes_.compounding.max_words = std::max(read_number(), 1U);
    } else if (keyword == "COMPOUNDSYLLABLE") {
      affixes_.compounding.max_syllables = read_number();
      if (fields_.size() > 2) affixes_.compounding.vowels = text(2);
    } else {
      return false;
    }
    return true;
  }

  uint32_t read_number() {
    if (field(1).empty() || !is_ascii_digit(field(1)[0])) {
      file_.warn(std::string(fields_[0]) + " needs a number");
    }
    return leading_number(field(1));
  }

  void read_table_line() {
    const std::string_view keyword = fields_[0];
    const auto [table, is_first] = tables_.try_emplace(keyword, Table{file_.line_number(), 0});
    if (is_first && keyword == "BREAK") affixes_.settings.breaks.clear();
    const auto count = parse_number<size_t>(field(1));
    if (count && table->second.found >= table->second.announced &&
        (is_first || fields_.size() == 2) && (is_first || keyword != "AF")) {
      table->second.announced += *count;
      return;
    }
    ++table->second.found;
    if (keyword == "AF") return affixes_.flags.add_alias(field(1), file_);
    if (keyword == "AM") {
      // Only ph: fields are of use, and most aliases have none.
      affixes_.morphology_aliases.push_back(contains(line_, "ph:") ? file_.decode(line_) : U"");
      return;
    }
    const bool needs_pair = keyword != "BREAK" && keyword != "MAP" && keyword != "COMPOUNDRULE";
    if (fields_.size() < (needs_pair ? 3 : 2)) {
      return file_.warn("this " + std::string(keyword) + " line lacks a field");
    }
    read_table_row(keyword);
  }

  void read_table_row(std::string_view keyword) {
    if (keyword == "REP") affixes_.replacements.push_back(read_replacement('^', '$'));
    if (keyword == "ICONV") input_.push_back(read_replacement('_', '_'));
    if (keyword == "OCONV") affixes_.output.push_back(read_replacement('_', '_'));
    if (keyword == "BREAK") affixes_.settings.breaks.push_back(text(1));
    if (keyword == "MAP") affixes_.hints.related.push_back(read_related_letters(text(1)));
    if (keyword == "COMPOUNDRULE") read_compound_rule(field(1));
    if (keyword == "CHECKCOMPOUNDPATTERN") read_joint();
  }

  Replacement read_replacement(char32_t start_mark, char32_t end_mark) const {
    Replacement replacement{text(1), text(2)};
    std::u32string& from = replacement.from;
    replacement.at_start = from.starts_with(start_mark);
    if (replacement.at_start) from.erase(0, 1);
    replacement.at_end = from.ends_with(end_mark);
    if (replacement.at_end) from.pop_back();
    std::ranges::replace(from, U'_', U' ');
    std::ranges::replace(replacement.to, U'_', U' ');
    return replacement;
  }

  void read_compound_rule(std::string_view rest) {
    std::vector<RuleStep>& steps = affixes_.compounding.rules;
    const size_t first_step = steps.size();
    while (!rest.empty()) {
      const bool follows_flag = steps.size() > first_step && steps.back().count == RuleStep::kOnce;
      if (follows_flag && (rest[0] == '*' || rest[0] == '?')) {
        steps.back().count = rest[0] == '*' ? RuleStep::kAnyNumber : RuleStep::kAtMostOnce;
        rest.remove_prefix(1);
        continue;
      }
      const bool is_bracketed = rest[0] == '(' && contains(rest, ')');
      const size_t end = is_bracketed ? rest.find(')') : rest.find_first_of("(*?", 1);
      const std::string_view flags = rest.substr(0, end).substr(is_bracketed);
      rest.remove_prefix(flags.size() + 2 * is_bracketed);
      for (const Flag flag : affixes_.flags.read_flags(flags, file_)) {
        steps.push_back({flag, RuleStep::kOnce});
        affixes_.flags.give_trait(flag, kInCompoundRule);
      }
    }
    steps.push_back({0, RuleStep::kEndOfRule});
  }

  void read_joint() {
    JointPattern& joint = affixes_.compounding.joints.emplace_back();
    std::string_view before = field(1);
    std::string_view after = field(2);
    joint.before = file_.decode(take_until(before, '/'));
    joint.after = file_.decode(take_until(after, '/'));
    joint.flag_before = affixes_.flags.read_flag(before, file_);
    joint.flag_after = affixes_.flags.read_flag(after, file_);
    if (!field(3).starts_with('#')) joint.fused = text(3);
  }

  void finish() {
    rules_.finish();
    for (const auto& [keyword, table] : tables_) {
      if (table.found == table.announced) continue;
      file_.warn_at(table.line, std::string(keyword) + " announces " +
                                    std::to_string(table.announced) + " lines but has " +
                                    std::to_string(table.found));
    }
    const Compounding& compounding = affixes_.compounding;
    if (!(compounding.declared & kForbiddenWord)) {
      affixes_.flags.give_trait(kDefaultForbiddenFlag, kForbiddenWord);
    }
    affixes_.flags.give_trait(kStandsForCapitalsFlag, kStandsForCapitals);
    affixes_.flags.settle_traits();
    affixes_.settings.has_compounds =
        (compounding.declared & (kCompoundsAnywhere | kCompoundsFirst)) ||
        !compounding.rules.empty();
    affixes_.settings.input = ConversionTable(std::move(input_));
    affixes_.hints.may_split = !forbids_splits_;
  }

  SourceFile& file_;
  AffixFile& affixes_;
  AffixRuleReader rules_{file_, affixes_};
  std::string_view line_;
  std::vector<std::string_view> fields_;
  std::map<std::string_view, Table> tables_;
  std::vector<Replacement> input_;
  bool forbids_splits_ = false;
};

}  // namespace

AffixFile::AffixFile(SourceFile& file, std::string_view tag) {
  AffixFileReader(file, *this).read(tag);
}

}  // namespace emend::hunspell
