#include "compare_hunspell/reference.h"

#include <hunspell/hunspell.hxx>

#include "dictionary/hunspell/import.h"
#include "dictionary/hunspell/source_file.h"
#include "support/error.h"
#include "unicode/encoding.h"

namespace emend::hunspell {

Reference::Reference(const std::filesystem::path& entries_path)
    : library_(
          std::make_unique<Hunspell>(affix_path_of(entries_path).c_str(), entries_path.c_str())),
      encoding_(standard_encoding_name(library_->get_dict_encoding())) {}

Reference::~Reference() = default;

std::optional<std::string> Reference::encode(std::string_view word) const {
  try {
    return encode_text(word, {encoding_});
  } catch (const Error& error) {
    if (error.code() != ErrorCode::kUnsupported) throw;
    return std::nullopt;
  }
}

bool Reference::accepts_encoded(const std::string& word) const { return library_->spell(word); }

bool Reference::accepts(std::string_view word) const {
  const std::optional<std::string> encoded = encode(word);
  return encoded && accepts_encoded(*encoded);
}

}  // namespace emend::hunspell
