// Mail, as one message or an mbox: the subject, and what the sender wrote in each part that is
// text.

#include <vector>

#include "document/mail/transfer_encoding.h"
#include "document/markup/html.h"
#include "document/readers.h"

namespace emend::document {
namespace {

// The name of the header on this line, or nothing.
std::string_view mail_header_name(std::string_view line) {
  const size_t end =
      skip_while(line, 0, [](char byte) { return is_ascii_alphanumeric(byte) || byte == '-'; });
  return byte_at(line, end) == ':' ? line.substr(0, end) : std::string_view();
}

// The value of a parameter such as charset="utf-8". `name` ends with the equals sign.
std::string_view mime_parameter(std::string_view header, std::string_view name) {
  static constexpr ByteSet kEnds("; \t\r\n");
  static constexpr ByteSet kQuotedEnds("\"\r\n");
  const size_t value = find_past(to_ascii_lower(header), name, 0);
  if (byte_at(header, value) == '"')
    return slice(header, value + 1, kQuotedEnds.find(header, value + 1));
  return slice(header, value, kEnds.find(header, value));
}

// Encoded words, as in =?UTF-8?Q?caf=C3=A9?=, may cut a word anywhere, so they are left out.
void read_mail_subject(std::string_view subject, Prose& prose) {
  static constexpr ByteSet kMarks("=[:");
  prose.begin_block(BlockKind::kHeading);
  Scanner scanner(subject, prose);
  scanner.read_marks(kMarks, [&](size_t at) {
    if (subject[at] == ':') {
      const size_t prefix = at - std::min<size_t>(at, 3);  // Re:, Fwd: and AW:
      const size_t begin =
          skip_while(subject, prefix, [](char byte) { return !is_ascii_letter(byte); });
      return is_listed(to_ascii_lower(slice(subject, begin, at)), "re fw fwd aw wg sv") &&
                     !is_word_byte(byte_at(subject, begin - 1))
                 ? scanner.drop(begin, at + 1)
                 : at + 1;
    }
    if (subject[at] == '[') return scanner.drop(at, find_past(subject, "]", at));
    if (!has_at(subject, at, "=?")) return at + 1;
    return scanner.drop(at,
                        skip_while(subject, at, [](char byte) { return !is_ascii_space(byte); }));
  });
}

// Whether what follows this line is a signature, somebody else's message, or a patch.
bool ends_own_text(std::string_view line) {
  return line == "-- " || line.starts_with("diff --git ") ||
         line.starts_with("-----BEGIN PGP SIGNATURE") ||
         (line.starts_with("-----") &&
          (contains(line, "Original Message") || contains(line, "Forwarded message")));
}

// Returns false if the sender's own text ends here.
bool read_mail_lines(std::string_view text, Prose& prose) {
  for (LineCursor lines(text); !lines.done(); lines.next()) {
    const std::string_view line = trim(lines.line());
    if (ends_own_text(lines.line())) return false;
    const bool is_quoted = line.starts_with('>') || line.starts_with('|');
    if (is_quoted || line.empty() || line.ends_with("wrote:") || line.ends_with("writes:")) {
      prose.begin_block(BlockKind::kParagraph);
    } else {
      prose.add(slice(text, lines.begin(), lines.next_begin()));
    }
  }
  return true;
}

class MailReader {
 public:
  // The notes of a state are lines: the charset, then the boundaries of parts.
  MailReader(std::string_view text, Prose& prose, Restarts& restarts)
      : text_(text),
        prose_(prose),
        restarts_(restarts),
        lines_(text),
        body_(static_cast<Body>(restarts.state().flags / kEncodings)),
        encoding_(static_cast<TransferEncoding>(restarts.state().flags % kEncodings)) {
    std::string_view notes = restarts.state().notes;
    charset_ = take_until(notes, '\n');
    boundaries_ = split(notes, '\n');
  }

  void read() {
    if (!restarts_.state().is_within && (is_envelope() || !mail_header_name(lines_.line()).empty()))
      read_headers();
    while (!lines_.done()) {
      if (is_boundary() || is_envelope()) {
        const bool is_last =
            is_boundary() && trim(lines_.line()).ends_with("--") && !is_boundary(true);
        lines_.next();
        if (!is_last) read_headers();
        if (is_last) body_ = Body::kOther;
      } else if (lines_.is_empty() && !is_one_stretch()) {
        if (restarts_.wants(lines_.begin()) && offer_restart()) return;
        lines_.next();
      } else {
        read_stretch();
      }
    }
  }

 private:
  enum class Body : uint8_t { kText, kHtml, kOther };

  static constexpr uint32_t kEncodings = 3;
  static constexpr size_t kMaxBoundaries = 8;

  bool offer_restart() {
    const std::string notes = std::string(charset_) + '\n' + join(boundaries_, "\n");
    return restarts_.offer(
        lines_.begin(),
        static_cast<uint32_t>(body_) * kEncodings + static_cast<uint32_t>(encoding_), notes);
  }

  // The line that starts a message in an mbox.
  bool is_envelope() const {
    return lines_.line().starts_with("From ") && contains(lines_.line(), ':') &&
           !mail_header_name(slice(text_, lines_.next_begin(), lines_.next_begin() + kInlineReach))
                .empty();
  }

  bool is_boundary(bool is_exact = false) const {
    if (!lines_.line().starts_with("--")) return false;
    const std::string_view name = trim(lines_.line().substr(2));
    return std::ranges::any_of(boundaries_, [&](std::string_view boundary) {
      return name == boundary ||
             (!is_exact && name.ends_with("--") && name.substr(0, name.size() - 2) == boundary);
    });
  }

  void read_headers() {
    if (is_envelope()) lines_.next();
    body_ = Body::kText;
    encoding_ = TransferEncoding::kNone;
    charset_ = {};
    decoder_.reset();
    for (std::string_view name; !(name = mail_header_name(lines_.line())).empty();) {
      const size_t begin = lines_.begin() + name.size() + 1;
      do {
        lines_.next();
      } while (!lines_.is_empty() && is_blank(lines_.line()[0]));
      read_header(to_ascii_lower(name), trim(slice(text_, begin, lines_.begin())));
    }
  }

  void read_header(std::string_view name, std::string_view value) {
    if (name == "subject") read_mail_subject(value, prose_);
    if (name == "content-disposition" && starts_with_folded(value, "attachment"))
      body_ = Body::kOther;
    if (name == "content-transfer-encoding") {
      if (equals_folded(value, "base64")) encoding_ = TransferEncoding::kBase64;
      if (equals_folded(value, "quoted-printable")) encoding_ = TransferEncoding::kQuotedPrintable;
    }
    if (name != "content-type") return;
    if (!starts_with_folded(value, "text/plain") && body_ != Body::kOther) {
      body_ = starts_with_folded(value, "text/html") ? Body::kHtml : Body::kOther;
    }
    charset_ = mime_parameter(value, "charset=");
    if (const std::string_view boundary = mime_parameter(value, "boundary="); !boundary.empty()) {
      if (boundaries_.size() == kMaxBoundaries) boundaries_.erase(boundaries_.begin());
      boundaries_.push_back(boundary);
    }
  }

  // Whether a blank line in this part may lie within markup or within an encoded word.
  bool is_one_stretch() const {
    return body_ == Body::kHtml || (body_ == Body::kText && encoding_ == TransferEncoding::kBase64);
  }

  // A paragraph, or the whole of a part that cannot be cut.
  void read_stretch() {
    const size_t begin = lines_.begin();
    do {
      lines_.next();
    } while (!lines_.done() && (is_one_stretch() || !lines_.is_empty()) && !is_boundary() &&
             !is_envelope());
    if (body_ == Body::kOther) return;
    if (!decoder_) decoder_.emplace(encoding_, charset_);
    const std::string_view stretch = slice(text_, begin, lines_.begin());
    // A fix would have to be encoded too.
    if (encoding_ != TransferEncoding::kNone) prose_.pin(stretch, Pin::kData);
    const Prose decoded = decoder_->decode(text_, stretch);
    Prose words(decoded.text());
    if (body_ == Body::kHtml) {
      read_embedded_markup(decoded.text().substr(0, decoded.text().find("<blockquote")), words,
                           MarkupDialect::kHtml);
    } else if (!read_mail_lines(decoded.text(), words)) {
      body_ = Body::kOther;
    }
    prose_.begin_block(BlockKind::kParagraph);
    prose_.add_nested(words, decoded);
  }

  std::string_view text_;
  Prose& prose_;
  Restarts& restarts_;
  LineCursor lines_;
  Body body_;
  TransferEncoding encoding_;
  std::string_view charset_;
  std::vector<std::string_view> boundaries_;
  std::optional<TransferDecoder> decoder_;  // For the current part.
};

}  // namespace

void read_mail(std::string_view text, Prose& prose, Restarts& restarts) {
  MailReader(text, prose, restarts).read();
}

}  // namespace emend::document
