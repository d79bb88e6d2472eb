/* A command palette that searches as you type: palette [LIST]
 *
 * Enter prints the first command, and Escape gives up. Without a list it offers a few commands of
 * its own. It draws on standard error, so that a script can read the choice. */

#define _POSIX_C_SOURCE 200809L

#include <emend/emend.h>
#include <stdio.h>
#include <termios.h>
#include <unistd.h>

enum { kRows = 8, kEscape = 27, kInterrupt = 3, kDelete = 127 };

static emend_status add_commands(emend_index* index) {
  static const struct {
    const char* name;
    double uses;
  } commands[] = {{"Open File", 90},           {"Open Recent Folder", 20}, {"Save File", 80},
                  {"Save File As", 10},        {"Close Editor", 40},       {"Go to Line", 30},
                  {"Toggle Line Comment", 50}, {"Find and Replace", 60},   {"Format Document", 25}};
  emend_status status = EMEND_OK;
  for (size_t id = 0; id < sizeof commands / sizeof *commands && status == EMEND_OK; ++id) {
    status = emend_index_add(index, id, commands[id].name, EMEND_NUL_TERMINATED, commands[id].uses);
  }
  return status;
}

/* A control character in an entry must not steer the terminal. */
static void put_text(const char* text, size_t begin, size_t end, FILE* stream) {
  for (; begin < end; ++begin) fputc((unsigned char)text[begin] < ' ' ? '?' : text[begin], stream);
}

static void draw(const char* query, size_t size, const emend_hits* hits) {
  fputs("\033[H\033[J", stderr);
  for (size_t row = 0; row < emend_hits_count(hits); ++row) {
    const emend_hit* hit = emend_hits_get(hits, row);
    size_t done = 0;
    fputs("\n  ", stderr);
    for (const emend_span* span = hit->spans; span < hit->spans + hit->span_count; ++span) {
      put_text(hit->text, done, span->begin, stderr);
      fputs("\033[1m", stderr);
      put_text(hit->text, span->begin, span->end, stderr);
      fputs("\033[0m", stderr);
      done = span->end;
    }
    put_text(hit->text, done, hit->text_size, stderr);
  }
  fputs("\033[H> ", stderr);
  put_text(query, 0, size, stderr);
}

/* Returns the hits on the screen when Enter is pressed, or else NULL. */
static emend_hits* choose(const emend_index* index, int is_terminal) {
  char query[256];
  size_t size = 0;
  for (;;) {
    emend_hits* hits = NULL;
    if (emend_index_match(index, query, size, kRows, &hits) != EMEND_OK) return NULL;
    if (is_terminal) draw(query, size, hits);
    const int key = getchar();
    if (key == '\n' || key == '\r') return hits;
    emend_hits_free(hits);
    if (key == EOF || key == kEscape || key == kInterrupt) return NULL;
    if (key == kDelete || key == '\b') {
      while (size > 0 && (query[--size] & 0xC0) == 0x80) continue; /* A whole UTF-8 character. */
    } else if (key >= ' ' && size < sizeof query) {
      query[size++] = (char)key;
    }
  }
}

int main(int count, char** arguments) {
  emend_index* index = NULL;
  const int is_open = count > 1
                          ? emend_index_open(arguments[1], NULL, &index) == EMEND_OK
                          : emend_index_new(&index) == EMEND_OK && add_commands(index) == EMEND_OK;
  if (!is_open) {
    fprintf(stderr, "palette: %s\n", emend_last_error());
    emend_index_free(index);
    return 2;
  }

  struct termios usual;
  const int is_terminal = tcgetattr(STDIN_FILENO, &usual) == 0;
  if (is_terminal) {
    struct termios by_key = usual;
    by_key.c_lflag &= ~(tcflag_t)(ICANON | ECHO | ISIG);
    tcsetattr(STDIN_FILENO, TCSANOW, &by_key);
    fputs("\033[?1049h", stderr); /* The alternate screen. */
  }
  emend_hits* hits = choose(index, is_terminal);
  if (is_terminal) {
    fputs("\033[?1049l", stderr);
    tcsetattr(STDIN_FILENO, TCSANOW, &usual);
  }

  const emend_hit* chosen = emend_hits_get(hits, 0);
  const int status = chosen != NULL ? 0 : 1;
  if (chosen != NULL) {
    put_text(chosen->text, 0, chosen->text_size, stdout);
    putchar('\n');
  }
  emend_hits_free(hits);
  emend_index_free(index);
  return status;
}
