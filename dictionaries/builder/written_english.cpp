// The readers of engine/document would do more than is needed here, and every change to them would
// change the dictionaries. These keep the paragraphs, and put a placeholder for code.

#include "written_english.h"

#include <algorithm>
#include <set>

#include "support/error.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"

namespace emend::recipes {
namespace {

using ranking::Mark;
using ranking::Symbol;

constexpr std::string_view kCodePlaceholder = "x_x";
constexpr std::string_view kParagraphEnd = "\n\n";
constexpr size_t kFewestWordsInSentence = 3;

// Removes `text` up to the end of the first `end`, and returns what stood before that.
std::string_view take_through(std::string_view& text, std::string_view end) {
  const std::string_view taken = text.substr(0, text.find(end));
  text.remove_prefix(std::min(taken.size() + end.size(), text.size()));
  return taken;
}

bool is_among(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

void append_html_text(std::string_view html, std::string& text) {
  while (text += take_until(html, '&'), !html.empty()) {
    const std::string_view name = take_until(html, ';');
    text += is_among(name, {"#39", "#8217", "rsquo", "apos"})              ? "'"
            : is_among(name, {"quot", "ldquo", "rdquo", "#8220", "#8221"}) ? "\""
            : is_among(name, {"mdash", "#8212"})                           ? " -- "
            : is_among(name, {"nbsp", "#160"})                             ? " "
                                                                           : "&";
  }
}

std::string text_of_html(std::string_view html) {
  std::string text;
  while (append_html_text(take_until(html, '<'), text), !html.empty()) {
    const std::string_view tag = take_until(html, '>');
    const std::string name = to_ascii_lower(tag.substr(0, tag.find_first_of(" \t\n")));
    if (is_among(name, {"code", "tt", "var", "pre", "script", "style"})) {
      take_through(html, "</" + std::string(tag.substr(0, name.size())) + ">");
      text += kCodePlaceholder;
    } else if (is_among(name, {"p", "/p", "li", "dt", "dd", "td", "div", "blockquote"})) {
      text += kParagraphEnd;
    }
  }
  return text;
}

std::string text_of_pod(std::string_view pod) {
  std::string text;
  while (!pod.empty()) {
    std::string_view paragraph = take_through(pod, kParagraphEnd);
    if (paragraph.empty() || contains("= \t", paragraph[0])) continue;
    while (text += take_until(paragraph, '<'), !paragraph.empty() && !text.empty()) {
      const bool is_emphasis = text.back() == 'I' || text.back() == 'B';
      text.pop_back();
      const std::string_view inner = take_through(paragraph, paragraph[0] == '<' ? ">>" : ">");
      text += is_emphasis ? inner : kCodePlaceholder;
    }
    text += kParagraphEnd;
  }
  return text;
}

// As in a file of fortunes, a line of one percent sign ends a paragraph.
std::string text_of_plain(std::string_view plain) {
  std::string text;
  while (!plain.empty()) text.append(take_through(plain, "\n%\n")).append(kParagraphEnd);
  return text;
}

void append_as_sentence(std::string_view phrase, std::string& text) {
  phrase = trim(phrase);
  if (phrase.empty()) return;
  text.append(phrase).append(contains(".?!", phrase.back()) ? "" : ".").append(kParagraphEnd);
}

// WordNet: numbers | a definition; "an example"; "another"
std::string text_of_glosses(std::string_view data) {
  std::string text;
  while (!data.empty()) {
    std::string_view line = take_line(data);
    take_until(line, '|');
    for (const std::string_view part : split(line, ';')) {
      for (const std::string_view phrase : split(part, '"')) append_as_sentence(phrase, text);
    }
  }
  return text;
}

// Ding: German | German :: English; English [note] | English. Only whole sentences are taken.
std::string text_of_phrasebook(std::string_view data) {
  std::string text;
  while (!data.empty()) {
    std::string_view line = take_line(data);
    take_through(line, " :: ");
    for (const std::string_view entry : split(line, '|')) {
      for (std::string_view phrase : split(entry, ';')) {
        phrase = trim(take_until(phrase, '['));
        if (phrase.empty() || !is_ascii_upper(phrase[0]) || contains(phrase, '/')) continue;
        text.append(phrase).append(kParagraphEnd);
      }
    }
  }
  return text;
}

struct ProseLayout {
  std::string_view name;
  std::string (*text_of)(std::string_view);
  std::initializer_list<std::string_view> extensions;  // Of the files to read in a folder.
};

const ProseLayout kProseLayouts[] = {
    {"html", text_of_html, {".html"}},
    {"pod", text_of_pod, {".pod"}},
    {"text", text_of_plain, {".txt"}},
    {"glosses", text_of_glosses, {".noun", ".verb", ".adj", ".adv"}},
    {"phrasebook", text_of_phrasebook, {}},
};

class SentenceFilter {
 public:
  explicit SentenceFilter(ranking::Corpus& corpus)
      : corpus_(corpus), english_words_(corpus.words().size()) {}

  void add_text(std::string_view text) {
    symbols_.clear();
    ranking::scan_symbols(text, 0, symbols_);
    size_t first = 0;
    for (size_t last = 0; last < symbols_.size(); ++last) {
      if (!ranking::ends_sentence(symbols_[last].mark)) continue;
      const auto sentence = std::span(symbols_).subspan(first, last + 1 - first);
      if (symbols_[last].mark != Mark::kEdge && is_new_english(text, sentence))
        corpus_.add(text, sentence);
      first = last + 1;
    }
  }

 private:
  bool is_new_english(std::string_view text, std::span<const Symbol> sentence) {
    size_t english = 0;
    size_t foreign = 0;
    size_t code = 0;
    uint64_t hash = 0;
    for (const Symbol& symbol : sentence) {
      code += symbol.mark == Mark::kCode || symbol.mark == Mark::kNumber;
      if (symbol.mark != Mark::kWord) continue;
      const uint32_t word = corpus_.number_of(symbol.in(text));
      ++(word < english_words_ ? english : foreign);
      hash = mix_bits(hash + word);
    }
    return english >= kFewestWordsInSentence && english >= 5 * foreign && english >= 3 * code &&
           !std::exchange(seen_[hash >> 1], true);
  }

  ranking::Corpus& corpus_;
  size_t english_words_;
  IntegerMap<bool> seen_;
  std::vector<Symbol> symbols_;
};

}  // namespace

void add_written_english(std::span<const ProseSource> sources, ranking::Corpus& corpus) {
  SentenceFilter filter(corpus);
  for (const ProseSource& source : sources) {
    const ProseLayout* layout = std::ranges::find(kProseLayouts, source.layout, &ProseLayout::name);
    if (layout == std::end(kProseLayouts)) {
      throw Error(ErrorCode::kBadInput, "no layout of prose is called " + source.layout);
    }
    std::set<std::filesystem::path> files{source.path};
    if (is_directory(source.path)) {
      files.clear();
      for (const auto& entry : std::filesystem::recursive_directory_iterator(source.path)) {
        if (entry.is_regular_file() &&
            is_among(entry.path().extension().string(), layout->extensions)) {
          files.insert(entry.path());
        }
      }
    }
    for (const std::filesystem::path& file : files)
      filter.add_text(layout->text_of(read_file(file)));
  }
}

}  // namespace emend::recipes
