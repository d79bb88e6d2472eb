#pragma once

#include <string>
#include <string_view>

namespace emend::ispell {

inline constexpr size_t kMaxLineSize = size_t{16} << 20;
inline constexpr size_t kMaxTextSize = size_t{128} << 20;

// Input and output in the client's encoding, as UTF-8 to the rest of the plugin.
class Channel {
 public:
  // An empty `encoding` is UTF-8. Throws for an unknown one.
  explicit Channel(std::string encoding);

  // From standard input, without its LF or CRLF. False at the end.
  bool read_line(std::string& line) const;
  // All of a file, or of standard input if `path` is empty.
  std::string read_all(const std::string& path) const;
  // Flushes, since the client waits for it.
  void write(std::string_view text) const;
  bool can_write(std::string_view text) const;

 private:
  std::string encoding_;
};

}  // namespace emend::ispell
