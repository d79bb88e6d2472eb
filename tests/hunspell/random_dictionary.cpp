#include "hunspell/random_dictionary.h"

#include <random>
#include <vector>

#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/encoding.h"

namespace emend::test {
namespace {

struct MarkDirective {
  std::string_view keyword;
  char flag;
  unsigned chances;  // One in so many stems and affixes has it.
};

constexpr MarkDirective kWordMarks[] = {{"NEEDAFFIX", 'n', 6},     {"CIRCUMFIX", 'x', 4},
                                        {"FORBIDDENWORD", 'f', 7}, {"KEEPCASE", 'k', 5},
                                        {"WARN", 'w', 6},          {"ONLYINCOMPOUND", 'o', 6}};
constexpr MarkDirective kCompoundMarks[] = {
    {"COMPOUNDFLAG", 'y', 2}, {"COMPOUNDBEGIN", 'b', 2},      {"COMPOUNDMIDDLE", 'm', 3},
    {"COMPOUNDEND", 'e', 3},  {"COMPOUNDPERMITFLAG", 'p', 2}, {"COMPOUNDFORBIDFLAG", '%', 8},
    {"COMPOUNDROOT", 'r', 6}, {"FORCEUCASE", 'u', 8}};
constexpr std::string_view kSwitches[] = {
    "FULLSTRIP",        "FORBIDWARN",       "CHECKSHARPS",         "COMPOUNDMORESUFFIXES",
    "CHECKCOMPOUNDDUP", "CHECKCOMPOUNDREP", "CHECKCOMPOUNDTRIPLE", "SIMPLIFIEDTRIPLE",
    "CHECKCOMPOUNDCASE"};
constexpr std::string_view kPrefixClasses = "PQ";
constexpr std::string_view kSuffixClasses = "IJc";  // Those that Hungarian rules single out.

class DictionaryMaker {
 public:
  explicit DictionaryMaker(uint32_t seed) : random_(seed) {}

  hunspell::Source make() {
    add(is_utf8_ ? "SET UTF-8" : "SET ISO8859-1");
    if (one_in(2)) letters_.emplace_back(one_in(3) ? "ß" : "é");
    if (one_in(8)) add("COMPLEXPREFIXES");
    if (one_in(8)) add("IGNORE '");
    for (const std::string_view keyword : kSwitches) {
      if (one_in(4)) add(std::string(keyword));
    }
    add_marks(kWordMarks);
    if (!one_in(4)) add_compounding();
    if (one_in(6))
      add_table("BREAK", [&] { return pick({"-", "^-", "-$", ".", "^a", "s$", "ii"}); });
    if (one_in(8)) add_table("ICONV", [&] { return joined({text(2, 2), text(1, 2)}); });
    if (one_in(2)) add_table("REP", [&] { return joined({text(1, 2), text(1, 2)}); });
    for (const char flag : kPrefixClasses) add_class("PFX", flag);
    for (const char flag : kSuffixClasses) add_class("SFX", flag);
    const std::string entries = make_entries();
    const Encoding encoding{is_utf8_ ? "UTF-8" : "ISO-8859-1"};
    return {encode_text(affixes_, encoding), encode_text(entries, encoding)};
  }

 private:
  size_t below(size_t limit) { return random_() % limit; }
  bool one_in(size_t chances) { return below(chances) == 0; }
  std::string pick(const std::vector<std::string>& choices) {
    return choices[below(choices.size())];
  }
  // A braced list is evaluated in order, so that a seed means the same with every compiler.
  static std::string joined(const std::vector<std::string>& fields,
                            std::string_view between = " ") {
    return join(fields, between);
  }
  void add(const std::string& line) { affixes_ += line + "\n"; }

  std::string text(size_t shortest, size_t longest) {
    std::string letters;
    for (size_t left = shortest + below(longest - shortest + 1); left > 0; --left) {
      letters += pick(letters_);
    }
    return letters;
  }

  template <typename Row>
  void add_table(const std::string& keyword, const Row& row) {
    const size_t count = 1 + below(2);
    add(keyword + " " + std::to_string(count));
    for (size_t index = 0; index < count; ++index) add(keyword + " " + row());
  }

  void add_marks(std::span<const MarkDirective> marks) {
    for (const MarkDirective& mark : marks) {
      if (one_in(2)) continue;
      add(std::string(mark.keyword) + " " + mark.flag);
      marks_.push_back(mark);
    }
  }

  void add_compounding() {
    add_marks(kCompoundMarks);
    add("COMPOUNDMIN " + std::to_string(1 + below(3)));
    if (one_in(4)) add("COMPOUNDWORDMAX " + std::to_string(2 + below(2)));
    if (one_in(4)) add("COMPOUNDSYLLABLE " + std::to_string(2 + below(4)) + " aié");
    if (one_in(4)) {
      add("LANG hu_HU\nSYLLABLENUM klmc");
      marks_.push_back({"", 'F', 4});
    }
    if (one_in(4)) {
      add_table("COMPOUNDRULE", [&] { return pick({"12", "1*2", "12?", "11*2", "121"}); });
      marks_.insert(marks_.end(), {{"", '1', 2}, {"", '2', 2}});
    }
    if (one_in(4)) {
      add_table("CHECKCOMPOUNDPATTERN", [&] {
        return joined({pick({"a", "t", "is", "0/I", "/J", "a/P"}),
                       pick({"a", "t", any_letter() + "s", "/I", "i/J"})});
      });
    }
  }

  std::string flags(unsigned class_chances) {
    std::string chosen;
    for (const std::string_view classes : {kPrefixClasses, kSuffixClasses}) {
      for (const char flag : classes) {
        if (one_in(class_chances)) chosen += flag;
      }
    }
    for (const MarkDirective& mark : marks_) {
      if (one_in(mark.chances)) chosen += mark.flag;
    }
    return chosen.empty() ? "" : "/" + chosen;
  }

  // In UTF-8, Hunspell's "." takes a byte or two letters beside one that is not ASCII.
  std::string any_letter() const { return is_utf8_ && !is_ascii(letters_.back()) ? "a" : "."; }

  std::string condition() {
    std::string elements;
    for (size_t left = below(3); left > 0; --left) {
      elements += one_in(5)   ? any_letter()
                  : one_in(2) ? text(1, 1)
                              : joined({pick({"[", "[^"}), text(1, 2), "]"}, "");
    }
    return elements.empty() ? "." : elements;
  }

  void add_class(const std::string& keyword, char flag) {
    const std::string start = keyword + " " + flag;
    const size_t count = 1 + below(3);
    add(joined({start, one_in(5) ? "N" : "Y", std::to_string(count)}));
    for (size_t index = 0; index < count; ++index) {
      const std::string strip = one_in(3) ? text(1, 2) : "0";
      std::string append = one_in(6) ? "0" : text(1, 2);
      if (one_in(2)) append += flags(4);
      add(joined({start, strip, append, one_in(2) ? condition() : "."}));
    }
  }

  std::string make_entries() {
    std::string entries = "12\n";
    for (int count = 0; count < 12; ++count) {
      std::string stem = text(1, 4);
      if (one_in(6)) stem[0] = to_ascii_upper(stem[0]);
      if (one_in(10)) stem.back() = to_ascii_upper(stem.back());
      if (one_in(10)) stem += joined({pick({"-", " ", "'"}), text(1, 2)}, "");
      if (one_in(20)) stem += '.';
      entries += stem + flags(2) + "\n";
    }
    return entries;
  }

  std::mt19937 random_;
  bool is_utf8_ = one_in(2);
  std::vector<std::string> letters_{"a", "i", "s", "t"};
  std::vector<MarkDirective> marks_;
  std::string affixes_;
};

}  // namespace

hunspell::Source random_dictionary(uint32_t seed) { return DictionaryMaker(seed).make(); }

}  // namespace emend::test
