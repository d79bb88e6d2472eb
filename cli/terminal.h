#pragma once

#include <chrono>
#include <mutex>
#include <string>
#include <string_view>

#include "support/observer.h"

namespace emend::cli {

// Users' text made safe to print: control characters, direction overrides and invalid bytes become
// one visible character each. Tabs stay.
std::string printable(std::string_view text);
void append_printable(std::string& output, std::string_view text);
// As printable(), for a field between tabs: a tab inside it becomes a space.
std::string printable_field(std::string_view text);

// Whether standard output is a terminal, and NO_COLOR and TERM allow colour.
bool output_takes_colour();

// "4,327,699".
std::string with_thousands(uint64_t count);
// "1 word", "4,327,699 words".
std::string counted(uint64_t count, std::string_view noun);

void print_to_standard_error(std::string_view text);
// Each line goes to standard error as "emend: ...", made printable.
void print_error(std::string_view message);
void print_warning(std::string_view message);

// Prints warnings. If standard error is a terminal, it also shows the progress of work that lasts,
// on a line that it wipes afterwards. Threads may share it.
class ConsoleObserver : public Observer {
 public:
  ConsoleObserver();
  ConsoleObserver(const ConsoleObserver&) = delete;
  ConsoleObserver& operator=(const ConsoleObserver&) = delete;
  ~ConsoleObserver() { wipe(); }

  void wipe();

 private:
  void show(std::string_view stage, double fraction);

  std::mutex mutex_;
  std::chrono::steady_clock::time_point next_update_;
  bool is_showing_ = false;
};

}  // namespace emend::cli
