-- Gets a buffer's checker, and its first check, on a worker thread: it may compile a dictionary.

local ffi = require('ffi')
local engine = require('emend.engine')

local uv = vim.uv or vim.loop
local ENGINE_FILE = debug.getinfo(engine.open, 'S').source:sub(2)

local M = {}

local is_quitting = ffi.new('int[1]')

-- Runs in a Lua state of its own, so it has no upvalues, and only strings and numbers go in or out.
local function work(engine_file, library_path, quitting, path, filetype, languages, text)
  local foreign = require('ffi')
  local own = package.loaded['emend.engine'] or dofile(engine_file)
  package.loaded['emend.engine'] = own
  local made, warnings = {}, {}

  local function prepare(observer)
    local library = own.library
    made.configuration = own.make('configuration', function(place)
      return library.emend_configuration_new(path, languages, place)
    end)
    made.checker = own.make('checker', function(place)
      return library.emend_configuration_load(made.configuration, observer, place)
    end)
    local format = own.text(library.emend_configuration_format(made.configuration))
    made.document = own.make('document', function(place)
      return library.emend_document_new(not format and path or nil, format or filetype,
        own.UNIT_BYTES, place)
    end)
    own.require(library.emend_document_edit(made.document, nil, text, #text))
    if library.emend_configuration_is_ignored(made.configuration) == 0 then
      own.require(library.emend_document_check(made.document, made.checker, observer))
    end
  end

  local ok, fault = pcall(function()
    if not own.library then
      own.open(library_path)
    end
    own.observe(function(warning)
      table.insert(warnings, warning)
    end, function()
      return foreign.cast('int*', quitting)[0] ~= 0
    end, prepare)
  end)

  local function hand_over(handle)
    return handle and tonumber(foreign.cast('uintptr_t', foreign.gc(handle, nil))) or 0
  end
  return ok and '' or tostring(fault), table.concat(warnings, '\n'), hand_over(made.configuration),
    hand_over(made.checker), hand_over(made.document)
end

-- Holds each running job, which the collector would otherwise take from under its thread.
local running = {}

--- `order` has path, filetype, languages and text. `on_done` gets a table with the warnings, the
--- configuration, and either the checker and the document or a fault.
function M.start(order, on_done)
  local job
  job = uv.new_work(work, vim.schedule_wrap(function(fault, warnings, ...)
    running[job] = nil
    local loaded = { fault = fault ~= '' and fault or nil, warnings = warnings }
    for index, kind in ipairs({ 'configuration', 'checker', 'document' }) do
      local address = select(index, ...)
      loaded[kind] = address ~= 0 and engine.own(kind, address) or nil
    end
    on_done(loaded)
  end))
  running[job] = true
  job:queue(ENGINE_FILE, engine.path, tonumber(ffi.cast('uintptr_t', is_quitting)), order.path,
    order.filetype, order.languages, order.text)
end

--- Cancels all work and waits for it, since no thread may outlive the library.
function M.stop()
  is_quitting[0] = 1
  vim.wait(5000, function()
    return next(running) == nil
  end, 1)
end

return M
