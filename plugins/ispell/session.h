#pragma once

#include <emend/emend.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "plugins/ispell/arguments.h"
#include "plugins/ispell/channel.h"

namespace emend::ispell {

// What one run of the protocol remembers.
class Session {
 public:
  Session(const Arguments& arguments, const Channel& channel);

  // The reply to one line of the pipe; empty for a command that has none.
  std::string reply(std::string_view line);
  // The misspellings of a whole text, one a line.
  std::string list(std::string_view text) const;

 private:
  Handle<emend_findings> find(std::string_view text, size_t suggestions) const;
  std::string check_line(std::string_view line, size_t skipped) const;
  std::string describe(const emend_finding& finding, std::string_view word, size_t column) const;
  std::string complete(std::string_view text) const;
  void add_word(std::string_view word);
  void save_words();

  const Channel& channel_;
  Handle<emend_checker> checker_;
  std::string personal_file_;
  std::string format_;
  bool is_terse_ = false;
  std::vector<std::string> unsaved_words_;
};

}  // namespace emend::ispell
