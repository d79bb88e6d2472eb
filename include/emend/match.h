/* Emend behind a search box: indexes of entries, correction of whole queries, and queries over the
 * words of a dictionary. emend.h includes this file, and its rules on text, errors, ownership and
 * growth hold here. */
#ifndef EMEND_MATCH_H
#define EMEND_MATCH_H

#include <emend/emend.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Indexes: the entries that a search box chooses from ---- */

/* Unlike other handles, an index may be changed while other threads query or change it. A query
 * sees every change that had returned when it began. Only emend_index_free() needs it to itself. */
typedef struct emend_index emend_index;

#define EMEND_MAX_ENTRY_SIZE 4096

/* Makes an empty index. */
EMEND_API emend_status emend_index_new(emend_index** index);
/* `path` is an .emx file, or a list with lines of TEXT or TEXT<tab>WEIGHT, whose ids are their line
 * numbers. An .emx file is checked and then mapped, so while it is open, replace it by renaming
 * another over it, as emend_index_save() does, and never write into it. */
EMEND_API emend_status emend_index_open(const char* path, const emend_observer* observer,
                                        emend_index** index);
/* Opens an index from the bytes of such a file, which are copied. */
EMEND_API emend_status emend_index_open_memory(const void* bytes, size_t size,
                                               const emend_observer* observer, emend_index** index);
EMEND_API void emend_index_free(emend_index* index);

/* Adds an entry, or replaces the one with that id. Among entries that match equally well, the one
 * with the greater weight comes first. A weight is any finite number, such as a count of uses. */
EMEND_API emend_status emend_index_add(emend_index* index, uint64_t id, const char* text,
                                       size_t size, double weight);
/* Both fail with EMEND_ERROR_NOT_FOUND if no entry has that id. */
EMEND_API emend_status emend_index_set_weight(emend_index* index, uint64_t id, double weight);
EMEND_API emend_status emend_index_remove(emend_index* index, uint64_t id);
/* Indexes the entries that were added since the last query. The next query would do that anyway;
 * call this after adding many, so that it need not. */
EMEND_API emend_status emend_index_prepare(emend_index* index);
EMEND_API size_t emend_index_count(const emend_index* index);

/* Writes an .emx file, atomically. The same entries give the same bytes on every machine. */
EMEND_API emend_status emend_index_save(const emend_index* index, const char* path);

typedef struct emend_bytes emend_bytes;

/* Gives the bytes that emend_index_save() would write. */
EMEND_API emend_status emend_index_save_memory(const emend_index* index, emend_bytes** bytes);
/* Owned by `bytes`. */
EMEND_API const void* emend_bytes_data(const emend_bytes* bytes, size_t* size);
EMEND_API void emend_bytes_free(emend_bytes* bytes);

/* ---- Matching a query against an index ---- */

typedef struct emend_hits emend_hits;

/* Bytes [begin, end) of a text. It is used in arrays, so it will not grow. */
typedef struct emend_span {
  uint32_t begin;
  uint32_t end;
} emend_span;

/* An entry that matched. Owned by the library, which may add members at the end. */
typedef struct emend_hit {
  uint64_t id;
  double weight;
  double score;     /* Above 0 and at most 1; higher is better. Compare it within one query only. */
  const char* text; /* Exactly as it was added. */
  size_t text_size;
  const emend_span* spans; /* What to highlight, in order and without overlap. */
  size_t span_count;
  uint32_t typos;         /* In the query, if this entry was meant. */
  uint32_t missing_words; /* Of the query. Above 0 only if no entry has them all. */
} emend_hit;

/* The best `limit` entries for what the user has typed so far: words in any order, the last perhaps
 * unfinished, with typos, and without regard to case or accents. A blank query gives the heaviest
 * entries. Only the first 32 words count. */
EMEND_API emend_status emend_index_match(const emend_index* index, const char* query, size_t size,
                                         size_t limit, emend_hits** hits);

EMEND_API size_t emend_hits_count(const emend_hits* hits);
/* Best first, and owned by `hits`. NULL if `position` is out of range. */
EMEND_API const emend_hit* emend_hits_get(const emend_hits* hits, size_t position);
EMEND_API void emend_hits_free(emend_hits* hits);

/* ---- Correcting a whole query ---- */

/* Stores one text in `correction`: the most probable meaning of the query, with words mended, split
 * and joined. What is right stays as typed, so the text equals the query if nothing is wrong. Its
 * emend_words_confidence() is the chance that all of it is what was meant. If `entries` is not
 * NULL, their words are correct too, and are preferred. */
EMEND_API emend_status emend_checker_correct(emend_checker* checker, const char* query, size_t size,
                                             const emend_index* entries, emend_words** correction);

/* ---- Near words, and other queries over a checker's dictionaries ---- */

/* Conditions that a word must all meet. Case counts in each. */
typedef struct emend_word_query emend_word_query;

typedef enum emend_word_filter EMEND_OPEN_ENUM {
  EMEND_FILTER_PREFIX = 0,
  EMEND_FILTER_GLOB = 1,       /* With *, ?, [a-z] and {one,two}. */
  EMEND_FILTER_REGEX = 2,      /* It must match the whole word. */
  EMEND_FILTER_SUBSEQUENCE = 3 /* These letters in this order, with any others between. */
} emend_word_filter;

/* It starts with no conditions, so every word meets it. */
EMEND_API emend_status emend_word_query_new(emend_word_query** query);
EMEND_API void emend_word_query_free(emend_word_query* query);
/* Within `max_edits` of `word`. Replaces an earlier condition of this kind. */
EMEND_API emend_status emend_word_query_set_near(emend_word_query* query, const char* word,
                                                 size_t size, emend_metric metric,
                                                 uint32_t max_edits);
/* A malformed pattern fails here, with a message that says where. */
EMEND_API emend_status emend_word_query_add_filter(emend_word_query* query,
                                                   emend_word_filter filter, const char* pattern,
                                                   size_t size);
/* If not 0, leaves out the words that are correct but never suggested. */
EMEND_API emend_status emend_word_query_set_suggestible(emend_word_query* query,
                                                        int only_suggestible);

/* The first `limit` words that meet the query, in code point order. A dictionary may have billions
 * of words, so give a limit unless the query is narrow. */
EMEND_API emend_status emend_checker_query_words(emend_checker* checker,
                                                 const emend_word_query* query, size_t limit,
                                                 emend_words** words);
/* As emend_checker_suggest(), but only words within `max_edits` of `word`, and all of those if
 * `limit` allows. */
EMEND_API emend_status emend_checker_suggest_near(emend_checker* checker, const char* word,
                                                  size_t size, emend_metric metric,
                                                  uint32_t max_edits, size_t limit,
                                                  emend_words** suggestions);
/* For a result of those two functions, its edits from the near word. Otherwise 0. */
EMEND_API uint32_t emend_words_distance(const emend_words* words, size_t index);

/* Optional. Makes near words within one or two edits several times faster, with the same answers,
 * for every checker that uses the dictionary. For English it takes a fifth of a second and 1 MB.
 * Other threads may use the dictionary meanwhile. One with more than ten million words fails with
 * EMEND_ERROR_LIMIT_EXCEEDED, and works as before. */
EMEND_API emend_status emend_dictionary_index_near_words(const emend_dictionary* dictionary);

/* ---- Dictionaries in memory ---- */

/* Opens the content of an .emd file, which is copied. */
EMEND_API emend_status emend_dictionary_open_memory(const void* bytes, size_t size,
                                                    emend_dictionary** dictionary);

#ifdef __cplusplus
}
#endif

#endif /* EMEND_MATCH_H */
