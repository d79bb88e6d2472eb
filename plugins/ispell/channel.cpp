#include "plugins/ispell/channel.h"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <stdexcept>
#include <utility>

#include "plugins/ispell/encodings.h"

namespace emend::ispell {
namespace {

[[noreturn]] void throw_failed(const std::string& name, const char* action) {
  throw std::runtime_error(name + ": cannot " + action + ": " + std::strerror(errno));
}

[[noreturn]] void throw_too_large(const std::string& name, size_t limit, const char* subject) {
  throw std::runtime_error(name + ": larger than the limit of " + std::to_string(limit >> 20) +
                           " MiB for " + subject + "; 'emend check' takes plain text of any size");
}

}  // namespace

Channel::Channel(std::string encoding) : encoding_(std::move(encoding)) {
  if (encoding_.empty() || is_known_encoding(encoding_)) return;
  throw std::runtime_error("unknown encoding '" + encoding_ + "'; try UTF-8, ISO-8859-1 or KOI8-R");
}

bool Channel::read_line(std::string& line) const {
  line.clear();
  int byte = 0;
  while ((byte = std::getc(stdin)) != EOF && byte != '\n') {
    if (line.size() == kMaxLineSize) throw_too_large("standard input", kMaxLineSize, "a line");
    line += static_cast<char>(byte);
  }
  if (std::ferror(stdin) != 0) throw_failed("standard input", "read");
  if (byte == EOF && line.empty()) return false;
  if (line.ends_with('\r')) line.pop_back();
  if (!encoding_.empty()) line = convert(line, encoding_, "UTF-8");
  return true;
}

std::string Channel::read_all(const std::string& path) const {
  const std::unique_ptr<FILE, int (*)(FILE*)> opened(
      path.empty() ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
  if (!path.empty() && !opened) throw_failed(path, "open");
  FILE* file = opened ? opened.get() : stdin;
  const std::string name = opened ? path : "standard input";
  std::string bytes;
  char block[1 << 16];
  while (const size_t count = std::fread(block, 1, sizeof block, file)) {
    if (bytes.size() + count > kMaxTextSize) throw_too_large(name, kMaxTextSize, "a text");
    bytes.append(block, count);
  }
  if (std::ferror(file) != 0) throw_failed(name, "read");
  if (!encoding_.empty()) return convert(bytes, encoding_, "UTF-8");
  const bool is_utf16 = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
  if (is_utf16) return convert(bytes, "UTF-16", "UTF-8");
  // Standard input is let through, because Emacs sends a buffer's stray bytes as they are.
  if (opened && convert(bytes, "UTF-8", "UTF-8") != bytes) {
    throw std::runtime_error(path + ": not UTF-8; name its encoding with -i, or use 'emend check'");
  }
  return bytes;
}

void Channel::write(std::string_view text) const {
  const std::string bytes =
      encoding_.empty() ? std::string(text) : convert(text, "UTF-8", encoding_);
  if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) < bytes.size() ||
      std::fflush(stdout) != 0) {
    throw_failed("standard output", "write");
  }
}

bool Channel::can_write(std::string_view text) const {
  return encoding_.empty() ||
         convert(convert(text, "UTF-8", encoding_), encoding_, "UTF-8") == text;
}

}  // namespace emend::ispell
