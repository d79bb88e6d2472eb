#include "project/batch/batch.h"

#include <algorithm>
#include <new>
#include <utility>

#include "check/checker.h"
#include "project/batch/positions.h"
#include "project/batch/text_reader.h"
#include "support/error.h"
#include "support/ordered_pipeline.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr size_t kBytesInFlightPerThread = 2 << 20;
// Large documents are checked side by side only up to this, whatever the number of threads.
constexpr size_t kLargeBytesInFlight = 64 << 20;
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

  void clear() { checkers_.clear(); }

 private:
  std::vector<std::unique_ptr<Checker>> checkers_;
};

// A text that is too much for a limit or for the memory fails alone. Returns false if it did.
template <typename Work>
bool attempt(CheckedText& text, const Work& work) {
  try {
    work();
    return true;
  } catch (const std::bad_alloc&) {
    text.fail(text.file->path.string() + ": out of memory");
  } catch (const Error& error) {
    if (error.code() != ErrorCode::kLimitExceeded) throw;
    text.fail(text.file->path.string() + ": " + error.what());
  }
  return false;
}

void warn_about_encoding(CheckedText& text) {
  const Encoding& encoding = text.decoded().encoding();
  if (encoding.is_doubtful) {
    text.warn("not UTF-8; read as " + encoding.name +
              ", which is a guess. --encoding overrules it");
  } else if (encoding.is_utf8() && !is_valid_utf8(text.source())) {
    text.warn("has bytes that are not UTF-8, so words around them may be misread");
  }
}

// What a directive says reaches into later blocks, so those must be looked at in order.
void carry_exemptions(CheckedText& block, Exemptions::Carry& carry) {
  if (!block.uses) return;
  if (block.is_first_block) carry = {};
  TextReader::load(block);
  if (!block.has_text()) return;
  carry =
      block.exemptions.emplace(block.source(), block.file->settings->ignored_text, carry).carry();
}

// So do the languages that the first block shows.
void carry_languages(CheckedText& block, FileLanguages& languages, CheckerPool& pool) {
  if (!block.exemptions) return;
  const auto survey = [&] {
    languages = pool.checker_for(block.file->settings)
                    .survey_languages(block.prose(), {.path = block.file->path});
  };
  if (block.is_first_block && !attempt(block, survey)) {
    languages = {};
    pool.clear();
  }
  block.languages = languages;
}

// A batch that has no use for unknown words, as one that only fixes, gets none from any file.
CheckDepth depth_for(const BatchFile& file, CheckDepth depth) {
  if (!file.only) return depth;
  const bool wants_unknown = depth.wanted.unknown && file.only->unknown;
  const bool wants_usage = file.only->usage && (depth.wanted.usage || !file.only->unknown);
  depth.wanted = {.typos = file.only->typos, .unknown = wants_unknown, .usage = wants_usage};
  return depth;
}

void run_pipeline(TextReader& reader, unsigned threads,
                  const std::function<void(CheckedText&, unsigned worker)>& work,
                  std::function<void(std::unique_ptr<CheckedText>)> deliver) {
  const size_t room = threads * kBytesInFlightPerThread;
  std::unique_ptr<CheckedText> first = reader.next();
  // Starting a thread takes longer than checking a short text.
  if (!reader.has_more()) threads = 1;
  OrderedPipeline<CheckedText> pipeline;
  Exemptions::Carry carry;
  FileLanguages languages;
  CheckerPool surveyors;
  pipeline.make = [&] {
    std::unique_ptr<CheckedText> text = first ? std::exchange(first, nullptr) : reader.next();
    if (!text) return text;
    carry_exemptions(*text, carry);
    carry_languages(*text, languages, surveyors);
    return text;
  };
  // One large file should not keep the other threads waiting, so it weighs less than its size.
  pipeline.weigh = [&](const CheckedText& text) {
    const size_t size = std::min(TextReader::weigh(text), kDocumentLimit.bytes);
    return std::max(std::min(size, kBytesInFlightPerThread / 2), size * room / kLargeBytesInFlight);
  };
  pipeline.work = [&](CheckedText& text, unsigned worker) {
    attempt(text, [&] { TextReader::load(text); });
    if (text.has_text()) work(text, worker);
  };
  pipeline.deliver = std::move(deliver);
  pipeline.run(threads, room);
}

}  // namespace

void check_batch(const std::vector<BatchFile>& files, const BatchOptions& options,
                 const std::function<void(CheckedText&)>& report) {
  const unsigned threads = std::max(1U, options.threads);
  const bool needs_uses = std::ranges::any_of(files, [&](const BatchFile& file) {
    const CheckDepth depth = depth_for(file, options.depth);
    return depth.wanted.typos && (depth.needs_details || !depth.wanted.unknown);
  });
  TextReader reader(files, {options.needs_whole_files, needs_uses});

  std::vector<CheckerPool> pools(threads);
  const auto check = [&](CheckedText& text, Checker& checker) {
    const CheckDepth depth = depth_for(*text.file, options.depth);
    text.findings = text.exemptions ? checker.check_block(text.prose(), *text.exemptions,
                                                          text.languages, *text.uses, depth)
                                    : checker.check(text.prose(), depth, {.path = text.file->path});
    // These name no file, so that a run says each once.
    for (const LanguageUse& use : checker.languages_met()) {
      if (!use.note.empty() && !text.file->is_name) text.warnings.push_back(use.note);
    }
    if (options.needs_positions) locate_findings(text);
  };
  Position block_start;
  const BatchFile* failed = nullptr;
  run_pipeline(
      reader, threads,
      [&](CheckedText& text, unsigned worker) {
        warn_about_encoding(text);
        CheckerPool& pool = pools[worker];
        // A checker that was stopped halfway may have its caches in any state.
        if (!attempt(text, [&] { check(text, pool.checker_for(text.file->settings)); })) {
          pool.clear();
        }
      },
      [&](std::unique_ptr<CheckedText> text) {
        // After a block has failed, the positions in later ones are unknown.
        if (text->file == failed) return;
        if (!text->error.empty()) failed = text->file;
        if (text->is_first_block) block_start = {};
        for (Position& position : text->positions) position = shifted(position, block_start);
        block_start = shifted(text->extent, block_start);
        report(*text);
      });
}

}  // namespace emend
