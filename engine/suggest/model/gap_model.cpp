#include "suggest/model/gap_model.h"

#include <algorithm>
#include <cmath>

namespace emend::ranking {
namespace {

void add_gap_row(const GapRow& row, GapModel::Gap& sum) {
  // The copy tells the compiler that the two do not overlap.
  const GapRow weights = row;
  for (size_t unit = 0; unit < kGapUnits; ++unit) {
    sum[unit] = static_cast<int16_t>(sum[unit] + weights[unit]);
  }
}

}  // namespace

std::string GapWeights::write(std::span<const GapWord> tied) const {
  ByteWriter writer;
  writer.put(bias);
  writer.put(nats_per_unit);
  writer.put_array(class_inputs);
  writer.put_array(word_inputs);
  writer.put_array(outputs);
  writer.put_array(tied);
  return writer.take();
}

GapModel::GapModel(ByteReader& reader)
    : bias_(reader.get<int32_t>()),
      nats_per_unit_(reader.get<float>()),
      class_inputs_(reader.get_array<GapRow>()),
      word_inputs_(reader.get_array<GapRow>()),
      outputs_(reader.get_array<GapRow>()),
      words_(reader.get_array<GapWord>()) {
  reader.require(class_count() > 0 && outputs_.size() >= class_count(), "word classes are missing");
  reader.require(nats_per_unit_ >= 0 && nats_per_unit_ <= 1, "a network has no scale");
}

GapModel::Gap GapModel::gap(const GapWindow& window) const {
  Gap sum{};
  for (size_t place = 0; place < window.size(); ++place) {
    add_gap_row(class_inputs_[class_of(window[place]) * window.size() + place], sum);
  }
  for (size_t side = 0; side < 2; ++side) {
    const size_t index = 2 * size_t{window[side].row} + side;
    if (index < word_inputs_.size()) add_gap_row(word_inputs_[index], sum);
  }
  for (int16_t& unit : sum) unit = std::max<int16_t>(unit, 0);
  sum[0] = static_cast<int16_t>(bias_);
  return sum;
}

float GapModel::fit(GapWord word, const Gap& gap) const {
  const size_t own = class_count() + word.row;
  const GapRow& row = outputs_[own < outputs_.size() ? own : class_of(word)];
  int32_t product = 0;
  for (size_t unit = 0; unit < kGapUnits; ++unit) product += gap[unit] * int16_t{row[unit]};
  return static_cast<float>(product) * nats_per_unit_;
}

GapWeights GapModel::weights() const {
  return {{words_.begin(), words_.end()},
          {class_inputs_.begin(), class_inputs_.end()},
          {word_inputs_.begin(), word_inputs_.end()},
          {outputs_.begin(), outputs_.end()},
          bias_,
          nats_per_unit_};
}

}  // namespace emend::ranking
