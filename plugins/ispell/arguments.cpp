#include "plugins/ispell/arguments.h"

#include <algorithm>
#include <string_view>

namespace emend::ispell {
namespace {

template <typename Value>
struct Named {
  std::string_view name;
  Value value;
};

template <typename Value, size_t kSize>
const Value* look_up(const Named<Value> (&table)[kSize], std::string_view name) {
  const auto* row = std::ranges::find(table, name, &Named<Value>::name);
  return row != std::end(table) ? &row->value : nullptr;
}

constexpr Named<Mode> kModes[] = {
    {"-a", Mode::kPipe},
    {"-l", Mode::kList},
    {"-v", Mode::kVersion},
    {"-vv", Mode::kVersion},
    {"-D", Mode::kListDictionaries},
};

constexpr Named<std::string_view> kFormatFlags[] = {
    {"-t", "tex"}, {"-H", "html"}, {"-X", "xml"}, {"-n", "txt"}};

// Ispell's names for its dictionaries, and what Emacs calls ours when the user has chosen none.
constexpr Named<std::string_view> kTraditionalNames[] = {
    {"american", "en_US"}, {"british", "en_GB"}, {"english", "en_US"}, {"default", ""}};

// These tune how ispell guesses and treats compounds, which Emend's dictionaries decide.
constexpr std::string_view kIgnoredFlags = "mBCSPxbMN";
constexpr std::string_view kLettersWithValue = "dpiTwWj";

struct Option {
  std::string_view name;
  std::string_view value;
  bool has_value = false;
};

// A value may be attached, as in "-den_US" and "--dict=en_US".
Option split_option(std::string_view word) {
  if (word.starts_with("--")) {
    const size_t equals = word.find('=');
    if (equals == std::string_view::npos) return {word};
    return {word.substr(0, equals), word.substr(equals + 1), true};
  }
  return {word.substr(0, 2), word.substr(2), word.size() > 2};
}

bool takes_value(std::string_view name) {
  if (name.size() == 2) return kLettersWithValue.find(name[1]) != std::string_view::npos;
  return name == "--dict" || name == "--words" || name == "--encoding" || name == "--threads";
}

bool names_utf8(std::string_view encoding) {
  std::string letters;
  for (const char c : encoding) {
    if (c != '-') letters += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return letters == "utf8";
}

void apply_option(Arguments& arguments, std::string_view name, std::string_view value) {
  if (name == "-d" || name == "--dict") {
    if (const auto* tag = look_up(kTraditionalNames, value)) value = *tag;
    if (!arguments.languages.empty() && !value.empty()) arguments.languages += ',';
    arguments.languages += value;
  } else if (name == "-p") {
    arguments.personal_file = value;
  } else if (name == "--words") {
    arguments.word_files.emplace_back(value);
  } else if (name == "-i" || name == "--encoding") {
    arguments.encoding = names_utf8(value) ? "" : value;
  }
}

}  // namespace

Arguments parse_arguments(std::span<const std::string> words) {
  Arguments arguments;
  const auto complain = [&](const std::string& fault) {
    if (arguments.fault.empty()) arguments.fault = fault;
  };
  for (size_t index = 0; index < words.size(); ++index) {
    const std::string& word = words[index];
    if (const Mode* mode = look_up(kModes, word)) {
      arguments.mode = std::max(arguments.mode, *mode);
    } else if (const auto* format = look_up(kFormatFlags, word)) {
      arguments.format = *format;
    } else if (word.size() < 2 || word[0] != '-') {
      if (!word.empty() && word != "-") arguments.files.push_back(word);
    } else if (const Option option = split_option(word); takes_value(option.name)) {
      if (option.has_value || ++index < words.size()) {
        apply_option(arguments, option.name, option.has_value ? option.value : words[index]);
      } else {
        complain("the option " + word + " needs a value");
      }
    } else if (word.size() != 2 || kIgnoredFlags.find(word[1]) == std::string_view::npos) {
      complain("unknown ispell option '" + word + "'");
    }
  }
  return arguments;
}

}  // namespace emend::ispell
