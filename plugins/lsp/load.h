#pragma once

// Getting a document ready to be checked, on a thread of its own: that may compile a dictionary.

#include <atomic>
#include <chrono>
#include <emend/emend.hpp>
#include <functional>
#include <future>
#include <string>
#include <thread>
#include <vector>

namespace emend::lsp {

using Clock = std::chrono::steady_clock;

// What decides a document's checker.
struct LoadOrder {
  std::string configured_path;  // For a nameless document, a place in its workspace folder.
  std::string languages;
  std::vector<std::string> word_files;
  bool operator==(const LoadOrder&) const = default;
};

// How to make the engine's copy of a document.
struct DocumentKind {
  std::string path;
  std::string format;
  emend_unit unit;

  Handle<emend_document> make(std::string_view text) const;
};

struct Loaded {
  Handle<emend_configuration> configuration;
  Handle<emend_checker> checker;    // Null if the load failed.
  Handle<emend_document> document;  // The text as it was at the start, checked.
  std::string error;
  std::vector<std::string> warnings;
};

class Load {
 public:
  // `on_done` is called on the other thread.
  Load(LoadOrder order, std::vector<std::string> ignored_words, DocumentKind kind, std::string text,
       std::function<void()> on_done);
  // Cancels the work, and waits for it to stop.
  ~Load();

  // A load usually takes milliseconds, and then is worth waiting for. One that is not done by this
  // time is left to itself.
  Clock::time_point slow_from() const { return slow_from_; }
  bool is_compiling() const { return is_compiling_; }
  bool is_done_by(Clock::time_point time) const;
  // Once, when it is done.
  Loaded take() { return result_.get(); }

 private:
  Loaded run(const LoadOrder& order, const std::vector<std::string>& ignored_words,
             DocumentKind kind, std::string_view text);

  Clock::time_point slow_from_;
  std::atomic<bool> is_cancelled_ = false;
  std::atomic<bool> is_compiling_ = false;
  std::vector<std::string> warnings_;  // Belongs to the other thread.
  std::future<Loaded> result_;
  std::thread thread_;
};

}  // namespace emend::lsp
