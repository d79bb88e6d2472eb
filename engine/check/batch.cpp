#include "check/batch.h"

#include <algorithm>

#include "check/checker.h"
#include "check/positions.h"
#include "check/text_reader.h"
#include "support/ordered_pipeline.h"

namespace emend {
namespace {

constexpr size_t kBytesInFlightPerThread = 2 << 20;
constexpr size_t kCheckersPerThread = 8;

// One thread's checkers, the latest used first. A tree can have any number of settings.
class CheckerPool {
 public:
  Checker& checker_for(const SharedSettings& settings) {
    auto found = std::ranges::find(checkers_, settings, &Checker::settings);
    if (found == checkers_.end()) {
      if (checkers_.size() == kCheckersPerThread) checkers_.pop_back();
      found = checkers_.insert(checkers_.end(), std::make_unique<Checker>(settings));
    }
    std::rotate(checkers_.begin(), found, found + 1);
    return *checkers_.front();
  }

 private:
  std::vector<std::unique_ptr<Checker>> checkers_;
};

// What a directive says reaches into later blocks, so those must be looked at in order.
void carry_exemptions(CheckedText& block, Exemptions::Carry& carry) {
  if (block.is_first_block && block.is_last_block) return;
  if (block.is_first_block) carry = {};
  TextReader::load(block);
  if (!block.has_text()) return;
  carry =
      block.exemptions.emplace(block.source(), block.file->settings->ignored_text, carry).carry();
}

void run_pass(TextReader& reader, TextReader::Pass pass, unsigned threads,
              const std::function<void(CheckedText&, unsigned worker)>& work,
              std::function<void(CheckedText&)> deliver) {
  reader.start(pass);
  OrderedPipeline<CheckedText> pipeline;
  Exemptions::Carry carry;
  pipeline.make = [&] {
    std::unique_ptr<CheckedText> text = reader.next();
    if (text && pass == TextReader::Pass::kFinal) carry_exemptions(*text, carry);
    return text;
  };
  // Capped, so that one large file does not keep the other threads waiting.
  pipeline.weigh = [](const CheckedText& text) {
    return std::min(TextReader::weigh(text), kBytesInFlightPerThread / 2);
  };
  pipeline.work = [&](CheckedText& text, unsigned worker) {
    TextReader::load(text);
    if (text.has_text()) work(text, worker);
  };
  pipeline.deliver = std::move(deliver);
  pipeline.run(threads, threads * kBytesInFlightPerThread);
}

Usage survey_usage(TextReader& reader, unsigned threads) {
  std::vector<Usage> shares(threads);
  run_pass(
      reader, TextReader::Pass::kPreview, threads,
      [&](CheckedText& text, unsigned worker) { shares[worker].add(text.source()); },
      [](CheckedText&) {});
  for (; shares.size() > 1; shares.pop_back()) shares.front().add(shares.back());
  return std::move(shares.front());
}

}  // namespace

void check_batch(const std::vector<BatchFile>& files, const BatchOptions& options,
                 const std::function<void(CheckedText&)>& report) {
  const unsigned threads = std::max(1U, options.threads);
  const CheckDepth& depth = options.depth;
  TextReader reader(files, options.needs_whole_files);
  // Strings and identifiers are reported only as typos, so they always need their kind.
  const bool needs_usage = depth.needs_kinds || depth.only_typos || !reader.has_only_plain_text();
  const Usage usage = needs_usage ? survey_usage(reader, threads) : Usage();

  std::vector<CheckerPool> pools(threads);
  Position block_start;
  run_pass(
      reader, TextReader::Pass::kFinal, threads,
      [&](CheckedText& text, unsigned worker) {
        Checker& checker = pools[worker].checker_for(text.file->settings);
        text.findings = text.exemptions
                            ? checker.check(text.prose(), *text.exemptions, usage, depth)
                            : checker.check(text.prose(), usage, depth);
        if (options.needs_positions) locate_findings(text);
      },
      [&](CheckedText& text) {
        if (text.is_first_block) block_start = {};
        for (Position& position : text.positions) position = shifted(position, block_start);
        block_start = shifted(text.extent, block_start);
        report(text);
      });
}

}  // namespace emend
