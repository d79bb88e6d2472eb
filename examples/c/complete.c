/* Prints the completions of an English prefix, which may have typos: complete PREFIX */

#include <emend/emend.h>
#include <stdio.h>

int main(int count, char** arguments) {
  if (count != 2) {
    fprintf(stderr, "usage: complete PREFIX\n");
    return 2;
  }
  emend_dictionary* english = NULL;
  emend_checker* checker = NULL;
  emend_words* completions = NULL;

  const int is_done = emend_dictionary_open("en_US", NULL, &english) == EMEND_OK &&
                      emend_checker_new(english, &checker) == EMEND_OK &&
                      emend_checker_complete(checker, arguments[1], EMEND_NUL_TERMINATED,
                                             EMEND_EDITS_BY_LENGTH, 5, &completions) == EMEND_OK;
  if (!is_done) fprintf(stderr, "complete: %s\n", emend_last_error());

  for (size_t index = 0; index < emend_words_count(completions); ++index) {
    puts(emend_words_text(completions, index, NULL));
  }

  emend_words_free(completions);
  emend_checker_free(checker);
  emend_dictionary_free(english);
  return is_done ? 0 : 2;
}
