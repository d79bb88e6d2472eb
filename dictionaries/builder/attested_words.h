#pragma once

#include <map>
#include <string>
#include <string_view>
#include <unordered_set>

#include "recipe.h"
#include "scowl.h"
#include "sphinx.h"
#include "suggest/model/attestations.h"

namespace emend::recipes {

using AttestedWords = std::map<std::string, ranking::Attestation>;

// The words, in small letters, of the recipe's technical sources, the names among
// `pronunciations`, and SCOWL's obscure words. Those in `accepted` are left out.
AttestedWords attest_words(const Recipe& recipe, const SizedWords& accepted,
                           const ranking::Pronunciations& pronunciations,
                           const std::unordered_set<std::string_view>& misspelt);

// Words to accept but never to suggest, because no slip is likely to make one: long rare words
// that are near no common one, the possessives of nouns, and the recipe's phrases.
std::unordered_set<std::string> quiet_words(const Recipe& recipe, const SizedWords& accepted,
                                            const AttestedWords& attested);

}  // namespace emend::recipes
