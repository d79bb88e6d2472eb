#include "api/handles.h"
#include "match/entry_index.h"
#include "support/file.h"

using namespace emend;
using namespace emend::api;

struct emend_index {
  emend_index() = default;
  explicit emend_index(std::shared_ptr<const matching::Segment> segment)
      : entries(std::move(segment)) {}

  EntryIndex entries;
};

struct emend_bytes {
  std::shared_ptr<const matching::Segment> segment;
};

struct emend_hits {
  std::vector<Hit> hits;
  std::vector<emend_span> spans;
  std::vector<emend_hit> views;  // They point into the two above.
};

static_assert(EMEND_MAX_ENTRY_SIZE == kMaxEntrySize);

namespace {

std::unique_ptr<emend_hits> make_hits(std::vector<Hit> hits) {
  auto made = std::make_unique<emend_hits>(emend_hits{std::move(hits)});
  for (const Hit& hit : made->hits) {
    for (const auto [begin, end] : hit.spans) made->spans.push_back({begin, end});
  }
  const emend_span* spans = made->spans.data();
  for (const Hit& hit : made->hits) {
    made->views.push_back({hit.id, hit.weight, hit.score, hit.text.c_str(), hit.text.size(), spans,
                           hit.spans.size(), hit.typos, hit.missing_words});
    spans += hit.spans.size();
  }
  return made;
}

}  // namespace

emend_status emend_index_new(emend_index** index) {
  return produce(index, [] { return std::make_unique<emend_index>(); });
}

emend_status emend_index_open(const char* path, const emend_observer* observer,
                              emend_index** index) {
  return produce(index, [&] {
    return std::make_unique<emend_index>(
        open_entries(name_argument(path, "path"), observer_argument(observer)));
  });
}

emend_status emend_index_open_memory(const void* bytes, size_t size, const emend_observer* observer,
                                     emend_index** index) {
  return produce(index, [&] {
    std::string copy(text_argument(static_cast<const char*>(bytes), size, "bytes"));
    return std::make_unique<emend_index>(
        read_entries(std::move(copy), "entries in memory", observer_argument(observer)));
  });
}

void emend_index_free(emend_index* index) { delete index; }

emend_status emend_index_add(emend_index* index, uint64_t id, const char* text, size_t size,
                             double weight) {
  return guarded([&] {
    required(index, "index").entries.add({text_argument(text, size, "text"), id, weight});
  });
}

emend_status emend_index_set_weight(emend_index* index, uint64_t id, double weight) {
  return guarded([&] { required(index, "index").entries.set_weight(id, weight); });
}

emend_status emend_index_remove(emend_index* index, uint64_t id) {
  return guarded([&] { required(index, "index").entries.remove(id); });
}

emend_status emend_index_prepare(emend_index* index) {
  return guarded([&] { required(index, "index").entries.prepare(); });
}

size_t emend_index_count(const emend_index* index) {
  return index != nullptr ? index->entries.size() : 0;
}

emend_status emend_index_save(const emend_index* index, const char* path) {
  return guarded([&] {
    write_file_atomically(name_argument(path, "path"),
                          required(index, "index").entries.merged()->bytes());
  });
}

emend_status emend_index_save_memory(const emend_index* index, emend_bytes** bytes) {
  return produce(bytes, [&] {
    return std::make_unique<emend_bytes>(emend_bytes{required(index, "index").entries.merged()});
  });
}

const void* emend_bytes_data(const emend_bytes* bytes, size_t* size) {
  const std::string_view content = bytes != nullptr ? bytes->segment->bytes() : std::string_view();
  if (size != nullptr) *size = content.size();
  return content.data();
}

void emend_bytes_free(emend_bytes* bytes) { delete bytes; }

emend_status emend_index_match(const emend_index* index, const char* query, size_t size,
                               size_t limit, emend_hits** hits) {
  return produce(hits, [&] {
    return make_hits(
        required(index, "index").entries.match(text_argument(query, size, "query"), limit));
  });
}

size_t emend_hits_count(const emend_hits* hits) { return hits != nullptr ? hits->views.size() : 0; }

const emend_hit* emend_hits_get(const emend_hits* hits, size_t position) {
  return position < emend_hits_count(hits) ? &hits->views[position] : nullptr;
}

void emend_hits_free(emend_hits* hits) { delete hits; }

QueryCorrector& emend_checker::corrector() {
  if (const SharedSettings& current = settings(); current != corrector_settings_) {
    corrector_ = std::make_unique<QueryCorrector>(current->lexicon);
    corrector_settings_ = current;
  }
  return *corrector_;
}

emend_status emend_checker_correct(emend_checker* checker, const char* query, size_t size,
                                   const emend_index* entries, emend_words** correction) {
  return produce(correction, [&] {
    Correction best = required(checker, "checker")
                          .corrector()
                          .correct(text_argument(query, size, "query"),
                                   entries != nullptr ? &entries->entries : nullptr);
    return make_words({{std::move(best.text), static_cast<float>(best.confidence)}});
  });
}
