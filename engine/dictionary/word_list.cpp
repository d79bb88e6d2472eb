#include "dictionary/word_list.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "dictionary/word_flags.h"
#include "dictionary/word_list_layout.h"
#include "support/error.h"
#include "support/file.h"
#include "support/format_version.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr uint64_t kWordListVersion = 1;
constexpr size_t kLinesPerProgressReport = 1 << 16;
constexpr size_t kMaxBadLinesNamed = 10;

// Most lines are one bare word, and a list can have millions.
bool is_bare_word(std::string_view line) {
  return !line.empty() && std::ranges::all_of(line, [](uint8_t byte) {
    return byte > ';' && byte != '`' && byte != 0xC2 && byte != 0xE2 && byte != 0xEF;
  });
}

class WordListParser {
 public:
  WordListParser(std::string_view name, const WordListOptions& options, const Observer& observer,
                 const WordListVisitor& visit)
      : name_(name), options_(options), observer_(observer), visit_(visit) {}

  void parse(std::string_view text) {
    text_ = text;
    layout_ = detect_list_layout(text);
    has_compound_marks_ = options_.is_personal && has_compound_marks(text);
    std::string_view rest = text;
    for (size_t number = 1; !rest.empty(); ++number) {
      if (number % kLinesPerProgressReport == 0) {
        observer_.progress("reading", 1 - static_cast<double>(rest.size()) / text.size());
      }
      const std::string_view line = take_line(rest);
      if (number == layout_.doubtful_line) warn_of_heading(line, number);
      try {
        if (number > layout_.header_lines) parse_line(line, number);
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
  void parse_line(std::string_view line, size_t number) {
    if (!is_valid_utf8(line)) {
      throw Error(ErrorCode::kBadInput, "the line is not valid UTF-8, as the rest of the file is");
    }
    if (!options_.is_personal && is_bare_word(line))
      return visit_({line, std::nullopt, kWord, {}, number});
    const ListColumns columns = split_list_line(line, layout_.separator);
    if (!columns.unread.empty() || !std::isfinite(columns.count.value_or(0))) {
      throw Error(ErrorCode::kBadInput,
                  "expected a count after the word, found '" + std::string(columns.unread) + "'");
    }
    if (contains(columns.word, "\uFFFD")) {
      throw Error(ErrorCode::kBadInput, "the word holds a byte that its encoding does not have");
    }
    // A table may have a rule or a row of units below its header.
    if (columns.word.find_first_not_of('-') == std::string_view::npos && !columns.count) return;
    if (columns.count) return visit_entry({columns.word, count_of(columns, number)}, number);
    const std::vector<std::string_view> words = split_run_of_words(line, !options_.is_personal);
    for (const std::string_view word : words) visit_entry({word}, number);
    if (words.empty()) visit_entry({columns.word}, number);
  }

  void visit_entry(WordListEntry entry, size_t number) const {
    entry.flags = kWord;
    entry.line = number;
    if (options_.is_personal) read_personal_marks(entry);
    visit_(entry);
  }

  std::optional<double> count_of(const ListColumns& columns, size_t number) {
    const std::string_view written = columns.written_count;
    if (!is_ambiguous_count(written)) return columns.count;
    if (!decimal_mark_) decimal_mark_ = find_decimal_mark(text_, layout_.separator);
    if (!decimal_mark_) {
      // Counts are whole numbers far more often than they have three decimals.
      decimal_mark_ = contains(written, '.') ? ',' : '.';
      if (*decimal_mark_ == ',') {
        warn(number,
             "the dot in '" + std::string(written) +
                 "' is read as grouping thousands, here and below; for a fraction, write '" +
                 std::string(written) + "0'");
      }
    }
    return resolve_count(written, *decimal_mark_);
  }

  void warn_of_heading(std::string_view line, size_t number) const {
    warn(number, "'" + std::string(trim(line)) + "' is taken for " +
                     (number > layout_.header_lines ? "a word, though it alone has no count"
                                                    : "a heading, and is left out") +
                     "; start a heading with #");
  }

  void warn(size_t number, const std::string& cause) const {
    observer_.warn(std::string(name_) + ":" + std::to_string(number) + ": " + cause);
  }

  // Hunspell forbids with "*word" and gives a model as "word/other". cspell forbids with "!word",
  // frees case with "~word", and allows compounds with "*word*".
  void read_personal_marks(WordListEntry& entry) const {
    std::string_view& word = entry.word;
    if (word.size() > 1 && contains("!*~", word[0])) {
      if (word[0] == '!' || (word[0] == '*' && !has_compound_marks_)) entry.flags = kForbidden;
      word.remove_prefix(1);
    }
    if (word.size() > 1 && word.ends_with('*')) word.remove_suffix(1);
    if (const size_t slash = word.find('/', 1); slash != std::string_view::npos) {
      entry.model = word.substr(slash + 1);
      word = word.substr(0, slash);
    }
  }

  // Only cspell ends a word with a star.
  bool has_compound_marks(std::string_view text) const {
    while (!text.empty()) {
      const std::string_view line = take_line(text);
      if (!contains(line, '*') || !is_valid_utf8(line)) continue;
      const std::string_view word = split_list_line(line, layout_.separator).word;
      if (word.size() > 1 && word.ends_with('*')) return true;
    }
    return false;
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
  std::string_view text_;
  ListLayout layout_;
  std::optional<char> decimal_mark_;  // Sought when the first count needs it.
  bool has_compound_marks_ = false;
  size_t bad_lines_ = 0;
  std::vector<std::string> faults_;
};

// Aspell's header may end with the encoding: "personal_ws-1.1 de 12 iso-8859-1".
std::string_view declared_list_encoding(std::string_view bytes) {
  if (!bytes.starts_with(kAspellListHeader)) return {};
  const auto fields = split(trim(take_line(bytes)), ' ');
  return fields.size() == 4 ? fields.back() : std::string_view();
}

}  // namespace

DecodedText decode_word_list(std::string_view bytes, EncodingHints hints) {
  if (hints.name.empty()) hints.name = declared_list_encoding(bytes);
  return {bytes, detect_encoding(bytes, hints)};
}

void warn_if_guessed(const Encoding& encoding, std::string_view name, const Observer& observer) {
  if (!encoding.is_doubtful) return;
  observer.warn(std::string(name) + ": not UTF-8; read as " + encoding.name +
                ", which is a guess. Save it as UTF-8 to be sure");
}

void parse_word_list(std::string_view bytes, std::string_view name, const WordListOptions& options,
                     const Observer& observer, const WordListVisitor& visit) {
  const DecodedText decoded = decode_word_list(bytes, options.encoding);
  warn_if_guessed(decoded.encoding(), name, observer);
  require_readable_list(name, decoded.text(), "words", kWordListVersion);
  WordListParser(name, options, observer, visit).parse(decoded.text());
}

void read_word_list(const std::filesystem::path& path, const WordListOptions& options,
                    const Observer& observer, const WordListVisitor& visit) {
  parse_word_list(read_input(path), path.string(), options, observer, visit);
}

}  // namespace emend
