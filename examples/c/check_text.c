/* Prints the misspellings of an English text with their byte offsets: check_text TEXT [FORMAT] */

#include <emend/emend.h>
#include <stdio.h>

static void print_finding(const emend_finding* finding) {
  const char* best = emend_words_text(finding->suggestions, 0, NULL);
  printf("%zu: %s -> %s\n", finding->offset, finding->word, best != NULL ? best : "?");
}

int main(int count, char** arguments) {
  if (count < 2 || count > 3) {
    fprintf(stderr, "usage: check_text TEXT [FORMAT]\n");
    return 2;
  }
  const char* format = count > 2 ? arguments[2] : NULL;
  emend_dictionary* english = NULL;
  emend_checker* checker = NULL;
  emend_findings* findings = NULL;

  if (emend_dictionary_open("en_US", NULL, &english) != EMEND_OK ||
      emend_checker_new(english, &checker) != EMEND_OK ||
      emend_checker_check_text(checker, arguments[1], EMEND_NUL_TERMINATED, format, 1, &findings) !=
          EMEND_OK) {
    fprintf(stderr, "check_text: %s\n", emend_last_error());
  }
  const size_t total = emend_findings_count(findings);
  for (size_t index = 0; index < total; ++index) print_finding(emend_findings_get(findings, index));
  const int status = findings == NULL ? 2 : total > 0;

  emend_findings_free(findings);
  emend_checker_free(checker);
  emend_dictionary_free(english);
  return status;
}
