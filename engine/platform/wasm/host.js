// The functions of host.h, as an Emscripten library.
addToLibrary({
  emend_host_is_terminal: (stream) => Module["host"].isTerminal(stream),
  emend_host_set_raw_input: (isRaw) => Module["host"].setRawInput(!!isRaw),
  emend_host_sleep: (milliseconds) => Module["host"]?.sleep(milliseconds),
  emend_host_wait_for_input: (milliseconds) => Module["host"].waitForInput(milliseconds),
  emend_host_take_input: (bytes, size) =>
    Module["host"].takeInput(HEAPU8.subarray(bytes >>> 0, (bytes >>> 0) + size)),
  emend_host_process_id: () => Module["host"]?.processId ?? 1,
  emend_host_has_process_ended: (id) => Module["host"]?.hasProcessEnded(id) ?? false,

#if NODERAWFS
  // Emscripten's own does nothing for Node's files.
  fd_sync: (descriptor) => Module["host"].sync(FS.getStream(descriptor).nfd) ? 0 : {{{ cDefs.EIO }}},
#endif

  $lastRun: "null",
  emend_host_run__deps: ["$lastRun", "$ERRNO_CODES"],
  emend_host_run: (words, wordsSize, variables, variablesSize, maxOutputSize, run) => {
    const list = (start, size) =>
      new TextDecoder().decode(HEAPU8.subarray(start, start + size)).split("\0").slice(0, -1);
    lastRun = Module["host"]?.run(list(words, wordsSize), list(variables, variablesSize), maxOutputSize);
    const error = lastRun ? lastRun.error : "ENOSYS";
    HEAP32.set(
      error
        ? [ERRNO_CODES[error] ?? ERRNO_CODES["EIO"], 0, 0, 0]
        : [0, lastRun.succeeded, lastRun.output.length, lastRun.errors.length],
      run >>> 2,
    );
  },
  emend_host_take_run__deps: ["$lastRun"],
  emend_host_take_run: (output, errors) => {
    HEAPU8.set(lastRun.output, output);
    HEAPU8.set(lastRun.errors, errors);
    lastRun = null;
  },
});
