#pragma once

// What an editor holds: its open documents, each with the settings of its project and up-to-date
// marks. The language server and the Neovim plugin only present it.
//
// Calls note what has to be done, and work() does it a slice at a time, so a burst of edits costs
// one check. What the editor should show comes back as events.

#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "session/open_document.h"
#include "session/setups.h"

namespace emend {

enum class WordScope { kUser, kProject };

struct SessionEvent {
  enum class Type { kMarks, kWarning, kError, kCompiling, kCompiled };
  Type type;
  DocumentId document = 0;  // For kMarks: the one whose marks have changed.
  std::string message;
};

// For one thread at a time. Functions that take an id throw if no such document is open.
class Session {
 public:
  using Milliseconds = std::chrono::milliseconds;

  explicit Session(ColumnUnit unit) : unit_(unit) {}

  // `path` is empty for a nameless document, and `format` is null to go by the path and the text.
  DocumentId open(const std::filesystem::path& path, const Format* format, std::string_view text);
  void close(DocumentId id);
  OpenDocument& find(DocumentId id);
  void edit(DocumentId id, ByteRange range, std::string_view text);
  void set_options(DocumentId id, DocumentOptions options);

  void add_word_file(std::filesystem::path path);
  // Empty if there is none. Outside a project, the file that add_word() would start one with.
  std::filesystem::path word_file(DocumentId id, WordScope scope);
  void add_word(DocumentId id, WordScope scope, std::string_view word);
  void forbid_word(DocumentId id, WordScope scope, std::string_view word);
  // Accepts it until the session ends.
  void ignore_word(std::string_view word);
  // Undoes those three.
  void remove_word(DocumentId id, std::string_view word);

  // Does at once what work() does every second.
  void look_for_changed_files();
  // Does what is due for about that long. Returns how long it can now be left alone, if it has any
  // document.
  std::optional<Milliseconds> work(Milliseconds slice);
  // Does all that is due, except what waits for a slow dictionary.
  void settle();
  std::optional<SessionEvent> take_event();

 private:
  void request_setup(DocumentId id, OpenDocument& document);
  void set_up_all_again(std::optional<std::string_view> accepted_word);
  std::filesystem::path prepare_word_file(DocumentId id, WordScope scope);

  // Returns false if it ran out of time.
  bool work_until(SessionClock::time_point deadline);
  void adopt(Setup setup);
  std::shared_ptr<Checker> checker_for(const SharedSettings& settings);
  bool check(DocumentId id, OpenDocument& document, SessionClock::time_point deadline);
  void start_compiling(OpenDocument& document);
  std::vector<const BackgroundJob*> running_jobs() const;

  void tell_of_marks(DocumentId id);
  void warn_once(const std::string& warning);
  void set_fault(std::string& fault, std::string message);

  ColumnUnit unit_;
  Setups setups_;
  std::map<DocumentId, OpenDocument> documents_;
  DocumentId last_opened_ = 0;
  DocumentId last_edited_ = 0;
  std::vector<std::unique_ptr<BackgroundJob>> orphaned_jobs_;  // Of closed documents.
  std::vector<std::weak_ptr<Checker>> checkers_;               // One for each settings in use.
  SessionClock::time_point next_look_;

  std::deque<SessionEvent> events_;
  std::set<DocumentId> untold_marks_;
  std::set<std::string> warnings_;
  bool is_compiling_ = false;
};

}  // namespace emend
