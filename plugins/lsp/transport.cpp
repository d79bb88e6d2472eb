#include "plugins/lsp/transport.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <system_error>
#include <utility>

namespace emend::lsp {
namespace {

constexpr size_t kReadSize = 1 << 16;
constexpr size_t kMaxHeaderSize = 1 << 12;
constexpr int kLastWaitMilliseconds = 5000;
constexpr std::string_view kLengthField = "content-length:";

// The size of a header with its empty line, or 0. Some clients end lines with LF alone.
size_t header_size(std::string_view text) {
  for (size_t at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1)) {
    if (text.substr(at).starts_with("\n\r\n")) return at + 3;
    if (text.substr(at).starts_with("\n\n")) return at + 2;
  }
  return 0;
}

// The field may follow anything, so that the rest of a damaged message is passed over.
std::optional<size_t> content_length(std::string_view header) {
  const auto field = std::find_end(
      header.begin(), header.end(), kLengthField.begin(), kLengthField.end(),
      [](char c, char wanted) { return (c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c) == wanted; });
  if (field == header.end()) return std::nullopt;
  header.remove_prefix(field - header.begin() + kLengthField.size());
  header.remove_prefix(std::min(header.find_first_not_of(" \t"), header.size()));
  size_t length = 0;
  const auto [end, error] = std::from_chars(header.data(), header.data() + header.size(), length);
  if (error != std::errc() || static_cast<uint8_t>(*end) > ' ') return std::nullopt;
  return length;
}

// Also gives back the memory that one large message took.
void drop_front(std::string& buffer, size_t& count) {
  if (count == 0) return;
  buffer.erase(0, std::exchange(count, 0));
  if (buffer.capacity() > 4 * std::max(buffer.size(), kReadSize)) buffer.shrink_to_fit();
}

}  // namespace

void Transport::exchange(int milliseconds) {
  const Duplex::Readiness ready = streams_.wait({true, is_sending()}, milliseconds);
  if (ready.input) {
    drop_front(input_, taken_);
    streams_.read_some(input_);
  }
  if (ready.output) write_some();
}

std::optional<Frame> Transport::take_frame() {
  if (!body_size_) {
    if (std::string fault = read_header(); !fault.empty()) return Frame{{}, std::move(fault)};
  }
  if (!body_size_ || input_.size() - taken_ < *body_size_) return std::nullopt;
  Frame frame{input_.substr(taken_, *body_size_)};
  taken_ += frame.body.size();
  body_size_.reset();
  return frame;
}

void Transport::send(std::string_view body) {
  output_.append("Content-Length: " + std::to_string(body.size()) + "\r\n\r\n").append(body);
  write_some();
}

void Transport::finish_sending() {
  while (is_sending() && streams_.wait({.output = true}, kLastWaitMilliseconds).output)
    write_some();
}

void Transport::write_some() {
  sent_ += streams_.write_some(std::string_view(output_).substr(sent_));
  if (sent_ > output_.size() / 2) drop_front(output_, sent_);
}

std::string Transport::read_header() {
  taken_ = std::min(input_.find_first_not_of("\r\n", taken_), input_.size());
  const std::string_view rest = std::string_view(input_).substr(taken_);
  const size_t size = header_size(rest);
  if (size == 0) {
    // Only the end of so much can be the start of a header.
    taken_ += rest.size() - std::min(rest.size(), kMaxHeaderSize);
    return {};
  }
  taken_ += size;
  const std::optional<size_t> length = content_length(rest.substr(0, size));
  if (!length) return "the header has no valid Content-Length";
  if (*length > kMaxMessageSize) {
    return "the message is larger than the limit of " + std::to_string(kMaxMessageSize >> 20) +
           " MiB";
  }
  body_size_ = length;
  return {};
}

}  // namespace emend::lsp
