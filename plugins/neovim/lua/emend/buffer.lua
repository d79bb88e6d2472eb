-- One checked buffer: keeps the library's copy of its text in step, and shows the marks.

local ffi = require('ffi')
local engine = require('emend.engine')
local loader = require('emend.loader')
local messages = require('emend.messages')

local api = vim.api
local uv = vim.uv or vim.loop
local library = engine.library

-- A longer check lets Neovim take keys in between.
local SLICE_NANOSECONDS = 15e6
local LOAD_WAIT_MILLISECONDS = 2000
-- Neovim crawls under more, and a text with so many is in another language.
local MAX_DIAGNOSTICS = 5000

local APPEARANCE = {
  typo = { vim.diagnostic.severity.WARN, "'%s' is probably a typo" },
  term = { vim.diagnostic.severity.WARN, "'%s' breaks the project's glossary" },
  unknown = { vim.diagnostic.severity.HINT, "'%s' is not in the dictionary" },
}

local Buffer = {
  namespace = api.nvim_create_namespace('emend'),
  attached = {}, -- By buffer number.
  ignored_words = {}, -- A set, for this session.
}
Buffer.__index = Buffer

function Buffer.attach(number, options)
  local self = setmetatable({ number = number, options = options }, Buffer)
  self.timer = uv.new_timer()
  Buffer.attached[number] = self
  api.nvim_buf_attach(number, false, {
    on_lines = function(_, _, _, first, old_end, new_end)
      if self.is_detached then
        return true
      end
      self:note_change(first, old_end, new_end)
    end,
    on_reload = function()
      self.change = { first = 0, unchanged_at_end = 0 }
      self:check_soon(0)
    end,
    on_detach = function()
      self:detach()
    end,
  })
  self:load()
  return self
end

function Buffer:detach()
  if self.is_detached then
    return
  end
  self.is_detached = true
  Buffer.attached[self.number] = nil
  self.timer:close()
  self:replace_handles({}, { 'configuration', 'checker', 'document' })
end

function Buffer:replace_handles(handles, kinds)
  for _, kind in ipairs(kinds) do
    engine.free(kind, self[kind])
    self[kind] = handles[kind]
  end
end

-- The library would take a stray carriage return for the end of a line.
function Buffer:text(first, last)
  local lines = api.nvim_buf_get_lines(self.number, first, last, false)
  table.insert(lines, '')
  return (table.concat(lines, '\n'):gsub('\r', ' '))
end

function Buffer:order()
  local name = api.nvim_buf_get_name(self.number)
  local language = vim.b[self.number].emend_language or self.options.language or ''
  return {
    path = name ~= '' and name or vim.fn.getcwd() .. '/untitled',
    filetype = vim.bo[self.number].filetype,
    languages = type(language) == 'table' and table.concat(language, ',') or language,
  }
end

function Buffer:load()
  self.needs_load = self.is_loading
  if self.is_loading then
    return
  end
  self.is_loading = true
  self.ordered = self:order()
  loader.start(vim.tbl_extend('error', self.ordered, { text = self:text(0, -1) }), function(loaded)
    self.is_loading = false
    if not self.is_detached then
      self:adopt(loaded)
    end
  end)
end

function Buffer:adopt(loaded)
  if self.needs_load then
    return self:load()
  end
  self.fault = loaded.fault
  self:replace_handles(loaded, { 'configuration' })
  if loaded.warnings ~= '' then
    messages.say_once(loaded.warnings)
  end
  -- While an emend.toml is being rewritten, the last good one goes on serving.
  if loaded.fault then
    return messages.say_once(loaded.fault)
  end
  self:replace_handles(loaded, { 'checker', 'document' })
  self.is_ignored = library.emend_configuration_is_ignored(self.configuration) ~= 0
  for word in pairs(Buffer.ignored_words) do
    library.emend_checker_ignore_word(self.checker, word, #word)
  end
  self.change = { first = 0, unchanged_at_end = 0 }
  self:check_in_slices()
end

--- Loads again if the buffer's name, type or language has changed, or a file that configures it.
function Buffer:refresh()
  local is_stale = not self.is_loading
    and self.configuration
    and library.emend_configuration_is_stale(self.configuration) ~= 0
  if is_stale or not vim.deep_equal(self:order(), self.ordered) then
    self:load()
  end
end

-- The text cannot be relied on in the middle of a command, so only the extent is noted.
function Buffer:note_change(first, old_end, new_end)
  if not self.document then
    return
  end
  local change = self.change or { first = first, line_count = self.line_count }
  if change.line_count then
    change.first = math.min(change.first, first)
    change.unchanged_at_end =
      math.min(change.unchanged_at_end or math.huge, change.line_count - old_end)
    change.line_count = change.line_count + new_end - old_end
  end
  self.change = change
  self:check_soon(self.options.delay)
end

function Buffer:send_change()
  local change, count = self.change, api.nvim_buf_line_count(self.number)
  if not change then
    return
  end
  local range, text
  -- The counts differ where a buffer was emptied, since it then still has a line.
  if change.line_count == count and change.unchanged_at_end >= 0 then
    local old_end = self.line_count - change.unchanged_at_end
    range = ffi.new('emend_range', { { change.first, 0 }, { old_end, 0 } })
    text = self:text(change.first, count - change.unchanged_at_end)
  else
    text = self:text(0, -1)
  end
  engine.require(library.emend_document_edit(self.document, range, text, #text))
  self.change, self.line_count = nil, count
end

--- Brings the marks up to date, unless the clock passes `deadline`. Returns whether it did, and
--- whether it is worth going on.
function Buffer:check(deadline)
  self:send_change()
  if self.is_ignored then
    return true
  end
  local needs_compiling = false
  local status = engine.observe(messages.say_once, function(stage)
    needs_compiling = needs_compiling or stage ~= engine.STAGE_CHECKING
    return needs_compiling or uv.hrtime() > deadline
  end, function(observer)
    -- Not a tail call, which would leave this function out of what is kept from the compiler.
    local result = library.emend_document_check(self.document, self.checker, observer)
    return result
  end)
  if status ~= engine.CANCELLED then
    engine.require(status)
    return true
  end
  if needs_compiling and not self.is_loading then
    self:load()
  end
  return false, not needs_compiling
end

function Buffer:check_soon(milliseconds)
  if not self.is_detached then
    self.timer:start(milliseconds, 0, vim.schedule_wrap(function()
      self:check_in_slices()
    end))
  end
end

function Buffer:check_in_slices()
  if self.is_detached then
    return
  end
  self:refresh()
  if not self.checker then
    return
  end
  local ok, is_done, should_go_on = pcall(self.check, self, uv.hrtime() + SLICE_NANOSECONDS)
  if not ok then
    messages.say_once(is_done)
  elseif is_done then
    self:show()
  elseif should_go_on then
    self:check_soon(1)
  end
end

--- For commands, which need the marks now. Throws if they cannot be had.
function Buffer:settle()
  self:refresh()
  vim.wait(LOAD_WAIT_MILLISECONDS, function()
    return not self.is_loading
  end, 1)
  if not self.checker or not self:check(math.huge) then
    error(self.fault or 'the dictionary is still being compiled, which happens only once', 0)
  end
end

--- The marks of the last check, in order, as diagnostics with their word and index.
function Buffer:marks()
  local marks = {}
  for index = 0, self.is_ignored and -1 or math.huge do
    local mark = library.emend_document_mark(self.document, index)
    if mark == nil then
      break
    end
    local kind = engine.KINDS[mark.kind] or 'unknown'
    if kind ~= 'unknown' or not self.options.only_typos then
      local word = ffi.string(mark.word, mark.word_size)
      marks[#marks + 1] = {
        lnum = tonumber(mark.range.begin.line),
        col = tonumber(mark.range.begin.column),
        end_lnum = tonumber(mark.range.finish.line),
        end_col = tonumber(mark.range.finish.column),
        severity = APPEARANCE[kind][1],
        message = APPEARANCE[kind][2]:format(word),
        source = 'emend',
        code = kind,
        user_data = { word = word, index = index },
      }
    end
  end
  return marks
end

function Buffer:show()
  -- A word is not wrong before it is finished.
  local is_typing = api.nvim_get_current_buf() == self.number and vim.fn.mode():match('^[iR]')
  local cursor = is_typing and api.nvim_win_get_cursor(0) or {}
  local marks = vim.tbl_filter(function(mark)
    return mark.end_lnum + 1 ~= cursor[1] or mark.end_col ~= cursor[2]
  end, self:marks())
  if #marks > MAX_DIAGNOSTICS then
    messages.say_once(('only the first %d findings of a buffer are shown'):format(MAX_DIAGNOSTICS))
    marks = vim.list_slice(marks, 1, MAX_DIAGNOSTICS)
  end
  vim.diagnostic.set(Buffer.namespace, self.number, marks)
end

function Buffer:word_file(scope)
  local file = library.emend_configuration_word_file(self.configuration, engine.SCOPES[scope])
  return engine.text(file)
end

return Buffer
