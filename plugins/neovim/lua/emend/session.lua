-- The library's session, which checks all buffers. This gives it time, and passes on its events.

local ffi = require('ffi')
local engine = require('emend.engine')
local messages = require('emend.messages')

local uv = vim.uv or vim.loop
local library = engine.library

-- A longer check lets Neovim take keys in between.
local SLICE_MILLISECONDS = 15

local M = {
  buffers = {}, -- By the session's id of their document. Each has send_change() and show().
}

local handle, timer

function M.handle()
  if not handle then
    timer = uv.new_timer()
    handle = engine.make('session', function(place)
      return library.emend_session_new(engine.UNIT_BYTES, place)
    end)
  end
  return handle
end

--- Calls emend_session_<name>, and throws its message if it fails.
function M.call(name, ...)
  engine.require(library['emend_session_' .. name](M.handle(), ...))
end

local function send_changes()
  for _, buffer in pairs(M.buffers) do
    buffer:send_change()
  end
end

local function pass_on_events()
  while handle do
    local event = library.emend_session_next_event(handle)
    if event == nil then
      return
    end
    local kind = engine.EVENTS[event.type]
    if kind == 'marks' then
      M.buffers[event.document]:show()
    elseif kind then
      messages.say(ffi.string(event.message), kind ~= 'compiling' and vim.log.levels.WARN or nil)
    end
  end
end

local function work()
  if not handle then
    return
  end
  local rest = ffi.new('int[1]')
  local ok, fault = pcall(function()
    send_changes()
    M.call('work', SLICE_MILLISECONDS, rest)
    if rest[0] >= 0 then
      M.work_in(math.max(rest[0], 1))
    end
    pass_on_events()
  end)
  if not ok then
    messages.say_once(fault)
  end
end

function M.work_in(milliseconds)
  if handle then
    timer:start(milliseconds, 0, vim.schedule_wrap(work))
  end
end

--- For commands, which need the marks now.
function M.settle()
  send_changes()
  M.call('refresh')
  M.call('settle')
  pass_on_events()
  M.work_in(0)
end

--- Waits for the library's threads, since none may outlive it.
function M.stop()
  if handle then
    timer:close()
    engine.free('session', handle)
    handle = nil
  end
end

return M
