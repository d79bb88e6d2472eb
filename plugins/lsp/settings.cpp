#include "plugins/lsp/settings.h"

namespace emend::lsp {

void SettingSources::take(Source source, const Json& values) {
  const Json& own = values.contains("emend") ? member(values, "emend") : values;
  Json kept = Json::object();
  for (const char* key : {"language", "onlyTypos", "usage", "completion"}) {
    if (!own.contains(key)) continue;
    for (Json& other : values_) other.erase(key);
    kept[key] = own[key];
  }
  values_[static_cast<size_t>(source)] = std::move(kept);
}

Settings SettingSources::in_force() const {
  Json all = Json::object();
  for (const Json& values : values_) all.update(values);
  Settings settings;
  for (const Json& name : member(all, "language")) {
    if (!name.is_string()) continue;
    settings.languages += (settings.languages.empty() ? "" : ",") + name.get<std::string>();
  }
  settings.only_typos = member(all, "onlyTypos") == true;
  if (const Json& usage = member(all, "usage"); usage.is_boolean()) settings.usage = usage == true;
  settings.completes = member(all, "completion") != false;
  return settings;
}

}  // namespace emend::lsp
