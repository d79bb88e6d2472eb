/* Emend: spell checking, suggestions and fuzzy completion. C99.
 *
 * Text. All text is UTF-8 and comes with its size in bytes, or with EMEND_NUL_TERMINATED. It may be
 * NULL if its size is 0. Invalid bytes cause no error. Names of files, languages and formats are
 * NUL-terminated. The library keeps no pointer to an argument unless the declaration says so. Text
 * that it returns ends with a NUL as well, and its `size` argument may be NULL. Nothing depends on
 * the locale.
 *
 * Errors. A function that can fail returns an emend_status, and emend_last_error() gives the
 * message. On failure, output handles are set to NULL and the other arguments are unchanged. A NULL
 * where none is allowed is EMEND_ERROR_INVALID_ARGUMENT; a function without a status treats a
 * NULL handle as an empty one. No function throws, aborts or prints.
 *
 * Ownership. What a function stores through an `emend_x**` is yours: release it once with
 * emend_x_free(), which also takes NULL. Handles may be freed in any order.
 *
 * Threads. Any number of threads may use a handle through const pointers. A call that takes a
 * non-const handle must be its only user. So share dictionaries, and give each thread a checker.
 *
 * Growth. A program built for one version runs with every later one. Later versions add
 * functions, enumerators, and members at the end of the structures that the library owns. So treat
 * an unfamiliar status as a failure, and an unfamiliar kind as EMEND_KIND_UNKNOWN. Messages, the
 * order of suggestions and their confidences may improve.
 */
#ifndef EMEND_EMEND_H
#define EMEND_EMEND_H

#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define EMEND_API __attribute__((visibility("default")))
#else
#define EMEND_API
#endif

/* An enumeration must hold the values of later versions too, as it does in C. */
#if defined(__cplusplus) && __cplusplus >= 201103L
#define EMEND_OPEN_ENUM : unsigned
#else
#define EMEND_OPEN_ENUM
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Version ---- */

#define EMEND_VERSION_MAJOR 1
#define EMEND_VERSION_MINOR 1
#define EMEND_VERSION_PATCH 0
#define EMEND_VERSION_NUMBER \
  (EMEND_VERSION_MAJOR * 1000000 + EMEND_VERSION_MINOR * 1000 + EMEND_VERSION_PATCH)

/* The loaded library's version, to compare with EMEND_VERSION_NUMBER. */
EMEND_API uint32_t emend_version_number(void);
/* The loaded library's version as "MAJOR.MINOR.PATCH", in static storage. */
EMEND_API const char* emend_version(void);

/* ---- Status ---- */

#define EMEND_NUL_TERMINATED ((size_t)-1)

typedef enum emend_status EMEND_OPEN_ENUM {
  EMEND_OK = 0,
  EMEND_ERROR_INVALID_ARGUMENT = 1,
  EMEND_ERROR_NOT_FOUND = 2, /* No such file or language. */
  EMEND_ERROR_INPUT_OUTPUT = 3,
  EMEND_ERROR_BAD_INPUT = 4,    /* A damaged or malformed file. */
  EMEND_ERROR_NEWER_FORMAT = 5, /* A file from a later version of Emend. */
  EMEND_ERROR_LIMIT_EXCEEDED = 6,
  EMEND_ERROR_UNSUPPORTED = 7,
  EMEND_ERROR_CANCELLED = 8,
  EMEND_ERROR_OUT_OF_MEMORY = 9,
  EMEND_ERROR_INTERNAL = 10
} emend_status;

/* A few words on a status, in static storage. Never NULL. */
EMEND_API const char* emend_status_message(emend_status status);
/* The full message of this thread's last failure, naming the file and the cause. Valid until its
 * next failure. Never NULL. */
EMEND_API const char* emend_last_error(void);

/* ---- Observers: warnings, progress and cancellation of long work ---- */

typedef struct emend_observer emend_observer;

/* The callbacks of one call run during it, one at a time, perhaps on a thread of the library. They
 * must return, and must not use that call's handles. Their text lasts until they return. */
typedef void (*emend_warning_callback)(void* user_data, const char* message);
/* `stage` is a few words to show, and `fraction` goes from 0 to 1 within it. Return non-zero to end
 * the work with EMEND_ERROR_CANCELLED. */
typedef int (*emend_progress_callback)(void* user_data, const char* stage, double fraction);

/* Either callback may be NULL. `user_data` is kept. Every function that takes an observer also
 * takes NULL. */
EMEND_API emend_status emend_observer_new(emend_warning_callback on_warning,
                                          emend_progress_callback on_progress, void* user_data,
                                          emend_observer** observer);
EMEND_API void emend_observer_free(emend_observer* observer);

/* ---- Word lists that the library returns ---- */

typedef struct emend_words emend_words;

EMEND_API size_t emend_words_count(const emend_words* words);
/* Owned by `words`. NULL if `index` is out of range. */
EMEND_API const char* emend_words_text(const emend_words* words, size_t index, size_t* size);
/* For a suggestion, the chance from 0 to 1 that it is the word meant. Otherwise 0. */
EMEND_API double emend_words_confidence(const emend_words* words, size_t index);
/* For a completion of EMEND_SUBSEQUENCE, the code points that match, counted from 0, and their
 * number in `count`. Otherwise NULL and 0. Owned by `words`. */
EMEND_API const uint32_t* emend_words_positions(const emend_words* words, size_t index,
                                                size_t* count);
EMEND_API void emend_words_free(emend_words* words);

/* ---- Dictionaries: immutable, and shared between threads without locks ---- */

typedef struct emend_dictionary emend_dictionary;

/* `name` is a language tag ("en_US", "pl-PL"), or the path of an .emd file, a Hunspell .dic or a
 * word list. NULL means en_US. The first use of a Hunspell language compiles it into the user's
 * cache, which takes seconds. */
EMEND_API emend_status emend_dictionary_open(const char* name, const emend_observer* observer,
                                             emend_dictionary** dictionary);
/* Checkers that use it keep it alive. */
EMEND_API void emend_dictionary_free(emend_dictionary* dictionary);
/* Its tag, or "" if it has none. Owned by `dictionary`. */
EMEND_API const char* emend_dictionary_language(const emend_dictionary* dictionary);
/* Reads the whole file. EMEND_ERROR_BAD_INPUT if any of it is damaged. */
EMEND_API emend_status emend_dictionary_verify(const emend_dictionary* dictionary);
/* The tags that emend_dictionary_open() would find. */
EMEND_API emend_status emend_dictionary_list_installed(emend_words** tags);

/* ---- Compiling ---- */

typedef struct emend_compiler emend_compiler;

typedef enum emend_source EMEND_OPEN_ENUM {
  EMEND_SOURCE_WORDS = 0,       /* A word list, or a Hunspell .dic with its .aff beside it. */
  EMEND_SOURCE_FREQUENCIES = 1, /* Lines of word and count. Adds no words. */
  EMEND_SOURCE_CORPUS = 2       /* Text to learn probabilities from. Adds no words. */
} emend_source;

/* `language` may be NULL. */
EMEND_API emend_status emend_compiler_new(const char* language, emend_compiler** compiler);
EMEND_API void emend_compiler_free(emend_compiler* compiler);
/* The file is read when the dictionary is made. A Hunspell dictionary takes no other words. */
EMEND_API emend_status emend_compiler_add_file(emend_compiler* compiler, emend_source source,
                                               const char* path);
/* `count` says how common the word is; 0 if that is not known. */
EMEND_API emend_status emend_compiler_add_word(emend_compiler* compiler, const char* word,
                                               size_t size, double count);
/* Writes an .emd file, atomically. */
EMEND_API emend_status emend_compiler_write(const emend_compiler* compiler, const char* path,
                                            const emend_observer* observer);
/* Makes the dictionary in memory. */
EMEND_API emend_status emend_compiler_build(const emend_compiler* compiler,
                                            const emend_observer* observer,
                                            emend_dictionary** dictionary);

/* ---- Checkers: dictionaries, personal words and caches, for one thread at a time ---- */

typedef struct emend_checker emend_checker;

/* `dictionary` gives the main language. */
EMEND_API emend_status emend_checker_new(const emend_dictionary* dictionary,
                                         emend_checker** checker);
EMEND_API void emend_checker_free(emend_checker* checker);
/* A word is correct if any of the dictionaries accepts it. */
EMEND_API emend_status emend_checker_add_dictionary(emend_checker* checker,
                                                    const emend_dictionary* dictionary);

/* From now on this checker accepts and suggests the word. Nothing is saved. */
EMEND_API emend_status emend_checker_add_word(emend_checker* checker, const char* word,
                                              size_t size);
/* Accepts and suggests each word of the list at `path`, in any of the forms that people save. */
EMEND_API emend_status emend_checker_add_word_file(emend_checker* checker, const char* path,
                                                   const emend_observer* observer);
/* From now on this checker accepts the word, but does not suggest it. */
EMEND_API emend_status emend_checker_ignore_word(emend_checker* checker, const char* word,
                                                 size_t size);

/* Judges the text as one word, and stores 1 or 0. */
EMEND_API emend_status emend_checker_check_word(emend_checker* checker, const char* word,
                                                size_t size, int* is_correct);

/* At most `limit` corrections, best first, in the case of what was typed. */
EMEND_API emend_status emend_checker_suggest(emend_checker* checker, const char* word, size_t size,
                                             size_t limit, emend_words** suggestions);
/* At most `limit` corrections of the word at bytes [begin, end) of a text. The words around it
 * improve their order. */
EMEND_API emend_status emend_checker_suggest_in_text(emend_checker* checker, const char* text,
                                                     size_t size, size_t begin, size_t end,
                                                     size_t limit, emend_words** suggestions);

/* ---- Completion ---- */

/* A `tolerance` is the number of typos that a prefix may have, from 0 to 8, or one of these. */
#define EMEND_EDITS_BY_LENGTH (-1) /* A longer prefix may have more typos. */
#define EMEND_SUBSEQUENCE (-2)     /* An abbreviation: some of the word's letters, in order. */

/* At most `limit` words that start with the prefix, the most probable first, in its case. To
 * complete from a list of your own, make it a dictionary with emend_compiler_add_word(). */
EMEND_API emend_status emend_checker_complete(emend_checker* checker, const char* prefix,
                                              size_t size, int tolerance, size_t limit,
                                              emend_words** completions);
/* At most `limit` completions of the prefix at bytes [begin, end) of a text. The words before it
 * improve their order. An empty prefix predicts the next word. */
EMEND_API emend_status emend_checker_complete_in_text(emend_checker* checker, const char* text,
                                                      size_t size, size_t begin, size_t end,
                                                      int tolerance, size_t limit,
                                                      emend_words** completions);

/* ---- Checking a text ---- */

typedef struct emend_findings emend_findings;

typedef enum emend_kind EMEND_OPEN_ENUM {
  EMEND_KIND_TYPO = 0,    /* Very likely a slip for its first suggestion. */
  EMEND_KIND_UNKNOWN = 1, /* Not in the dictionary: perhaps a name or jargon. */
  EMEND_KIND_TERM = 2,    /* Breaks the project's glossary. */
  EMEND_KIND_USAGE = 3    /* Each word is spelt right, but is a slip here. */
} emend_kind;

typedef enum emend_report_flag EMEND_OPEN_ENUM {
  EMEND_REPORT_TYPOS = 1,   /* Findings of kind EMEND_KIND_TYPO and EMEND_KIND_TERM. */
  EMEND_REPORT_UNKNOWN = 2, /* Findings of kind EMEND_KIND_UNKNOWN. Needs EMEND_REPORT_TYPOS. */
  EMEND_REPORT_USAGE = 4    /* Findings of kind EMEND_KIND_USAGE. */
} emend_report_flag;

/* Chooses what this checker reports in texts and documents: any of emend_report_flag, joined with
 * |. A new checker reports typos and unknown words. */
EMEND_API emend_status emend_checker_set_reported(emend_checker* checker, unsigned flags);

/* A new checker finds out the language of each paragraph. It leaves text in a language that it has
 * no dictionary for alone, unless it comes from a configuration that names no language and the
 * dictionary is installed. With 0, all text that declares no language is checked as it is. */
EMEND_API emend_status emend_checker_set_language_detection(emend_checker* checker, int is_on);

/* Owned by the library, which may add members at the end. */
typedef struct emend_finding {
  size_t offset; /* In bytes of the text as it was given. */
  size_t length;
  const char* word; /* As a reader sees it, without markup. */
  size_t word_size;
  emend_kind kind;
  /* The first suggestion is the one clear correction, and is safe to put in place of those bytes.
   * Not set where it would need escaping; emend_document_suggest() does that. */
  int is_fixable;
  const emend_words* suggestions;
} emend_finding;

/* `format` is an extension such as "md" or "py"; NULL means plain text. One that is unknown, or is
 * not text, such as "pdf", is EMEND_ERROR_UNSUPPORTED. Each finding gets at most `limit`
 * suggestions. 0 is much faster, and makes no finding fixable. */
EMEND_API emend_status emend_checker_check_text(emend_checker* checker, const char* text,
                                                size_t size, const char* format, size_t limit,
                                                emend_findings** findings);

EMEND_API size_t emend_findings_count(const emend_findings* findings);
/* In text order, and owned by `findings`. NULL if `index` is out of range. */
EMEND_API const emend_finding* emend_findings_get(const emend_findings* findings, size_t index);
/* The name of the rule that made a finding, such as "spelling", in static storage. NULL if `index`
 * is out of range. */
EMEND_API const char* emend_findings_rule(const emend_findings* findings, size_t index);
/* One sentence that tells a person what is wrong. Owned by `findings`. NULL if `index` is out of
 * range. */
EMEND_API const char* emend_findings_message(const emend_findings* findings, size_t index);
EMEND_API void emend_findings_free(emend_findings* findings);

/* ---- Edit distance, counted in code points after NFC ---- */

#define EMEND_UNLIMITED UINT64_MAX

typedef enum emend_metric EMEND_OPEN_ENUM {
  EMEND_METRIC_HAMMING = 0,     /* Substitutions only. */
  EMEND_METRIC_LEVENSHTEIN = 1, /* Also insertions and deletions. */
  EMEND_METRIC_OSA = 2,         /* Also swaps of neighbours, which are not edited again. */
  EMEND_METRIC_DAMERAU = 3      /* Also swaps with edits between them. */
} emend_metric;

/* Made by the caller, so it will not grow. Each weight is from 1 to 1,000,000,000. For
 * EMEND_METRIC_DAMERAU, two transpositions must cost at least an insertion and a deletion. Wherever
 * weights are taken, NULL means that all are 1. */
typedef struct emend_weights {
  uint32_t insertion; /* Of a letter that only `to`, or the text searched, has. */
  uint32_t deletion;
  uint32_t substitution;
  uint32_t transposition;
} emend_weights;

/* Stores EMEND_UNLIMITED if the distance is above `limit`, or if it is Hamming's and the lengths
 * differ. A low limit saves time. */
EMEND_API emend_status emend_distance(const char* from, size_t from_size, const char* to,
                                      size_t to_size, emend_metric metric,
                                      const emend_weights* weights, uint64_t limit,
                                      uint64_t* distance);

typedef struct emend_alignment emend_alignment;

/* One cheapest way to turn `from` into `to`. */
EMEND_API emend_status emend_align(const char* from, size_t from_size, const char* to,
                                   size_t to_size, emend_metric metric,
                                   const emend_weights* weights, emend_alignment** alignment);
EMEND_API uint64_t emend_alignment_distance(const emend_alignment* alignment);
/* A character for each column: = kept, X substituted, I inserted, D deleted, and T twice for a
 * swap. Owned by `alignment`. */
EMEND_API const char* emend_alignment_steps(const emend_alignment* alignment);
EMEND_API void emend_alignment_free(emend_alignment* alignment);

/* ---- Finders: exact and approximate search within lines, for one thread at a time ---- */

typedef struct emend_finder emend_finder;
typedef struct emend_matches emend_matches;

typedef enum emend_find_flag EMEND_OPEN_ENUM {
  EMEND_FIND_IGNORE_CASE = 1,
  EMEND_FIND_WHOLE_WORDS = 2,
  EMEND_FIND_WHOLE_LINES = 4,
  EMEND_FIND_BEST = 8,      /* Only the matches with the least distance, within the limit. */
  EMEND_FIND_ALL_ENDS = 16, /* A match for every end, instead of one for those that overlap. */
  EMEND_FIND_ALIGN = 32
} emend_find_flag;

/* Owned by the library, which may add members at the end. */
typedef struct emend_match {
  size_t offset; /* In bytes of the text as it was given. */
  size_t length;
  size_t line;    /* From 1. */
  size_t pattern; /* From 0, in the order added. */
  uint64_t distance;
  const char* alignment; /* As emend_alignment_steps(); NULL without EMEND_FIND_ALIGN. */
} emend_match;

/* It starts with no patterns, no flags, and a limit of 0 edits. */
EMEND_API emend_status emend_finder_new(emend_finder** finder);
EMEND_API void emend_finder_free(emend_finder* finder);
EMEND_API emend_status emend_finder_add_pattern(emend_finder* finder, const char* pattern,
                                                size_t size);
EMEND_API emend_status emend_finder_set_distance(emend_finder* finder, emend_metric metric,
                                                 const emend_weights* weights, uint64_t limit);
/* Any of emend_find_flag, joined with |. */
EMEND_API emend_status emend_finder_set_flags(emend_finder* finder, unsigned flags);
/* In the patterns, this character matches any one. 0 means none. */
EMEND_API emend_status emend_finder_set_wildcard(emend_finder* finder, uint32_t code_point);
/* A name that `emend find --algorithm` takes. If it cannot do the search, that search fails. */
EMEND_API emend_status emend_finder_set_algorithm(emend_finder* finder, const char* name);
/* The patterns are prepared by the first search after a change, and then kept. */
EMEND_API emend_status emend_finder_find(emend_finder* finder, const char* text, size_t size,
                                         emend_matches** matches);

EMEND_API size_t emend_matches_count(const emend_matches* matches);
/* By offset, then the shortest first. Owned by `matches`. NULL if `index` is out of range. */
EMEND_API const emend_match* emend_matches_get(const emend_matches* matches, size_t index);
EMEND_API void emend_matches_free(emend_matches* matches);

/* ---- Words of a plain text ---- */

/* Finds the first word without digits that ends after byte `from`, and stores its bytes as
 * [begin, end). Returns 0 if there is none. */
EMEND_API int emend_text_next_word(const char* text, size_t size, size_t from, size_t* begin,
                                   size_t* end);

/* ---- Files of personal words: plain text, a word to a line ---- */

/* These add a word to the list at `path`, or remove it. They change the file atomically and under a
 * lock, so programs that write at once lose nothing. Its encoding and its other lines stay. Adding
 * makes the file and its folder as needed. */
EMEND_API emend_status emend_word_file_add(const char* path, const char* word, size_t size);
EMEND_API emend_status emend_word_file_remove(const char* path, const char* word, size_t size);

/* ---- Configuration: what emend.toml and the personal words say about one file ---- */

typedef struct emend_configuration emend_configuration;

typedef enum emend_scope EMEND_OPEN_ENUM {
  EMEND_SCOPE_USER = 0,
  EMEND_SCOPE_PROJECT = 1
} emend_scope;

/* `path` need not exist; NULL stands for a nameless file in the working folder. `languages` are
 * names of dictionaries, with commas between, that overrule emend.toml; it may be NULL. Reads
 * nothing yet. */
EMEND_API emend_status emend_configuration_new(const char* path, const char* languages,
                                               emend_configuration** configuration);
EMEND_API void emend_configuration_free(emend_configuration* configuration);

/* Reads the files as they are now, and makes the checker that `emend check` would use. This may
 * compile a dictionary, so an editor calls it on another thread. The functions below describe the
 * last load, even one that failed halfway. */
EMEND_API emend_status emend_configuration_load(emend_configuration* configuration,
                                                const emend_observer* observer,
                                                emend_checker** checker);
/* Whether one of those files has since changed, appeared or gone. Takes some microseconds. */
EMEND_API int emend_configuration_is_stale(emend_configuration* configuration);
/* Whether the project leaves this file unchecked. */
EMEND_API int emend_configuration_is_ignored(const emend_configuration* configuration);
/* The format that the project gives this file, or NULL. Valid until the next load. */
EMEND_API const char* emend_configuration_format(const emend_configuration* configuration);
/* The file that new words of that scope belong in, which may not exist yet. NULL outside a project,
 * or for a user without a home. Valid until the next load. */
EMEND_API const char* emend_configuration_word_file(const emend_configuration* configuration,
                                                    emend_scope scope);

/* ---- Documents: a text that is being edited, checked again only where it changed ---- */

typedef struct emend_document emend_document;

/* What a column counts. An invalid byte is one unit of each kind. */
typedef enum emend_unit EMEND_OPEN_ENUM {
  EMEND_UNIT_BYTES = 0,
  EMEND_UNIT_CODE_POINTS = 1,
  EMEND_UNIT_UTF16 = 2
} emend_unit;

/* Both count from 0. Lines end with LF, CRLF or CR. A position past the end of its line or of the
 * text means that end, and one inside a character means that character's start. */
typedef struct emend_position {
  size_t line;
  size_t column;
} emend_position;

typedef struct emend_range {
  emend_position begin;
  emend_position end; /* Not included. */
} emend_range;

/* A finding as an editor underlines it. Owned by the library, which may add members at the end. */
typedef struct emend_mark {
  emend_range range;
  size_t offset; /* The same range in bytes of the whole text. */
  size_t length;
  const char* word; /* As a reader sees it, without markup. */
  size_t word_size;
  emend_kind kind;
} emend_mark;

/* Makes an empty document. `format` is an extension or an editor's language id. If it is NULL,
 * unknown or plain text, the name in `path` decides, which may be NULL too. */
EMEND_API emend_status emend_document_new(const char* path, const char* format, emend_unit unit,
                                          emend_document** document);
EMEND_API void emend_document_free(emend_document* document);

/* Replaces a range, or all of the text if `range` is NULL. Either way only what differs counts as
 * changed. `text` must not point into the document. There are no marks until the next check. */
EMEND_API emend_status emend_document_edit(emend_document* document, const emend_range* range,
                                           const char* text, size_t size);
/* Valid until the next edit. */
EMEND_API const char* emend_document_text(const emend_document* document, size_t* size);
EMEND_API size_t emend_document_offset(const emend_document* document,
                                       const emend_position* position);
EMEND_API void emend_document_position(const emend_document* document, size_t offset,
                                       emend_position* position);
/* Whether the byte at `offset` is prose, and not code or markup. */
EMEND_API int emend_document_is_prose(emend_document* document, size_t offset);

/* The stage of progress that a check reports. Any other means that it is compiling a dictionary,
 * because the text names a language. */
#define EMEND_STAGE_CHECKING "checking"

/* Makes the marks equal to what emend_checker_check_text() finds in the whole text. After a change
 * of checker, or of its words, all is checked again. A cancelled check leaves no marks but keeps
 * its work, so that the next goes on from there. */
EMEND_API emend_status emend_document_check(emend_document* document, emend_checker* checker,
                                            const emend_observer* observer);
EMEND_API size_t emend_document_mark_count(const emend_document* document);
/* In text order, and valid until the next edit or check. NULL if `index` is out of range. */
EMEND_API const emend_mark* emend_document_mark(const emend_document* document, size_t index);

/* The name of the rule that made a mark, in static storage. NULL if `index` is out of range. */
EMEND_API const char* emend_document_mark_rule(const emend_document* document, size_t index);
/* One sentence that tells a person what is wrong. Valid until the next edit or check. NULL if
 * `index` is out of range. */
EMEND_API const char* emend_document_mark_message(const emend_document* document, size_t index);

/* At most `limit` texts to put in place of a mark, best first, and escaped as that place needs.
 * `checker` must be the one that made the mark. `is_fixable` is as in emend_finding, and may be
 * NULL. */
EMEND_API emend_status emend_document_suggest(emend_document* document, emend_checker* checker,
                                              size_t index, size_t limit, emend_words** suggestions,
                                              int* is_fixable);

#ifdef __cplusplus
}
#endif

#include <emend/match.h>
#include <emend/run.h>
#include <emend/session.h>

#endif /* EMEND_EMEND_H */
