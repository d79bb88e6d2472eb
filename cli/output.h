#pragma once

// Buffered standard output, for one thread at a time. A failed write throws; a closed pipe ends the
// process quietly, as it does grep.

#include <string>
#include <string_view>
#include <vector>

namespace emend::cli {

void print(std::string_view text);
void flush_output();

// Appends `text` in quotes. Invalid bytes become U+FFFD.
void append_json_string(std::string& json, std::string_view text);
std::string json_string(std::string_view text);
// `values` are JSON already.
std::string json_array(const std::vector<std::string>& values);

}  // namespace emend::cli
