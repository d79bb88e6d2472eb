#pragma once

#include <array>
#include <optional>
#include <string>

#include "plugins/lsp/protocol.h"

namespace emend::lsp {

// What the user sets in the editor.
struct Settings {
  std::string languages;  // With commas between; empty leaves the choice to emend.toml.
  bool only_typos = false;
  std::optional<bool> usage;
  bool completes = true;
};

// Settings reach the server in three ways, and many clients use more than one. A key belongs to the
// way that gave it last, and returns to its default once that way leaves it out.
class SettingSources {
 public:
  enum class Source { kInitialization, kNotification, kRequest };

  // `values` has the keys at its top or under "emend". Null stands for the default.
  void take(Source source, const Json& values);
  Settings in_force() const;

 private:
  std::array<Json, 3> values_{Json::object(), Json::object(), Json::object()};
};

}  // namespace emend::lsp
