#pragma once

// Finds the settings of an editor's documents in the background, and notices when they change.
//
// Documents of one project and one choice of languages share a Configuration, and through it their
// dictionaries and settings. Each such group loads on its own, so a slow one holds up no other.

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "project/config/configuration.h"
#include "session/background_job.h"

namespace emend {

using DocumentId = uint32_t;

struct SetupRequest {
  DocumentId document;
  std::filesystem::path path;  // Absolute.
  std::string languages;       // As -d takes them. Empty leaves the choice to emend.toml.
};

struct Setup {
  DocumentId document;
  FileSettings file;  // Has no settings after an error.
  bool is_ignored = false;
  std::filesystem::path project_words;  // Empty outside a project.
  std::string error;
};

class Setups {
 public:
  Setups();
  ~Setups();

  // What every document gets besides its project's settings. A change holds for later requests.
  ConfigurationOptions& options() { return options_; }

  // Replaces the document's earlier request, whose answer will not be given.
  void request(SetupRequest request);
  void withdraw(DocumentId document);
  // Forgets all that was read, and withdraws every request.
  void forget_all();
  // The documents whose emend.toml, word lists or dictionaries have changed. They are withdrawn.
  std::vector<DocumentId> take_stale();

  // Starts what is due, and gives the answers that have come. Waits for those that should be quick,
  // but not past `deadline`.
  std::vector<Setup> take_answers(SessionClock::time_point deadline,
                                  std::vector<std::string>& warnings);

  bool is_pending(DocumentId document) const;
  std::vector<const BackgroundJob*> running_jobs() const;

 private:
  struct Group;
  using GroupKey = std::pair<std::string, std::filesystem::path>;  // Languages and project.

  void sort_into_groups();
  void drop(std::map<GroupKey, std::unique_ptr<Group>>::iterator group);

  ConfigurationOptions options_;
  std::map<DocumentId, SetupRequest> unsorted_;
  std::map<GroupKey, std::unique_ptr<Group>> groups_;
  // Their jobs run on, so that a dictionary half compiled is not lost.
  std::vector<std::unique_ptr<Group>> dropped_;
};

}  // namespace emend
