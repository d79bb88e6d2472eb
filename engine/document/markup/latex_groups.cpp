#include "document/markup/latex_groups.h"

namespace emend::document {

// The notes hold the kind, then a line for each group: its role, its kind and its language.
TexGroups::TexGroups(Prose& prose, std::string_view notes) : prose_(prose) {
  if (notes.empty()) return;
  const std::string_view language = prose.language();
  kind_ = static_cast<BlockKind>(notes[0] - '0');
  for (const std::string_view line : split(notes.substr(1), '\n')) {
    prose.set_language(line.substr(2));
    groups_.push_back({static_cast<Role>(line[0] - '0'), static_cast<BlockKind>(line[1] - '0'),
                       prose.language()});
  }
  prose.set_language(language);
  prose.begin_block(kind_);
}

std::string TexGroups::notes() const {
  const auto digit = [](auto value) { return static_cast<char>('0' + static_cast<int>(value)); };
  std::string notes(1, digit(kind_));
  for (const Group& group : groups_) {
    notes.append({digit(group.role), digit(group.kind)}).append(group.language).push_back('\n');
  }
  return notes;
}

TexGroups::Role TexGroups::innermost_role() const {
  return past_limit_ > 0 || groups_.empty() ? Role::kPlain : groups_.back().role;
}

void TexGroups::open(Role role) {
  if (role == Role::kPlain && std::exchange(is_title_due_, false)) role = Role::kTitle;
  if (groups_.size() < kMaxNesting) {
    groups_.push_back({role, kind_, prose_.language()});
  } else {
    ++past_limit_;
  }
}

void TexGroups::close_innermost() {
  const Group group = groups_.back();
  groups_.pop_back();
  if (group.language != prose_.language()) prose_.set_language(group.language);
  kind_ = group.kind;
  if (group.role == Role::kTitle || group.role == Role::kEnvironment) prose_.begin_block(kind_);
}

void TexGroups::close_brace() {
  if (past_limit_ > 0) {
    --past_limit_;
  } else if (!groups_.empty() && groups_.back().role != Role::kEnvironment) {
    close_innermost();
  }
}

void TexGroups::begin_title(BlockKind kind) {
  prose_.begin_block(kind);
  is_title_due_ = true;
}

void TexGroups::open_environment(BlockKind kind) {
  open(Role::kEnvironment);
  kind_ = kind;
  prose_.begin_block(kind);
}

void TexGroups::close_environment() {
  if (past_limit_ > 0) return close_brace();
  while (!groups_.empty()) {
    const Role role = groups_.back().role;
    close_innermost();
    if (role == Role::kEnvironment) return;
  }
}

void TexGroups::end_paragraph() {
  size_t kept = groups_.size();
  while (kept > 0 && groups_[kept - 1].role != Role::kEnvironment &&
         groups_[kept - 1].language == prose_.language())
    --kept;
  // Above a brace that is kept, each must be counted to find its end.
  if (kept == 0 || groups_[kept - 1].role == Role::kEnvironment) groups_.resize(kept);
  past_limit_ = 0;
  is_title_due_ = false;
  prose_.begin_block(kind_);
}

}  // namespace emend::document
