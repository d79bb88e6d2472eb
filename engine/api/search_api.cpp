#include <optional>
#include <vector>

#include "api/boundary.h"
#include "distance/alignment.h"
#include "distance/distance.h"
#include "search/best_distance.h"
#include "search/filters/byte_scans.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

struct emend_alignment {
  emend::Alignment alignment;
};

struct emend_finder {
  std::vector<std::string> patterns;
  emend::FindOptions options;
  unsigned flags = 0;
  std::optional<emend::Finder> prepared;  // Made again after a change, when it is next needed.
};

struct emend_matches {
  std::vector<emend::TextMatch> occurrences;
  std::vector<emend_match> views;  // They point into those.
};

namespace emend::api {
namespace {

EditCosts costs_argument(emend_metric metric, const emend_weights* weights) {
  EditCosts costs{metric_argument(metric)};
  if (weights != nullptr)
    costs.weights = {weights->insertion, weights->deletion, weights->substitution,
                     weights->transposition};
  costs.validate();
  return costs;
}

std::u32string letters_argument(const char* text, size_t size, const char* name) {
  return to_utf32(to_nfc(text_argument(text, size, name)));
}

template <typename Change>
emend_status change_finder(emend_finder* finder, const Change& change) {
  return guarded([&] {
    change(required(finder, "finder"));
    finder->prepared.reset();
  });
}

std::unique_ptr<emend_matches> collect_matches(Finder& finder, std::string_view text, bool aligns) {
  auto matches = std::make_unique<emend_matches>();
  size_t line_number = 1;
  size_t counted_to = 0;
  finder.search(text, aligns ? SearchDetail::kAlignments : SearchDetail::kOccurrences,
                [&](const MatchingLine& line) {
                  line_number += count_line_feeds(text.substr(counted_to, line.begin - counted_to));
                  counted_to = line.begin;
                  for (const TextMatch& found : line.occurrences) {
                    matches->occurrences.push_back(found);
                    matches->views.push_back({found.offset, found.length, line_number,
                                              found.pattern, found.distance, nullptr});
                  }
                  return true;
                });
  for (size_t index = 0; aligns && index < matches->views.size(); ++index)
    matches->views[index].alignment = matches->occurrences[index].alignment.c_str();
  return matches;
}

std::unique_ptr<emend_matches> find_matches(emend_finder& finder, std::string_view text) {
  const bool aligns = (finder.flags & EMEND_FIND_ALIGN) != 0;
  if ((finder.flags & EMEND_FIND_BEST) == 0) {
    return collect_matches(finder.prepared
                               ? *finder.prepared
                               : finder.prepared.emplace(finder.patterns, finder.options),
                           text, aligns);
  }
  BestDistance best(finder.patterns, finder.options);
  best.add(text);
  FindOptions options = finder.options;
  options.limit = best.least().value_or(0);
  Finder narrowed(finder.patterns, options);
  return collect_matches(narrowed, text, aligns);
}

}  // namespace
}  // namespace emend::api

using namespace emend;
using namespace emend::api;

emend_status emend_distance(const char* from, size_t from_size, const char* to, size_t to_size,
                            emend_metric metric, const emend_weights* weights, uint64_t limit,
                            uint64_t* distance) {
  return guarded([&] {
    const auto found = weighted_distance(letters_argument(from, from_size, "from"),
                                         letters_argument(to, to_size, "to"),
                                         costs_argument(metric, weights), limit);
    required(distance, "distance") = found.value_or(EMEND_UNLIMITED);
  });
}

emend_status emend_align(const char* from, size_t from_size, const char* to, size_t to_size,
                         emend_metric metric, const emend_weights* weights,
                         emend_alignment** alignment) {
  return produce(alignment, [&] {
    auto found = align(letters_argument(from, from_size, "from"),
                       letters_argument(to, to_size, "to"), costs_argument(metric, weights));
    if (!found)
      throw Error(ErrorCode::kInvalidArgument, "Hamming's metric needs strings of one length");
    return std::make_unique<emend_alignment>(emend_alignment{std::move(*found)});
  });
}

uint64_t emend_alignment_distance(const emend_alignment* alignment) {
  return alignment != nullptr ? alignment->alignment.cost : EMEND_UNLIMITED;
}

const char* emend_alignment_steps(const emend_alignment* alignment) {
  return alignment != nullptr ? alignment->alignment.steps.c_str() : nullptr;
}

void emend_alignment_free(emend_alignment* alignment) { delete alignment; }

emend_status emend_finder_new(emend_finder** finder) {
  return produce(finder, [] { return std::make_unique<emend_finder>(); });
}

void emend_finder_free(emend_finder* finder) { delete finder; }

emend_status emend_finder_add_pattern(emend_finder* finder, const char* pattern, size_t size) {
  return change_finder(finder, [&](emend_finder& self) {
    self.patterns.emplace_back(text_argument(pattern, size, "pattern"));
  });
}

emend_status emend_finder_set_distance(emend_finder* finder, emend_metric metric,
                                       const emend_weights* weights, uint64_t limit) {
  return change_finder(finder, [&](emend_finder& self) {
    self.options.costs = costs_argument(metric, weights);
    self.options.limit = limit;
  });
}

emend_status emend_finder_set_flags(emend_finder* finder, unsigned flags) {
  return change_finder(finder, [&](emend_finder& self) {
    if (flags >= 2 * EMEND_FIND_ALIGN) throw Error(ErrorCode::kInvalidArgument, "unknown flag");
    self.flags = flags;
    self.options.ignore_case = (flags & EMEND_FIND_IGNORE_CASE) != 0;
    self.options.all_ends = (flags & EMEND_FIND_ALL_ENDS) != 0;
    self.options.edges = (flags & EMEND_FIND_WHOLE_LINES) != 0   ? MatchEdges::kLine
                         : (flags & EMEND_FIND_WHOLE_WORDS) != 0 ? MatchEdges::kWords
                                                                 : MatchEdges::kAnywhere;
  });
}

emend_status emend_finder_set_wildcard(emend_finder* finder, uint32_t code_point) {
  return change_finder(finder, [&](emend_finder& self) {
    if (code_point >= kAnyLetter)
      throw Error(ErrorCode::kInvalidArgument, "the wildcard is no code point");
    self.options.wildcard.reset();
    if (code_point != 0) self.options.wildcard = code_point;
  });
}

emend_status emend_finder_set_algorithm(emend_finder* finder, const char* name) {
  return change_finder(finder, [&](emend_finder& self) {
    self.options.algorithm = parse_algorithm(name_argument(name, "name"));
  });
}

emend_status emend_finder_find(emend_finder* finder, const char* text, size_t size,
                               emend_matches** matches) {
  return produce(matches, [&] {
    return find_matches(required(finder, "finder"), text_argument(text, size, "text"));
  });
}

size_t emend_matches_count(const emend_matches* matches) {
  return matches != nullptr ? matches->views.size() : 0;
}

const emend_match* emend_matches_get(const emend_matches* matches, size_t index) {
  return index < emend_matches_count(matches) ? &matches->views[index] : nullptr;
}

void emend_matches_free(emend_matches* matches) { delete matches; }
