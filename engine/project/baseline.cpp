#include "project/baseline.h"

#include <algorithm>
#include <charconv>
#include <cstdio>
#include <utility>

#include "check/lines.h"
#include "support/error.h"
#include "support/file.h"
#include "support/format_version.h"
#include "support/hash.h"
#include "support/percent_encoding.h"
#include "unicode/code_points.h"
#include "unicode/encoding.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

constexpr std::string_view kBaselineKind = "baseline";

// Leaves no white space in a field, and only valid UTF-8.
void append_field(std::string& line, std::string_view field) {
  const bool is_text = is_valid_utf8(field);
  line += percent_encoded(field, [&](unsigned char byte) {
    return byte <= ' ' || byte == '%' || byte == '#' || (byte >= 0x80 && !is_text);
  });
}

uint32_t parse_hexadecimal(std::string_view digits, size_t count) {
  uint32_t value = 0;
  const char* const end = digits.data() + digits.size();
  if (digits.size() != count || std::from_chars(digits.data(), end, value, 16).ptr != end) {
    throw Error(ErrorCode::kBadInput, "expected " + std::to_string(count) +
                                          " hexadecimal digits, found '" + std::string(digits) +
                                          "'");
  }
  return value;
}

std::string take_field(std::string_view& line) {
  line = trim(line);
  std::string field;
  while (!line.empty() && !is_ascii_space(line.front())) {
    const bool is_escape = line.front() == '%';
    field += is_escape ? static_cast<char>(parse_hexadecimal(line.substr(1, 2), 2)) : line.front();
    line.remove_prefix(is_escape ? 3 : 1);
  }
  return field;
}

void check_baseline_header(std::string_view line) {
  const std::optional<uint64_t> version = stated_version(line, kBaselineKind);
  if (!version) {
    throw Error(ErrorCode::kBadInput,
                "not a baseline; 'emend check --write-baseline FILE' makes one in a new file");
  }
  require_readable_version({}, *version, kBaselineVersion);
}

}  // namespace

uint32_t hash_line(std::string_view line) {
  std::string text = to_nfc(line);
  std::erase_if(text, [](char byte) { return is_ascii_space(byte); });
  return static_cast<uint32_t>(hash_bytes(text));
}

Baseline::Baseline(std::filesystem::path path)
    : path_(std::move(path)),
      folder_(std::filesystem::path(absolute_.of(path_.native())).parent_path()) {}

void Baseline::read() {
  const std::string bytes = read_file(path_);
  const DecodedText decoded(bytes, detect_encoding(bytes));
  size_t number = 1;
  bool has_header = false;
  try {
    for (document::LineCursor lines(decoded.text()); !lines.done(); lines.next(), ++number) {
      const std::string_view line = trim(lines.line());
      if (line.empty()) continue;
      if (!std::exchange(has_header, true)) check_baseline_header(line);
      if (!line.starts_with('#')) read_entry(line);
    }
  } catch (const Error& error) {
    throw Error(error.code(), path_.string() + ":" + std::to_string(number) + ": " + error.what());
  }
  for (auto file = files_.begin(); file != files_.end();) {
    std::error_code failure;
    if (file->first == "-" || exists(folder_ / file->first, failure) || failure) {
      std::sort(file->second.begin(), file->second.end());
      ++file;
    } else {
      missing_.insert(missing_.end(), file->second.begin(), file->second.end());
      file = files_.erase(file);
    }
  }
  std::sort(missing_.begin(), missing_.end());
}

void Baseline::read_entry(std::string_view line) {
  const std::string file = take_field(line);
  const std::string word = take_field(line);
  const std::string hash = take_field(line);
  if (hash.empty() || !line.empty()) {
    throw Error(ErrorCode::kBadInput, "expected a path, a word and a hash");
  }
  files_[file].push_back({to_nfc(word), parse_hexadecimal(hash, 8)});
}

void Baseline::write() const {
  // The name is the user's choice, but a link that came with the project is not.
  const std::string& project = absolute_.working_folder();
  if (absolute_.of(path_.native()).starts_with(project) && leads_out_of(project, path_)) {
    throw Error(ErrorCode::kBadInput,
                path_.string() + ": leads out of the project; to write there, name the real path");
  }
  std::string text = version_line(kBaselineKind, kBaselineVersion);
  // Or a run without --baseline would report these words, and --fix would change them. The literal
  // is in two parts so as not to switch off the checking of this file.
  text +=
      "# emend:"
      " off\n";
  for (const auto& [file, entries] : files_) {
    for (const Entry& entry : entries) {
      append_field(text, file);
      text += ' ';
      append_field(text, entry.word);
      char hash[16];
      text.append(hash, std::snprintf(hash, sizeof hash, " %08x\n", entry.line_hash));
    }
  }
  write_file_atomically(path_, text);
}

Baseline::Entries Baseline::entries_for(const Subject& subject) {
  const std::string_view source = subject.source;
  Entries entries;
  ByteRange line;
  uint32_t hash = 0;
  for (const Finding& finding : subject.findings) {
    if (finding.range.begin >= line.end && !subject.is_name) {
      line = line_around(source, finding.range.begin);
      hash = hash_line(text_of(source, line));
    }
    entries.push_back({to_nfc(finding.word), hash});
  }
  return entries;
}

std::string Baseline::name_of(const std::filesystem::path& file) const {
  if (file == "-") return file;
  return std::filesystem::path(absolute_.of(file.native())).lexically_relative(folder_);
}

std::vector<bool> Baseline::match(const Subject& subject) const {
  std::vector<bool> is_known(subject.findings.size());
  const auto listed = files_.find(name_of(subject.path));
  const bool is_listed = listed != files_.end();
  const Entries& known = is_listed ? listed->second : missing_;
  const Entries found = entries_for(subject);

  std::map<Entry, ptrdiff_t> uses_of_entry;
  std::map<std::string_view, ptrdiff_t> uses_of_word;
  for (size_t index = 0; index < found.size(); ++index) {
    const Entry& entry = found[index];
    const auto [first, last] = std::equal_range(known.begin(), known.end(), entry);
    is_known[index] = uses_of_entry[entry]++ < last - first;
    if (is_known[index]) ++uses_of_word[entry.word];
  }
  // Only the very same line shows that a file is a renamed one.
  if (!is_listed || subject.is_name) return is_known;
  for (size_t index = 0; index < found.size(); ++index) {
    if (is_known[index]) continue;
    const std::string& word = found[index].word;
    // The entries for the file's name sort first, and do not count for its text.
    const ptrdiff_t allowed = std::ranges::upper_bound(known, word, {}, &Entry::word) -
                              std::upper_bound(known.begin(), known.end(), Entry{word, 0});
    is_known[index] = uses_of_word[word]++ < allowed;
  }
  return is_known;
}

void Baseline::record(const Subject& subject) {
  Entries& entries = files_[name_of(subject.path)];
  std::erase_if(entries, [&](const Entry& entry) { return is_of_name(entry) == subject.is_name; });
  std::ranges::move(entries_for(subject), std::back_inserter(entries));
  std::sort(entries.begin(), entries.end());
}

size_t Baseline::size() const {
  size_t count = 0;
  for (const auto& file : files_) count += file.second.size();
  return count;
}

}  // namespace emend
