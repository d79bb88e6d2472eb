#include "suggest/search/passage_reader.h"

#include <algorithm>

#include "support/hash.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::ranking {
namespace {

constexpr size_t kCachedWords = size_t{1} << 14;

template <typename Model>
Model open_required(const WordModel& model, std::string_view section) {
  ByteReader reader = open_model(model.dictionary().file(), section).value();
  return Model(reader);
}

}  // namespace

bool PassageReader::can_read(const Dictionary& dictionary) {
  return std::ranges::all_of(
      std::array{kConfusionsSection, kGapsSection, kVocabularySection, kContextSection},
      [&](std::string_view name) {
        return std::ranges::count(dictionary.file().sections(), name,
                                  &DictionaryFile::Section::name) > 0;
      });
}

PassageReader::PassageReader(SharedDictionary dictionary)
    : model_(std::move(dictionary), false),
      vocabulary_(*model_.vocabulary()),
      gaps_(open_required<GapModel>(model_, kGapsSection)),
      confusions_(open_required<Confusions>(model_, kConfusionsSection)),
      cache_(kCachedWords) {}

const PassageReader::CachedWord& PassageReader::look_up(std::string_view word) {
  const uint64_t hash = hash_bytes(word);
  CachedWord& cached = cache_[hash % kCachedWords];
  if (cached.hash == hash) return cached;
  std::string lower;
  if (!is_ascii(word)) word = lower = model_.dictionary().casing().lower(to_plain_spelling(word));
  const Letters& letters = model_.letters();
  std::optional<NodeIndex> node = kRoot;
  for (size_t position = 0; node && position < word.size();) {
    node =
        vocabulary_.trie().child(*node, letters.find(fold_letter(next_code_point(word, position))));
  }
  const bool is_word = node && (vocabulary_.trie().node(*node).next & kWordEnd) != 0;
  return cached = {hash,
                   is_word ? static_cast<WordId>(vocabulary_.trie().node(*node).word) : kNoWord,
                   node.value_or(kRoot)};
}

bool PassageReader::capitalises_nouns() {
  if (!capitalises_nouns_) capitalises_nouns_ = Profile::of(dictionary()).capitalises_nouns;
  return *capitalises_nouns_;
}

WordId PassageReader::find(std::string_view word) { return look_up(word).word; }

WordId PassageReader::find_joined(size_t place) {
  const StoredTrie& trie = vocabulary_.trie();
  const Letters& letters = model_.letters();
  const std::string_view rest = text_at(place + 1);
  NodeIndex node = nodes_[place];
  for (size_t position = 0; node != kRoot && position < rest.size();) {
    const Letter letter = letters.find(fold_letter(next_code_point(rest, position)));
    if ((trie.node(node).next & letters.set_of(letter)) == 0) return kNoWord;
    node = trie.child(node, letter).value_or(kRoot);
  }
  const bool is_word = node != kRoot && (trie.node(node).next & kWordEnd) != 0;
  return is_word ? static_cast<WordId>(trie.node(node).word) : kNoWord;
}

void PassageReader::read(std::string_view text, std::span<const Symbol> symbols) {
  text_ = text;
  symbols_ = symbols;
  words_.assign(symbols.size(), kNoWord);
  nodes_.assign(symbols.size(), kRoot);
  is_name_.assign(symbols.size(), false);
  gap_words_.resize(symbols.size());
  bool is_in_sentence = false;
  for (size_t place = 0; place < symbols.size(); ++place) {
    const Mark mark = symbols[place].mark;
    gap_words_[place] = GapWord::of(mark);
    if (mark == Mark::kWord) {
      const CachedWord& cached = look_up(text_at(place));
      nodes_[place] = cached.node;
      is_name_[place] = is_in_sentence && starts_with_capital(text_at(place));
      assume(place, cached.word);
    }
    is_in_sentence = is_in_sentence_after(mark, is_in_sentence);
  }
}

void PassageReader::assume(size_t place, WordId word) {
  words_[place] = word;
  gap_words_[place] = is_name_[place] ? gaps_.word(word).as_name() : gaps_.word(word);
}

float PassageReader::fit(std::span<const WordId> words, size_t begin, size_t end) const {
  const size_t before = std::min(begin, kGapReach);
  const size_t after = std::min(gap_words_.size() - end, kGapReach);
  std::vector<GapWord> changed(gap_words_.begin() + (begin - before), gap_words_.begin() + begin);
  for (const WordId word : words) changed.push_back(gaps_.word(word));
  changed.insert(changed.end(), gap_words_.begin() + end, gap_words_.begin() + (end + after));
  float sum = 0;
  for (size_t place = before; place < before + words.size(); ++place) {
    sum += gaps_.fit(changed[place], gaps_.gap(window_around(changed, place, place + 1)));
  }
  return sum / static_cast<float>(words.size());
}

Token PassageReader::token_at(size_t place) const {
  return ends_sentence(symbols_[place].mark) ? kSentenceBoundary : token_of(words_[place]);
}

Neighbours PassageReader::neighbours(size_t begin, size_t end) const {
  Neighbours around;
  for (Token* token : {&around.last, &around.second_last}) {
    while (begin > 0 && is_passed_over(symbols_[begin - 1].mark)) --begin;
    *token = begin == 0 ? kSentenceBoundary : token_at(--begin);
    if (*token == kSentenceBoundary) break;
  }
  for (Token* token : {&around.next, &around.second_next}) {
    while (end < symbols_.size() && is_passed_over(symbols_[end].mark)) ++end;
    // A paragraph without a full stop may not be finished.
    if (end == symbols_.size() || symbols_[end].mark == Mark::kEdge) break;
    *token = token_at(end++);
    if (*token == kSentenceBoundary) break;
  }
  return around;
}

Cost PassageReader::context_cost(std::span<const WordId> words, const Neighbours& around) {
  const ContextModel& context = *model_.context();
  Token second_last = around.second_last;
  Token last = around.last;
  Cost cost = 0;
  const auto add = [&](Token token) {
    cost += context.surprise(second_last, last, token);
    second_last = std::exchange(last, token);
  };
  for (const WordId word : words) add(token_of(word));
  for (const Token token : {around.next, around.second_next}) {
    if (token == kUnknownToken) break;
    add(token);
  }
  return cost;
}

bool PassageReader::has_bigram(Token first, Token second) {
  return std::ranges::binary_search(model_.context()->followers(first), second);
}

}  // namespace emend::ranking
