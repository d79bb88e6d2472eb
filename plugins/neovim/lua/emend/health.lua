-- :checkhealth emend

local M = {}

-- Neovim has moved and renamed these since 0.7.
local function report(kind, text)
  local health = vim.health or require('health')
  local show = health[kind] or health['report_' .. kind]
  show(text)
end

local function check_dictionary(engine, language)
  local library = engine.library
  local languages = engine.words(library.emend_dictionary_list_installed)
  report('info', 'Languages: ' .. table.concat(languages, ' '))
  local session, id = require('emend.session'), require('ffi').new('uint32_t[1]')
  session.call('open', nil, nil, '', 0, id)
  session.call('set_languages', id[0], language)
  session.call('settle')
  local fault = engine.text(library.emend_session_fault(session.handle(), id[0]))
  for _, scope in ipairs({ 'user', 'project' }) do
    local file = library.emend_session_word_file(session.handle(), id[0], engine.SCOPES[scope])
    report('info', ('Words of the %s: %s'):format(scope, engine.text(file) or 'no file'))
  end
  session.call('close', id[0])
  if fault then
    error(fault, 0)
  end
  report('ok', 'The dictionary and the configuration of the working folder load')
end

function M.check()
  report('start', 'Emend')
  local options = require('emend').options
  local engine, fault = require('emend.library').open(options.library)
  if not engine then
    return report('error', fault)
  end
  report('ok', ('libemend %s: %s'):format(engine.text(engine.library.emend_version()), engine.path))
  local language = options.language
  local ok, failure = pcall(check_dictionary, engine,
    type(language) == 'table' and table.concat(language, ',') or language)
  if not ok then
    report('error', failure)
  end
  for number, buffer in pairs(require('emend.buffer').attached) do
    fault = buffer:fault()
    if fault and fault ~= failure then
      report('error', ('Buffer %d: %s'):format(number, fault))
    end
  end
  if vim.fn.exists(':EmendFix') == 0 then
    report('warn', "Nothing is checked until require('emend').setup{} is called")
  end
end

return M
