#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "session/background_job.h"
#include "session/document/live_document.h"

namespace emend {

// Editors crawl under more, and a text with so many is in another language.
inline constexpr size_t kMaxShownMarks = 20'000;

// What the user of an editor chooses for a document.
struct DocumentOptions {
  // Of the editor's workspace. A nameless document belongs there, and a project is started there.
  std::filesystem::path folder;
  std::string languages;      // As -d takes them. Empty leaves the choice to emend.toml.
  std::string text_language;  // What the editor says that the text is written in.
  WantedKinds wanted{.usage = true};

  bool operator==(const DocumentOptions&) const = default;
};

// One document of a Session, which keeps its state.
struct OpenDocument {
  OpenDocument(const std::filesystem::path& file, const Format* format, ColumnUnit unit)
      : path(file), editors_format(format), live(format, file.string(), unit) {}

  bool is_checked() const { return checker && !is_ignored; }
  // Those to show. None while a check is due.
  std::span<const Mark> marks() const;

  // At most `limit` texts to put in place of a range: a mark, or any other word.
  std::vector<Suggestion> replacements_for(ByteRange range, size_t limit);
  struct Completion {
    size_t begin;  // Of the unfinished word.
    std::vector<Suggestion> words;
  };
  // Of the word that ends at `offset`.
  Completion complete(size_t offset, size_t limit);

  std::filesystem::path path;  // Absolute. Empty for a nameless document.
  const Format* editors_format;
  LiveDocument live;
  DocumentOptions options;

  std::shared_ptr<Checker> checker;  // Null until a setup has succeeded.
  bool is_ignored = false;
  std::filesystem::path project_words;
  std::string setup_fault;
  std::string check_fault;

  // Why a setup is due. If only these words were accepted, most of the marks can stay.
  std::vector<std::string> accepted_words;
  bool may_differ_anywhere = true;

  bool needs_check = false;
  // Compiles the dictionaries that the text names, after which a check may do what is left of that.
  std::unique_ptr<BackgroundJob> compiling;
  bool may_compile = false;
  bool is_cut_short = false;  // The user has been told that not all marks are shown.
};

}  // namespace emend
