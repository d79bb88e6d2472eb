#include "automaton/drawing.h"
#include "automaton/set_operations.h"
#include "catalog/catalog.h"
#include "catalog/language_tag.h"
#include "cli/command.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "cli/terminal.h"
#include "dictionary/combination.h"
#include "language/word_counts.h"
#include "suggest/model/sections.h"

namespace emend::cli {
namespace {

class DictListCommand final : public Command {
 public:
  void declare(Options& options) override { format_.declare(options); }

  int run() override {
    for (const InstalledDictionary& entry : installed_dictionaries()) {
      const std::string path = entry.path.string();
      print(format_.is_json()
                ? "{\"tag\":" + json_string(entry.tag) + ",\"path\":" + json_string(path) + "}\n"
                : printable(entry.tag) + "\t" + printable(path) + "\n");
    }
    return kExitClean;
  }

 private:
  FormatOption format_;
};

std::string_view source_of_counts(const Dictionary& dictionary) {
  const DictionaryFile& file = dictionary.counts_file();
  if (const std::string_view name = file.property(kCountsProperty); !name.empty()) return name;
  const bool has_own = std::ranges::count(file.sections(), ranking::kVocabularySection,
                                          &DictionaryFile::Section::name) > 0;
  return has_own ? "compiled in" : "none";
}

class DictInfoCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.add("DICT", name_, "A dictionary file or a language tag").required();
    format_.declare(options);
  }

  int run() override {
    const SharedDictionary dictionary = open_dictionary(name_, ConsoleObserver());
    const DictionaryFile& file = dictionary->file();
    const DfaHeader& header = dictionary->words().header();
    add_text("path", file.name());
    add_text("language", dictionary->language());
    add_number("format", file.format_version());
    add_number("words", dictionary->count_words());
    add_number("states", header.states);
    add_number("transitions", header.transitions);
    add_number("bytes", file.size());
    add_text("counts", source_of_counts(*dictionary));
    if (format_.is_json()) {
      print("{" + report_.substr(1) + "}\n");
      return kExitClean;
    }
    for (const DictionaryFile::Section& section : file.sections()) {
      add_text("section", std::string(section.name) + ", " + counted(section.size, "byte"));
    }
    print(report_);
    return kExitClean;
  }

 private:
  void add_field(std::string_view name, const std::string& value) {
    constexpr size_t kNameWidth = 13;
    report_ += format_.is_json()
                   ? "," + json_string(name) + ":" + value
                   : std::string(name).append(kNameWidth - name.size(), ' ') + value + "\n";
  }
  void add_text(std::string_view name, std::string_view text) {
    add_field(name, format_.is_json() ? json_string(text) : printable(text));
  }
  void add_number(std::string_view name, uint64_t number) {
    add_field(name, std::to_string(number));
  }

  std::string name_;
  FormatOption format_;
  std::string report_;
};

class DictVerifyCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.add("DICT", names_, "Compiled dictionaries or language tags").required();
  }

  int run() override {
    int status = kExitClean;
    for (const std::string& name : names_) {
      try {
        // A file too damaged to be recognised must not pass as a word list.
        const bool is_tag = is_language_tag(name) && find_dictionary(name) != name;
        const SharedDictionary dictionary =
            is_tag ? open_dictionary(name, ConsoleObserver()) : std::make_shared<Dictionary>(name);
        dictionary->file().verify();
        print(printable(name) + ": intact\n");
      } catch (const Error& error) {
        print_error(error.what());
        status = kExitError;
      }
    }
    return status;
  }

 private:
  std::vector<std::string> names_;
};

class DictDrawCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.add("FILE", name_, "A small dictionary or word list").required();
    options.flag("--trie", as_trie_, "Draw the trie instead of the minimal automaton");
    options.footer("Prints Graphviz source: emend dict draw words.txt | dot -Tsvg > words.svg");
  }

  int run() override {
    StateStore store;
    const StateStore::Id words =
        load_correct_words(*open_dictionary(name_, ConsoleObserver()), store);
    // Flags are not drawn, so states that differ only in them are one.
    const StateStore::Id root = change_values(
        store, words, [](uint32_t) { return kWord; }, store);
    try {
      print(draw_automaton(store, root, as_trie_ ? DrawingShape::kTrie : DrawingShape::kMinimal));
    } catch (const Error& error) {
      if (error.code() != ErrorCode::kLimitExceeded) throw;
      throw Error(error.code(),
                  name_ + ": " + error.what() + "; pick some words with 'emend words'");
    }
    return kExitClean;
  }

 private:
  std::string name_;
  bool as_trie_ = false;
};

}  // namespace

std::unique_ptr<Command> make_dict_list_command() { return std::make_unique<DictListCommand>(); }
std::unique_ptr<Command> make_dict_info_command() { return std::make_unique<DictInfoCommand>(); }
std::unique_ptr<Command> make_dict_verify_command() {
  return std::make_unique<DictVerifyCommand>();
}
std::unique_ptr<Command> make_dict_draw_command() { return std::make_unique<DictDrawCommand>(); }

}  // namespace emend::cli
