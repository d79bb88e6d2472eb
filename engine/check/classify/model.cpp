#include "check/classify/model.h"

#include <cmath>
#include <span>

namespace emend::typo {
namespace {

// Trees lie one after another, each in preorder.
struct TreeNode {
  Feature feature;  // kFeatureCount in a leaf.
  // In a branch, how far on its second child is. In a leaf, how far on the next tree is.
  uint8_t skip;
  // In a branch, the first child takes the values up to this. In a leaf, its log odds.
  float value;
};

constexpr Feature kLeaf = kFeatureCount;

#include "check/classify/model.inc"

float log_odds(std::span<const TreeNode> trees, const Features& features) {
  float sum = 0;
  for (size_t at = 0; at < trees.size();) {
    const TreeNode& node = trees[at];
    if (node.feature == kLeaf) {
      sum += node.value;
      at += node.skip;
    } else {
      at += features[node.feature] <= node.value ? 1 : node.skip;
    }
  }
  return sum;
}

}  // namespace

bool passes_gate(const Features& features) { return log_odds(kGateTrees, features) > 0; }

float chance_of(const Features& features) {
  return 1 / (1 + std::exp(-log_odds(kChanceTrees, features)));
}

}  // namespace emend::typo
