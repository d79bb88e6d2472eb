#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace emend::matching {

// Words with nothing but spaces between them, as one row of letters. A correction may move those
// spaces, but never crosses anything else.
class Phrase {
 public:
  // In order. Addresses, paths, names with underscores and scripts without spaces are left out.
  static std::vector<Phrase> all_in(std::string_view text);

  size_t size() const { return letters_.size(); }
  // With ASCII's apostrophe.
  const std::u32string& letters() const { return letters_; }
  // Whether a typed word starts or ends there.
  bool is_boundary(size_t position) const {
    return position == 0 || position == size() || !space_before(position).empty();
  }
  // The boundary after `position`.
  size_t word_end(size_t position) const;

  // The bytes of the text that it covers.
  size_t begin() const { return starts_.front(); }
  size_t end() const { return ends_.back(); }
  // Letters [first, last) as they were typed, without the spaces.
  std::string written(size_t first, size_t last) const;
  std::string_view space_before(size_t position) const {
    return text_.substr(ends_[position - 1], starts_[position] - ends_[position - 1]);
  }

 private:
  explicit Phrase(std::string_view text) : text_(text) {}
  void add_word(size_t begin, size_t end);

  std::string_view text_;
  std::u32string letters_;
  std::vector<size_t> starts_;  // By letter.
  std::vector<size_t> ends_;
};

}  // namespace emend::matching
