#include "check/languages/tex_root.h"

#include "document/markup/tex_root.h"
#include "support/error.h"
#include "support/file.h"
#include "unicode/encoding.h"

namespace emend {
namespace {

constexpr size_t kMaxChainedTexRoots = 4;
constexpr size_t kLongestPreamble = 256 << 10;

// The start of the file, decoded. Empty if it cannot be read, which checking it will report.
std::string read_tex_root(const std::filesystem::path& path) {
  std::error_code failure;
  if (!is_regular_file(path, failure)) return {};
  try {
    std::string bytes;
    File::open_for_reading(path).fill(bytes, kLongestPreamble);
    return std::string(DecodedText(bytes, detect_encoding(bytes, {})).text());
  } catch (const Error&) {
    return {};
  }
}

}  // namespace

std::string language_of_tex_root(const std::filesystem::path& path, std::string_view source) {
  std::filesystem::path root = path;
  std::string text;
  for (size_t step = 0; step < kMaxChainedTexRoots && !path.empty(); ++step) {
    const std::string name = tex_root_of(source);
    if (name.empty()) break;
    root = root.parent_path() / name;
    if (!root.has_extension()) root += ".tex";
    text = read_tex_root(root);
    source = text;
    if (std::string language = tex_document_language(text); !language.empty()) return language;
  }
  return {};
}

}  // namespace emend
