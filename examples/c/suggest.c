/* Prints the suggestions for a word, best first: suggest WORD [DICTIONARY] */

#include <emend/emend.h>
#include <stdio.h>

int main(int count, char** arguments) {
  if (count < 2 || count > 3) {
    fprintf(stderr, "usage: suggest WORD [DICTIONARY]\n");
    return 2;
  }
  emend_dictionary* dictionary = NULL;
  emend_checker* checker = NULL;
  emend_words* suggestions = NULL;

  emend_status status = emend_dictionary_open(count > 2 ? arguments[2] : NULL, NULL, &dictionary);
  if (status == EMEND_OK) status = emend_checker_new(dictionary, &checker);
  if (status == EMEND_OK) {
    status = emend_checker_suggest(checker, arguments[1], EMEND_NUL_TERMINATED, 5, &suggestions);
  }
  if (status != EMEND_OK) fprintf(stderr, "suggest: %s\n", emend_last_error());

  for (size_t index = 0; index < emend_words_count(suggestions); ++index) {
    puts(emend_words_text(suggestions, index, NULL));
  }

  emend_words_free(suggestions);
  emend_checker_free(checker);
  emend_dictionary_free(dictionary);
  return status == EMEND_OK ? 0 : 2;
}
