-- Finding libemend.

local M = {}

local function candidates(chosen)
  chosen = chosen or vim.env.EMEND_LIBRARY
  if chosen and chosen ~= '' then
    return { vim.fn.expand(chosen) }
  end
  local this_file = vim.fn.resolve(vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p'))
  local paths = { vim.fn.fnamemodify(this_file, ':h:h:h:h:h') .. '/build/lib/libemend.so' }
  local program = vim.fn.exepath('emend')
  if program ~= '' then
    table.insert(paths, vim.fn.fnamemodify(vim.fn.resolve(program), ':h:h') .. '/lib/libemend.so.0')
  end
  table.insert(paths, 'libemend.so.0')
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
