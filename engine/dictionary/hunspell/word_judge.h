#pragma once

// Hunspell's way from a written word to the spellings that it looks up: conversion, trailing dots,
// numbers, case, and breaking at hyphens.

#include <map>
#include <string>
#include <string_view>

#include "dictionary/hunspell/form_lookup.h"
#include "dictionary/speller.h"

namespace emend::hunspell {

// Serves one word.
class WordJudge {
 public:
  WordJudge(const FormLookup& lookup, bool is_offer)
      : lookup_(lookup), settings_(lookup.settings()), is_offer_(is_offer) {}

  // Without `may_need_rewriting`, ICONV and IGNORE are known to change nothing.
  Verdict judge(std::u32string word, bool may_need_rewriting);

 private:
  bool is_too_long(std::u32string_view word) const;
  bool is_correct_in_pieces(std::u32string_view word);
  bool is_correct_around(std::u32string_view word, size_t start, std::u32string_view mark);
  bool is_correct_piece(std::u32string_view piece);

  const FormLookup& lookup_;
  const Settings& settings_;
  bool is_offer_;
  size_t pieces_ = 0;
  std::map<std::u32string, bool> known_pieces_;
};

}  // namespace emend::hunspell
