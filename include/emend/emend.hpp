// Emend for C++17 and later: handles that free themselves, and failures as exceptions. All of it is
// inline over emend.h, whose rules on text and threads hold here too.
//
// Dictionary, Checker and Index cover the common work. For any other function of emend.h, make()
// and require() are all it takes:
//
//   auto finder = emend::make<emend_finder>(emend_finder_new);
//   emend::require(emend_finder_set_flags(finder.get(), EMEND_FIND_IGNORE_CASE));
#ifndef EMEND_EMEND_HPP
#define EMEND_EMEND_HPP

#include <emend/emend.h>
#include <emend/match.h>
#include <emend/run.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

// The inner namespace keeps these names apart from the engine's own in a static link.
namespace emend {
inline namespace v1 {

// ---- Errors ----

class Failure : public std::runtime_error {
 public:
  explicit Failure(emend_status status) : std::runtime_error(emend_last_error()), status_(status) {}
  emend_status status() const noexcept { return status_; }

 private:
  emend_status status_;
};

inline void require(emend_status status) {
  if (status != EMEND_OK) throw Failure(status);
}

// ---- Handles ----

struct Release {
  void operator()(emend_alignment* handle) const { emend_alignment_free(handle); }
  void operator()(emend_bytes* handle) const { emend_bytes_free(handle); }
  void operator()(emend_checker* handle) const { emend_checker_free(handle); }
  void operator()(emend_compiler* handle) const { emend_compiler_free(handle); }
  void operator()(emend_configuration* handle) const { emend_configuration_free(handle); }
  void operator()(emend_dictionary* handle) const { emend_dictionary_free(handle); }
  void operator()(emend_document* handle) const { emend_document_free(handle); }
  void operator()(emend_finder* handle) const { emend_finder_free(handle); }
  void operator()(emend_findings* handle) const { emend_findings_free(handle); }
  void operator()(emend_fixes* handle) const { emend_fixes_free(handle); }
  void operator()(emend_hits* handle) const { emend_hits_free(handle); }
  void operator()(emend_index* handle) const { emend_index_free(handle); }
  void operator()(emend_matches* handle) const { emend_matches_free(handle); }
  void operator()(emend_observer* handle) const { emend_observer_free(handle); }
  void operator()(emend_session* handle) const { emend_session_free(handle); }
  void operator()(emend_word_query* handle) const { emend_word_query_free(handle); }
  void operator()(emend_report* handle) const { emend_report_free(handle); }
  void operator()(emend_run* handle) const { emend_run_free(handle); }
  void operator()(emend_words* handle) const { emend_words_free(handle); }
};

template <typename Object>
using Handle = std::unique_ptr<Object, Release>;

// Calls a function of emend.h whose last argument receives a handle.
template <typename Object, typename Function, typename... Arguments>
Handle<Object> make(Function function, Arguments... arguments) {
  Object* object = nullptr;
  require(function(arguments..., &object));
  return Handle<Object>(object);
}

// ---- Text ----

// For the names that emend.h lets be NULL.
inline const char* null_if_empty(const std::string& text) {
  return text.empty() ? nullptr : text.c_str();
}

inline std::vector<std::string> to_strings(const emend_words* words) {
  std::vector<std::string> strings(emend_words_count(words));
  for (std::size_t index = 0; index < strings.size(); ++index) {
    std::size_t size = 0;
    const char* text = emend_words_text(words, index, &size);
    strings[index].assign(text, size);
  }
  return strings;
}

inline std::vector<std::string> to_strings(const Handle<emend_words>& words) {
  return to_strings(words.get());
}

// ---- Search boxes ----

// An emend_hit that owns its text.
struct Match {
  std::uint64_t id;
  double weight;
  double score;
  std::string text;
  std::vector<emend_span> spans;
  std::uint32_t typos;
  std::uint32_t missing_words;
};

// Threads may query and change one at the same time.
class Index {
 public:
  Index() : handle_(make<emend_index>(emend_index_new)) {}
  // An .emx file, or a list of entries.
  explicit Index(const std::string& path, const emend_observer* observer = nullptr)
      : handle_(make<emend_index>(emend_index_open, path.c_str(), observer)) {}

  void add(std::uint64_t id, std::string_view text, double weight = 0) {
    require(emend_index_add(get(), id, text.data(), text.size(), weight));
  }
  void set_weight(std::uint64_t id, double weight) {
    require(emend_index_set_weight(get(), id, weight));
  }
  void remove(std::uint64_t id) { require(emend_index_remove(get(), id)); }
  void save(const std::string& path) const { require(emend_index_save(get(), path.c_str())); }
  std::size_t size() const { return emend_index_count(get()); }

  std::vector<Match> match(std::string_view query, std::size_t limit = 10) const {
    const auto hits = make<emend_hits>(emend_index_match, get(), query.data(), query.size(), limit);
    std::vector<Match> matches(emend_hits_count(hits.get()));
    for (std::size_t position = 0; position < matches.size(); ++position) {
      const emend_hit& hit = *emend_hits_get(hits.get(), position);
      matches[position] = {hit.id,
                           hit.weight,
                           hit.score,
                           {hit.text, hit.text_size},
                           {hit.spans, hit.spans + hit.span_count},
                           hit.typos,
                           hit.missing_words};
    }
    return matches;
  }

  emend_index* get() noexcept { return handle_.get(); }
  const emend_index* get() const noexcept { return handle_.get(); }

 private:
  Handle<emend_index> handle_;
};

struct CorrectedQuery {
  std::string text;
  double confidence;
};

// ---- Dictionaries and checkers ----

inline std::vector<std::string> installed_languages() {
  return to_strings(make<emend_words>(emend_dictionary_list_installed));
}

class Dictionary {
 public:
  // A language tag or the path of a file. Empty means en_US.
  explicit Dictionary(const std::string& name = {}, const emend_observer* observer = nullptr)
      : handle_(make<emend_dictionary>(emend_dictionary_open, null_if_empty(name), observer)) {}

  std::string language() const { return emend_dictionary_language(get()); }
  const emend_dictionary* get() const noexcept { return handle_.get(); }

 private:
  Handle<emend_dictionary> handle_;
};

// An emend_finding that owns its text.
struct Finding {
  std::size_t offset;
  std::size_t length;
  std::string word;
  emend_kind kind;
  bool is_fixable;
  std::vector<std::string> suggestions;
};

// It keeps its dictionaries alive, and serves one thread at a time.
class Checker {
 public:
  explicit Checker(const Dictionary& dictionary)
      : handle_(make<emend_checker>(emend_checker_new, dictionary.get())) {}

  void add_dictionary(const Dictionary& dictionary) {
    require(emend_checker_add_dictionary(get(), dictionary.get()));
  }

  void add_word(std::string_view word) {
    require(emend_checker_add_word(get(), word.data(), word.size()));
  }

  void add_word_file(const std::string& path, const emend_observer* observer = nullptr) {
    require(emend_checker_add_word_file(get(), path.c_str(), observer));
  }

  void ignore_word(std::string_view word) {
    require(emend_checker_ignore_word(get(), word.data(), word.size()));
  }

  bool check_word(std::string_view word) {
    int is_correct = 0;
    require(emend_checker_check_word(get(), word.data(), word.size(), &is_correct));
    return is_correct != 0;
  }

  std::vector<std::string> suggest(std::string_view word, std::size_t limit = 5) {
    return to_strings(
        make<emend_words>(emend_checker_suggest, get(), word.data(), word.size(), limit));
  }

  std::vector<std::string> complete(std::string_view prefix, std::size_t limit = 10,
                                    int tolerance = EMEND_EDITS_BY_LENGTH) {
    return to_strings(make<emend_words>(emend_checker_complete, get(), prefix.data(), prefix.size(),
                                        tolerance, limit));
  }

  CorrectedQuery correct(std::string_view query, const Index* entries = nullptr) {
    const auto best = make<emend_words>(emend_checker_correct, get(), query.data(), query.size(),
                                        entries != nullptr ? entries->get() : nullptr);
    return {to_strings(best).at(0), emend_words_confidence(best.get(), 0)};
  }

  // `format` is an extension such as "md". Empty means plain text.
  std::vector<Finding> check_text(std::string_view text, const std::string& format = {},
                                  std::size_t limit = 5) {
    const auto found = make<emend_findings>(emend_checker_check_text, get(), text.data(),
                                            text.size(), null_if_empty(format), limit);
    std::vector<Finding> findings(emend_findings_count(found.get()));
    for (std::size_t index = 0; index < findings.size(); ++index) {
      const emend_finding& each = *emend_findings_get(found.get(), index);
      findings[index] = {each.offset, each.length,          {each.word, each.word_size},
                         each.kind,   each.is_fixable != 0, to_strings(each.suggestions)};
    }
    return findings;
  }

  emend_checker* get() noexcept { return handle_.get(); }

 private:
  Handle<emend_checker> handle_;
};

}  // namespace v1
}  // namespace emend

#endif  // EMEND_EMEND_HPP
