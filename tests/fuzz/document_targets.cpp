#include <zip.h>

#include <memory>

#include "fuzz/prose_invariants.h"
#include "fuzz/targets.h"
#include "project/walk/ignore_rules.h"
#include "support/lines.h"
#include "unicode/binary.h"
#include "unicode/encoding.h"

namespace emend::test {
namespace {

void read_as(const Format& format, std::string_view text) {
  const std::string_view fault = broken_invariant(format, text);
  require(fault.empty(), fault);
}

// The first byte chooses among the formats that share a reader.
auto reader_of(std::vector<std::string_view> names) {
  return [names = std::move(names)](std::string_view input) {
    if (input.empty()) return;
    read_as(*find_format(names[static_cast<uint8_t>(input[0]) % names.size()]), input.substr(1));
  };
}

// The first line names the language.
void read_source(std::string_view input) {
  const Format* format = find_format(take_line_up_to_feed(input));
  if (format != nullptr && !is_packaged(*format)) read_as(*format, input);
}

// Form feeds part the members, and the first line of each is its name.
std::string archive_of(std::string_view members) {
  const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
      zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
  zip_source_keep(memory.get());
  zip_t* archive = zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr);
  for (std::string_view member : split(members, '\f')) {
    const std::string name(take_line_up_to_feed(member));
    zip_source_t* content = zip_source_buffer(archive, member.data(), member.size(), 0);
    const zip_int64_t index = zip_file_add(archive, name.c_str(), content, 0);
    if (index < 0) zip_source_free(content);
    if (index >= 0) zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
  }
  if (zip_close(archive) != 0) zip_discard(archive);
  zip_stat_t status;
  if (zip_source_stat(memory.get(), &status) != 0 || zip_source_open(memory.get()) != 0) return {};
  std::string bytes(status.size, '\0');
  zip_source_read(memory.get(), bytes.data(), bytes.size());
  return bytes;
}

// Changes to a real archive would only break its checksums, and never reach our reader.
void read_office(std::string_view input) {
  allow_refusal([&] { read_as(*find_format("docx"), archive_of(input)); });
}

void decode(std::string_view bytes) {
  if (is_binary(bytes)) return;
  const DecodedText decoded(bytes, detect_encoding(bytes));
  require(decoded.stored_offset(decoded.text().size()) <= bytes.size(),
          "the text outgrows its file");
}

// The first line is a path, and the rest an ignore file.
void apply_ignore_rules(std::string_view input) {
  const std::string path(take_line_up_to_feed(input));
  const IgnoreRules rules(input);
  require(!rules.ignores(path, true) || rules.ignores(path + "/file"),
          "a file in an ignored folder is not ignored");
}

}  // namespace

FuzzTargets document_targets() {
  return {{"asciidoc", reader_of({"asciidoc"})},
          {"commit", reader_of({"commit"})},
          {"gettext", reader_of({"po"})},
          {"html", reader_of({"html", "xml", "vue"})},
          {"latex", reader_of({"latex", "sweave", "lhaskell"})},
          {"bibtex", reader_of({"bibtex"})},
          {"data", reader_of({"csv", "requirements", "unknown"})},
          {"mail", reader_of({"mail"})},
          {"patch", reader_of({"patch"})},
          {"pod", reader_of({"pod"})},
          {"pug", reader_of({"pug"})},
          {"razor", reader_of({"razor"})},
          {"texinfo", reader_of({"texinfo"})},
          {"typst", reader_of({"typst"})},
          {"markdown", reader_of({"markdown", "mdx", "text"})},
          {"notebook", reader_of({"ipynb"})},
          {"org", reader_of({"org"})},
          {"roff", reader_of({"roff"})},
          {"rst", reader_of({"rst"})},
          {"subtitles", reader_of({"subtitles"})},
          {"source", read_source},
          {"office", read_office},
          {"encoding", decode},
          {"ignore", apply_ignore_rules}};
}

}  // namespace emend::test
