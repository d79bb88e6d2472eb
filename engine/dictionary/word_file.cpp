#include "dictionary/word_file.h"

#include <algorithm>
#include <map>
#include <set>
#include <string>

#include "dictionary/word_flags.h"
#include "dictionary/word_list.h"
#include "dictionary/word_set.h"
#include "platform/file_lock.h"
#include "platform/folder.h"
#include "support/error.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

// The lines that have an entry for `word`, which is in NFC, with exactly these flags. What a line
// means depends on the rest of its list.
std::set<size_t> lines_of_entry(std::string_view bytes, std::string_view word, uint32_t flags) {
  std::set<size_t> lines;
  parse_word_list(bytes, {}, {.is_personal = true}, {}, [&](const WordListEntry& entry) {
    if (entry.flags == flags && to_nfc(entry.word) == word) lines.insert(entry.line);
  });
  return lines;
}

bool has_entry(std::string_view bytes, std::string_view word, uint32_t flags) {
  return !lines_of_entry(bytes, word, flags).empty();
}

// For each of `lines`, the other words that it lists.
std::map<size_t, std::vector<std::string>> neighbours_of_entry(std::string_view bytes,
                                                               std::string_view word,
                                                               const std::set<size_t>& lines) {
  std::map<size_t, std::vector<std::string>> neighbours;
  parse_word_list(bytes, {}, {.is_personal = true}, {}, [&](const WordListEntry& entry) {
    if (!lines.contains(entry.line) || to_nfc(entry.word) == word) return;
    neighbours[entry.line].push_back((entry.flags == kForbidden ? "!" : "") +
                                     std::string(entry.word));
  });
  return neighbours;
}

std::string without_entry(std::string_view bytes, std::string_view word, uint32_t flags) {
  const std::set<size_t> lines = lines_of_entry(bytes, word, flags);
  if (lines.empty()) return std::string(bytes);
  auto neighbours = neighbours_of_entry(bytes, word, lines);
  const DecodedText decoded = decode_word_list(bytes, {});
  const std::string_view text = decoded.text();
  std::string kept(bytes.substr(0, decoded.encoding().mark_size));
  std::string_view rest = text;
  for (size_t number = 1; !rest.empty(); ++number) {
    const size_t begin = decoded.stored_offset(text.size() - rest.size());
    take_line(rest);
    if (!lines.contains(number)) {
      kept += bytes.substr(begin, decoded.stored_offset(text.size() - rest.size()) - begin);
    } else if (neighbours.contains(number)) {
      kept +=
          encode_text(join(neighbours[number], ", ").append(line_end_of(text)), decoded.encoding());
    }
  }
  return kept;
}

std::string with_last_line(std::string_view bytes, std::string_view word) {
  const DecodedText decoded = decode_word_list(bytes, {});
  const std::string_view text = decoded.text();
  const std::string_view line_end = line_end_of(text);
  std::string addition(text.empty() || is_line_end(text.back()) ? "" : line_end);
  addition.append(word).append(line_end);
  return std::string(bytes) + encode_text(addition, decoded.encoding());
}

template <typename Change>
void change_word_file(const std::filesystem::path& path, const Change& change) {
  FileLock lock(path);
  lock.take();
  const std::string before = read_file(path);
  std::string after;
  try {
    after = change(before);
  } catch (const Error& error) {
    throw Error(error.code(), path.string() + ": " + error.what());
  }
  if (after != before) write_file_atomically(path, after);
}

// `flags` is kWord or kForbidden. The entry takes the place of the opposite one.
void put_entry(const std::filesystem::path& path, std::string_view word, uint32_t flags) {
  require_storable_word(word);
  const std::string normal = to_nfc(word);
  const std::string line = (flags == kForbidden ? "!" : "") + normal;
  if (!has_entry(line, normal, flags)) {
    throw Error(ErrorCode::kInvalidArgument,
                path.string() + ": '" + normal + "' would not be read back as one word");
  }
  make_folders(path.parent_path());
  change_word_file(path, [&](std::string_view before) {
    std::string after = without_entry(before, normal, flags == kWord ? kForbidden : kWord);
    if (has_entry(after, normal, flags)) return after;
    after = with_last_line(after, line);
    if (has_entry(after, normal, flags)) return after;
    throw Error(ErrorCode::kBadInput, "cannot hold '" + normal + "'; save it as UTF-8");
  });
}

void drop_entry(const std::filesystem::path& path, std::string_view word, uint32_t flags) {
  std::error_code failure;
  if (!exists(path, failure) && !failure) return;
  change_word_file(
      path, [&](std::string_view before) { return without_entry(before, to_nfc(word), flags); });
}

}  // namespace

void add_to_word_file(const std::filesystem::path& path, std::string_view word) {
  put_entry(path, word, kWord);
}

void forbid_in_word_file(const std::filesystem::path& path, std::string_view word) {
  put_entry(path, word, kForbidden);
}

void remove_from_word_file(const std::filesystem::path& path, std::string_view word) {
  drop_entry(path, word, kWord);
}

void stop_forbidding_in_word_file(const std::filesystem::path& path, std::string_view word) {
  drop_entry(path, word, kForbidden);
}

}  // namespace emend
