#include <cstring>

#include "fuzz/targets.h"
#include "match/entry_index.h"
#include "match/query_corrector.h"
#include "support/hash.h"
#include "support/lines.h"
#include "support/strings.h"

namespace emend::test {
namespace {

void require_sound_hits(const EntryIndex& index, std::string_view query) {
  for (const Hit& hit : index.match(query, 3)) {
    require(hit.score > 0 && hit.score <= 1, "a score is out of range");
    uint32_t done = 0;
    for (const auto [begin, end] : hit.spans) {
      require(done <= begin && begin < end && end <= hit.text.size(), "a span is out of place");
      done = end;
    }
  }
}

void require_sound_correction(const EntryIndex& index, std::string_view query) {
  static QueryCorrector corrector([] {
    Lexicon lexicon;
    lexicon.add_dictionary(std::make_shared<Dictionary>(stored_sample("list.emd")));
    return lexicon;
  }());
  const double confidence = corrector.correct(query, &index).confidence;
  require(confidence >= 0 && confidence <= 1, "a confidence is out of range");
}

// The input is an .emx file. Its size and checksum are made right, or nothing would get past them.
void open_index(std::string_view input) {
  constexpr size_t kHeaderAt = matching::kIndexSignature.size();
  constexpr size_t kBodyAt = kHeaderAt + sizeof(matching::IndexHeader);
  if (input.size() < kBodyAt) return;
  std::string file(input);
  auto header = load_unaligned<matching::IndexHeader>(file.data() + kHeaderAt);
  header.file_size = file.size();
  header.checksum = hash_bytes(input.substr(kBodyAt)) + header.word_width;
  std::memcpy(file.data() + kHeaderAt, &header, sizeof header);
  allow_refusal([&] {
    EntryIndex index(read_entries(file, "fuzzed", {}));
    for (const char* query :
         {"", "f", "file opne", "gubi", "savefileas", "sao pa ulo", "ser", "東京", "open zzz"}) {
      require_sound_hits(index, query);
    }
    require_sound_correction(index, "opnefile zurihc");
    index.add({"new entry", 1, 1});
    index.merged();
  });
}

// The first line is a query, and the rest a list of entries.
void match_in_list(std::string_view input) {
  const std::string_view query = take_line(input).substr(0, 200);
  allow_refusal([&] {
    const EntryIndex index(read_entries(std::string(input), "fuzzed", {}));
    require_sound_hits(index, query);
    require_sound_correction(index, query);
  });
  EntryIndex index;
  input = input.substr(0, kMaxEntrySize);
  index.add({input});
  require(index.match("", 1).at(0).text == input, "an entry does not come back as given");
}

}  // namespace

FuzzTargets match_targets() { return {{"index", open_index}, {"entries", match_in_list}}; }

}  // namespace emend::test
