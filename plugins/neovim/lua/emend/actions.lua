-- What the user does about a word. Each function takes a buffer whose marks are up to date.

local ffi = require('ffi')
local Buffer = require('emend.buffer')
local engine = require('emend.engine')
local messages = require('emend.messages')

local api = vim.api
local library = engine.library

local SUGGESTIONS = 9
local COMPLETIONS = 10

local M = {}

local function cursor()
  local position = api.nvim_win_get_cursor(0)
  return position[1] - 1, position[2]
end

local function is_before(line, column, other_line, other_column)
  return line < other_line or (line == other_line and column < other_column)
end

-- The mark under the cursor, else the next word of the line in the same shape, without an index.
local function target(buffer)
  local line, column = cursor()
  local text = api.nvim_get_current_line()
  local first, last = engine.find_word(text, column)
  for _, mark in ipairs(buffer:marks()) do
    if is_before(line, column, mark.end_lnum, mark.end_col) then
      if not is_before(line, math.max(column, first or 0), mark.lnum, mark.col) then
        return mark
      end
      break
    end
  end
  if not first then
    error('there is no word under the cursor', 0)
  end
  local user_data = { word = text:sub(first + 1, last) }
  return { lnum = line, col = first, end_lnum = line, end_col = last, user_data = user_data }
end

-- Also returns whether the first is the one clear correction.
local function suggestions(buffer, mark, limit)
  local is_fixable = ffi.new('int[1]')
  local words = engine.words(function(place)
    local index = mark.user_data.index
    if index then
      return library.emend_document_suggest(buffer.document, buffer.checker, index, limit, place,
        is_fixable)
    end
    local text = api.nvim_get_current_line()
    return library.emend_checker_suggest_in_text(buffer.checker, text, #text, mark.col,
      mark.end_col, limit, place)
  end)
  return words, is_fixable[0] ~= 0
end

local function replace(buffer, mark, text)
  api.nvim_buf_set_text(buffer.number, mark.lnum, mark.col, mark.end_lnum, mark.end_col,
    vim.split(text, '\n'))
end

function M.suggest(buffer, count)
  local mark = target(buffer)
  local words = suggestions(buffer, mark, math.max(SUGGESTIONS, count or 0))
  if #words < math.max(count or 0, 1) then
    return messages.say(("%d suggestions for '%s'"):format(#words, mark.user_data.word))
  end
  if count and count > 0 then
    return replace(buffer, mark, words[count])
  end
  local tick = api.nvim_buf_get_changedtick(buffer.number)
  vim.ui.select(words, { prompt = ("Change '%s' to:"):format(mark.user_data.word) }, function(word)
    -- A picker may let the user edit in the meantime.
    if word and not buffer.is_detached and api.nvim_buf_get_changedtick(buffer.number) == tick then
      replace(buffer, mark, word)
    end
  end)
end

function M.fix_all(buffer)
  local marks, fixes = buffer:marks(), {}
  for index = #marks, 1, -1 do
    if marks[index].code ~= 'unknown' then
      local words, is_fixable = suggestions(buffer, marks[index], 1)
      fixes[#fixes + 1] = is_fixable and { marks[index], words[1] } or nil
    end
  end
  for _, fix in ipairs(fixes) do
    replace(buffer, unpack(fix))
  end
  messages.say(('fixed %d of %d findings'):format(#fixes, #marks))
end

function M.jump(buffer, step)
  local marks, line, column = buffer:marks(), cursor()
  local before, up_to_cursor = 0, 0
  for index, mark in ipairs(marks) do
    before = is_before(mark.lnum, mark.col, line, column) and index or before
    up_to_cursor = is_before(line, column, mark.lnum, mark.col) and up_to_cursor or index
  end
  local index = step > 0 and up_to_cursor + step or before + 1 + step
  if #marks == 0 or not (marks[index] or vim.o.wrapscan) then
    return messages.say('no more misspellings')
  end
  local mark = marks[(index - 1) % #marks + 1]
  vim.cmd("normal! m'")
  api.nvim_win_set_cursor(0, { mark.lnum + 1, mark.col })
  vim.cmd('normal! zv')
end

local function refresh_all()
  for _, buffer in pairs(Buffer.attached) do
    buffer:refresh()
  end
end

function M.add_word(buffer, scope, word)
  word = word or target(buffer).user_data.word
  local file = buffer:word_file(scope or 'user')
  if not file then
    error(scope == 'project' and 'this file is in no project; `emend init` starts one'
      or 'there is no home folder to save words in', 0)
  end
  engine.require(library.emend_word_file_add(file, word, #word))
  local short_name = vim.fn.pathshorten(vim.fn.fnamemodify(file, ':~:.'))
  messages.say(("added '%s' to %s"):format(word, short_name))
  refresh_all()
end

function M.remove_word(buffer, word)
  word = word or target(buffer).user_data.word
  for scope in pairs(engine.SCOPES) do
    local file = buffer:word_file(scope)
    if file then
      engine.require(library.emend_word_file_remove(file, word, #word))
    end
  end
  Buffer.ignored_words[word] = nil
  for _, other in pairs(Buffer.attached) do
    other:load()
  end
end

function M.ignore_word(buffer, word)
  word = word or target(buffer).user_data.word
  for _, other in pairs(Buffer.attached) do
    if other.checker then
      engine.require(library.emend_checker_ignore_word(other.checker, word, #word))
      other:check_soon(0)
    end
  end
  Buffer.ignored_words[word] = true
end

--- The column from 0 at which the word before the cursor starts, and its completions.
function M.complete(buffer)
  local line, column = cursor()
  local text = api.nvim_get_current_line():sub(1, column)
  local first = column > 0 and engine.find_word(text, column - 1)
  if not first then
    return nil, {}
  end
  local before = buffer:text(math.max(line - 1, 0), line)
  text = before .. text
  return first, engine.words(function(place)
    return library.emend_checker_complete_in_text(buffer.checker, text, #text, #before + first,
      #text, engine.EDITS_BY_LENGTH, COMPLETIONS, place)
  end)
end

return M
