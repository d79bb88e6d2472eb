#include "suggest/profile.h"

#include <algorithm>

#include "suggest/model/letters.h"
#include "suggest/model/sections.h"
#include "support/error.h"
#include "support/format_version.h"
#include "support/strings.h"

namespace emend::ranking {
namespace {

using Fields = std::span<const std::string_view>;

struct BuiltInProfile {
  std::string_view name;
  std::string_view text;
};

// The build embeds dictionaries/profiles, so that the library needs no file beside it.
constexpr BuiltInProfile kBuiltInProfiles[] = {
#include "built_in_profiles.inc"
};

constexpr std::pair<std::string_view, Cost GeneralCosts::*> kCostNames[] = {
    {"substitution", &GeneralCosts::substitution},
    {"vowel-substitution", &GeneralCosts::vowel_substitution},
    {"neighbour-substitution", &GeneralCosts::neighbour_substitution},
    {"omission", &GeneralCosts::omission},
    {"insertion", &GeneralCosts::insertion},
    {"neighbour-insertion", &GeneralCosts::neighbour_insertion},
    {"swap", &GeneralCosts::swap},
    {"distant-swap", &GeneralCosts::distant_swap},
    {"undoubling", &GeneralCosts::undoubling},
    {"doubling", &GeneralCosts::doubling},
    {"missing-diacritic", &GeneralCosts::missing_diacritic},
    {"wrong-diacritic", &GeneralCosts::wrong_diacritic},
    {"first-letter", &GeneralCosts::first_letter},
    {"missing-capital", &GeneralCosts::missing_capital},
    {"needless-capital", &GeneralCosts::needless_capital},
    {"missing-space", &GeneralCosts::missing_space},
    {"needless-space", &GeneralCosts::needless_space},
};

[[noreturn]] void reject_directive(const std::string& cause) {
  throw Error(ErrorCode::kBadInput, cause);
}

Cost parse_whole_cost(std::string_view field) {
  const Cost cost = parse_rule_cost(field);
  if (cost < 0) reject_directive("a cost cannot be negative");
  return cost;
}

void read_cost(Profile& profile, Fields fields) {
  for (const auto& [name, member] : kCostNames) {
    if (name != fields[0]) continue;
    profile.costs.*member = parse_whole_cost(fields[1]);
    return;
  }
  reject_directive("no cost is called " + std::string(fields[0]));
}

void add_profile_rule(Profile& profile, Cost cost, std::string_view typed,
                      std::string_view intended) {
  EditRule rule{.cost = cost};
  if (typed.size() > 1 && typed.starts_with('^')) {
    rule.before = kWordBoundary;
    typed.remove_prefix(1);
  }
  if (typed.size() > 1 && typed.ends_with('$')) {
    rule.after = kWordBoundary;
    typed.remove_suffix(1);
  }
  rule.typed = parse_rule_letters(typed);
  rule.intended = parse_rule_letters(intended);
  if (rule.typed != rule.intended) profile.rules.push_back(std::move(rule));
}

void read_typed(Profile& profile, Fields fields) {
  const Cost cost = parse_whole_cost(fields[0]);
  for (const std::string_view intended : fields.subspan(2)) {
    add_profile_rule(profile, cost, fields[1], intended);
  }
}

void read_alike(Profile& profile, Fields fields) {
  const Cost cost = parse_whole_cost(fields[0]);
  for (const std::string_view typed : fields.subspan(1)) {
    for (const std::string_view intended : fields.subspan(1)) {
      add_profile_rule(profile, cost, typed, intended);
    }
  }
}

void read_replace(Profile& profile, Fields fields) {
  const Cost cost = parse_whole_cost(fields[0]);
  for (std::string_view field : fields.subspan(1)) {
    const std::string_view typed = take_until(field, '=');
    if (typed.empty() || field.empty()) reject_directive("replace takes pairs such as goed=went");
    std::string intended(field);
    std::ranges::replace(intended, '_', ' ');
    profile.replacements.push_back(
        {.typed = fold_letters(typed), .intended = intended, .cost = cost});
  }
}

void read_vowels(Profile& profile, Fields fields) {
  profile.vowels += fold_letters(join(fields, ""));
}

void read_layout(Profile& profile, Fields fields) {
  KeyboardLayout& layout = profile.layouts.emplace_back();
  layout.name = fields[0];
  for (const std::string_view row : fields.subspan(1)) layout.rows.push_back(fold_letters(row));
}

void read_keyboard(Profile& profile, Fields fields) {
  if (std::ranges::count(profile.layouts, fields[0], &KeyboardLayout::name) == 0) {
    reject_directive("no layout is called " + std::string(fields[0]));
  }
  profile.keyboard = fields[0];
}

void read_marked(Profile& profile, Fields fields) {
  const std::u32string letters = fold_letters(join(fields, ""));
  if (letters.size() != fields.size()) reject_directive("marked takes single letters");
  for (const char32_t letter : letters.substr(1)) profile.marked.emplace_back(letter, letters[0]);
}

void read_romanised(Profile& profile, Fields fields) {
  for (std::string_view field : fields) {
    const std::string_view latin = take_until(field, '=');
    if (latin.empty() || field.empty()) reject_directive("romanised takes pairs such as lj=љ");
    profile.romanised.emplace_back(fold_letters(latin), fold_letters(field));
  }
}

template <std::vector<std::string> Profile::*list>
void read_list(Profile& profile, Fields fields) {
  (profile.*list).insert((profile.*list).end(), fields.begin(), fields.end());
}

void read_capitals(Profile& profile, Fields fields) {
  if (fields[0] != "nouns" && fields[0] != "names") {
    reject_directive("expected 'nouns' or 'names'");
  }
  profile.capitalises_nouns = fields[0] == "nouns";
}

void read_offensive(Profile& profile, Fields fields) {
  for (const std::string_view field : fields) profile.offensive.push_back(fold_letters(field));
}

void read_frequent(Profile& profile, Fields fields) {
  for (const std::string_view field : fields) profile.frequent.insert(fold_letters(field));
}

void read_confused(Profile& profile, Fields fields) {
  const Cost cost = parse_whole_cost(fields[0]);
  for (const std::string_view field : fields.subspan(1)) {
    ConfusedWords set{.cost = cost};
    for (const std::string_view word : split(field, '/')) set.words.push_back(fold_letters(word));
    if (set.words.size() < 2) reject_directive("confused takes sets such as their/there");
    profile.confused.push_back(std::move(set));
  }
}

struct Directive {
  std::string_view name;
  size_t min_fields;
  void (*read)(Profile&, Fields);
};

constexpr Directive kDirectives[] = {
    {"cost", 2, read_cost},
    {"typed", 3, read_typed},
    {"alike", 3, read_alike},
    {"vowels", 1, read_vowels},
    {"layout", 2, read_layout},
    {"keyboard", 1, read_keyboard},
    {"marked", 2, read_marked},
    {"romanised", 1, read_romanised},
    {"prefixes", 1, read_list<&Profile::prefixes>},
    {"suffixes", 1, read_list<&Profile::suffixes>},
    {"capitals", 1, read_capitals},
    {"offensive", 1, read_offensive},
    {"replace", 2, read_replace},
    {"frequent", 1, read_frequent},
    {"confused", 2, read_confused},
    {"doubles", 1, read_list<&Profile::doubles>},
    {"clitics", 1, read_list<&Profile::clitics>},
    {"elided", 1, read_list<&Profile::elided>},
    {"names-end-like", 1, read_list<&Profile::name_models>},
    {"inclusive", 1, read_list<&Profile::inclusive_endings>},
};

bool matches_pattern(std::u32string_view word, std::u32string_view pattern) {
  const bool is_open_before = pattern.starts_with(kAnyLetter);
  if (is_open_before) pattern.remove_prefix(1);
  if (!pattern.ends_with(kAnyLetter)) {
    return is_open_before ? word.ends_with(pattern) : word == pattern;
  }
  pattern.remove_suffix(1);
  return is_open_before ? word.find(pattern) != std::u32string_view::npos
                        : word.starts_with(pattern);
}

}  // namespace

Profile Profile::built_in(std::string_view tag) {
  const std::string lower = to_ascii_lower(tag);
  const std::string language = lower.substr(0, lower.find_first_of("_-@."));
  Profile profile;
  for (const std::string_view name : {std::string_view("common"), std::string_view(language)}) {
    for (const BuiltInProfile& built_in : kBuiltInProfiles) {
      if (built_in.name == name) profile.read(built_in.text, name);
    }
  }
  return profile;
}

Profile Profile::of(const Dictionary& dictionary) {
  Profile profile = built_in(dictionary.language());
  if (auto reader = open_model(dictionary.file(), kProfileSection)) {
    profile.read(reader->get_string(), dictionary.file().name());
  }
  return profile;
}

void Profile::read(std::string_view text, std::string_view source) {
  constexpr uint64_t kProfileVersion = 1;
  require_readable_list(source, text, "profile", kProfileVersion);
  for_each_directive(text, source, [&](Fields fields) {
    const Directive* directive = std::ranges::find(kDirectives, fields[0], &Directive::name);
    if (directive == std::end(kDirectives)) {
      reject_directive("unknown directive " + std::string(fields[0]));
    }
    if (fields.size() <= directive->min_fields) {
      reject_directive(std::string(fields[0]) + " needs at least " +
                       std::to_string(directive->min_fields) + " fields after it");
    }
    directive->read(*this, fields.subspan(1));
  });
}

bool Profile::is_offensive(std::u32string_view folded) const {
  // An apostrophe parts a word from its clitics: "coon's", "l'enculé".
  const size_t apostrophe = folded.find(U'\'');
  if (apostrophe != std::u32string_view::npos) {
    return is_offensive(folded.substr(0, apostrophe)) ||
           is_offensive(folded.substr(apostrophe + 1));
  }
  return !folded.empty() && std::ranges::any_of(offensive, [&](const std::u32string& pattern) {
    return (pattern[0] == folded[0] || pattern[0] == kAnyLetter) &&
           matches_pattern(folded, pattern);
  });
}

}  // namespace emend::ranking
