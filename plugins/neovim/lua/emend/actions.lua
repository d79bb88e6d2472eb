-- What the user does about a word. Each function takes a buffer whose marks are up to date.

local ffi = require('ffi')
local engine = require('emend.engine')
local messages = require('emend.messages')
local session = require('emend.session')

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

-- The mark under the cursor, else the next word of the line in the same shape.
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

local function suggestions(buffer, mark, limit)
  local first, last = buffer:offset(mark.lnum, mark.col), buffer:offset(mark.end_lnum, mark.end_col)
  return engine.words(function(place)
    return library.emend_session_suggest(session.handle(), buffer.id, first, last, limit, place)
  end)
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
  local plan = engine.make('fixes', function(place)
    return library.emend_session_plan_fixes(session.handle(), buffer.id, engine.FIXES_SAFE, place)
  end)
  local findings, fixes = #buffer:marks(), {}
  local fix = library.emend_fixes_get(plan, 0)
  while fix ~= nil do
    table.insert(fixes, { engine.place(fix.range), ffi.string(fix.text, fix.text_size) })
    fix = library.emend_fixes_get(plan, #fixes)
  end
  local obstacle = engine.text(library.emend_fixes_obstacle(plan))
  engine.free('fixes', plan)
  for index = #fixes, 1, -1 do
    replace(buffer, unpack(fixes[index]))
  end
  messages.say(obstacle and 'nothing is changed: ' .. obstacle
    or ('fixed %d of %d findings'):format(#fixes, findings))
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
  local said = ('%s [%s]'):format(mark.message, mark.user_data.rule)
  api.nvim_echo({ { vim.fn.strcharpart(said, 0, vim.v.echospace) } }, false, {})
end

-- Accepting a word would not silence a finding of the other kinds.
local function word_to_accept(buffer)
  local found = target(buffer).user_data
  if found.kind == 'usage' or found.kind == 'term' then
    local advice = "this is no misspelling; [rules] in emend.toml can switch '%s' off"
    error(advice:format(found.rule), 0)
  end
  return found.word
end

local function save(buffer, how, scope, word, done)
  scope = engine.SCOPES[scope or 'user']
  session.call(how, buffer.id, scope, word, #word)
  local file = engine.text(library.emend_session_word_file(session.handle(), buffer.id, scope))
  messages.say(done:format(word, vim.fn.pathshorten(vim.fn.fnamemodify(file, ':~:.'))))
end

function M.add_word(buffer, scope, word)
  save(buffer, 'add_word', scope, word or word_to_accept(buffer), "added '%s' to %s")
end

function M.forbid_word(buffer, scope, word)
  word = word or target(buffer).user_data.word
  save(buffer, 'forbid_word', scope, word, "marked '%s' as wrong in %s")
end

function M.remove_word(buffer, word)
  word = word or target(buffer).user_data.word
  session.call('remove_word', buffer.id, word, #word)
end

function M.ignore_word(buffer, word)
  word = word or word_to_accept(buffer)
  session.call('ignore_word', word, #word)
end

--- The column from 0 at which the word before the cursor starts, and its completions.
function M.complete(buffer)
  local line, column = cursor()
  local offset, first = buffer:offset(line, column), ffi.new('size_t[1]')
  local words = engine.words(function(place)
    return library.emend_session_complete(session.handle(), buffer.id, offset, COMPLETIONS, first,
      place)
  end)
  local size = offset - tonumber(first[0])
  return size > 0 and column - size or nil, words
end

return M
