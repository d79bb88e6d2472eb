#include "document/packaged/styles.h"

#include "document/packaged/xml_parts.h"

namespace emend::document {

void TextSettings::inherit(const TextSettings& outer) {
  if (!language) language = outer.language;
  if (!is_unchecked) is_unchecked = outer.is_unchecked;
  if (!block) block = outer.block;
}

Styles::Definition& Styles::define(std::string_view name) {
  return definitions_[std::string(name.substr(0, kLongestStyleName))] = {};
}

TextSettings Styles::resolve(std::string_view name) const {
  // A damaged file may base styles on each other in a circle.
  constexpr int kLongestChain = 16;
  TextSettings settings;
  for (int step = 0; step < kLongestChain && !name.empty(); ++step) {
    name = name.substr(0, kLongestStyleName);
    if (is_code_style(name)) settings.is_unchecked = true;
    if (!settings.block) settings.block = block_kind_of_style(name);
    const auto definition = definitions_.find(name);
    if (definition == definitions_.end()) break;
    settings.inherit(definition->second.settings);
    name = definition->second.parent;
  }
  return settings;
}

}  // namespace emend::document
