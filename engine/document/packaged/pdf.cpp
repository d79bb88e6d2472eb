// PDF, through Poppler's C interface. The few functions are declared here to spare the build GLib's
// headers.

#include <climits>
#include <cstdint>
#include <mutex>
#include <unordered_set>

#include "document/bytes.h"
#include "document/packaged/archive.h"
#include "document/packaged/rendition.h"
#include "document/readers.h"
#include "document/reading.h"
#include "platform/isolation.h"
#include "platform/shared_library.h"
#include "support/error.h"
#include "unicode/casing.h"
#include "unicode/code_points.h"

namespace emend::document {
namespace {

// Of the processor, so that a busy machine gives the same result.
constexpr std::chrono::seconds kPdfTime{30};
constexpr std::chrono::seconds kPdfTimePerMebibyte{20};

struct GlibError {
  uint32_t domain;
  int code;
  char* message;
};

struct Poppler {
  SharedLibrary library{"libpoppler-glib.so.8", "PDF", "libpoppler-glib8"};
  void* (*open)(const char*, int, const char*, GlibError**) =
      library.function<void*(const char*, int, const char*, GlibError**)>(
          "poppler_document_new_from_data");
  int (*count_pages)(void*) = library.function<int(void*)>("poppler_document_get_n_pages");
  void* (*get_page)(void*, int) = library.function<void*(void*, int)>("poppler_document_get_page");
  char* (*get_text)(void*) = library.function<char*(void*)>("poppler_page_get_text");
  void (*release)(void*) = library.function<void(void*)>("g_object_unref");
  void (*free_text)(void*) = library.function<void(void*)>("g_free");
  void (*free_error)(GlibError*) = library.function<void(GlibError*)>("g_error_free");
};

// Each page's text is followed by a NUL.
std::string read_pdf_pages(const Poppler& poppler, std::string_view bytes) {
  using Object = std::unique_ptr<void, void (*)(void*)>;
  GlibError* failure = nullptr;
  const Object document(
      poppler.open(bytes.data(), static_cast<int>(bytes.size()), nullptr, &failure),
      poppler.release);
  const std::unique_ptr<GlibError, void (*)(GlibError*)> error(failure, poppler.free_error);
  if (!document)
    throw Error(ErrorCode::kBadInput, std::string("cannot read it as a PDF: ") +
                                          (error ? error->message : "it is damaged"));
  std::string pages;
  for (int index = 0, count = poppler.count_pages(document.get()); index < count; ++index) {
    const Object page(poppler.get_page(document.get(), index), poppler.release);
    if (!page)
      throw Error(ErrorCode::kBadInput, "page " + std::to_string(index + 1) + " is damaged");
    const Object text(poppler.get_text(page.get()), poppler.free_text);
    pages.append(text ? static_cast<const char*>(text.get()) : "").push_back('\0');
    if (pages.size() > kMaxUnpackedBytes) throw_unpacked_too_large();
  }
  return pages;
}

std::string read_pdf_pages_in_isolation(std::string_view bytes) {
  static const Poppler poppler;
  // Each may take a gigabyte.
  static std::mutex one_at_a_time;
  const std::lock_guard lock(one_at_a_time);
  return run_isolated([&] { return read_pdf_pages(poppler, bytes); },
                      kPdfTime + kPdfTimePerMebibyte * (bytes.size() >> 20));
}

std::string_view last_word(std::string_view text) {
  size_t begin = text.size();
  while (begin > 0 && is_word_byte(text[begin - 1])) --begin;
  return text.substr(begin);
}

// Tells "hyphen-ation" from "well-known" at a line's end by how the document writes the parts
// elsewhere.
class Hyphenation {
 public:
  explicit Hyphenation(const std::vector<std::string_view>& pages) {
    for (const std::string_view page : pages) {
      bool after_hyphen = false;
      for (LineCursor lines(page); !lines.done(); lines.next()) {
        const std::string_view line = lines.line();
        for (size_t at = after_hyphen ? skip_while(line, 0, is_word_byte) : 0; at < line.size();) {
          const size_t end = skip_while(line, at, is_word_byte);
          if (end > at && slice(line, end) != "-")
            words_.insert(to_ascii_lower(slice(line, at, end)));
          at = end + 1;
        }
        after_hyphen = line.ends_with('-');
      }
    }
  }

  bool breaks_word(std::string_view before, std::string_view after) const {
    size_t position = 0;
    if (before.empty() || after.empty()) return false;
    if (is_capital(next_code_point(after, position)) && !is_ascii_upper(before.back()))
      return false;
    const std::string first = to_ascii_lower(before);
    const std::string second = to_ascii_lower(after);
    return words_.contains(first + second) || !words_.contains(first) || !words_.contains(second);
  }

 private:
  std::unordered_set<std::string> words_;
};

}  // namespace

Prose unpack_pdf(std::string_view bytes) {
  static_assert(kDocumentLimit.bytes <= INT_MAX, "Poppler takes the size as an int");
  if (!contains(bytes.substr(0, 1024), "%PDF-"))
    throw Error(ErrorCode::kBadInput, "it is not a PDF");
  const std::string text = read_pdf_pages_in_isolation(bytes);
  const std::vector<std::string_view> pages = split(text, '\0');
  const Hyphenation hyphenation(pages);
  RenditionBuilder rendition;
  for (size_t index = 0; index < pages.size(); ++index) {
    rendition.begin_page(index + 1);
    for (LineCursor lines(pages[index]); !lines.done(); lines.next()) {
      const std::string_view line = trim(lines.line());
      const std::string_view next = LineCursor(pages[index], lines.next_begin()).line();
      const std::string_view unhyphenated =
          line.substr(0, line.size() - (line.ends_with('-') ? 1 : 0));
      const std::string_view before = line.ends_with('-') ? last_word(unhyphenated) : "";
      if (hyphenation.breaks_word(before,
                                  next.substr(0, skip_while(next, 0, is_ascii_digit) > 0
                                                     ? 0
                                                     : skip_while(next, 0, is_word_byte)))) {
        rendition.append(unhyphenated);
        rendition.hyphenate();
      } else {
        rendition.append(line);
        rendition.end_paragraph();
      }
    }
  }
  return std::move(rendition).finish();
}

}  // namespace emend::document
