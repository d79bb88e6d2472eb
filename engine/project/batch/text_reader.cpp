#include "project/batch/text_reader.h"

#include <algorithm>

#include "support/error.h"
#include "unicode/binary.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr size_t kSniffSize = 16 << 10;

// Room for the texts of a preview, and more for those that took long to unpack or convert.
constexpr size_t kRoomForTexts = 4 << 20;
constexpr size_t kRoomForCostlyTexts = 128 << 20;

bool is_plain_text(const Format& format) { return &format == find_format("txt"); }

const Format& format_of(const BatchFile& file, std::string_view start) {
  return file.format != nullptr ? *file.format : detect_format(file.path, start);
}

bool is_unreadable_binary(const CheckedText& text, std::string_view start) {
  return !is_packaged(*text.format) && text.file->encoding.empty() && is_binary(start);
}

EncodingHints hints_for(const BatchFile& file) {
  return {file.encoding, file.settings->lexicon.language()};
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
      open(text, kSniffSize).fill(text.bytes_, kSniffSize);
      return is_plain_text(format_of(file, text.bytes_));
    } catch (const Error&) {
      return true;  // The final pass reports it.
    }
  });
}

std::unique_ptr<CheckedText> TextReader::next() {
  if (!has_more()) return nullptr;
  if (!stream_) ++next_file_;
  const BatchFile* file = &files_[next_file_ - 1];
  if (pass_ == Pass::kFinal) {
    if (auto kept = kept_.extract(file)) return std::move(kept.mapped());
  }
  auto text = std::make_unique<CheckedText>();
  text->is_first_block = !stream_;
  text->file = file;
  try {
    if (!stream_) begin_file(*text);
    if (stream_) cut_block(*text);
  } catch (const Error& error) {
    text->fail(error.what());
    stream_.reset();
  }
  text->is_last_block = !stream_;
  return text;
}

void TextReader::keep(std::unique_ptr<CheckedText> text) {
  if (!text->is_first_block || !text->is_last_block || text->is_cut_short_) return;
  const bool is_cheap = text->is_skipped || (text->has_text() && !is_packaged(*text->format) &&
                                             text->decoded().encoding().is_utf8());
  const size_t size = kept_size_ + weigh(*text);
  if (size > (is_cheap ? kRoomForTexts : kRoomForCostlyTexts)) return;
  kept_size_ = size;
  const BatchFile* file = text->file;
  kept_.emplace(file, std::move(text));
}

ByteSource TextReader::open(CheckedText& text, std::optional<size_t> preview_size) {
  const BatchFile* file = text.file;
  if (file->contents) return ByteSource(*file->contents);
  if (!pipes_.contains(file)) {
    File opened = File::open_input(file->path);
    if (file->path != "-" && opened.size()) return ByteSource(std::move(opened));
    pipes_[file].rest.emplace(std::move(opened));
  }
  Pipe& pipe = pipes_.at(file);
  if (!preview_size) return ByteSource(pipe.previewed, std::move(pipe.rest));
  if (pipe.rest && !pipe.rest->fill(pipe.previewed, *preview_size)) pipe.rest.reset();
  text.is_cut_short_ = pipe.rest.has_value();
  return ByteSource(pipe.previewed);
}

void TextReader::begin_file(CheckedText& text) {
  ByteSource& source = text.unread_.emplace(
      open(text, pass_ == Pass::kPreview ? std::optional(kPipePreviewSize) : std::nullopt));
  const std::optional<size_t> size = source.size();
  text.expected_size_ = size.value_or(0);
  if (size && *size <= kBlockSize) return;
  if (!source.fill(text.bytes_, size ? kSniffSize : kBlockSize)) return;
  text.format = &format_of(*text.file, text.bytes_);
  if (is_unreadable_binary(text, text.bytes_)) {
    text.expected_size_ = 0;
    text.unread_.reset();
  } else if (!needs_whole_files_ && is_plain_text(*text.format)) {
    stream_.emplace(Stream{std::move(source), std::move(text.bytes_), text.format,
                           BlockEncoding(hints_for(*text.file))});
    text.expected_size_ = 0;
    text.unread_.reset();
  }
}

void TextReader::cut_block(CheckedText& text) {
  Stream& stream = *stream_;
  text.format = stream.format;
  text.bytes_.reserve(kBlockSize);
  text.bytes_.assign(stream.unsent);
  const bool is_full = stream.source.fill(text.bytes_, kBlockSize);
  text.encoding_ = stream.encoding.take(text.bytes_, text.is_first_block);
  if (!is_full) return stream_.reset();

  const size_t end = find_block_end(text.bytes_, *text.encoding_);
  stream.unsent.assign(text.bytes_, end);
  text.bytes_.resize(end);
}

size_t TextReader::weigh(const CheckedText& text) {
  // Converted or unpacked text comes with about as much again, to map it back.
  const bool is_copy = text.decoded_ && (text.prose_ || !text.decoded().encoding().is_utf8());
  return sizeof text + std::max(text.bytes_.size(), text.expected_size_) +
         (is_copy ? 3 * text.source().size() : 0);
}

void TextReader::load(CheckedText& text) {
  if (!text.has_text() || text.decoded_) return;
  const BatchFile& file = *text.file;
  try {
    if (text.unread_) text.unread_->read_rest(text.bytes_, kDocumentLimit, file.path);
    text.unread_.reset();
    if (text.format == nullptr) text.format = &format_of(file, text.bytes_);
    text.is_skipped = !text.encoding_ && is_unreadable_binary(text, text.bytes_);
    if (is_packaged(*text.format)) {
      text.prose_ = std::make_unique<Prose>(unpack_document(*text.format, text.bytes_, file.path));
      text.decoded_ = std::make_unique<DecodedText>(text.prose_->source(), Encoding{});
      if (text.source().empty()) {
        text.warn("has no text to check; a scan needs character recognition first");
      }
    } else if (!text.is_skipped) {
      if (!text.encoding_) text.encoding_ = detect_encoding(text.bytes_, hints_for(file));
      text.decoded_ = std::make_unique<DecodedText>(text.bytes_, *text.encoding_);
    }
  } catch (const Error& error) {
    text.fail(error.what());
  }
}

}  // namespace emend
