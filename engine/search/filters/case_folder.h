#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "search/filters/byte_scans.h"
#include "search/filters/lines.h"
#include "search/scanner.h"

namespace emend {

// Folds the case of a text as far as some patterns can tell, and leaves every letter at its offset.
// Beyond ASCII it seeks only the other forms of the patterns' letters, which is much faster than
// decoding.
class CaseFolder {
 public:
  explicit CaseFolder(Patterns patterns);

  // Valid until the next call. Adds to `irregular` each line with a letter whose folded form has
  // another size.
  std::string_view fold(std::string_view text, LineEnds& irregular);

 private:
  struct OtherForm {
    std::string bytes;
    std::string folded;
  };

  std::vector<OtherForm> forms_;
  std::string folded_;
};

}  // namespace emend
