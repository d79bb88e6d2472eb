/* Emend: checking and fixing files and folders, as `emend check` does. C99.
 *
 * emend.h includes this header, and its rules on text, errors, ownership and threads hold here too.
 *
 * A run holds paths and options. Checking it gives a report:
 *
 *   emend_run_new(&run);
 *   emend_run_add_path(run, "docs");
 *   emend_run_check(run, NULL, &report);
 *
 * Each file is read in its own format and encoding, office documents included, and is checked with
 * the nearest emend.toml. Relative paths start from the working folder at the time of the check.
 * Inside a repository, a run starts the `git` program to learn which files are ignored or changed.
 */
#ifndef EMEND_RUN_H
#define EMEND_RUN_H

#include "emend.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Runs: what to check, and how ---- */

typedef struct emend_run emend_run;

/* Each but the last does what the option of `emend check` with that name does. */
typedef enum emend_run_flag EMEND_OPEN_ENUM {
  EMEND_RUN_HIDDEN = 1,
  EMEND_RUN_FOLLOW = 2,
  EMEND_RUN_NO_IGNORE = 4,
  EMEND_RUN_NO_CONFIG = 8,
  EMEND_RUN_FILE_NAMES = 16,
  EMEND_RUN_STAGED = 32,
  /* Reads PDF files, which are otherwise skipped with a warning. Each is read in a child process
   * that is made with fork() and runs no new program. That can deadlock if another thread holds a
   * lock at the time, so set this only in a program that has no other threads. */
  EMEND_RUN_READ_PDF = 64
} emend_run_flag;

/* Makes a run with no paths and no flags, which uses one thread and gives 5 suggestions. */
EMEND_API emend_status emend_run_new(emend_run** run);
EMEND_API void emend_run_free(emend_run* run);

/* Adds a file or a folder. "-" is a file of that name: the library never reads standard input. */
EMEND_API emend_status emend_run_add_path(emend_run* run, const char* path);
/* Skips the paths that match a glob, as a line of .gitignore in the working folder would. */
EMEND_API emend_status emend_run_add_exclusion(emend_run* run, const char* glob);
/* Accepts the words of the list at `path`. */
EMEND_API emend_status emend_run_add_word_file(emend_run* run, const char* path);

/* Takes any of emend_run_flag, joined with |, in place of the flags set before. */
EMEND_API emend_status emend_run_set_flags(emend_run* run, unsigned flags);
/* Takes names of dictionaries with commas between, which overrule emend.toml. NULL unsets them. */
EMEND_API emend_status emend_run_set_languages(emend_run* run, const char* languages);
/* Takes any of emend_report_flag, joined with |. Until this is called, the key `only` of emend.toml
 * decides, and without it all kinds are reported. */
EMEND_API emend_status emend_run_set_reported(emend_run* run, unsigned flags);
/* Reports only the lines changed since a git revision. NULL unsets it. A run that has both this and
 * EMEND_RUN_STAGED fails. */
EMEND_API emend_status emend_run_set_since(emend_run* run, const char* revision);
/* Leaves out the findings that the baseline at `path` holds. NULL leaves it to emend.toml. */
EMEND_API emend_status emend_run_set_baseline(emend_run* run, const char* path);
/* Sets the most suggestions that a finding gets. 0 is much faster. */
EMEND_API emend_status emend_run_set_suggestions(emend_run* run, size_t limit);
/* 0 means one for each core. The results are the same for any number. */
EMEND_API emend_status emend_run_set_threads(emend_run* run, unsigned count);

/* ---- Reports: what a run found or fixed. Immutable ---- */

typedef struct emend_report emend_report;

/* Owned by the report. The library may add members at the end. */
typedef struct emend_file_finding {
  const char* path; /* Begins as the path that was added does. */
  /* Both count from 1, and a column counts code points. In the name of a file or folder, `line` is
   * 0. In an office document or a PDF, these four refer to its extracted text. */
  size_t line;
  size_t column;
  size_t offset; /* In bytes of the file as it is stored, in whatever encoding. */
  size_t length;
  const char* part; /* The file inside an office document. Otherwise NULL. */
  size_t paragraph; /* Within that part, from 1. Otherwise 0. */
  size_t page;      /* Of a PDF, from 1. Otherwise 0. */
  const char* word; /* As a reader sees it, without markup. */
  size_t word_size;
  emend_kind kind;
  const char* rule;
  const char* message;
  const emend_words* suggestions;
  /* Only in a report of fixes, otherwise NULL: the bytes that take the place of those at `offset`.
   * They are in the file's own encoding, and escaped as that place needs. */
  const char* replacement;
  size_t replacement_size;
} emend_file_finding;

EMEND_API size_t emend_report_count(const emend_report* report);
/* By path, then in text order. NULL if `index` is out of range. */
EMEND_API const emend_file_finding* emend_report_get(const emend_report* report, size_t index);
/* The number of files that were checked. */
EMEND_API size_t emend_report_file_count(const emend_report* report);
/* A message for each path that could not be read or written. Owned by `report`. */
EMEND_API const emend_words* emend_report_errors(const emend_report* report);
EMEND_API void emend_report_free(emend_report* report);

/* ---- Checking and fixing ---- */

/* Reads the files and their settings as they are now. A path that cannot be read is one of the
 * report's errors, and the others are still checked. The call itself fails for a fault that would
 * make all findings wrong, such as a missing dictionary or a mistake in emend.toml. The observer
 * gets the stage EMEND_STAGE_CHECKING for each file, and can cancel there. */
EMEND_API emend_status emend_run_check(const emend_run* run, const emend_observer* observer,
                                       emend_report** report);

typedef enum emend_run_fix_flag EMEND_OPEN_ENUM {
  EMEND_RUN_FIX_UNSAFE = 1, /* Also makes the changes that need review, as --unsafe-fixes does. */
  EMEND_RUN_FIX_DRY = 2     /* Reports the fixes, and writes nothing. */
} emend_run_fix_flag;

/* Mends the files as `emend check --fix` does, and reports each fix at its position before the
 * change. `flags` is any of emend_run_fix_flag, joined with |. A fix that cannot be made, as in an
 * office document, is a warning. If the call fails or is cancelled, the files that it has mended by
 * then stay so. Call emend_run_check() to learn what is left. */
EMEND_API emend_status emend_run_fix(const emend_run* run, unsigned flags,
                                     const emend_observer* observer, emend_report** report);

#ifdef __cplusplus
}
#endif

#endif /* EMEND_RUN_H */
