#include "dictionary/word_list.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "dictionary/word_flags.h"
#include "support/error.h"
#include "support/file.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr size_t kLinesPerProgressReport = 1 << 16;
constexpr size_t kMaxBadLinesNamed = 10;
constexpr size_t kLinesThatShowTheLayout = 64;
constexpr std::string_view kColumnSeparators = "\t;,";
constexpr std::string_view kAspellHeader = "personal_ws-";

// Also trims what editors and spreadsheets leave: no-break spaces and stray byte-order marks.
std::string_view trim_field(std::string_view field) {
  for (size_t before = field.size() + 1; field.size() < before;) {
    before = field.size();
    field = trim(field);
    for (const std::string_view blank : {"\u00A0", "\uFEFF", "\u200B"}) {
      if (field.starts_with(blank)) field.remove_prefix(blank.size());
      if (field.ends_with(blank)) field.remove_suffix(blank.size());
    }
  }
  if (field.size() > 1 && field.front() == '"' && field.back() == '"') {
    return trim(field.substr(1, field.size() - 2));
  }
  return field;
}

// Takes "1234", "0.25" and "1e-6", and thousands grouped as in "1,234" or "1 234 567".
std::optional<double> parse_count(std::string_view field) {
  if (field.empty() || !is_ascii_digit(field.front())) return std::nullopt;
  if (const auto plain = parse_number<double>(field)) return plain;
  std::string digits;
  size_t group = 0;
  bool is_grouped = false;
  for (size_t position = 0; position < field.size();) {
    const char32_t c = next_code_point(field, position);
    if (is_ascii_digit(c)) {
      digits += static_cast<char>(c);
      ++group;
    } else if (std::u32string_view(U",.' \u00A0\u202F").find(c) != std::u32string_view::npos &&
               (!is_grouped || group == 3)) {
      is_grouped = true;
      group = 0;
    } else {
      return std::nullopt;
    }
  }
  if (group == 3) return parse_number<double>(digits);
  std::string decimal(field);
  std::ranges::replace(decimal, ',', '.');
  return parse_number<double>(decimal);
}

struct Columns {
  std::string_view word;
  std::optional<double> count;
  std::string_view unread;  // A second column that is no count.
};

Columns split_at(std::string_view line, size_t separator) {
  const std::string_view first = trim_field(line.substr(0, separator));
  const std::string_view second = trim_field(line.substr(separator + 1));
  if (const auto count = parse_count(second)) return {first, count};
  if (const auto count = parse_count(first); count && !second.empty()) return {second, count};
  return {first, std::nullopt, second};
}

// `line` has no comment and no space at either end.
Columns split_columns(std::string_view line) {
  const size_t quoted = line.starts_with('"') ? std::min(line.find('"', 1), line.size()) : 0;
  for (const char separator : kColumnSeparators) {
    const size_t at = line.find(separator, quoted);
    if (at == std::string_view::npos) continue;
    // Spreadsheets pad rows with empty columns.
    const size_t end = std::max(at, line.find_last_not_of(separator));
    const Columns columns = split_at(line.substr(0, end + 1), at);
    // A comma may be part of a phrase.
    if (columns.unread.empty() || separator == '\t') return columns;
  }
  for (const size_t at : {line.rfind(' '), line.find(' ', quoted)}) {
    if (at == std::string_view::npos || at < quoted) continue;
    if (const Columns columns = split_at(line, at); columns.count) return columns;
  }
  return {trim_field(line)};
}

std::string_view without_comment(std::string_view line) {
  // C# is a word, so a comment starts the line or follows a space.
  for (size_t at = line.find('#'); at != std::string_view::npos; at = line.find('#', at + 1)) {
    if (at == 0 || is_ascii_space(line[at - 1])) return trim(line.substr(0, at));
  }
  line = trim(line);
  return line.starts_with("//") ? std::string_view() : line;
}

// Most lines are one bare word, and a list can have millions.
bool is_bare_word(std::string_view line) {
  return !line.empty() && std::ranges::all_of(line, [](uint8_t byte) {
    return byte > ';' && byte != 0xC2 && byte != 0xE2 && byte != 0xEF;
  });
}

bool is_column_name(std::string_view line) {
  constexpr std::string_view kNames[] = {"word", "words", "term", "token", "wort", "mot"};
  const std::string first = to_ascii_lower(trim_field(line.substr(0, line.find_first_of("\t;,"))));
  return line.find_first_of("\t;,") != std::string_view::npos &&
         std::ranges::find(kNames, first) != std::end(kNames);
}

class WordListParser {
 public:
  WordListParser(std::string_view name, const WordListOptions& options, const Observer& observer,
                 const WordListVisitor& visit)
      : name_(name), options_(options), observer_(observer), visit_(visit) {}

  void parse(std::string_view text) {
    line_end_ = contains(text, '\n') ? '\n' : '\r';
    const size_t header_lines = count_header_lines(text);
    std::string_view rest = text;
    for (size_t number = 1; !rest.empty(); ++number) {
      if (number % kLinesPerProgressReport == 0) {
        observer_.progress("reading", 1 - static_cast<double>(rest.size()) / text.size());
      }
      std::string_view line = take_until(rest, line_end_);
      if (line.ends_with('\r')) line.remove_suffix(1);
      try {
        if (number > header_lines) parse_line(line);
      } catch (const Error& error) {
        report(number, error.what());
      }
    }
    if (bad_lines_ > kMaxBadLinesNamed) {
      note(std::string(name_) + ": " + std::to_string(bad_lines_ - kMaxBadLinesNamed) +
           " more lines cannot be read");
    }
    if (!faults_.empty()) throw Error(ErrorCode::kBadInput, join(faults_, "\n"));
  }

 private:
  // A header is Aspell's, a bare number of words, or column names above rows with counts. A title
  // may stand above it. A lone first word cannot be told from a header, so it stays a word.
  size_t count_header_lines(std::string_view text) const {
    std::vector<std::pair<size_t, std::string_view>> lines;
    for (size_t number = 1; !text.empty() && lines.size() < kLinesThatShowTheLayout; ++number) {
      const std::string_view line = without_comment(take_until(text, line_end_));
      if (line.find_first_not_of(kColumnSeparators) != std::string_view::npos) {
        lines.emplace_back(number, line);
      }
    }
    if (lines.empty()) return 0;
    const auto has_count = [&](size_t index) {
      return index < lines.size() && split_columns(lines[index].second).count;
    };
    const auto is_header = [&](size_t index) {
      if (index >= lines.size() || has_count(index)) return false;
      const std::string_view line = lines[index].second;
      const bool has_columns = line.find_first_of("\t;, ") != std::string_view::npos;
      return is_column_name(line) || (has_columns && has_count(index + 1));
    };
    const std::string_view first = lines[0].second;
    if (first.starts_with(kAspellHeader)) return lines[0].first;
    if (parse_number<size_t>(first) && lines.size() > 1 && !parse_count(lines[1].second)) {
      return lines[0].first;
    }
    if (!has_count(0) && is_header(1) && has_count(2) && contains(first, ' '))
      return lines[1].first;
    return is_header(0) ? lines[0].first : 0;
  }

  void parse_line(std::string_view line) const {
    if (!is_valid_utf8(line)) {
      throw Error(ErrorCode::kBadInput, "the line is not valid UTF-8, as the rest of the file is");
    }
    if (!options_.is_personal && is_bare_word(line)) return visit_({line, std::nullopt, kWord});
    line = without_comment(line);
    if (line.find_first_not_of(kColumnSeparators) == std::string_view::npos) return;
    const Columns columns = split_columns(line);
    if (!columns.unread.empty() || !std::isfinite(columns.count.value_or(0))) {
      throw Error(ErrorCode::kBadInput,
                  "expected a count after the word, found '" + std::string(columns.unread) + "'");
    }
    if (contains(columns.word, "\uFFFD")) {
      throw Error(ErrorCode::kBadInput, "the word holds a byte that its encoding does not have");
    }
    if (columns.word.empty() && !columns.count) return;
    WordListEntry entry{columns.word, columns.count, kWord};
    if (options_.is_personal) read_personal_marks(entry);
    visit_(entry);
  }

  // Hunspell forbids with "*word" and gives a model as "word/other"; cspell forbids with "!word".
  static void read_personal_marks(WordListEntry& entry) {
    if (entry.word.size() > 1 && (entry.word[0] == '!' || entry.word[0] == '*')) {
      entry.word.remove_prefix(1);
      entry.flags = kForbidden;
    }
    entry.word = entry.word.substr(0, entry.word.find('/', 1));
  }

  void report(size_t line_number, const std::string& cause) {
    if (++bad_lines_ > kMaxBadLinesNamed) return;
    note(std::string(name_) + ":" + std::to_string(line_number) + ": " + cause);
  }

  void note(const std::string& fault) {
    if (options_.is_personal) return observer_.warn(fault);
    faults_.push_back(fault);
  }

  std::string_view name_;
  const WordListOptions& options_;
  const Observer& observer_;
  const WordListVisitor& visit_;
  char line_end_ = '\n';
  size_t bad_lines_ = 0;
  std::vector<std::string> faults_;
};

// Aspell's header may end with the encoding: "personal_ws-1.1 de 12 iso-8859-1".
std::string_view declared_list_encoding(std::string_view bytes) {
  if (!bytes.starts_with(kAspellHeader)) return {};
  const auto fields = split(trim(take_line(bytes)), ' ');
  return fields.size() == 4 ? fields.back() : std::string_view();
}

}  // namespace

DecodedText decode_word_list(std::string_view bytes, EncodingHints hints) {
  if (hints.name.empty()) hints.name = declared_list_encoding(bytes);
  return {bytes, detect_encoding(bytes, hints)};
}

void parse_word_list(std::string_view bytes, std::string_view name, const WordListOptions& options,
                     const Observer& observer, const WordListVisitor& visit) {
  const DecodedText decoded = decode_word_list(bytes, options.encoding);
  if (decoded.encoding().is_doubtful) {
    observer.warn(std::string(name) + ": not UTF-8; read as " + decoded.encoding().name +
                  ", which is a guess. Save it as UTF-8 to be sure");
  }
  WordListParser(name, options, observer, visit).parse(decoded.text());
}

void read_word_list(const std::filesystem::path& path, const WordListOptions& options,
                    const Observer& observer, const WordListVisitor& visit) {
  std::string bytes;
  (path == "-" ? File::standard_input() : File::open_for_reading(path)).read_rest(bytes);
  parse_word_list(bytes, path.string(), options, observer, visit);
}

}  // namespace emend
