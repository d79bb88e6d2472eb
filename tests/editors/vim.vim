vim9script
# The scenarios of test_vim.py. Each presses keys, and looks at what the user would see.

g:emend_delay = 1

def Press(keys: string)
  feedkeys(keys, 'tx')
  # Vim does this before it draws the screen.
  listener_flush()
enddef

def Underlined(): list<string>
  return prop_list(1, {end_lnum: -1})->mapnew((_, found) =>
    $'{found.lnum}:{found.col}:{strpart(getline(found.lnum), found.col - 1, found.length)}')
enddef

def WaitFor(IsDone: func(): bool)
  const start = reltime()
  while !IsDone() && reltimefloat(reltime(start)) < 20
    sleep 2m
  endwhile
enddef

def Expect(marks: list<string>)
  WaitFor(() => Underlined() == marks)
  if assert_equal(marks, Underlined()) != 0
    throw 'the marks differ'
  endif
enddef

def Messages(): list<string>
  return split(execute('messages'), "\n")->filter((_, line) => line =~ '^Emend')
enddef

def ExpectOneMessage(pattern: string)
  WaitFor(() => !empty(Messages()))
  Press("ione wrod\<CR>and anothr\<Esc>:new b.txt\<CR>ithrid\<Esc>")
  sleep 200m
  assert_equal(1, len(Messages()))
  assert_match(pattern, Messages()[0])
enddef

def g:Play_mend()
  Expect(['3:19:recieve', '3:31:Zorblax'])
  assert_equal(['EmendTypo', 'EmendUnknown'], prop_list(3)->mapnew((_, found) => found.type))
  Press('gg')
  for [keys, column] in [[']s', 19], [']s', 31], [']s', 19], ['[s', 31], ['3[s', 19]]
    Press(keys)
    assert_equal([3, column], getpos('.')[1 : 2])
  endfor
  Press("z=1\<CR>")
  Expect(['3:31:Zorblax'])
  Press("]szg:write\<CR>")
  Expect([])
enddef

def g:Play_restart()
  Expect(['3:19:recieve'])
  Press('3G0fZzug')
  Expect(['3:19:recieve', '3:31:Zorblax'])
  Press('zG')
  Expect(['3:19:recieve'])
  Press(":EmendDisable\<CR>")
  assert_equal([[], ''], [Underlined(), maparg('z=', 'n')])
  Press(":EmendEnable\<CR>")
  Expect(['3:19:recieve'])
enddef

def g:Play_type()
  Press("iA stray \<C-V>\<CR> and a mistkae.\<CR>\<CR>Anothr one.\<Esc>")
  Expect(['1:17:mistkae', '3:1:Anothr'])
  Press("2Gi\<C-G>u```\<Esc>")
  Expect(['1:17:mistkae'])
  Press('u')
  Expect(['1:17:mistkae', '3:1:Anothr'])
  Press('G01z=')
  assert_equal('Another one.', getline('.'))
  Press("ggdGowrod\<Esc>gg]s")
  assert_equal(2, line('.'))
  Expect(['2:1:wrod'])
enddef

def g:Play_complete()
  Press("iÉmile, it is neccess\<C-X>\<C-U>\<C-Y>\<Esc>")
  assert_equal('Émile, it is necessary', getline('.'))
enddef

def g:Play_fix()
  WaitFor(() => !empty(Underlined()))
  Press(":EmendFix\<CR>:write\<CR>")
  Expect(['2:1:Zorblax'])
enddef

def g:Play_project()
  Expect(['1:16:color', '1:25:Zorblax'])
  Press("fZ:EmendAddToProject\<CR>")
  Expect(['1:16:color'])
  Press(":split emend.toml\<CR>:s/GB/US/\<CR>:wq\<CR>")
  Expect(['1:5:colour'])
  Press(":EmendLanguage en_GB\<CR>")
  Expect(['1:16:color'])
enddef

def g:Play_no_engine()
  ExpectOneMessage('cannot find the program "absent".*g:emend_program')
enddef

def g:Play_no_dictionary()
  ExpectOneMessage('xx_XX')
enddef

def g:Play_crash()
  job_stop(job_info()[0], 'kill')
  ExpectOneMessage(':EmendRestart')
  Press(":EmendRestart\<CR>")
  Expect(['1:1:thrid'])
  EmendHealth
  assert_match('version \d.* is running', join(Messages()))
enddef

try
  call('g:Play_' .. $SCENARIO, [])
  assert_equal('', v:errmsg)
catch
  add(v:errors, $'{v:throwpoint}: {v:exception}')
endtry
if !empty(v:errors)
  writefile(v:errors + split(execute('messages'), "\n"), '/dev/stdout')
  cquit
endif
qall!
