#include "project/batch/text_reader.h"

#include <algorithm>

#include "support/error.h"
#include "unicode/binary.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr size_t kSniffSize = 16 << 10;

const Format& format_of(const BatchFile& file, std::string_view start) {
  return file.format != nullptr ? *file.format : detect_format(file.path, start);
}

bool is_unreadable_binary(const CheckedText& text, std::string_view start) {
  return !is_packaged(*text.format) && text.file->encoding.empty() && is_binary(start);
}

ByteSource open_bytes_of(const BatchFile& file) {
  return file.contents ? ByteSource(*file.contents) : ByteSource(File::open_input(file.path));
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

std::unique_ptr<CheckedText> TextReader::next() {
  if (!has_more()) return nullptr;
  if (!stream_) ++next_file_;
  auto text = std::make_unique<CheckedText>();
  text->is_first_block = !stream_;
  text->file = &files_[next_file_ - 1];
  try {
    if (!stream_) begin_file(*text);
    if (stream_ && !cut_block(*stream_, *text)) stream_.reset();
  } catch (const Error& error) {
    text->fail(error.what());
    stream_.reset();
  }
  text->is_last_block = !stream_;
  return text;
}

void TextReader::begin_file(CheckedText& text) {
  const BatchFile& file = *text.file;
  ByteSource& source = text.unread_.emplace(open_bytes_of(file));
  const std::optional<size_t> size = file.path == "-" ? std::nullopt : source.size();
  text.expected_size_ = size.value_or(0);
  if (size && *size <= kBlockSize) return;

  if (!source.fill(text.bytes_, size ? kSniffSize : kBlockSize)) return;
  text.format = &format_of(file, text.bytes_);
  const bool is_binary = is_unreadable_binary(text, text.bytes_);
  if (!is_binary && (needs_.whole_files || !has_no_markup(*text.format))) return;
  if (!is_binary) {
    Stream& stream =
        stream_.emplace(Stream{BlockReader(std::move(source), hints_for(file), text.bytes_)});
    stream.format = text.format;
    stream.uses = std::make_shared<const WordUses>(
        needs_.word_uses ? count_uses(file, stream, size.has_value()) : WordUses());
  }
  text.expected_size_ = 0;
  text.unread_.reset();
}

WordUses TextReader::count_uses(const BatchFile& file, Stream& stream, bool can_reopen) {
  if (!can_reopen) stream.blocks.fill(kPipePreviewSize);
  Stream preview{BlockReader(can_reopen ? open_bytes_of(file) : ByteSource(stream.blocks.ahead()),
                             hints_for(file))};
  WordUses uses;
  CheckedText block;
  for (bool has_more = true; has_more;) {
    has_more = cut_block(preview, block);
    uses.add(DecodedText(block.bytes_, *block.encoding_).text());
  }
  return uses;
}

bool TextReader::cut_block(Stream& stream, CheckedText& text) {
  text.format = stream.format;
  text.uses = stream.uses;
  BlockReader& blocks = stream.blocks;
  const bool is_full = blocks.fill(kBlockSize);
  text.encoding_ = blocks.judge_encoding(kBlockSize);
  const std::string_view ahead = blocks.ahead().substr(0, kBlockSize);
  text.bytes_ = blocks.take(is_full ? find_block_end(ahead, *text.encoding_) : ahead.size());
  return is_full;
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
    if (text.is_skipped && file.is_given)
      text.warn("is binary, and was skipped: " + binary_reason(text.bytes_));
    if (!file.may_fork && format_name(*text.format) == "pdf") {
      text.is_skipped = true;
      text.warn("skipped: a PDF is read in a child process, which needs EMEND_RUN_READ_PDF");
    } else if (is_packaged(*text.format)) {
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
