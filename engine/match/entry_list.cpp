// Opening entries: an .emx file, or a list with lines of TEXT or TEXT<tab>WEIGHT.

#include <algorithm>
#include <cmath>

#include "dictionary/dictionary_file.h"
#include "dictionary/list_fields.h"
#include "dictionary/word_list.h"
#include "dictionary/word_list_layout.h"
#include "match/entry_index.h"
#include "platform/file_mapping.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/binary.h"
#include "unicode/encoding.h"

namespace emend {
namespace {

using matching::Segment;

constexpr SizeLimit kIndexLimit{size_t{2047} << 20, "an index"};

std::optional<double> parse_weight(std::string_view field) {
  field = trim_field(field);
  if (field.empty()) return 0;
  const bool is_negative = field.starts_with('-');
  const std::optional<double> size = parse_count(field.substr(is_negative || field[0] == '+'));
  if (!size || !std::isfinite(*size)) return std::nullopt;
  return is_negative ? -*size : *size;
}

// As opposed to a weight that is mistyped or missing.
bool names_a_column(std::string_view field) {
  field = trim_field(field);
  const auto is_of_name = [](char c) { return is_ascii_letter(c) || c == ' ' || c == '_'; };
  return std::ranges::all_of(field, is_of_name) && !is_one_of(field, "nan,inf,infinity,null,none");
}

// A spreadsheet that quotes the weight has quoted the text too.
std::string_view text_before(std::string_view line, size_t tab) {
  const std::string_view text = line.substr(0, tab);
  const bool is_quoted = line.substr(tab).starts_with("\t\"") && text.size() >= 2 &&
                         text.starts_with('"') && text.ends_with('"');
  return is_quoted ? text.substr(1, text.size() - 2) : text;
}

// Such text is a valid entry, but a whole list of it is probably a CSV file.
bool ends_like_a_weight(const Entry& entry) {
  const size_t separator = entry.text.find_last_of(",;");
  return entry.weight == 0 && separator != std::string_view::npos &&
         parse_number<double>(entry.text.substr(separator + 1));
}

std::vector<Entry> parse_entries(std::string_view text, const std::string& name,
                                 const Observer& observer) {
  // An editor of DOS marks the end so.
  if (text.ends_with('\x1A')) text.remove_suffix(1);
  std::vector<Entry> entries;
  for (uint64_t number = 1; !text.empty(); ++number) {
    std::string_view line = take_line(text);
    const auto place = [&] { return name + ":" + std::to_string(number) + ": "; };
    if (trim(line).empty()) continue;
    while (line.ends_with('\t')) line.remove_suffix(1);
    const size_t tab = std::min(line.rfind('\t'), line.size());
    const std::optional<double> weight = parse_weight(line.substr(tab));
    if (!weight && number == 1 && names_a_column(line.substr(tab)) && !trim(text).empty()) {
      observer.warn(place() + "skipped as a header, since its last column is not a weight");
    } else if (!weight) {
      throw Error(ErrorCode::kBadInput, place() + "'" + std::string(line.substr(tab + 1, 40)) +
                                            "' is not a weight; a line is TEXT or TEXT<tab>NUMBER");
    } else if (tab > kMaxEntrySize) {
      throw Error(ErrorCode::kLimitExceeded, place() + "an entry may have at most " +
                                                 std::to_string(kMaxEntrySize) + " bytes");
    } else {
      entries.push_back({text_before(line, tab), number, *weight});
    }
  }
  if (entries.size() > 1 && std::all_of(entries.begin() + 1, entries.end(), ends_like_a_weight)) {
    observer.warn(name +
                  ": the numbers that end its lines are read as text; a weight follows a tab");
  }
  return entries;
}

}  // namespace

std::shared_ptr<const Segment> read_entries(std::string bytes, std::string_view name,
                                            const Observer& observer) {
  if (Segment::has_signature(bytes)) return Segment::of(std::move(bytes), name);
  const std::string source(name);
  if (DictionaryFile::has_signature(bytes) || is_binary(bytes)) {
    throw Error(ErrorCode::kBadInput,
                source + ": neither a list of entries nor an index, or a damaged index");
  }
  const DecodedText decoded(bytes, detect_encoding(bytes));
  warn_if_guessed(decoded.encoding(), source, observer);
  return Segment::of(matching::write_segment(parse_entries(decoded.text(), source, observer)),
                     name);
}

std::shared_ptr<const Segment> open_entries(const std::filesystem::path& path,
                                            const Observer& observer) {
  const File file = File::open_input(path);
  const std::string name = file.path().string();
  std::string bytes;
  file.fill(bytes, matching::kIndexSignature.size());
  const size_t size = path == "-" ? 0 : file.size().value_or(0);
  if (size == 0 || !Segment::has_signature(bytes)) {
    file.read_rest(bytes);
    return read_entries(std::move(bytes), name, observer);
  }
  if (size > kIndexLimit.bytes) kIndexLimit.refuse(name);
  const auto mapping = std::make_shared<const FileMapping>(file, size);
  return std::make_shared<const Segment>(mapping, mapping->bytes(), name);
}

}  // namespace emend
