/* Prints the typos in files and folders, or mends them: check_paths [--fix] PATH... */

#include <emend/run.h>
#include <stdio.h>
#include <string.h>

static emend_status describe_run(emend_run* run, char** paths) {
  emend_status status = emend_run_set_reported(run, EMEND_REPORT_TYPOS);
  for (; status == EMEND_OK && *paths != NULL; ++paths) status = emend_run_add_path(run, *paths);
  return status;
}

static void print_report(const emend_report* report) {
  for (size_t index = 0; index < emend_report_count(report); ++index) {
    const emend_file_finding* finding = emend_report_get(report, index);
    const char* best = emend_words_text(finding->suggestions, 0, NULL);
    printf("%s:%zu:%zu: %s -> %s\n", finding->path, finding->line, finding->column, finding->word,
           best != NULL ? best : "?");
  }
  const emend_words* errors = emend_report_errors(report);
  for (size_t index = 0; index < emend_words_count(errors); ++index) {
    fprintf(stderr, "check_paths: %s\n", emend_words_text(errors, index, NULL));
  }
}

int main(int count, char** arguments) {
  const int fixes = count > 1 && strcmp(arguments[1], "--fix") == 0;
  if (count < 2 + fixes) {
    fprintf(stderr, "usage: check_paths [--fix] PATH...\n");
    return 2;
  }
  emend_run* run = NULL;
  emend_report* report = NULL;

  if (emend_run_new(&run) != EMEND_OK || describe_run(run, arguments + 1 + fixes) != EMEND_OK ||
      (fixes ? emend_run_fix(run, 0, NULL, &report) : emend_run_check(run, NULL, &report)) !=
          EMEND_OK) {
    fprintf(stderr, "check_paths: %s\n", emend_last_error());
  }
  print_report(report);
  const int has_failed = report == NULL || emend_words_count(emend_report_errors(report)) > 0;
  const int status = has_failed ? 2 : !fixes && emend_report_count(report) > 0;

  emend_report_free(report);
  emend_run_free(run);
  return status;
}
