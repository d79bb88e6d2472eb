// Slow and obvious edit distances, and generators of the strings to try them on.
#pragma once

#include <algorithm>
#include <array>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "distance/metric.h"

namespace emend::test {

inline constexpr std::array kAllMetrics = {Metric::kHamming, Metric::kLevenshtein, Metric::kOsa,
                                           Metric::kDamerau};

// The whole matrix, trying every pair of letters as the ends of a swap. kNoLimit where there is no
// distance.
inline Cost oracle_distance(std::u32string_view from, std::u32string_view to,
                            const EditCosts& costs) {
  const Weights& weights = costs.weights;
  const size_t width = to.size() + 1;
  const size_t widest_swap = costs.metric == Metric::kDamerau ? from.size() + to.size() : 2;
  std::vector<Cost> matrix((from.size() + 1) * width, kNoLimit);
  matrix[0] = 0;
  for (size_t cell = 1; cell < matrix.size(); ++cell) {
    const size_t row = cell / width;
    const size_t column = cell % width;
    const auto offer = [&](size_t up, size_t left, Cost price) {
      if (up <= row && left <= column && (up == left || costs.metric != Metric::kHamming)) {
        matrix[cell] = std::min(matrix[cell], matrix[cell - up * width - left] + price);
      }
    };
    offer(1, 0, weights.deletion);
    offer(0, 1, weights.insertion);
    offer(1, 1,
          row > 0 && column > 0 && letters_match(from[row - 1], to[column - 1])
              ? 0
              : weights.substitution);
    for (size_t up = 2; has_swaps(costs.metric) && column > 1 && up <= std::min(row, widest_swap);
         ++up) {
      for (size_t left = 2;
           letters_match(from[row - up], to[column - 1]) && left <= std::min(column, widest_swap);
           ++left) {
        if (letters_match(from[row - 1], to[column - left])) {
          offer(
              up, left,
              weights.transposition + (up - 2) * weights.deletion + (left - 2) * weights.insertion);
        }
      }
    }
  }
  return matrix.back();
}

// Every string of up to `longest` letters, the empty one first.
inline std::vector<std::u32string> all_strings(std::u32string_view alphabet, size_t longest) {
  std::vector<std::u32string> strings(1);
  for (size_t index = 0; strings[index].size() < longest; ++index) {
    for (const char32_t letter : alphabet) {
      strings.push_back(strings[index] + letter);
    }
  }
  return strings;
}

class RandomText {
 public:
  RandomText(unsigned seed, std::u32string_view alphabet) : generator_(seed), alphabet_(alphabet) {}

  size_t below(size_t bound) { return generator_() % bound; }

  std::u32string letters(size_t length) {
    std::u32string text;
    while (text.size() < length) {
      text += alphabet_[below(alphabet_.size())];
    }
    return text;
  }

  // Applies edits of all kinds, swaps across a gap among them.
  std::u32string edited(std::u32string text, size_t edits) {
    for (; edits > 0 && text.size() > 2; --edits) {
      const size_t place = below(text.size() - 1);
      if (const size_t kind = below(5); kind < 3) {
        text.replace(place, kind == 0 ? 0 : 1, letters(kind == 1 ? 0 : 1));
      } else {
        std::swap(text[place], text[place + 1]);
        text.insert(place + 1, letters(kind - 3));
      }
    }
    return text;
  }

  // Weights from 1 to 4 that every metric takes.
  Weights weights() {
    Weights result{1 + below(4), 1 + below(4), 1 + below(4), 1 + below(4)};
    result.transposition =
        std::max(result.transposition, (result.insertion + result.deletion + 1) / 2);
    return result;
  }

 private:
  std::mt19937 generator_;
  std::u32string alphabet_;
};

}  // namespace emend::test
