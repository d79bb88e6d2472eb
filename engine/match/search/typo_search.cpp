// Tries each edit at each place, and follows the rest of the key exactly. For one or two edits that
// is quicker than stepping an automaton, since nearly every try fails at its first letter.

#include "match/search/typo_search.h"

#include <array>

#include "match/keys.h"
#include "support/strings.h"

namespace emend::matching {
namespace {

// No word of a language is longer, and a search takes time with the square of the length.
constexpr size_t kLongestKeyWithTypos = 128;

// For each ASCII letter, a bit for those beside it on a QWERTY keyboard, and for a vowel the
// others.
constexpr std::array<uint32_t, 26> kEasilyConfused = [] {
  constexpr std::array<std::string_view, 3> kRows = {"qwertyuiop", "asdfghjkl", "zxcvbnm"};
  std::array<uint32_t, 26> confused{};
  const auto link = [&](char one, char other) {
    confused[one - 'a'] |= 1U << (other - 'a');
    confused[other - 'a'] |= 1U << (one - 'a');
  };
  for (size_t row = 0; row < kRows.size(); ++row) {
    for (size_t column = 0; column < kRows[row].size(); ++column) {
      if (column > 0) link(kRows[row][column], kRows[row][column - 1]);
      if (row == 0) continue;
      link(kRows[row][column], kRows[row - 1][column]);
      link(kRows[row][column], kRows[row - 1][column + 1]);
    }
  }
  for (const char one : std::string_view("aeiouy")) {
    for (const char other : std::string_view("aeiouy")) link(one, other);
  }
  return confused;
}();

Penalty slip_between(char typed, char other) {
  const bool is_near = is_ascii_lower(typed) && is_ascii_lower(other) &&
                       (kEasilyConfused[typed - 'a'] >> (other - 'a') & 1U) != 0;
  return is_near ? kNearKeySlip : kOtherSlip;
}

class TypoSearch {
 public:
  TypoSearch(const TermTrie& terms, std::string_view key, unsigned most, bool as_prefix)
      : terms_(terms), key_(key), most_(most), as_prefix_(as_prefix) {}

  std::vector<NearPrefix> run() {
    explore({terms_.root()}, 0);
    return std::move(found_);
  }

 private:
  // `from` has read the key up to `position`.
  void explore(NearPrefix from, size_t position) {
    while (!from.at.terms.empty()) {
      if (from.typos < most_) try_edits(from, position);
      if (position == key_.size()) return report(from);
      const std::string_view rest = key_.substr(position);
      const std::string_view read = from.typos < most_ ? first_letter(rest) : rest;
      from.at = terms_.follow(from.at, read);
      position += read.size();
    }
  }

  void report(const NearPrefix& near) {
    if (near.typos > 0 && near.at.depth > 0 && (as_prefix_ || terms_.is_term(near.at))) {
      found_.push_back(near);
    }
  }

  void try_edits(const NearPrefix& from, size_t position) {
    const std::string_view typed = first_letter(key_.substr(position));
    const size_t next = position + typed.size();
    const Penalty base = from.penalty + kTypo + (position == 0 ? kSlipAtFirstLetter : 0) +
                         (!typed.empty() && is_ascii_digit(typed[0]) ? kSlipInNumber : 0);
    const auto go_on = [&](const TermTrie::Cursor& at, Penalty slip, size_t from_position) {
      if (at.terms.empty()) return;
      explore({at, base + slip, static_cast<uint8_t>(from.typos + 1)}, from_position);
    };
    if (typed.empty()) {
      if (as_prefix_) return;  // Whatever follows is already part of the match.
      return for_each_letter(from.at, [&](char, const auto& at) { go_on(at, kLikelySlip, next); });
    }
    const std::string_view following = first_letter(key_.substr(next));
    go_on(from.at, added_letter_slip(position, typed, following), next);
    if (!following.empty() && following != typed) {
      go_on(terms_.follow(terms_.follow(from.at, following), typed), kLikelySlip,
            next + following.size());
    }
    for_each_letter(from.at, [&](char lead, const TermTrie::Cursor& at) {
      if (typed.size() == 1 && lead == typed[0]) return;
      go_on(at, kLikelySlip, position);
      go_on(at, slip_between(typed[0], lead), next);
    });
  }

  Penalty added_letter_slip(size_t position, std::string_view typed,
                            std::string_view following) const {
    if (following == typed) return kLikelySlip;
    return std::min(position > 0 ? slip_between(typed[0], key_[position - 1]) : kOtherSlip,
                    following.empty() ? kOtherSlip : slip_between(typed[0], following[0]));
  }

  // Calls `visit(first byte, cursor)` for each code point that may come next.
  template <typename Visit>
  void for_each_letter(const TermTrie::Cursor& at, const Visit& visit) const {
    terms_.for_each_child(at, [&](char lead, const TermTrie::Cursor& child) {
      if (lead == kInitialsMark) return;
      const int size = std::clamp(std::countl_one(static_cast<uint8_t>(lead)), 1, 4);
      size == 1 ? visit(lead, child) : finish_letter(lead, child, size - 1, visit);
    });
  }

  template <typename Visit>
  void finish_letter(char lead, const TermTrie::Cursor& at, int bytes, const Visit& visit) const {
    if (bytes == 0) return visit(lead, at);
    terms_.for_each_child(at, [&](char, const TermTrie::Cursor& child) {
      finish_letter(lead, child, bytes - 1, visit);
    });
  }

  const TermTrie& terms_;
  std::string_view key_;
  unsigned most_;
  bool as_prefix_;
  std::vector<NearPrefix> found_;
};

}  // namespace

std::vector<NearPrefix> find_near_prefixes(const TermTrie& terms, std::string_view key,
                                           unsigned most, bool as_prefix) {
  if (key.size() > kLongestKeyWithTypos) return {};
  return TypoSearch(terms, key, most, as_prefix).run();
}

}  // namespace emend::matching
