-- libemend through LuaJIT's FFI.

local ffi = require('ffi')

ffi.cdef([[
typedef struct emend_document emend_document;
typedef struct emend_fixes emend_fixes;
typedef struct emend_session emend_session;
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
typedef struct {
  emend_range range;
  size_t offset, length;
  const char* text;
  size_t text_size;
} emend_fix;
typedef struct { int type; uint32_t document; const char* message; } emend_event;

const char* emend_version(void);
const char* emend_last_error(void);
const char* emend_words_text(const emend_words*, size_t, size_t*);
void emend_words_free(emend_words*);
int emend_dictionary_list_installed(emend_words**);
int emend_text_next_word(const char*, size_t, size_t, size_t*, size_t*);

size_t emend_document_offset(const emend_document*, const emend_position*);
const emend_mark* emend_document_mark(const emend_document*, size_t);
const char* emend_document_mark_rule(const emend_document*, size_t);
const char* emend_document_mark_message(const emend_document*, size_t);

const emend_fix* emend_fixes_get(const emend_fixes*, size_t);
const char* emend_fixes_obstacle(const emend_fixes*);
void emend_fixes_free(emend_fixes*);

int emend_session_new(int, emend_session**);
void emend_session_free(emend_session*);
int emend_session_open(emend_session*, const char*, const char*, const char*, size_t, uint32_t*);
int emend_session_close(emend_session*, uint32_t);
int emend_session_edit(emend_session*, uint32_t, const emend_range*, const char*, size_t);
int emend_session_set_folder(emend_session*, uint32_t, const char*);
int emend_session_set_languages(emend_session*, uint32_t, const char*);
int emend_session_set_text_language(emend_session*, uint32_t, const char*);
int emend_session_set_reported(emend_session*, uint32_t, unsigned);
int emend_session_work(emend_session*, unsigned, int*);
int emend_session_settle(emend_session*);
int emend_session_refresh(emend_session*);
const emend_event* emend_session_next_event(emend_session*);
const emend_document* emend_session_document(emend_session*, uint32_t);
const char* emend_session_fault(emend_session*, uint32_t);
int emend_session_languages(emend_session*, uint32_t, emend_words**);
int emend_session_suggest(emend_session*, uint32_t, size_t, size_t, size_t, emend_words**);
int emend_session_complete(emend_session*, uint32_t, size_t, size_t, size_t*, emend_words**);
int emend_session_plan_fixes(emend_session*, uint32_t, int, emend_fixes**);
const char* emend_session_word_file(emend_session*, uint32_t, int);
int emend_session_add_word(emend_session*, uint32_t, int, const char*, size_t);
int emend_session_forbid_word(emend_session*, uint32_t, int, const char*, size_t);
int emend_session_ignore_word(emend_session*, const char*, size_t);
int emend_session_remove_word(emend_session*, uint32_t, const char*, size_t);
]])

local M = {
  UNIT_BYTES = 0,
  FIXES_SAFE = 0,
  SCOPES = { user = 0, project = 1 },
  REPORT = { typos = 1, unknown = 2, usage = 4 },
  KINDS = { [0] = 'typo', 'unknown', 'term', 'usage' },
  EVENTS = { [0] = 'marks', 'warning', 'error', 'compiling' },
}

--- Loads the library, and throws if that fails or it is too old.
function M.open(path)
  local library = ffi.load(path)
  assert(library.emend_session_new)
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

--- Calls `fill` with the place for a new handle of type emend_<kind>, and returns that handle.
function M.make(kind, fill)
  local place = ffi.new('emend_' .. kind .. '*[1]')
  M.require(fill(place))
  return ffi.gc(place[0], M.library['emend_' .. kind .. '_free'])
end

--- Frees a handle now: the collector cannot see how much memory is behind it.
function M.free(kind, handle)
  M.library['emend_' .. kind .. '_free'](ffi.gc(handle, nil))
end

--- Calls `fill` with the place for a list of words, and returns them as a table.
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

--- An emend_range with the names that vim.diagnostic uses.
function M.place(range)
  return {
    lnum = tonumber(range.begin.line),
    col = tonumber(range.begin.column),
    end_lnum = tonumber(range.finish.line),
    end_col = tonumber(range.finish.column),
  }
end

--- The bytes [first, last) from 0 of the first word that ends after `from`.
function M.find_word(text, from)
  local range = ffi.new('size_t[2]')
  if M.library.emend_text_next_word(text, #text, from, range, range + 1) ~= 0 then
    return tonumber(range[0]), tonumber(range[1])
  end
end

return M
