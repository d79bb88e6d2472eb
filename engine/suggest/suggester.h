#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "dictionary/lexicon.h"

namespace emend {

// The text around a word, as it stands. Either side may be empty or long.
struct Context {
  std::string_view before;
  std::string_view after;
};

struct Suggestion {
  std::string text;  // In the case and with the apostrophe of what was typed.
  float confidence;  // From 0 to 1.
};

// Holds scratch memory, so each thread needs its own. Making one is cheap, and touches no model.
class Suggester {
 public:
  explicit Suggester(Lexicon lexicon);
  ~Suggester();

  // Best first.
  std::vector<Suggestion> suggest(std::string_view word, const Context& context, size_t limit);

 private:
  struct Workspace;
  std::unique_ptr<Workspace> workspace_;
};

}  // namespace emend
