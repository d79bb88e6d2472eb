#include "check/tokens/brackets.h"

#include <algorithm>
#include <optional>
#include <string>

#include "support/strings.h"

namespace emend {
namespace {

constexpr size_t kLongestBracketedPiece = 12;

bool is_piece_byte(char c) { return is_ascii_letter(c) || (c & 0x80) != 0; }
bool is_choice_byte(char c) { return is_piece_byte(c) || contains("/|,-", c); }

// What lies between the brackets around `position`, if that is only letters and choices.
std::optional<ByteRange> bracketed_at(std::string_view chunk, size_t position) {
  ByteRange inside{position, position};
  while (inside.begin > 0 && is_choice_byte(chunk[inside.begin - 1])) --inside.begin;
  while (inside.end < chunk.size() && is_choice_byte(chunk[inside.end])) ++inside.end;
  if (inside.begin == 0 || inside.end == chunk.size() ||
      inside.end - inside.begin > kLongestBracketedPiece) {
    return std::nullopt;
  }
  const size_t pair = std::string_view("([{").find(chunk[inside.begin - 1]);
  if (pair == chunk.npos || chunk[inside.end] != ")]}"[pair]) return std::nullopt;
  return inside;
}

}  // namespace

bool is_completed_by_brackets(std::string_view chunk, ByteRange word,
                              const std::function<bool(std::string_view)>& accepts) {
  for (const size_t position : {word.begin - 1, word.begin, word.end + 1}) {
    const std::optional<ByteRange> inside =
        position < chunk.size() ? bracketed_at(chunk, position) : std::nullopt;
    if (!inside) continue;
    size_t begin = inside->begin - 1;
    size_t end = inside->end + 1;
    while (begin > 0 && is_piece_byte(chunk[begin - 1])) --begin;
    while (end < chunk.size() && is_piece_byte(chunk[end])) ++end;
    const std::string head(chunk.substr(begin, inside->begin - 1 - begin));
    const std::string tail(chunk.substr(inside->end + 1, end - inside->end - 1));
    if ((head.empty() && tail.empty()) || word.begin < begin || word.end > end) continue;
    const auto completes = [&](std::string_view choice) {
      return !choice.empty() && accepts(std::string(head).append(choice).append(tail));
    };
    std::string choices(chunk.substr(inside->begin, inside->end - inside->begin));
    std::ranges::replace_if(choices, std::not_fn(is_piece_byte), '/');
    if (std::ranges::any_of(split(choices, '/'), completes)) return true;
    // In a character class, each letter is a choice.
    if (chunk[inside->end] == ']' && choices.size() <= 3 &&
        std::ranges::any_of(choices, [&](const char& letter) {
          return completes({&letter, 1});
        })) {
      return true;
    }
  }
  return false;
}

}  // namespace emend
