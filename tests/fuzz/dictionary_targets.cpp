#include "automaton/expression.h"
#include "dictionary/hunspell/import.h"
#include "dictionary/word_list.h"
#include "dictionary/word_query.h"
#include "dictionary/word_set.h"
#include "fuzz/targets.h"
#include "suggest/suggester.h"
#include "suggest/train/models.h"
#include "support/bytes.h"
#include "support/file.h"
#include "support/hash.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::test {
namespace {

Lexicon lexicon_of(SharedDictionary dictionary) {
  Lexicon lexicon;
  lexicon.add_dictionary(std::move(dictionary));
  return lexicon;
}

void list_first_words(const Lexicon& lexicon, const WordQuery& query) {
  size_t left = 100;
  query_words(lexicon, query, [&](std::string_view, Cost) { return --left > 0; });
}

// Everything that reads a dictionary. A refusal by one section must not hide the others.
void use_dictionary(const SharedDictionary& dictionary, std::string_view word) {
  const Lexicon lexicon = lexicon_of(dictionary);
  Suggester suggester(lexicon);
  dictionary->count_words();
  allow_refusal([&] { list_first_words(lexicon, {.near = std::string(word), .limit = 2}); });
  allow_refusal([&] { suggester.suggest(word, {"in the baby's ", " sleeps in"}, 5); });
  allow_refusal([&] { suggester.complete(word.substr(0, 2), {"the "}, {}); });
  allow_refusal([&] { suggester.complete({}, {"the baby's "}, {}); });
  allow_refusal([&] { suggester.complete(word.substr(0, 2), {}, {.is_subsequence = true}); });
  allow_refusal([&] { suggester.letter_cost(word); });
  allow_refusal([&] { suggester.known_corrections(word); });
}

// Eight bytes of input: overwrite some bytes of a section, or cut it short.
struct Damage {
  uint8_t section;  // One past the last is the header with its table.
  uint8_t size;
  uint16_t offset;
  std::array<char, 4> bytes;

  void apply(std::string& to) const {
    const size_t at = offset % (to.size() + 1);
    if (size == UINT8_MAX) return to.resize(at);
    const size_t count = std::min<size_t>(size % bytes.size() + 1, to.size() - at);
    to.replace(at, count, bytes.data(), count);
  }
};

// The checksums are made right again, or nothing would get past them.
std::string damaged_file(const DictionaryFile& sample, std::string_view damages) {
  std::vector<std::string> parts;
  for (const auto& section : sample.sections()) parts.emplace_back(sample.section(section.name));
  std::vector<Damage> to_front;
  for (; damages.size() >= sizeof(Damage); damages.remove_prefix(sizeof(Damage))) {
    const auto damage = load_unaligned<Damage>(damages.data());
    const size_t index = damage.section % (parts.size() + 1);
    if (index < parts.size()) damage.apply(parts[index]);
    if (index == parts.size()) to_front.push_back(damage);
  }
  DictionaryImage image;
  for (size_t index = 0; index < parts.size(); ++index) {
    image.set_section(sample.sections()[index].name, parts[index]);
  }
  const std::string file = image.serialize();
  const size_t front_size = 24 + 40 * parts.size();
  std::string front = file.substr(0, front_size);
  for (const Damage& damage : to_front) damage.apply(front);
  ByteWriter writer;
  writer.put_raw(front);
  writer.put(hash_bytes(front));
  writer.put_raw(std::string_view(file).substr(front_size + sizeof(uint64_t)));
  return writer.take();
}

// The first byte chooses a stored sample and a word to ask about.
void open_compiled(std::string_view input) {
  static const DictionaryFile samples[] = {
      DictionaryFile(stored_sample("list.emd")), DictionaryFile(stored_sample("affixes.emd")),
      DictionaryFile(stored_sample("prefixes.emd")), DictionaryFile(stored_sample("sounds.emd"))};
  constexpr std::string_view kWords[] = {"fizzicks", "Cxt",      "boathuoses", "unrered",
                                         "thecat",   "sunlihgt", "11th-CITYS", "xqzv"};
  if (input.empty()) return;
  const auto choice = static_cast<uint8_t>(input[0]);
  allow_refusal([&] {
    const auto dictionary = std::make_shared<Dictionary>(write_fuzzed_file(
        "fuzzed.emd", damaged_file(samples[choice % std::size(samples)], input.substr(1))));
    for (const std::string_view word : {"boathouses", "UNWORKABLES", "sunlight", "11th", "Paris"}) {
      dictionary->speller().judge(word);
    }
    use_dictionary(dictionary, kWords[choice / std::size(samples) % std::size(kWords)]);
    dictionary->file().verify();
  });
}

// Form feeds part the affix file, the entries, and words to judge.
void import_hunspell(std::string_view input) {
  hunspell::Source source{std::string(take_until(input, '\f')),
                          std::string(take_until(input, '\f'))};
  std::optional<DictionaryImage> image;
  allow_refusal([&] { image = hunspell::import(std::move(source), "", {}); });
  if (!image) return;
  // What we wrote ourselves must open.
  const auto dictionary = std::make_shared<Dictionary>(*image, "fuzzed");
  for (const std::string_view word : split(input, '\n')) dictionary->speller().judge(word);
  allow_refusal(
      [&] { Suggester(lexicon_of(dictionary)).suggest(take_line_up_to_feed(input), {}, 5); });
}

// The first byte says whether the list is personal.
void compile_word_list(std::string_view input) {
  if (input.empty()) return;
  WordSet words;
  ModelSources sources;
  allow_refusal([&] {
    parse_word_list(input.substr(1), "fuzzed", {.is_personal = input[0] % 2 != 0}, {},
                    [&](const WordListEntry& entry) {
                      require(is_valid_utf8(entry.word), "a word is not UTF-8");
                      words.add(entry.word, entry.flags);
                      if (entry.count)
                        sources.counts.push_back({std::string(entry.word), *entry.count});
                    });
  });
  DictionaryImage image = words.to_image("en");
  attach_models(image, sources, {});
  Dictionary(image, "fuzzed").file().verify();
}

// The first byte chooses between a regular expression and a glob.
void query_by_expression(std::string_view input) {
  static const Lexicon lexicon =
      lexicon_of(std::make_shared<Dictionary>(stored_sample("list.emd")));
  if (input.empty()) return;
  const auto parse = input[0] % 4 == 3 ? parse_glob : parse_regex;
  allow_refusal([&] { list_first_words(lexicon, {.expressions = {parse(input.substr(1))}}); });
}

}  // namespace

FuzzTargets dictionary_targets() {
  return {{"compiled", open_compiled},
          {"hunspell", import_hunspell},
          {"words", compile_word_list},
          {"regex", query_by_expression}};
}

}  // namespace emend::test
