#pragma once

#include <string>
#include <string_view>

namespace emend {

// Two or three letters, then any parts after "_" or "-": "de", "pt-BR", "de_DE_frami".
bool is_language_tag(std::string_view text);

// "pl-pl" becomes "pl_PL", and "sr-latn-rs" becomes "sr_Latn_RS".
std::string canonical_language_tag(std::string_view tag);

}  // namespace emend
