#include "cli/import/importer.h"
#include "project/config/config_file.h"
#include "support/error.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/encoding.h"

namespace emend::cli::importing {
namespace {

constexpr int kMaxJsonDepth = 64;

// As Python's configparser reads it: an indented line continues the value above.
Json json_of_ini(std::string_view text) {
  Json sections = Json::object();
  std::string section;
  std::string* value = nullptr;
  size_t key_indent = 0;
  while (!text.empty()) {
    const std::string_view written = take_line(text);
    const std::string_view line = trim(written);
    if (line.empty() || contains("#;", line.front())) continue;
    const size_t indent = written.find(line.front());
    if (value != nullptr && indent > key_indent) {
      value->append("\n").append(line);
    } else if (line.starts_with('[')) {
      section = line.substr(1, line.find(']') - 1);
      value = nullptr;
    } else {
      const size_t sign = std::min(line.find_first_of("=:"), line.size());
      Json& entry = sections[section][to_ascii_lower(trim(line.substr(0, sign)))];
      entry = std::string(trim(line.substr(std::min(sign + 1, line.size()))));
      value = entry.get_ptr<std::string*>();
      key_indent = indent;
    }
  }
  return sections;
}

// cspell allows comments, and a comma before a closing bracket. The parser skips only the first.
std::string without_trailing_commas(std::string text) {
  size_t comma = std::string::npos;
  for (size_t at = 0; at < text.size(); ++at) {
    if (text.compare(at, 2, "//") == 0) {
      at = find_line_end(text, at);
    } else if (text.compare(at, 2, "/*") == 0) {
      at = std::min(text.find("*/", at + 2), text.size()) + 1;
    } else if (!is_ascii_space(text[at])) {
      if (contains("]}", text[at]) && comma != std::string::npos) text[comma] = ' ';
      comma = text[at] == ',' ? at : std::string::npos;
      if (text[at] != '"') continue;
      for (++at; at < text.size() && text[at] != '"'; ++at) at += text[at] == '\\' ? 1 : 0;
    }
  }
  return text;
}

Json parse_lenient_json(std::string_view text) {
  const auto limit_depth = [](int depth, Json::parse_event_t, const Json&) {
    if (depth > kMaxJsonDepth) throw Error(ErrorCode::kLimitExceeded, "it is nested too deeply");
    return true;
  };
  try {
    return Json::parse(without_trailing_commas(std::string(text)), limit_depth, true, true);
  } catch (const Json::exception& error) {
    const std::string_view message = error.what();
    throw Error(ErrorCode::kBadInput, std::string(message.substr(message.find("] ") + 2)));
  }
}

}  // namespace

Json read_settings_file(const std::filesystem::path& path) {
  const std::string bytes = read_file(path, kConfigLimit);
  const DecodedText decoded(bytes, detect_encoding(bytes));
  const std::string extension = path.extension().string();
  if (extension == ".toml") return parse_lenient_json(toml_as_json(path, decoded.text()));
  return extension.starts_with(".json") ? parse_lenient_json(decoded.text())
                                        : json_of_ini(decoded.text());
}

std::vector<std::string> strings_in(const Json& value) {
  std::vector<std::string> strings;
  // A string iterates as a list of itself.
  for (const Json& item : value) {
    if (item.is_string() && !value.is_object()) strings.push_back(item.get<std::string>());
  }
  return strings;
}

}  // namespace emend::cli::importing
