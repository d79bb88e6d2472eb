#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

class Hunspell;

namespace emend::hunspell {

// libhunspell, asked in UTF-8 whatever the dictionary's encoding.
class Reference {
 public:
  explicit Reference(const std::filesystem::path& entries_path);
  ~Reference();

  bool accepts(std::string_view word) const;

  // Nothing for a word that the dictionary's encoding cannot hold.
  std::optional<std::string> encode(std::string_view word) const;
  bool accepts_encoded(const std::string& word) const;

 private:
  std::unique_ptr<Hunspell> library_;
  std::string encoding_;
};

}  // namespace emend::hunspell
