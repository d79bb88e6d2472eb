local M = {}

local said = {}

function M.say(text, level)
  vim.notify('Emend: ' .. text, level or vim.log.levels.INFO)
end

--- For faults that would come back at every key or in every buffer.
function M.say_once(text)
  if not said[text] then
    said[text] = true
    M.say(text, vim.log.levels.WARN)
  end
end

return M
