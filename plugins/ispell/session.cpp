#include "plugins/ispell/session.h"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "plugins/common/completion.h"
#include "plugins/ispell/encodings.h"

namespace emend::ispell {
namespace {

// Emacs offers a suggestion under each of the keys 0 to 9.
constexpr size_t kSuggestions = 10;
constexpr size_t kCompletions = 10;
constexpr std::string_view kCompleteCommand = "$$complete ";

size_t count_characters(std::string_view text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

// Markup inside a word, or the gap inside a phrase, may hold anything. Each control character
// becomes a space, so that it can neither end a line or field nor steer a terminal.
std::string without_controls(std::string_view text) {
  std::string plain;
  for (const char byte : text) {
    const auto value = static_cast<unsigned char>(byte);
    const bool ends_c1_control = value >= 0x80 && value < 0xA0 && plain.ends_with('\xC2');
    if (ends_c1_control) plain.pop_back();
    plain += ends_c1_control || value < ' ' || value == 0x7F ? ' ' : byte;
  }
  return plain;
}

// The line "*" for each word of a stretch that has no mistake.
std::string approvals(std::string_view text) {
  std::string lines;
  size_t begin = 0;
  size_t end = 0;
  while (emend_text_next_word(text.data(), text.size(), end, &begin, &end) != 0) lines += "*\n";
  return lines;
}

}  // namespace

Session::Session(const Arguments& arguments, const Channel& channel)
    : channel_(channel), personal_file_(arguments.personal_file), format_(arguments.format) {
  const auto configuration = make<emend_configuration>(emend_configuration_new, nullptr,
                                                       null_if_empty(arguments.languages));
  // No observer: Emacs would take a warning for a reply.
  checker_ = make<emend_checker>(emend_configuration_load, configuration.get(), nullptr);
  // Its clients choose the dictionary, and the protocol cannot say that a line was left alone.
  require(emend_checker_set_language_detection(checker_.get(), 0));
  for (const std::string& path : arguments.word_files) {
    require(emend_checker_add_word_file(checker_.get(), path.c_str(), nullptr));
  }
  if (personal_file_.empty()) {
    const char* own = emend_configuration_word_file(configuration.get(), EMEND_SCOPE_USER);
    personal_file_ = own != nullptr ? own : "";
  } else if (std::error_code failure; std::filesystem::exists(personal_file_, failure)) {
    require(emend_checker_add_word_file(checker_.get(), personal_file_.c_str(), nullptr));
  }
}

std::string Session::reply(std::string_view line) {
  const std::string_view rest = line.substr(std::min<size_t>(line.size(), 1));
  // A command has no reply in which to refuse a word that no dictionary can hold.
  switch (line.empty() ? '\0' : line.front()) {
    case '^':
      return check_line(rest, 1);
    case '!':
    case '%':
      is_terse_ = line.front() == '!';
      return {};
    case '*':
      add_word(rest);
      return {};
    case '&':
      add_word(to_lower_case(rest));
      return {};
    case '@':
      emend_checker_ignore_word(checker_.get(), rest.data(), rest.size());
      return {};
    case '#':
      save_words();
      return {};
    case '+':
      format_ = rest == "html" || rest == "sgml" ? "html" : rest == "nroff" ? "txt" : "tex";
      return {};
    case '-':
      format_ = "txt";
      return {};
    case '~':
    case '`':
      return {};
    default:
      if (line.starts_with(kCompleteCommand)) return complete(line.substr(kCompleteCommand.size()));
      return line.starts_with("$$") ? std::string() : check_line(line, 0);
  }
}

std::string Session::list(std::string_view text) const {
  std::string lines;
  const auto findings = find(text, 0);
  for (size_t index = 0; const emend_finding* finding = emend_findings_get(findings.get(), index);
       ++index) {
    lines.append(without_controls(text.substr(finding->offset, finding->length))).append("\n");
  }
  return lines;
}

Handle<emend_findings> Session::find(std::string_view text, size_t suggestions) const {
  return make<emend_findings>(emend_checker_check_text, checker_.get(), text.data(), text.size(),
                              format_.c_str(), suggestions);
}

std::string Session::check_line(std::string_view line, size_t skipped) const {
  std::string lines;
  size_t column = skipped;
  size_t done = 0;
  const auto findings = find(line, kSuggestions);
  for (size_t index = 0; const emend_finding* finding = emend_findings_get(findings.get(), index);
       ++index) {
    if (finding->offset < done) continue;
    const std::string_view before = line.substr(done, finding->offset - done);
    const std::string word = without_controls(line.substr(finding->offset, finding->length));
    if (!is_terse_) lines += approvals(before);
    column += count_characters(before);
    // A reply's fields are parted by spaces, so a phrase of the glossary cannot be reported.
    if (word.find(' ') == std::string::npos) lines += describe(*finding, word, column);
    column += count_characters(word);
    done = finding->offset + finding->length;
  }
  if (!is_terse_) lines += approvals(line.substr(done));
  return lines + "\n";
}

std::string Session::describe(const emend_finding& finding, std::string_view word,
                              size_t column) const {
  std::string offered;
  size_t count = 0;
  for (size_t index = 0; const char* text = emend_words_text(finding.suggestions, index, nullptr);
       ++index) {
    if (channel_.can_write(text)) offered.append(count++ == 0 ? " " : ", ").append(text);
  }
  const std::string place = " " + std::to_string(column);
  if (count == 0) return "# " + std::string(word) + place + "\n";
  return "& " + std::string(word) + " " + std::to_string(count) + place + ":" + offered + "\n";
}

std::string Session::complete(std::string_view text) const {
  std::string lines;
  const plugin::Completion found = plugin::complete_last_word(checker_.get(), text, kCompletions);
  for (const std::string& word : found.words) {
    if (channel_.can_write(word)) lines.append(word).append("\n");
  }
  return lines + "\n";
}

void Session::add_word(std::string_view word) {
  if (emend_checker_add_word(checker_.get(), word.data(), word.size()) == EMEND_OK) {
    unsaved_words_.emplace_back(word);
  }
}

void Session::save_words() {
  std::string fault;
  std::erase_if(unsaved_words_, [&](const std::string& word) {
    if (personal_file_.empty()) {
      fault = "there is no home folder to save words in; name a file with -p";
      return false;
    }
    const emend_status status =
        emend_word_file_add(personal_file_.c_str(), word.data(), word.size());
    if (status != EMEND_OK) fault = emend_last_error();
    return status != EMEND_ERROR_INPUT_OUTPUT;
  });
  // The one thing worth breaking the silence for: the user believes that the words are saved.
  if (!fault.empty()) std::fprintf(stderr, "emend: %s\n", fault.c_str());
}

}  // namespace emend::ispell
