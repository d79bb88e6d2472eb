#pragma once

// A reader's side of restart points. One reader both extracts prose and finds those points, so the
// two cannot disagree: it starts from state(), and offers each place from which it could go on.
// When an offer is taken, it returns at once.

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "document/prose.h"
#include "document/restart_point.h"

namespace emend::document {

class Restarts {
 public:
  // For a text that is embedded in another, and so is read whole.
  Restarts() = default;
  // Gives `prose` the language of `state`. Offers are taken only if `is_seeking`.
  Restarts(ReaderState state, Prose& prose, bool is_seeking)
      : state_(std::move(state)), seeking_for_(is_seeking ? &prose : nullptr) {
    prose.set_language(state_.language);
  }

  const ReaderState& state() const { return state_; }
  bool is_seeking() const { return seeking_for_ != nullptr; }

  // Says that what has been read depends on the text up to `end`, as after a search that found
  // nothing. Looking ahead by up to kRestartReach need not be declared.
  void look_to(size_t end) { horizon_ = std::max(horizon_, end); }

  bool wants(size_t at) const { return is_seeking() && at >= horizon_; }

  // Whether the offer is taken.
  bool offer(size_t at, uint32_t flags = 0, std::string_view notes = {}) {
    if (!wants(at)) return false;
    found_ = {
        at,
        {true, flags, state_.variant, std::string(seeking_for_->language()), std::string(notes)}};
    return true;
  }

  const std::optional<RestartPoint>& found() const { return found_; }

 private:
  ReaderState state_;
  const Prose* seeking_for_ = nullptr;
  size_t horizon_ = 1;
  std::optional<RestartPoint> found_;
};

// Long searches for the end of something that may never be closed. Only a few may fail within reach
// of one another, which keeps a reader linear.
class SearchBudget {
 public:
  static constexpr size_t kReach = 1 << 16;

  explicit SearchBudget(Restarts& restarts) : restarts_(restarts) {}

  bool allows_search_from(size_t at) {
    if (at >= renewed_at_) failures_ = 0;
    return failures_ < kMaxFailures;
  }

  void note_failure(size_t searched_to) {
    if (failures_++ == 0) renewed_at_ = searched_to;
    restarts_.look_to(searched_to);
  }

 private:
  static constexpr unsigned kMaxFailures = 16;

  Restarts& restarts_;
  size_t renewed_at_ = 0;  // Where the first of the failed searches ended.
  unsigned failures_ = 0;
};

}  // namespace emend::document
