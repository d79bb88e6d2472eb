-- Emend for Neovim. See :help emend.

local messages = require('emend.messages')

local api = vim.api

local DEFAULTS = {
  only_typos = false,
  mappings = true,
  delay = 100,
  diagnostic = { underline = true, virtual_text = false, signs = false, update_in_insert = true },
}
local COMPLETE_FUNCTION = "v:lua.require'emend'.complete"

local M = { options = DEFAULTS }

-- The module emend.buffer, once the library is loaded.
local Buffer

local function buffer_number(number)
  return (number or 0) == 0 and api.nvim_get_current_buf() or number
end

-- Runs a function of emend.actions on the current buffer. A failure is one line, not a trace.
local function act(name, ...)
  local results = { pcall(function(...)
    local buffer = Buffer and Buffer.attached[buffer_number()]
    if not buffer then
      error('this buffer is not being checked; see :checkhealth emend', 0)
    end
    buffer:settle()
    return require('emend.actions')[name](buffer, ...)
  end, ...) }
  if results[1] then
    return results[2], results[3]
  end
  messages.say(results[2], vim.log.levels.WARN)
end

function M.suggest(count)
  act('suggest', count)
end

function M.fix_all()
  act('fix_all')
end

function M.jump(step)
  act('jump', step)
end

function M.add_word(word, scope)
  act('add_word', scope, word)
end

function M.forbid_word(word, scope)
  act('forbid_word', scope, word)
end

function M.remove_word(word)
  act('remove_word', word)
end

function M.ignore_word(word)
  act('ignore_word', word)
end

local completions = {}

function M.complete(finds_start)
  if finds_start == 1 then
    local start, words = act('complete')
    completions = words or {}
    return start or -3
  end
  return vim.tbl_map(function(word)
    -- Without `equal`, Neovim drops a word that does not begin with what was typed.
    return { word = word, equal = 1, menu = '[emend]' }
  end, completions)
end

local MAPPINGS = {
  ['z='] = { 'Suggest corrections', function() M.suggest(vim.v.count) end },
  ['zg'] = { 'Add the word for good', function() M.add_word() end },
  ['zG'] = { 'Ignore the word for this session', function() M.ignore_word() end },
  ['zw'] = { 'Mark the word as wrong', function() M.forbid_word() end },
  ['zug'] = { 'Undo zg or zG', function() M.remove_word() end },
  ['zuw'] = { 'Undo zw', function() M.remove_word() end },
  [']s'] = { 'Next misspelling', function() M.jump(vim.v.count1) end },
  ['[s'] = { 'Previous misspelling', function() M.jump(-vim.v.count1) end },
}

-- Leaves alone the keys and the option that the user has set.
local function add_keys(number)
  api.nvim_buf_call(number, function()
    for keys, mapping in pairs(M.options.mappings and MAPPINGS or {}) do
      if vim.fn.maparg(keys, 'n') == '' then
        vim.keymap.set('n', keys, mapping[2], { buffer = number, desc = 'Emend: ' .. mapping[1] })
      end
    end
  end)
  if vim.bo[number].completefunc == '' then
    vim.bo[number].completefunc = COMPLETE_FUNCTION
  end
end

local function remove_keys(number)
  for _, mapping in ipairs(api.nvim_buf_get_keymap(number, 'n')) do
    if vim.startswith(mapping.desc or '', 'Emend: ') then
      api.nvim_buf_del_keymap(number, 'n', mapping.lhs)
    end
  end
  if vim.bo[number].completefunc == COMPLETE_FUNCTION then
    vim.bo[number].completefunc = ''
  end
end

function M.enable(number)
  number = buffer_number(number)
  vim.b[number].emend_enabled = true
  if not Buffer then
    local engine, fault = require('emend.library').open(M.options.library)
    if not engine then
      return messages.say_once(fault)
    end
    Buffer = require('emend.buffer')
    vim.diagnostic.config(M.options.diagnostic, Buffer.namespace)
  end
  if Buffer.attached[number] then
    return Buffer.attached[number]:refresh()
  end
  Buffer.attach(number, M.options)
  add_keys(number)
end

local function stop_checking(number)
  if Buffer and Buffer.attached[number] then
    Buffer.attached[number]:detach()
    vim.diagnostic.reset(Buffer.namespace, number)
    remove_keys(number)
  end
end

function M.disable(number)
  number = buffer_number(number)
  vim.b[number].emend_enabled = false
  stop_checking(number)
end

local function consider(number)
  if not api.nvim_buf_is_loaded(number) then
    return
  end
  local chosen, filetypes = vim.b[number].emend_enabled, M.options.filetypes
  local is_wanted = vim.bo[number].buftype == ''
    and not vim.bo[number].binary
    and (not filetypes or vim.tbl_contains(filetypes, vim.bo[number].filetype))
  if chosen == true or chosen == 1 or (chosen == nil and is_wanted) then
    M.enable(number)
    vim.b[number].emend_enabled = chosen
  else
    stop_checking(number)
  end
end

local function consider_all()
  for _, number in ipairs(api.nvim_list_bufs()) do
    consider(number)
  end
end

local function add_autocommands()
  local group = api.nvim_create_augroup('emend', {})
  local function on(events, handle)
    api.nvim_create_autocmd(events, { group = group, callback = function(event)
      handle(event.buf)
    end })
  end
  on({ 'BufEnter', 'BufReadPost', 'BufFilePost', 'FileType', 'CursorHold' }, consider)
  on({ 'FocusGained', 'BufWritePost' }, function()
    if Buffer then
      require('emend.session').call('refresh')
    end
    consider_all()
  end)
  api.nvim_create_autocmd('OptionSet', { group = group, pattern = 'spelllang', callback = function()
    consider(buffer_number())
  end })
  on('InsertLeave', function(number)
    if Buffer and Buffer.attached[number] then
      Buffer.attached[number]:leave_insert_mode()
    end
  end)
  on('VimLeavePre', function()
    if Buffer then
      for _, buffer in pairs(Buffer.attached) do
        buffer:detach()
      end
      require('emend.session').stop()
    end
  end)
end

-- Completes the last of the tags that commas part.
local function complete_language(typed)
  local engine = require('emend.library').open(M.options.library)
  local before, last = typed:match('^(.-)([^,]*)$')
  local found = {}
  local tags = engine and engine.words(engine.library.emend_dictionary_list_installed) or {}
  for _, tag in ipairs(tags) do
    if vim.startswith(tag:lower(), last:lower()) then
      table.insert(found, before .. tag)
    end
  end
  return found
end

local function add_commands()
  local function command(name, run, takes_argument, complete)
    api.nvim_create_user_command('Emend' .. name, function(call)
      run(call.args ~= '' and call.args or nil)
    end, { nargs = takes_argument and '?' or 0, bar = not takes_argument, complete = complete })
  end
  command('Enable', M.enable)
  command('Disable', M.disable)
  command('Fix', M.fix_all)
  command('Add', M.add_word, true)
  command('AddToProject', function(word) M.add_word(word, 'project') end, true)
  command('Forbid', M.forbid_word, true)
  command('Remove', M.remove_word, true)
  command('Ignore', M.ignore_word, true)
  command('Language', function(language)
    vim.b.emend_language = language
    consider(buffer_number())
  end, true, complete_language)
end

function M.setup(options)
  if vim.fn.has('nvim-0.7') == 0 then
    return messages.say_once('Neovim 0.7 or later is needed')
  end
  M.options = vim.tbl_deep_extend('force', DEFAULTS, options or {})
  if Buffer then
    vim.diagnostic.config(M.options.diagnostic, Buffer.namespace)
    vim.tbl_map(stop_checking, vim.tbl_keys(Buffer.attached))
  end
  add_autocommands()
  add_commands()
  consider_all()
end

return M
