#pragma once

// What Emscripten's C library cannot do. host.js passes each call to the object `host` that the
// npm package's command gives the module; bindings/javascript/src/host.ts describes them.

#include <cstddef>

extern "C" {

bool emend_host_is_terminal(int stream);
void emend_host_set_raw_input(bool is_raw);
void emend_host_sleep(int milliseconds);

// Returns the number of bytes that have arrived for the server, or -1 after the last of them.
int emend_host_wait_for_input(int milliseconds);
void emend_host_take_input(char* bytes, size_t size);

int emend_host_process_id();
bool emend_host_has_process_ended(int id);

struct HostRun {
  int error;  // An errno, if it did not start or printed too much.
  int succeeded;
  size_t output_size;
  size_t errors_size;
};
// Each word and each variable ends with a NUL. emend_host_take_run() then fetches the texts.
void emend_host_run(const char* words, size_t words_size, const char* variables,
                    size_t variables_size, size_t max_output_size, HostRun* run);
void emend_host_take_run(char* output, char* errors);
}
