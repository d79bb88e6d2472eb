#pragma once

// LaTeX's open braces and environments, each of which restores the language when it ends.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "document/scanner.h"

namespace emend::document {

class TexGroups {
 public:
  enum class Role : uint8_t {
    kPlain,
    kWithinWord,  // Its braces may stand inside a word, as those of \emph do.
    kInitial,     // The first argument of \lettrine, whose second goes on with the word.
    kTitle,
    kEnvironment,
  };

  // `notes` are those of the text before.
  TexGroups(Prose& prose, std::string_view notes);
  std::string notes() const;

  // That of the text in the innermost environment.
  BlockKind kind() const { return kind_; }
  Role innermost_role() const;

  void open(Role role);
  void close_brace();
  // Starts a block that ends with the next group.
  void begin_title(BlockKind kind);
  void open_environment(BlockKind kind);
  void close_environment();

  // Forgets the braces that have changed nothing, so that typing one does not change the state of
  // all the text after it.
  void end_paragraph();

 private:
  // With what to restore at its end.
  struct Group {
    Role role;
    BlockKind kind;
    std::string_view language;
  };

  void close_innermost();

  Prose& prose_;
  std::vector<Group> groups_;
  size_t past_limit_ = 0;
  BlockKind kind_ = BlockKind::kParagraph;
  bool is_title_due_ = false;
};

}  // namespace emend::document
