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
  local configuration = engine.make('configuration', function(place)
    return library.emend_configuration_new(nil, language, place)
  end)
  engine.make('checker', function(place)
    return library.emend_configuration_load(configuration, nil, place)
  end)
  report('ok', 'The dictionary and the configuration of the working folder load')
  for _, scope in ipairs({ 'user', 'project' }) do
    local file = library.emend_configuration_word_file(configuration, engine.SCOPES[scope])
    report('info', ('Words of the %s: %s'):format(scope, engine.text(file) or 'no file'))
  end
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
    if buffer.fault and buffer.fault ~= failure then
      report('error', ('Buffer %d: %s'):format(number, buffer.fault))
    end
  end
  if vim.fn.exists(':EmendFix') == 0 then
    report('warn', "Nothing is checked until require('emend').setup{} is called")
  end
end

return M
