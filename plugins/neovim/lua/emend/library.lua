-- Finding libemend.

local M = {}

local SONAME = 'libemend.so.1'

local function add_libraries(paths, prefix)
  local escaped = vim.fn.fnameescape(prefix)
  for _, folder in ipairs({ 'lib', 'lib64', 'lib/*-linux-*' }) do
    vim.list_extend(paths, vim.fn.glob(('%s/%s/%s'):format(escaped, folder, SONAME), true, true))
  end
end

local function candidates(chosen)
  chosen = chosen or vim.env.EMEND_LIBRARY
  if chosen and chosen ~= '' then
    return { vim.fn.expand(chosen) }
  end
  local this_file = vim.fn.resolve(vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p'))
  local paths = {}
  local installed = this_file:match('^(.*)/share/nvim/site/pack/emend/')
  if installed then
    add_libraries(paths, installed)
  else
    add_libraries(paths, vim.fn.fnamemodify(this_file, ':h:h:h:h:h') .. '/build')
  end
  local program = vim.fn.exepath('emend')
  if #paths == 0 and program ~= '' then
    add_libraries(paths, vim.fn.fnamemodify(vim.fn.resolve(program), ':h:h'))
  end
  table.insert(paths, SONAME)
  return paths
end

--- Returns the module emend.engine, ready for use, or else nil and what to tell the user.
function M.open(chosen)
  if not jit then
    return nil, 'this Neovim was built without LuaJIT; use `emend lsp` with it instead'
  end
  local engine = require('emend.engine')
  if engine.library then
    return engine
  end
  local faults = {}
  for _, path in ipairs(candidates(chosen)) do
    local ok, fault = pcall(engine.open, path)
    if ok then
      return engine
    end
    table.insert(faults, (fault:gsub('^.-%.lua:%d+: ', '')))
  end
  local advice = 'Build or install Emend, or set $EMEND_LIBRARY to the library'
  return nil, ('cannot load libemend (%s). %s'):format(faults[#faults], advice)
end

return M
