#pragma once

// The state of --interactive: the findings to ask about, the answers so far, and the files.

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "check/fix/replacement.h"
#include "cli/report/occurrence.h"
#include "project/batch/batch.h"
#include "project/run/fix_run.h"

namespace emend::cli {

struct Answer {
  enum class Action { kReplace, kSkip, kAdd };

  Action action;
  bool is_for_all = false;  // Also settles the later uses of the word.
  std::string correction;
  std::filesystem::path word_file;
};

class Review {
 public:
  struct Document;

  struct Question {
    Document* document;
    Finding finding;
    Occurrence occurrence;
    std::optional<size_t> answer;  // An index of the history.
    std::optional<Replacement> replacement;
  };

  explicit Review(CheckRun& run);
  ~Review();

  void add(const CheckedText& text);

  // The first without an answer; null if all have one.
  const Question* current();
  std::string progress() const;
  const std::filesystem::path& path_of(const Question& question) const;

  // For current(). Throws, with nothing changed, if the correction cannot be written there.
  void answer(const Answer& answer);
  // Takes back the last answer, if there is one.
  bool undo();

  // Writes the files whose questions all lie before current(), so that little is lost in a crash.
  void save_finished_files();
  // Writes every file, and adds the words.
  void save_all();

  std::string summary() const;
  // The run's findings that no saved replacement or word has settled.
  size_t count_left() const;

 private:
  struct Step {
    Answer answer;
    size_t question;
    bool is_word_saved = false;
  };

  void settle(size_t index, const Answer& answer);
  void save(Document& document);

  CheckRun& run_;
  std::vector<std::unique_ptr<Document>> documents_;
  std::vector<Question> questions_;
  std::vector<Step> history_;
  size_t next_ = 0;
};

}  // namespace emend::cli
