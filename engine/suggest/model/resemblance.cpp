#include "suggest/model/resemblance.h"

#include <algorithm>
#include <bit>

#include "distance/distance.h"
#include "suggest/tuning.h"

namespace emend::ranking {
namespace {

LetterSet letters_in(std::u32string_view word, const Letters& letters) {
  LetterSet set = 0;
  for (const char32_t letter : word) set |= letters.set_of(letters.find(letter));
  return set;
}

}  // namespace

Resemblance::Resemblance(const Channel& channel, std::u32string_view typed)
    : channel_(channel),
      typed_(channel.plain_letters(typed)),
      typed_letters_(letters_in(typed_, channel.letters())) {}

Cost Resemblance::adjustment(std::u32string_view word, Cost edits) const {
  const ResemblanceCosts& costs = channel_.is_learned() ? kBesideLearnedEdits : kBesideProfile;
  const std::u32string plain = channel_.plain_letters(word);
  const auto distance = static_cast<Cost>(
      edit_distance(typed_, plain, Metric::kOsa, kMostEditsCounted).value_or(kMostEditsCounted));
  const auto shared_start =
      static_cast<Cost>(std::ranges::mismatch(typed_, plain).in1 - typed_.begin());
  const int unshared_letters =
      std::popcount(typed_letters_ ^ letters_in(plain, channel_.letters()));

  Cost cost =
      costs.unshared_letter * unshared_letters - (unshared_letters == 0 ? costs.same_letters : 0);
  cost -= costs.start_letter * (std::min(shared_start, kLongestStartCounted) - kUsualSharedStart);
  if (distance == 0) return std::min(cost, 0);
  if (plain.empty() || !typed_.ends_with(plain.back())) cost += costs.other_ending;
  if (distance > 1) cost += costs.several_edits - costs.further_edit * (distance - 1);
  return cost - costs.doubt(edits - kUsualSlip);
}

}  // namespace emend::ranking
