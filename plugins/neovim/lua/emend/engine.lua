-- libemend through LuaJIT's FFI. Worker threads load this file too, so it uses nothing of Neovim.

local ffi = require('ffi')

ffi.cdef([[
typedef struct emend_checker emend_checker;
typedef struct emend_configuration emend_configuration;
typedef struct emend_document emend_document;
typedef struct emend_observer emend_observer;
typedef struct emend_words emend_words;
typedef struct { size_t line, column; } emend_position;
typedef struct { emend_position begin, finish; } emend_range;
typedef struct {
  emend_range range;
  size_t offset, length;
  const char* word;
  size_t word_size;
  int kind;
} emend_mark;
typedef void (*emend_warning_callback)(void*, const char*);
typedef int (*emend_progress_callback)(void*, const char*, double);

const char* emend_version(void);
const char* emend_last_error(void);
int emend_observer_new(emend_warning_callback, emend_progress_callback, void*, emend_observer**);
void emend_observer_free(emend_observer*);
const char* emend_words_text(const emend_words*, size_t, size_t*);
void emend_words_free(emend_words*);
int emend_dictionary_list_installed(emend_words**);
int emend_text_next_word(const char*, size_t, size_t, size_t*, size_t*);
int emend_word_file_add(const char*, const char*, size_t);
int emend_word_file_remove(const char*, const char*, size_t);

void emend_checker_free(emend_checker*);
int emend_checker_ignore_word(emend_checker*, const char*, size_t);
int emend_checker_suggest_in_text(emend_checker*, const char*, size_t, size_t, size_t, size_t,
                                  emend_words**);
int emend_checker_complete_in_text(emend_checker*, const char*, size_t, size_t, size_t, int,
                                   size_t, emend_words**);

int emend_configuration_new(const char*, const char*, emend_configuration**);
void emend_configuration_free(emend_configuration*);
int emend_configuration_load(emend_configuration*, const emend_observer*, emend_checker**);
int emend_configuration_is_stale(emend_configuration*);
int emend_configuration_is_ignored(const emend_configuration*);
const char* emend_configuration_format(const emend_configuration*);
const char* emend_configuration_word_file(const emend_configuration*, int);

int emend_document_new(const char*, const char*, int, emend_document**);
void emend_document_free(emend_document*);
int emend_document_edit(emend_document*, const emend_range*, const char*, size_t);
int emend_document_check(emend_document*, emend_checker*, const emend_observer*);
const emend_mark* emend_document_mark(const emend_document*, size_t);
int emend_document_suggest(emend_document*, emend_checker*, size_t, size_t, emend_words**,
                           int*);
]])

local M = {
  CANCELLED = 8,
  EDITS_BY_LENGTH = -1,
  STAGE_CHECKING = 'checking',
  UNIT_BYTES = 0,
  SCOPES = { user = 0, project = 1 },
  KINDS = { [0] = 'typo', 'unknown', 'term' },
}

--- Loads the library, and throws if that fails or it is too old.
function M.open(path)
  local library = ffi.load(path)
  assert(library.emend_document_check)
  M.library, M.path = library, path
end

function M.text(pointer)
  return pointer ~= nil and ffi.string(pointer) or nil
end

--- Throws the library's message, without a place in the code, unless `status` is success.
function M.require(status)
  if status ~= 0 then
    error(ffi.string(M.library.emend_last_error()), 0)
  end
end

--- Makes the collector free a handle of type emend_<kind>, which may be given as an address.
function M.own(kind, handle)
  return ffi.gc(ffi.cast('emend_' .. kind .. '*', handle), M.library['emend_' .. kind .. '_free'])
end

--- Frees a handle now: the collector cannot see how much memory is behind it.
function M.free(kind, handle)
  if handle then
    M.library['emend_' .. kind .. '_free'](ffi.gc(handle, nil))
  end
end

--- Calls `fill` with the place for a new handle, and returns that handle.
function M.make(kind, fill)
  local place = ffi.new('emend_' .. kind .. '*[1]')
  M.require(fill(place))
  return M.own(kind, place[0])
end

--- The same for a list of words, as a table.
function M.words(fill)
  local handle = M.make('words', fill)
  local words = {}
  repeat
    local word = M.text(M.library.emend_words_text(handle, #words, nil))
    words[#words + 1] = word
  until not word
  M.free('words', handle)
  return words
end

--- The bytes [first, last) from 0 of the first word that ends after `from`.
function M.find_word(text, from)
  local range = ffi.new('size_t[2]')
  if M.library.emend_text_next_word(text, #text, from, range, range + 1) ~= 0 then
    return tonumber(range[0]), tonumber(range[1])
  end
end

--- Calls `work` with an observer that hands warnings to `warn`, and cancels once `should_stop`
--- says so for a stage.
function M.observe(warn, should_stop, work)
  local on_warning = ffi.cast('emend_warning_callback', function(_, message)
    warn(ffi.string(message))
  end)
  local on_progress = ffi.cast('emend_progress_callback', function(_, stage)
    return should_stop(ffi.string(stage)) and 1 or 0
  end)
  local observer = M.make('observer', function(place)
    return M.library.emend_observer_new(on_warning, on_progress, nil, place)
  end)
  -- Compiled Lua may not call C that calls back.
  jit.off(work, true)
  local ok, result = pcall(work, observer)
  M.free('observer', observer)
  on_warning:free()
  on_progress:free()
  if not ok then
    error(result, 0)
  end
  return result
end

return M
