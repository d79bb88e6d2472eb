#pragma once

// The entries behind a search box. Any number of threads may query and change it at once.
//
// It is a few immutable segments. New entries wait until the next query makes a segment of them,
// and a removed one is only marked. A query takes a snapshot, and then holds no lock. Segments of
// like size are merged by the next change, never by a query, so there are about log n of them.

#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "match/index/segment.h"
#include "support/observer.h"

namespace emend {

class EntryIndex {
 public:
  EntryIndex() = default;
  explicit EntryIndex(std::shared_ptr<const matching::Segment> segment);

  // Replaces the entry with that id, if there is one.
  void add(const Entry& entry);
  // These throw if no entry has the id.
  void set_weight(uint64_t id, double weight);
  void remove(uint64_t id);
  // Does now what the next query or change would have to.
  void prepare();

  size_t size() const;
  std::vector<Hit> match(std::string_view query, size_t limit) const;
  std::shared_ptr<const matching::Snapshot> snapshot() const;
  // All entries in one segment, whose bytes are an .emx file.
  std::shared_ptr<const matching::Segment> merged() const;

 private:
  struct Shelf {
    matching::LiveSegment live;  // As the last snapshot has it.
    size_t count = 0;            // Of entries that are not removed.
    std::vector<bool> removed;   // By rank.
    bool has_new_removals = false;
    std::vector<std::pair<uint64_t, matching::Rank>> by_id;  // Both are made when first needed.
  };
  struct Waiting {
    std::string text;
    double weight = 0;
  };
  struct Place {
    Shelf* shelf;
    matching::Rank entry;
  };

  // These need `state_`.
  void shelve(std::shared_ptr<const matching::Segment> segment) const;
  void publish() const;
  std::optional<Place> find_shelved(uint64_t id);
  Place require_shelved(uint64_t id);
  void discard(const Place& place);
  size_t first_shelf_to_merge() const;

  // This needs `changing_`.
  void merge_if_due();

  std::mutex changing_;       // Held for the whole of a change, with its merge.
  mutable std::mutex state_;  // Guards what follows. A merge does not hold it.
  mutable std::vector<Shelf> shelves_;
  mutable std::unordered_map<uint64_t, Waiting> waiting_;
  mutable std::shared_ptr<const matching::Snapshot> snapshot_;  // Null after a change.
};

// Reads an .emx file, which is mapped, or a list of entries. "-" is standard input.
std::shared_ptr<const matching::Segment> open_entries(const std::filesystem::path& path,
                                                      const Observer& observer);
// Takes the bytes of such a file. `name` stands for its path in errors.
std::shared_ptr<const matching::Segment> read_entries(std::string bytes, std::string_view name,
                                                      const Observer& observer);

}  // namespace emend
