#include "recipe.h"

#include <cstdio>

#include "suggest/model/edit_rules.h"
#include "support/error.h"
#include "support/file.h"
#include "support/strings.h"

namespace emend::recipes {
namespace {

using RecipeFields = std::span<const std::string_view>;

void add_selections(RecipeFields fields, std::vector<ScowlSelection>& selections) {
  const std::optional<int> size = parse_number<int>(fields[1]);
  if (!size) throw Error(ErrorCode::kBadInput, "expected a size, found " + std::string(fields[1]));
  for (const std::string_view list : fields.subspan(2)) {
    selections.push_back({std::string(list), *size});
  }
}

std::filesystem::path existing_source(RecipeFields fields, const std::filesystem::path& folder) {
  std::filesystem::path path = folder / fields[1];
  if (!exists(path)) {
    const std::string remedy = fields.size() > 2 ? "; install " + std::string(fields[2]) : "";
    throw Error(ErrorCode::kNotFound, path.string() + " is missing" + remedy);
  }
  return path;
}

// A dictionary is usable without these sources, so a missing one gets only a warning.
void add_technical_source(RecipeFields fields, std::vector<TechnicalSource>& sources) {
  const std::filesystem::path folder(fields[1]);
  if (is_directory(folder)) {
    sources.push_back({folder, fields.size() > 3 ? std::string(fields[3]) : ""});
    return;
  }
  std::fprintf(stderr,
               "build-dictionary: warning: %s is missing, so more jargon will be taken for typos; "
               "Debian 12 has it in %s\n",
               folder.string().c_str(), std::string(fields[2]).c_str());
}

// Small system images leave out /usr/share/doc, and the model can do without some of its prose.
void add_prose(RecipeFields fields, const std::filesystem::path& folder,
               std::vector<ProseSource>& prose) {
  if (fields.size() < 3) throw Error(ErrorCode::kBadInput, "prose needs a layout and a path");
  try {
    const std::filesystem::path path = existing_source(fields.subspan(1), folder);
    if (fields.size() <= 4) prose.push_back({std::string(fields[1]), path});
    for (size_t name = 4; name < fields.size(); ++name) {
      prose.push_back({std::string(fields[1]), path / fields[name]});
    }
  } catch (const Error& error) {
    std::fprintf(stderr, "build-dictionary: the model will know less: %s\n", error.what());
  }
}

}  // namespace

void Recipe::read(const std::filesystem::path& path) {
  ranking::for_each_directive(read_file(path), path.native(), [&](RecipeFields fields) {
    const std::string_view name = fields[0];
    if (fields.size() < 2) throw Error(ErrorCode::kBadInput, std::string(name) + " needs a value");
    const auto source = [&] { return existing_source(fields, path.parent_path()); };
    if (name == "include") return read(source());
    if (name == "accept") return add_selections(fields, accepted);
    if (name == "accept-if-attested") return add_selections(fields, attested);
    if (name == "rare") return add_selections(fields, rare);
    if (name == "obscure") return add_selections(fields, obscure);
    if (name == "attest" && fields.size() > 2) return add_technical_source(fields, technical);
    if (name == "technical-words") return technical_words.push_back(source());
    if (name == "phrases") return phrases.push_back(source());
    if (name == "prose") return add_prose(fields, path.parent_path(), prose);
    if (name == "words") return extra_words.push_back(source());
    if (name == "rare-words") return extra_rare_words.push_back(source());
    if (name == "language") {
      language = fields[1];
    } else if (name == "spoken") {
      spoken.insert(spoken.end(), fields.begin() + 1, fields.end());
    } else if (name == "scowl") {
      scowl = source();
    } else if (name == "ngrams") {
      ngrams = source();
    } else if (name == "pronunciations") {
      pronunciations = source();
    } else if (name == "misspellings") {
      misspellings = source();
    } else if (name == "perl-modules") {
      perl_modules = source();
    } else if (name == "respell" && fields.size() == 3) {
      respellings.emplace_back(fields[1], fields[2]);
    } else {
      throw Error(ErrorCode::kBadInput, "unknown directive " + std::string(name));
    }
  });
}

}  // namespace emend::recipes
