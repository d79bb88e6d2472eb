#pragma once

#include <functional>
#include <string_view>

namespace emend::cli {

// Visits each line of standard input, without its line end or a byte-order mark. Output is flushed
// before waiting for more, so another program can ask and read in turns.
void for_each_input_line(const std::function<void(std::string_view line)>& visit);

}  // namespace emend::cli
