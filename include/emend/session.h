/* Emend for editors: plans of fixes, and a session that holds the open documents. C99.
 *
 * emend.h includes this file, and its rules on text, errors, ownership and threads hold here.
 */

#ifndef EMEND_SESSION_H
#define EMEND_SESSION_H

#include <emend/emend.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Fixes: the changes that `emend check --fix` would make to a text ---- */

typedef struct emend_fixes emend_fixes;

typedef enum emend_fix_level EMEND_OPEN_ENUM {
  EMEND_FIXES_SAFE = 0,
  EMEND_FIXES_UNSAFE = 1 /* Also those that a person should review, as --unsafe-fixes. */
} emend_fix_level;

/* Owned by the library, which may add members at the end. */
typedef struct emend_fix {
  emend_range range; /* In the text as it was when the fixes were planned. */
  size_t offset;     /* The same range in bytes. */
  size_t length;
  const char* text; /* What takes its place, escaped as that place needs. */
  size_t text_size;
} emend_fix;

/* Checks the whole document and plans its fixes. Changes nothing. */
EMEND_API emend_status emend_document_plan_fixes(emend_document* document, emend_checker* checker,
                                                 emend_fix_level level, emend_fixes** fixes);
/* Makes the fixes. EMEND_ERROR_INVALID_ARGUMENT if the text is not the one they were planned for.
 */
EMEND_API emend_status emend_document_apply_fixes(emend_document* document,
                                                  const emend_fixes* fixes);

EMEND_API size_t emend_fixes_count(const emend_fixes* fixes);
/* In text order, not overlapping, and owned by `fixes`. NULL if `index` is out of range. */
EMEND_API const emend_fix* emend_fixes_get(const emend_fixes* fixes, size_t index);
/* How many more EMEND_FIXES_UNSAFE would have planned. */
EMEND_API size_t emend_fixes_unsafe_count(const emend_fixes* fixes);
/* Why a text with clear typos, such as a patch, must stay as it is. Otherwise NULL. Owned by
 * `fixes`. */
EMEND_API const char* emend_fixes_obstacle(const emend_fixes* fixes);
EMEND_API void emend_fixes_free(emend_fixes* fixes);

/* ---- Sessions: all that an editor plugin needs, for one thread at a time ----
 *
 * A session gives each open document the settings of its project, loads dictionaries on threads of
 * its own, reloads when emend.toml or a word list changes, and keeps the marks up to date. Tell it
 * of each change, call emend_session_work() when it asks you to, and show its events.
 *
 * Text and structures that a session returns are valid until the next call that changes the
 * session, works or closes a document. A function that takes the id of a document that is not open
 * fails with EMEND_ERROR_INVALID_ARGUMENT, or returns NULL.
 */

typedef struct emend_session emend_session;

/* Never 0, and never used twice by one session. */
typedef uint32_t emend_document_id;

/* `unit` is what the columns of all its documents count. */
EMEND_API emend_status emend_session_new(emend_unit unit, emend_session** session);
/* Waits for its threads to stop. */
EMEND_API void emend_session_free(emend_session* session);

/* `path` and `format` are as for emend_document_new(). */
EMEND_API emend_status emend_session_open(emend_session* session, const char* path,
                                          const char* format, const char* text, size_t size,
                                          emend_document_id* id);
EMEND_API emend_status emend_session_close(emend_session* session, emend_document_id id);
/* Replaces a range, or all of the text if `range` is NULL. */
EMEND_API emend_status emend_session_edit(emend_session* session, emend_document_id id,
                                          const emend_range* range, const char* text, size_t size);

/* The folder that the editor has open around the document, or NULL. A nameless document takes the
 * settings of that folder, and adding a word to a project starts one there if there is none. */
EMEND_API emend_status emend_session_set_folder(emend_session* session, emend_document_id id,
                                                const char* folder);
/* Names of dictionaries, with commas between, that overrule emend.toml. NULL takes that back. */
EMEND_API emend_status emend_session_set_languages(emend_session* session, emend_document_id id,
                                                   const char* languages);
/* The language that the editor knows the text to be in, as a tag. It holds wherever the text
 * declares no other. NULL leaves that to detection. */
EMEND_API emend_status emend_session_set_text_language(emend_session* session, emend_document_id id,
                                                       const char* language);
/* Any of emend_report_flag, joined with |. A document starts with all three. */
EMEND_API emend_status emend_session_set_reported(emend_session* session, emend_document_id id,
                                                  unsigned flags);

/* Loads and checks what is due, for about `milliseconds`. Stores in `rest` how many milliseconds
 * may pass before the next call: 0 if work is left, and -1 if no document is open. */
EMEND_API emend_status emend_session_work(emend_session* session, unsigned milliseconds, int* rest);
/* Does all that is due, however long the checks take. A document whose dictionary is being compiled
 * is left without marks. Call this before you answer a user's command. */
EMEND_API emend_status emend_session_settle(emend_session* session);
/* Looks for changes to emend.toml and the word lists now. emend_session_work() does so every
 * second. */
EMEND_API emend_status emend_session_refresh(emend_session* session);

typedef enum emend_event_type EMEND_OPEN_ENUM {
  EMEND_EVENT_MARKS = 0,     /* The document has been checked: show its marks. */
  EMEND_EVENT_WARNING = 1,   /* Show the message. */
  EMEND_EVENT_ERROR = 2,     /* Show the message, which says why something is not checked. */
  EMEND_EVENT_COMPILING = 3, /* Slow work has begun, which the message describes. */
  EMEND_EVENT_COMPILED = 4   /* It has ended. */
} emend_event_type;

/* Owned by the library, which may add members at the end. Skip a type that you do not know. */
typedef struct emend_event {
  emend_event_type type;
  emend_document_id document; /* For EMEND_EVENT_MARKS; otherwise 0. */
  const char* message;        /* Never NULL. */
} emend_event;

/* Takes the next event, which is valid until the next call of this function. NULL if none is left.
 */
EMEND_API const emend_event* emend_session_next_event(emend_session* session);

/* The document, for reading its text, positions and marks. It has at most 20,000 marks, and none
 * while a check is due. Owned by the session. */
EMEND_API const emend_document* emend_session_document(emend_session* session,
                                                       emend_document_id id);
/* Why the document cannot be checked at present, or NULL if it can. */
EMEND_API const char* emend_session_fault(emend_session* session, emend_document_id id);
/* The tags of the languages that the document was last checked in, the one with most text first. */
EMEND_API emend_status emend_session_languages(emend_session* session, emend_document_id id,
                                               emend_words** tags);
/* Whether the byte at `offset` is prose, and not code or markup. */
EMEND_API int emend_session_is_prose(emend_session* session, emend_document_id id, size_t offset);

/* At most `limit` texts to put in place of the bytes [begin, end), best first. Those may be a mark,
 * for which the texts are escaped as its place needs, or any other word. */
EMEND_API emend_status emend_session_suggest(emend_session* session, emend_document_id id,
                                             size_t begin, size_t end, size_t limit,
                                             emend_words** suggestions);
/* At most `limit` completions of the word that ends at byte `offset`. Stores where that word starts
 * in `begin`, which is `offset` if no word ends there. */
EMEND_API emend_status emend_session_complete(emend_session* session, emend_document_id id,
                                              size_t offset, size_t limit, size_t* begin,
                                              emend_words** completions);
/* Plans the fixes of a document. Make them in the editor, and report them as any other edits. */
EMEND_API emend_status emend_session_plan_fixes(emend_session* session, emend_document_id id,
                                                emend_fix_level level, emend_fixes** fixes);

/* Accepts the words of a list in every document, as --words does. */
EMEND_API emend_status emend_session_add_word_file(emend_session* session, const char* path);
/* The file that the next two functions would write for this document, or NULL if there is none. */
EMEND_API const char* emend_session_word_file(emend_session* session, emend_document_id id,
                                              emend_scope scope);
/* Saves the word as correct. Outside a project, EMEND_SCOPE_PROJECT first makes an empty emend.toml
 * in the document's folder. */
EMEND_API emend_status emend_session_add_word(emend_session* session, emend_document_id id,
                                              emend_scope scope, const char* word, size_t size);
/* Saves the word as wrong, whatever the dictionaries say. */
EMEND_API emend_status emend_session_forbid_word(emend_session* session, emend_document_id id,
                                                 emend_scope scope, const char* word, size_t size);
/* Accepts the word in every document until the session ends. Nothing is saved. */
EMEND_API emend_status emend_session_ignore_word(emend_session* session, const char* word,
                                                 size_t size);
/* Undoes the three functions above, for the user and for this document's project. */
EMEND_API emend_status emend_session_remove_word(emend_session* session, emend_document_id id,
                                                 const char* word, size_t size);

#ifdef __cplusplus
}
#endif

#endif /* EMEND_SESSION_H */
