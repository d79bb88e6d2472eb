-- One checked buffer: keeps the session's copy of its text in step, and shows the marks.

local ffi = require('ffi')
local engine = require('emend.engine')
local session = require('emend.session')

local api = vim.api
local library = engine.library

local SEVERITIES = { typo = 'WARN', term = 'WARN', usage = 'INFO', unknown = 'HINT' }

local Buffer = {
  namespace = api.nvim_create_namespace('emend'),
  attached = {}, -- By buffer number.
}
Buffer.__index = Buffer

function Buffer.attach(number, options)
  local self = setmetatable({ number = number, options = options }, Buffer)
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
      session.work_in(0)
    end,
    on_detach = function()
      self:detach()
    end,
  })
  self:refresh()
  return self
end

function Buffer:detach()
  if not self.is_detached then
    self.is_detached = true
    Buffer.attached[self.number] = nil
    self:close()
  end
end

function Buffer:close()
  if self.id then
    session.buffers[self.id] = nil
    session.call('close', self.id)
  end
end

-- The library would take a stray carriage return for the end of a line.
function Buffer:text(first, last)
  local lines = api.nvim_buf_get_lines(self.number, first, last, false)
  table.insert(lines, '')
  return (table.concat(lines, '\n'):gsub('\r', ' '))
end

-- Where a project is started for a file that is in none: its repository, else the working folder
-- if that holds the file, else the file's own folder.
local function folder_around(name)
  local working = vim.fn.getcwd()
  if name == '' then
    return working
  end
  local own = vim.fn.fnamemodify(name, ':h')
  local folder = own
  while vim.fn.getftype(folder .. '/.git') == '' do
    local above = vim.fn.fnamemodify(folder, ':h')
    if above == folder then
      return vim.startswith(name, working .. '/') and working or own
    end
    folder = above
  end
  return folder
end

-- 'en' is Neovim's default, and so no choice of the user's. 'cjk' and files are no languages.
local function declared_language(number)
  local spelllang = vim.bo[number].spelllang
  local tags = vim.tbl_filter(function(name)
    return name ~= 'cjk' and (name:match('^%l%l%l?$') or name:match('^%l%l%l?_%a%a$')) ~= nil
  end, vim.split(spelllang, ','))
  return spelllang ~= 'en' and table.concat(tags, ',') or ''
end

function Buffer:reported()
  local options, flags = self.options, engine.REPORT
  local wants_usage = options.usage or (options.usage == nil and not options.only_typos)
  return flags.typos + (options.only_typos and 0 or flags.unknown)
    + (wants_usage and flags.usage or 0)
end

--- Tells the session of the buffer's name, type and language, which may have changed.
function Buffer:refresh()
  local name, filetype = api.nvim_buf_get_name(self.number), vim.bo[self.number].filetype
  if name ~= self.name or filetype ~= self.filetype then
    self:close()
    local id, text = ffi.new('uint32_t[1]'), self:text(0, -1)
    session.call('open', name ~= '' and name or nil, filetype, text, #text, id)
    self.id, self.name, self.filetype = id[0], name, filetype
    self.change, self.line_count = nil, api.nvim_buf_line_count(self.number)
    session.buffers[self.id] = self
    session.call('set_reported', self.id, self:reported())
  end
  local language = vim.b[self.number].emend_language or self.options.language or ''
  session.call('set_folder', self.id, folder_around(name))
  session.call('set_languages', self.id,
    type(language) == 'table' and table.concat(language, ',') or language)
  session.call('set_text_language', self.id, declared_language(self.number))
  session.work_in(0)
end

-- The text cannot be relied on in the middle of a command, so only the extent is noted.
function Buffer:note_change(first, old_end, new_end)
  local change = self.change or { first = first, line_count = self.line_count }
  if change.line_count then
    change.first = math.min(change.first, first)
    change.unchanged_at_end =
      math.min(change.unchanged_at_end or math.huge, change.line_count - old_end)
    change.line_count = change.line_count + new_end - old_end
  end
  self.change = change
  session.work_in(self.options.delay)
end

function Buffer:send_change()
  local change = self.change
  if not change then
    return
  end
  local count = api.nvim_buf_line_count(self.number)
  local range, text
  -- The counts differ where a buffer was emptied, since it then still has a line.
  if change.line_count == count and change.unchanged_at_end >= 0 then
    local old_end = self.line_count - change.unchanged_at_end
    range = ffi.new('emend_range', { { change.first, 0 }, { old_end, 0 } })
    text = self:text(change.first, count - change.unchanged_at_end)
  else
    text = self:text(0, -1)
  end
  session.call('edit', self.id, range, text, #text)
  self.change, self.line_count = nil, count
end

--- Why the buffer is not being checked, or nil.
function Buffer:fault()
  return engine.text(library.emend_session_fault(session.handle(), self.id))
end

--- For commands, which need the marks now. Throws if they cannot be had.
function Buffer:settle()
  self:refresh()
  session.settle()
  local fault = self:fault()
  if fault then
    error(fault, 0)
  end
end

function Buffer:document()
  return library.emend_session_document(session.handle(), self.id)
end

--- In bytes of the session's copy. Both arguments count from 0.
function Buffer:offset(line, column)
  local position = ffi.new('emend_position', { line, column })
  return tonumber(library.emend_document_offset(self:document(), position))
end

--- The marks of the last check, in order, as diagnostics with their word, kind and rule.
function Buffer:marks()
  local marks, document = {}, self:document()
  for index = 0, math.huge do
    local mark = library.emend_document_mark(document, index)
    if mark == nil then
      return marks
    end
    local kind = engine.KINDS[mark.kind] or 'unknown'
    local rule = ffi.string(library.emend_document_mark_rule(document, index))
    local diagnostic = engine.place(mark.range)
    diagnostic.severity = vim.diagnostic.severity[SEVERITIES[kind]]
    diagnostic.message = ffi.string(library.emend_document_mark_message(document, index))
    diagnostic.source = 'emend'
    diagnostic.code = kind == 'usage' and rule or kind
    local word = ffi.string(mark.word, mark.word_size)
    diagnostic.user_data = { word = word, kind = kind, rule = rule }
    marks[#marks + 1] = diagnostic
  end
end

function Buffer:show()
  -- A word is not wrong before it is finished.
  local is_typing = api.nvim_get_current_buf() == self.number and vim.fn.mode():match('^[iR]')
  local cursor = is_typing and api.nvim_win_get_cursor(0) or {}
  local marks = vim.tbl_filter(function(mark)
    return mark.end_lnum + 1 ~= cursor[1] or mark.end_col ~= cursor[2]
  end, self:marks())
  vim.b[self.number].emend_languages_in_use = table.concat(engine.words(function(place)
    return library.emend_session_languages(session.handle(), self.id, place)
  end), ',')
  vim.diagnostic.set(Buffer.namespace, self.number, marks)
end

--- Shows the marks again, with the one that was hidden while its word was being typed.
function Buffer:leave_insert_mode()
  self.change = self.change or { first = 0, line_count = self.line_count,
    unchanged_at_end = self.line_count }
  session.work_in(0)
end

return Buffer
