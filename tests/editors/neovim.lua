-- The scenarios of test_neovim.py. Each presses keys, and looks at what the user would see.

local api = vim.api

local messages = {}
vim.notify = function(message)
  table.insert(messages, message)
end

local function same(found, expected)
  assert(vim.deep_equal(found, expected), vim.inspect({ found = found, expected = expected }))
end

local function press(keys)
  api.nvim_feedkeys(api.nvim_replace_termcodes(keys, true, false, true), 'tx', false)
end

local function underlined()
  return vim.tbl_map(function(found)
    local line = api.nvim_buf_get_lines(found.bufnr, found.lnum, found.lnum + 1, false)[1] or ''
    local word = line:sub(found.col + 1, found.end_col)
    return ('%d:%d:%s'):format(found.lnum + 1, found.col + 1, word)
  end, vim.diagnostic.get(0))
end

local function expect(marks)
  vim.wait(20000, function()
    return vim.deep_equal(underlined(), marks)
  end, 2)
  same(underlined(), marks)
end

local function expect_one_message(pattern)
  vim.wait(20000, function()
    return #messages > 0
  end, 2)
  press('ione wrod<CR>and anothr<Esc>:new b.txt<CR>ithrid<Esc>')
  vim.wait(200)
  assert(#messages == 1 and messages[1]:match(pattern), vim.inspect(messages))
end

local scenarios = {}

function scenarios.mend()
  expect({ '3:19:recieve', '3:31:Zorblax' })
  same(vim.tbl_map(function(found)
    return vim.diagnostic.severity[found.severity]
  end, vim.diagnostic.get(0)), { 'WARN', 'HINT' })
  local steps = { { ']s', 18 }, { ']s', 30 }, { ']s', 18 }, { '[s', 30 }, { '3[s', 18 } }
  for _, step in ipairs(steps) do
    press(step[1])
    same(api.nvim_win_get_cursor(0), { 3, step[2] })
  end
  press('z=1<CR>')
  expect({ '3:31:Zorblax' })
  press(']szg:write<CR>')
  expect({})
end

function scenarios.restart()
  expect({ '3:19:recieve' })
  press('3GfZzug')
  expect({ '3:19:recieve', '3:31:Zorblax' })
  press('zG')
  expect({ '3:19:recieve' })
  press(':EmendDisable<CR>')
  same({ underlined(), vim.fn.maparg('z=', 'n') }, { {}, '' })
  press(':EmendEnable<CR>')
  expect({ '3:19:recieve' })
end

function scenarios.type()
  press('iA stray <C-v><CR> and a mistkae.<CR><CR>Anothr one.<Esc>')
  expect({ '1:17:mistkae', '3:1:Anothr' })
  press('2Gi```<Esc>')
  expect({ '1:17:mistkae' })
  press('u')
  expect({ '1:17:mistkae', '3:1:Anothr' })
  press('G01z=')
  same(api.nvim_get_current_line(), 'Another one.')
  press('ggdGowrod<Esc>')
  expect({ '2:1:wrod' })
end

function scenarios.complete()
  press('iÉmile, it is neccess<C-x><C-u><C-y><Esc>')
  same(api.nvim_get_current_line(), 'Émile, it is necessary')
end

function scenarios.fix()
  press(':EmendFix<CR>:write<CR>')
  expect({ '2:1:Zorblax' })
end

function scenarios.project()
  expect({ '1:16:color', '1:25:Zorblax' })
  press('fZ:EmendAddToProject<CR>')
  expect({ '1:16:color' })
  press(':split emend.toml<CR>:s/GB/US/<CR>:wq<CR>')
  expect({ '1:5:colour' })
  press(':EmendLanguage en_GB<CR>')
  expect({ '1:16:color' })
end

function scenarios.new_project()
  expect({ '1:1:Zorblax' })
  press(':EmendAddToProject<CR>')
  expect({})
end

function scenarios.forbid()
  press('ia plain word<Esc>0wzw')
  expect({ '1:3:plain' })
  press('zuw')
  expect({})
end

function scenarios.many()
  vim.wait(20000, function()
    return #messages > 0
  end, 2)
  same(#vim.diagnostic.get(0), 20000)
  assert(messages[1]:match('first 20000'), messages[1])
end

function scenarios.languages()
  local completed = vim.fn.getcompletion('EmendLanguage de_DE,en_g', 'cmdline')
  assert(vim.tbl_contains(completed, 'de_DE,en_GB'), vim.inspect(completed))
  press('iHaus<Esc>')
  expect({ '1:1:Haus' })
  same(vim.b.emend_languages_in_use, 'en_US')
  press(':setlocal spelllang=de_de<CR>')
  vim.cmd('doautocmd CursorHold')
  expect({})
  same(vim.b.emend_languages_in_use, 'de_DE')
end

-- For test_same_answers.py.
function scenarios.answers()
  local buffer = require('emend.buffer').attached[api.nvim_get_current_buf()]
  vim.wait(20000, function()
    return pcall(buffer.settle, buffer)
  end, 10)
  local findings = vim.tbl_map(function(found)
    local data = found.user_data
    return { found.lnum, found.col, data.word, data.kind, data.rule, found.message }
  end, vim.diagnostic.get(0))
  vim.fn.writefile({ vim.fn.json_encode(findings) }, 'answers.json')
  press(':EmendFix<CR>:write<CR>')
end

function scenarios.no_engine()
  expect_one_message('cannot load libemend.*absent%.so.*EMEND_LIBRARY')
end

function scenarios.no_dictionary()
  expect_one_message('xx_XX')
end

function scenarios.random()
  local commands = { 'dd', '3dd', 'J', 'p', 'P', 'u', 'u', '<C-r>', 'x', 'gg', 'G', 'j', 'w', 'yy',
    'oa mistkae<CR><CR>é wrod<Esc>', 'O```<Esc>', 'ggdG', ':%s/a /&\\r/e<CR>', ':m0<CR>',
    '<C-v>jd' }
  math.randomseed(1)
  press('ianothr<Esc>yy')
  expect({ '1:1:anothr' })
  for _ = 1, 40 do
    for _ = 1, 4 do
      press(commands[math.random(#commands)])
    end
    local buffer = require('emend.buffer').attached[api.nvim_get_current_buf()]
    buffer:settle()
    local edited = buffer:marks()
    press(':EmendDisable<CR>:EmendEnable<CR>')
    buffer = require('emend.buffer').attached[api.nvim_get_current_buf()]
    buffer:settle()
    same(edited, buffer:marks())
  end
end

-- Reading a named pipe lasts until this scenario writes to it.
function scenarios.slow()
  vim.fn.system({ 'mkfifo', 'slow.txt' })
  press(':EmendLanguage ./slow.txt<CR>ialpha beta<Esc>:new b.txt<CR>imistkae<Esc>')
  expect({ '1:1:mistkae' })
  press(':hide<CR>')
  -- Writing makes the list stale, so a plain file takes the pipe's place for the reload.
  local pipe = assert(io.open('slow.txt', 'w'))
  vim.fn.writefile({ 'alpha' }, 'plain.txt')
  assert(os.rename('plain.txt', 'slow.txt'))
  pipe:write('alpha\n')
  pipe:close()
  expect({ '1:7:beta' })
end

function scenarios.health()
  vim.cmd('checkhealth emend')
  local report = table.concat(api.nvim_buf_get_lines(0, 0, -1, false), '\n')
  assert(report:match('OK:? libemend %d') and report:match('en_US'), report)
  assert(not report:match('ERROR') and not report:match('WARNING'), report)
  vim.fn.mkdir('help/doc', 'p')
  vim.fn.writefile(vim.fn.readfile(vim.env.PLUGIN .. '/doc/emend.txt'), 'help/doc/emend.txt')
  vim.cmd('helptags help/doc | set runtimepath+=help | help :EmendFix')
end

function scenarios.lsp()
  vim.cmd('EmendDisable')
  vim.lsp.buf_attach_client(0, vim.lsp.start_client({ cmd = { 'emend', 'lsp' } }))
  expect({ '1:19:recieve' })
  vim.ui.select = function(actions, _, choose)
    choose(actions[1])
  end
  press('fr')
  vim.lsp.buf.code_action()
  expect({})
  same(api.nvim_get_current_line(), '😀 A café will receive it.')
end

vim.schedule(function()
  local ok, fault = xpcall(function()
    vim.opt.runtimepath:prepend(vim.env.PLUGIN)
    require('emend').setup({ delay = 1 })
    scenarios[vim.env.SCENARIO]()
    assert(vim.v.errmsg == '', vim.v.errmsg)
  end, debug.traceback)
  io.stderr:write(ok and '' or fault .. '\n' .. vim.inspect(messages))
  vim.cmd(ok and 'qall!' or 'cquit')
end)
