#include "check/text_reader.h"

#include <algorithm>

#include "support/error.h"
#include "unicode/binary.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr size_t kSniffSize = 16 << 10;

// Reads until `bytes` has `size`. Returns false if the file ended first.
bool fill_to(const File& file, std::string& bytes, size_t size) {
  // In steps, so that a short pipe does not pay for a long buffer.
  for (size_t step = 16 << 10; bytes.size() < size; step *= 16) {
    const size_t filled = bytes.size();
    const size_t wanted = std::min(step, size - filled);
    bytes.resize(filled + wanted);
    bytes.resize(filled + file.read(bytes.data() + filled, wanted));
    if (bytes.size() < filled + wanted) return false;
  }
  return true;
}

bool is_plain_text(const Format& format) { return &format == find_format("txt"); }

const Format& format_of(const BatchFile& file, std::string_view start) {
  return file.format != nullptr ? *file.format : detect_format(file.path, start);
}

bool is_unreadable_binary(const CheckedText& text, std::string_view start) {
  return !is_packaged(*text.format) && text.file->encoding.empty() && is_binary(start);
}

Encoding detect_encoding_of(CheckedText& text, std::string_view bytes) {
  const BatchFile& file = *text.file;
  Encoding encoding = detect_encoding(bytes, {file.encoding, file.settings->lexicon.language()});
  if (encoding.is_doubtful) {
    text.warnings.push_back(file.path.string() + ": not UTF-8; read as " + encoding.name +
                            ", which is a guess. --encoding overrules it");
  } else if (encoding.is_utf8()) {
    // The last bytes of a block may be the start of a character.
    if (const size_t valid = valid_utf8_length(bytes); valid + 3 < bytes.size()) {
      text.warnings.push_back(
          file.path.string() +
          ": has bytes that are not UTF-8, so words around them may be misread");
    }
  }
  return encoding;
}

// At a blank line near the end, which no phrase of a glossary crosses; else after the last full
// line, else after the last space. Never inside a word that a hyphen carries to the next line.
size_t find_block_end(std::string_view bytes, const Encoding& encoding) {
  const std::string hyphen = encode_text("-", encoding);
  const std::string carriage_return = encode_text("\r", encoding);
  const size_t unit = hyphen.size();
  constexpr size_t kParagraphReach = 4096;
  for (const char* blank_line : {"\n\n", "\n\r\n"}) {
    const size_t at = bytes.find(encode_text(blank_line, encoding), bytes.size() - kParagraphReach);
    if (at != std::string::npos && at % unit == 0) return at + unit;
  }
  for (const char* separator : {"\n", " ", "\r"}) {
    const std::string mark = encode_text(separator, encoding);
    for (size_t at = bytes.size() - unit;
         (at = bytes.rfind(mark, at - 1)) != std::string::npos && at > 0;) {
      std::string_view before = bytes.substr(0, at);
      if (before.ends_with(carriage_return)) before.remove_suffix(unit);
      if (at % unit == 0 && !before.ends_with(hyphen)) return at + unit;
    }
  }
  size_t end = bytes.size() - 4;
  while (encoding.is_utf8() && end + 8 > bytes.size() && is_continuation_byte(bytes[end])) --end;
  return end;
}

void read_whole_document(const File& file, std::string& bytes) {
  const size_t size = file.size().value_or(0);
  if (size <= kMaxDocumentSize) {
    bytes.reserve(size + 1);
    if (!fill_to(file, bytes, size + 1) || !fill_to(file, bytes, kMaxDocumentSize + 1)) return;
  }
  throw Error(ErrorCode::kLimitExceeded, file.path().string() + ": larger than the limit of " +
                                             std::to_string(kMaxDocumentSize >> 20) +
                                             " MB for a document; '--type txt' checks any size");
}

Prose unpack_document(const CheckedText& text) {
  try {
    return extract_prose(*text.format, text.stored_bytes());
  } catch (const Error& error) {
    throw Error(error.code(), text.file->path.string() + ": " + error.what());
  }
}

}  // namespace

void TextReader::start(Pass pass) {
  pass_ = pass;
  next_file_ = 0;
  stream_.reset();
}

bool TextReader::has_only_plain_text() {
  return std::ranges::all_of(files_, [&](const BatchFile& file) {
    if (file.format != nullptr) return is_plain_text(*file.format);
    try {
      CheckedText text;
      text.file = &file;
      const File& opened = open_file(text);
      Pipe* pipe = text.unread_ ? nullptr : &pipes_.at(&file);
      std::string& bytes = pipe != nullptr ? pipe->previewed : text.bytes_;
      if (!fill_to(opened, bytes, kSniffSize) && pipe != nullptr) pipe->has_ended = true;
      return is_plain_text(format_of(file, bytes));
    } catch (const Error&) {
      return true;  // The final pass reports it.
    }
  });
}

std::unique_ptr<CheckedText> TextReader::next() {
  if (!stream_ && next_file_ == files_.size()) return nullptr;
  auto text = std::make_unique<CheckedText>();
  text->is_first_block = !stream_;
  if (!stream_) ++next_file_;
  text->file = &files_[next_file_ - 1];
  try {
    if (!stream_) begin_file(*text);
    if (stream_) cut_block(*text);
  } catch (const Error& error) {
    text->error = error.what();
    stream_.reset();
  }
  text->is_last_block = !stream_;
  return text;
}

const File& TextReader::open_file(CheckedText& text) {
  const BatchFile* file = text.file;
  if (const auto known = pipes_.find(file); known != pipes_.end()) return known->second.file;
  if (file->contents) {
    Pipe spent{File::open_for_reading("/dev/null"), *file->contents, true};
    return pipes_.emplace(file, std::move(spent)).first->second.file;
  }
  const bool is_input = file->path == "-";
  File opened = is_input ? File::standard_input() : File::open_for_reading(file->path);
  if (!is_input && opened.size()) return text.unread_.emplace(std::move(opened));
  return pipes_.emplace(file, Pipe{std::move(opened), {}}).first->second.file;
}

void TextReader::begin_file(CheckedText& text) {
  const File& file = open_file(text);
  if (text.unread_) {
    text.expected_size_ = file.size().value_or(0);
    if (text.expected_size_ <= kBlockSize) return;
    fill_to(file, text.bytes_, kSniffSize);
  } else if (Pipe& pipe = pipes_.at(text.file); pass_ == Pass::kPreview) {
    if (!pipe.has_ended) pipe.has_ended = !fill_to(file, pipe.previewed, kPipePreviewSize);
    text.bytes_ = pipe.previewed;
  } else {
    text.bytes_ = std::move(pipe.previewed);
    if (!pipe.has_ended && fill_to(file, text.bytes_, kBlockSize)) {
      text.unread_.emplace(std::move(pipe.file));
    }
    pipes_.erase(text.file);
  }
  text.format = &format_of(*text.file, text.bytes_);
  const bool is_long = text.unread_ || text.bytes_.size() > kBlockSize;
  if (is_long && !needs_whole_files_ && is_plain_text(*text.format) &&
      !is_unreadable_binary(text, text.bytes_)) {
    stream_.emplace(Stream{std::move(text.unread_), std::move(text.bytes_), 0, text.format});
    text.unread_.reset();
  }
}

void TextReader::cut_block(CheckedText& text) {
  Stream& stream = *stream_;
  text.format = stream.format;
  text.expected_size_ = 0;
  text.bytes_.clear();
  text.bytes_.reserve(kBlockSize);
  text.bytes_.append(stream.unsent, stream.sent, kBlockSize);
  stream.sent += text.bytes_.size();
  if (stream.file && !fill_to(*stream.file, text.bytes_, kBlockSize)) stream.file.reset();

  if (!stream.encoding) {
    text.encoding_ = detect_encoding_of(text, text.bytes_);
    if (!text.encoding_->is_utf8() || !is_ascii(text.bytes_)) stream.encoding = text.encoding_;
  } else {
    stream.encoding->mark_size = 0;
    text.encoding_ = stream.encoding;
  }
  if (text.bytes_.size() < kBlockSize) return stream_.reset();

  const size_t end = find_block_end(text.bytes_, *text.encoding_);
  if (stream.sent < stream.unsent.size()) {
    stream.sent -= kBlockSize - end;
  } else {
    stream.unsent = text.bytes_.substr(end);
    stream.sent = 0;
  }
  text.bytes_.resize(end);
}

size_t TextReader::weigh(const CheckedText& text) {
  return sizeof text + std::max(text.bytes_.size(), text.expected_size_);
}

void TextReader::load(CheckedText& text) {
  if (!text.error.empty() || text.decoded_) return;
  try {
    // A long file has had its start read, so a binary one is not read any further.
    if (text.unread_ && text.bytes_.empty()) {
      read_whole_document(*text.unread_, text.bytes_);
      text.unread_.reset();
    }
    if (text.format == nullptr) text.format = &format_of(*text.file, text.bytes_);
    text.is_skipped = !text.encoding_ && is_unreadable_binary(text, text.bytes_);
    if (text.unread_ && !text.is_skipped) read_whole_document(*text.unread_, text.bytes_);
    if (is_packaged(*text.format)) {
      text.prose_ = std::make_unique<Prose>(unpack_document(text));
      if (text.prose_->source().empty()) {
        text.warnings.push_back(text.file->path.string() +
                                ": has no text to check; a scan needs character recognition first");
      }
      text.decoded_ = std::make_unique<DecodedText>(text.prose_->source(), Encoding{});
    } else if (!text.is_skipped) {
      if (!text.encoding_) text.encoding_ = detect_encoding_of(text, text.bytes_);
      text.decoded_ = std::make_unique<DecodedText>(text.bytes_, *text.encoding_);
    }
  } catch (const Error& error) {
    text.error = error.what();
  }
  text.unread_.reset();
}

}  // namespace emend
