#include "check/rules/glossary/term_finder.h"

#include <algorithm>
#include <functional>
#include <map>
#include <tuple>
#include <utility>

#include "check/tokens/byte_runs.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr size_t kLongestTermGap = 100;  // In bytes: a line break and the deepest indentation.
constexpr size_t kMaxRememberedWords = 1 << 18;

constexpr uint64_t kUnknownWordSeed = 0x9E3779B97F4A7C15;

enum WatchVerdict : unsigned { kUnwatched = 1, kWatched };

bool is_reported(const TermMatch& match) { return match.kind >= TermMatch::Kind::kWrong; }

bool depends_on_context(ByteRange word, const Glossary::Keys& keys) {
  const auto does = [&](const Glossary::Key::Use& use) {
    return use.words_before + use.words_after > 0 || word.end - word.begin < use.bytes ||
           !use.entry->before.empty() || !use.entry->after.empty();
  };
  return std::ranges::any_of(
      keys, [&](const Glossary::Key* key) { return std::ranges::any_of(key->uses, does); });
}

// Whether markup between two words leaves them in one phrase: emphasis, an entity, one line break,
// and the signs that carry a comment or a quotation on to the next line.
bool is_inline_markup(std::string_view gap) {
  std::string_view next_line = gap;
  take_line(next_line);
  if (std::ranges::any_of(next_line, is_line_end) || trim(next_line) == "-") return false;
  for (size_t place = 0; place < gap.size(); ++place) {
    if (gap[place] == '&') place = std::min(gap.find(';', place), gap.size() - 1);
    const auto byte = static_cast<uint8_t>(gap[place]);
    if (byte < 0x80 && !is_ascii_space(byte) && !contains("*_~{}\\>/#;%!-,.:&", gap[place]))
      return false;
  }
  return true;
}

}  // namespace

std::span<const TermMatch> TermFinder::find(const Prose& prose, ByteRange run,
                                            std::vector<ByteRange>& unknown) {
  prose_ = &prose;
  run_begin_ = run.begin;
  text_ = prose.text().substr(run.begin, run.end - run.begin);
  unknown_.clear();
  for (const ByteRange word : unknown)
    unknown_.push_back({word.begin - run.begin, word.end - run.begin});
  matches_.clear();
  examine_watched_words();
  examine_unknown_words();
  if (matches_.empty()) return {};
  settle_overlaps();
  for (TermMatch& match : matches_)
    match.range = {match.range.begin + run.begin, match.range.end + run.begin};
  auto match = matches_.begin();
  std::erase_if(unknown, [&](ByteRange word) {
    while (match != matches_.end() && match->range.end <= word.begin) ++match;
    if (match == matches_.end() || match->range.begin >= word.end) return false;
    return is_reported(*match) ||
           (match->range.begin <= word.begin && word.end <= match->range.end);
  });
  std::erase_if(matches_, std::not_fn(is_reported));
  return matches_;
}

void TermFinder::examine_watched_words() {
  size_t examined = 0;
  const auto look_at = [&](ByteRange part) {
    if (part.end > examined) examined = examine_part(part);
  };
  ByteRange last_of_block;
  uint64_t last_hash = 0;
  for_each_block_of_runs(
      text_, RunRule::kParts, [&](size_t base, const BlockRuns& runs, size_t count) {
        const auto part_at = [&](size_t index) {
          return ByteRange{base + runs.begins[index], base + runs.ends[index]};
        };
        const std::string_view text = text_.substr(base);
        const bool is_plain = is_ascii(text.substr(0, BlockRuns::kBlockSize));
        uint64_t previous = last_hash;
        for (size_t index = 0; index < count; ++index) {
          const size_t begin = runs.begins[index];
          const uint64_t hash = Glossary::hash_part(text, begin, runs.ends[index]);
          if (glossary_.may_watch(std::exchange(previous, hash), hash) ||
              (!is_plain && !is_ascii(text.substr(begin, runs.ends[index] - begin)))) [[unlikely]] {
            look_at(index > 0 ? part_at(index - 1) : last_of_block);
            look_at(part_at(index));
          }
        }
        if (count > 0) last_of_block = part_at(count - 1);
        last_hash = previous;
      });
}

size_t TermFinder::examine_part(ByteRange part) {
  const auto goes_on = [&](size_t place) {
    return is_ascii_alphanumeric(text_[place]) || text_[place] == '_' || (text_[place] & 0x80) != 0;
  };
  ByteRange run = part;
  while (run.begin > 0 && goes_on(run.begin - 1)) --run.begin;
  while (run.end < text_.size() && goes_on(run.end)) ++run.end;
  const uint64_t hash = hash_byte_run(text_, run.begin, run.end, 0);
  if (runs_.find(hash) == kUnwatched) return run.end;
  if (const Glossary::Key* const* key = watched_.find(hash >> 1)) {
    examine(run, {key, 1});
    return run.end;
  }
  // A run may hold several words: it goes on over any sign beyond ASCII.
  bool is_watched = false;
  const std::string_view text = text_.substr(0, run.end);
  for (auto word = word_after(text, run.begin); word; word = word_after(text, word->end)) {
    const Glossary::Key* key = watched_key(*word);
    if (key == nullptr) continue;
    is_watched = true;
    if (*word == run && watched_.size() < kMaxRememberedWords) watched_[hash >> 1] = key;
    examine(*word, {&key, 1});
  }
  runs_.store(hash, is_watched ? kWatched : kUnwatched);
  return run.end;
}

const Glossary::Key* TermFinder::watched_key(ByteRange word) {
  const Glossary::Key* key = glossary_.find(folded(word));
  const auto is_just_this_term = [&](const Glossary::Key::Use& use) {
    return !use.entry->is_forbidden() && use.entry->phrase.letters() == window_.letters();
  };
  return key == nullptr || !key->is_watched || std::ranges::all_of(key->uses, is_just_this_term)
             ? nullptr
             : key;
}

void TermFinder::examine_unknown_words() {
  for (const ByteRange range : unknown_) {
    const uint64_t hash = hash_byte_run(text_, range.begin, range.end, kUnknownWordSeed);
    if (runs_.find(hash) == kUnwatched) continue;
    bool may_match = false;
    const std::string_view text = text_.substr(0, range.end);
    for (auto word = word_after(text, range.begin); word; word = word_after(text, word->end)) {
      const Glossary::Keys& keys = similar_keys(*word);
      if (keys.empty()) continue;
      // The checker may have flagged only a part of a word, such as one hump of an identifier.
      const bool is_whole = !word_before(text_, word->begin, 0) && !word_after(text_, word->end, 0);
      const size_t known = matches_.size();
      if (is_whole) examine(*word, keys);
      // Without neighbours or signs to look at, the same word would fail again.
      may_match |= !is_whole || matches_.size() > known || depends_on_context(*word, keys) ||
                   is_in_address(text_, *word);
    }
    runs_.store(hash, may_match ? kWatched : kUnwatched);
  }
}

const Glossary::Keys& TermFinder::similar_keys(ByteRange word) {
  const uint64_t hash = hash_byte_run(text_, word.begin, word.end, 0) >> 1;
  if (const Glossary::Keys* known = similar_.find(hash)) return *known;
  Glossary::Keys keys;
  glossary_.find_similar(folded(word), keys);
  if (keys.empty()) return no_keys_;
  if (similar_.size() == kMaxRememberedWords) similar_ = {};
  return similar_[hash] = std::move(keys);
}

std::u32string_view TermFinder::folded(ByteRange word) {
  window_.clear();
  window_.append(text_, word);
  return window_.folded();
}

void TermFinder::examine(ByteRange word, std::span<const Glossary::Key* const> keys) {
  size_t before = 0;
  size_t after = 0;
  for (const Glossary::Key* key : keys) {
    for (const Glossary::Key::Use& use : key->uses) {
      before = std::max<size_t>(before, use.words_before);
      after = std::max<size_t>(after, use.words_after + (word.end - word.begin < use.bytes));
    }
  }
  const size_t anchor = fill_window(word, before, after);
  for (const Glossary::Key* key : keys) {
    for (const Glossary::Key::Use& use : key->uses) try_use(anchor, use);
  }
}

// Returns the place of `word` in the window.
size_t TermFinder::fill_window(ByteRange word, size_t before, size_t after) {
  size_t anchor = 0;
  for (; anchor < before; ++anchor) {
    const std::optional<ByteRange> earlier = word_before(text_, word.begin, kLongestTermGap);
    if (!earlier) break;
    word = *earlier;
  }
  window_.clear();
  for (std::optional next = word; next; next = word_after(text_, next->end, kLongestTermGap)) {
    window_.append(text_, *next);
    if (window_.words().size() > anchor + after) break;
  }
  return anchor;
}

void TermFinder::try_use(size_t anchor, const Glossary::Key::Use& use) {
  const std::vector<Phrase::Word>& words = window_.words();
  if (anchor < use.words_before) return;
  const size_t first = anchor - use.words_before;
  const size_t last = anchor + use.words_after;
  const bool may_be_cut = words[anchor].bytes.end - words[anchor].bytes.begin < use.bytes;
  for (size_t end = last; end <= last + may_be_cut && end < words.size(); ++end) {
    const size_t letters = words[end].end - words[first].begin;
    if (letters + use.edits < use.letters || letters > size_t{use.letters} + use.edits ||
        !may_be_within(use.signature, window_.signature(first, end), use.edits))
      continue;
    const auto match = judge_.judge({text_, window_, first, end, unknown_}, *use.entry);
    size_t word = first;
    while (match && word < end &&
           are_neighbours_in_source(words[word].bytes, words[word + 1].bytes))
      ++word;
    if (match && word == end) matches_.push_back(*match);
  }
}

// In prose, a heading's end or a piece of code is only a blank.
bool TermFinder::are_neighbours_in_source(ByteRange first, ByteRange second) const {
  const size_t begin = prose_->source_range({run_begin_ + first.begin, run_begin_ + first.end}).end;
  const size_t end = std::max(
      begin, prose_->source_range({run_begin_ + second.begin, run_begin_ + second.end}).begin);
  if (const Place* place = prose_->place_of(begin)) return *place == *prose_->place_of(end);
  const std::string_view gap = prose_->source().substr(begin, end - begin);
  return gap == text_.substr(first.end, second.begin - first.end) || is_inline_markup(gap);
}

// The longest wins, then a forbidden phrase, then what is right, then the nearest. Leaves the
// matches in order.
void TermFinder::settle_overlaps() {
  const auto rank = [](const TermMatch& match) {
    return std::tuple(match.range.begin - match.range.end, !match.entry->is_forbidden(),
                      is_reported(match), match.distance, match.range.begin);
  };
  std::ranges::stable_sort(matches_, {}, rank);
  std::map<size_t, TermMatch> kept;  // By end.
  for (const TermMatch& match : matches_) {
    const auto rival = kept.upper_bound(match.range.begin);
    if (rival == kept.end() || rival->second.range.begin >= match.range.end) {
      kept.emplace(match.range.end, match);
    } else if (is_reported(match) && rank(match) == rank(rival->second) &&
               match.entry->rule.text != rival->second.entry->rule.text) {
      rival->second.kind = TermMatch::Kind::kDoubtful;
    }
  }
  matches_.clear();
  for (const auto& [end, match] : kept) matches_.push_back(match);
}

}  // namespace emend
