#include "check/rules/glossary/rules.h"

#include "dictionary/list_fields.h"
#include "document/line_blocks.h"
#include "support/error.h"
#include "support/format_version.h"
#include "support/strings.h"

namespace emend {
namespace {

constexpr uint64_t kGlossaryVersion = 1;

constexpr std::string_view kTermColumnNames =
    "term,terms,word,phrase,name,forbidden,avoid,wrong,incorrect,bad,old,from,instead of,find,"
    "don't use,do not use,deprecated";
constexpr std::string_view kReplacementColumnNames =
    "replacement,replacements,replace,replace with,use,use instead,instead,prefer,preferred,"
    "preferred term,right,correct,correction,good,new,to,suggestion,alternative,alternatives";
constexpr std::string_view kRemarkColumnNames =
    "definition,description,meaning,note,notes,comment,comments,explanation";

// trim_field() keeps single quotes, which a dictionary's word may have around it.
std::string glossary_text(std::string_view field) {
  field = trim_field(field);
  for (const auto& [opening, closing] :
       {std::pair<std::string_view, std::string_view>{"'", "'"}, {"‘", "’"}}) {
    const size_t marks = opening.size() + closing.size();
    if (field.size() > marks && field.starts_with(opening) && field.ends_with(closing)) {
      field = field.substr(opening.size(), field.size() - marks);
    }
  }
  return std::string(field);
}

GlossaryRule forbidding(std::string_view phrase, std::string_view replacements) {
  GlossaryRule rule{glossary_text(phrase), std::vector<std::string>()};
  for (const std::string_view replacement : split_fields(replacements, ",;|\t")) {
    rule.replacements->push_back(glossary_text(replacement));
  }
  return rule;
}

class GlossaryParser {
 public:
  GlossaryParser(const std::filesystem::path& path, const Observer& observer,
                 std::vector<GlossaryRule>& rules)
      : name_(path.string()),
        observer_(observer),
        rules_(rules),
        first_rule_(rules.size()),
        separators_(is_one_of(path.extension().string(), ".csv") ? kColumnSeparators : "\t") {}

  void read(std::string_view line, size_t number) {
    line = content_of_line(line);
    if (trim_field(line).empty() || line.starts_with("sep=") || read_header(line)) return;
    const std::string origin = name_ + ":" + std::to_string(number);
    rules_.push_back(parse(line, origin));
    rules_.back().origin = origin;
  }

 private:
  static constexpr size_t kMostTitleLines = 3;

  // The names of the columns say what the columns hold, and that the lines above were titles.
  bool read_header(std::string_view line) {
    if (has_header_ || rules_.size() - first_rule_ > kMostTitleLines) return false;
    const std::vector<std::string_view> names = split_fields(line, kColumnSeparators);
    if (names.size() < 2) return false;
    const auto column_of = [&](std::string_view known) -> size_t {
      const auto is_known = [&](std::string_view name) { return is_one_of(name, known); };
      return std::ranges::find_if(names, is_known) - names.begin();
    };
    term_column_ = column_of(kTermColumnNames);
    replacement_column_ = column_of(kReplacementColumnNames);
    has_header_ = term_column_ < names.size() &&
                  std::min(replacement_column_, column_of(kRemarkColumnNames)) < names.size();
    if (!has_header_) return false;
    if (replacement_column_ == names.size()) replacement_column_ = std::string_view::npos;
    separators_ = line.substr(line.find_first_of(kColumnSeparators), 1);
    rules_.resize(first_rule_);
    return true;
  }

  GlossaryRule parse(std::string_view line, const std::string& origin) const {
    if (const auto sides = split_at_arrow(line); sides && !has_header_) {
      if (split_at_arrow(sides->right)) {
        throw Error(ErrorCode::kBadInput,
                    origin + ": two arrows; write one 'forbidden -> replacement' on each line");
      }
      return forbidding(sides->left, sides->right);
    }
    if (has_header_) return parse_row(line);
    const std::string_view first = trim(take_column(line, separators_));
    if (!split_fields(line, separators_).empty()) return forbidding(first, line);
    std::string term = glossary_text(first);
    for (const char* mark : {",", ";", "=", ": ", "|", "<-", "←", " - ", " – ", " — ", " > "}) {
      if (term.size() < first.size() || !contains(term, mark)) continue;
      observer_.warn(std::string(origin).append(": '").append(term).append(
          "' is read as one term; write 'forbidden -> replacement', or put it in quotes"));
      break;
    }
    return {std::move(term)};
  }

  GlossaryRule parse_row(std::string_view line) const {
    std::string_view term;
    std::string_view replacements;
    for (size_t column = 0; !line.empty(); ++column) {
      const std::string_view field = trim_field(take_column(line, separators_));
      if (column == term_column_) term = field;
      if (column == replacement_column_) replacements = field;
    }
    return replacements.empty() ? GlossaryRule{std::string(term)} : forbidding(term, replacements);
  }

  std::string name_;
  const Observer& observer_;
  std::vector<GlossaryRule>& rules_;
  size_t first_rule_;
  std::string separators_;
  bool has_header_ = false;
  size_t term_column_ = 0;
  size_t replacement_column_ = 0;
};

// Lists pasted from a web page or a word processor come with no-break spaces.
std::string with_plain_spaces(std::string_view line) {
  constexpr std::string_view kNoBreakSpace = "\u00A0";
  std::string plain(line);
  for (size_t at = 0; (at = plain.find(kNoBreakSpace, at)) != std::string::npos;) {
    plain.replace(at, kNoBreakSpace.size(), " ");
  }
  return plain;
}

}  // namespace

void read_glossary_file(const std::filesystem::path& path, const Observer& observer,
                        std::vector<GlossaryRule>& rules) {
  GlossaryParser parser(path, observer, rules);
  const auto read_line = [&](std::string_view written, size_t number) {
    const std::string line = with_plain_spaces(written);
    if (number == 1) require_readable_list(path.native(), trim(line), "glossary", kGlossaryVersion);
    parser.read(line, number);
  };
  for_each_line_of_list(File::open_for_reading(path), "terms", observer, read_line);
}

}  // namespace emend
