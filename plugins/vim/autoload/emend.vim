vim9script
# What the keys and commands of plugin/emend.vim do.

import autoload 'emend/buffers.vim'
import autoload 'emend/server.vim'

const MAPPINGS = {'z=': 'suggest', zg: 'add', zG: 'ignore', zw: 'forbid', zug: 'remove',
  zuw: 'remove', ']s': 'next', '[s': 'previous'}

def IsWanted(): bool
  const filetypes = get(g:, 'emend_filetypes', [&filetype])
  return !!get(b:, 'emend_enabled', &buftype == '' && !&binary && index(filetypes, &filetype) >= 0)
enddef

# Starts or stops checking the current buffer. Leaves alone the keys that the user has mapped.
export def Consider()
  if !IsWanted()
    buffers.Detach(bufnr())
  endif
  const is_checked = IsWanted() && buffers.Attach(bufnr())
  for [keys, name] in items(MAPPINGS)
    if is_checked && get(g:, 'emend_mappings', true) && maparg(keys, 'n') == ''
      execute $'nmap <buffer> {keys} <Plug>(emend-{name})'
    elseif !is_checked && maparg(keys, 'n') == $'<Plug>(emend-{name})'
      execute $'silent! nunmap <buffer> {keys}'
    endif
  endfor
  if &completefunc == (is_checked ? '' : 'emend#Complete')
    &l:completefunc = is_checked ? 'emend#Complete' : ''
  endif
enddef

export def Restart()
  const numbers = keys(buffers.attached)->mapnew((_, key) => str2nr(key))
  for number in numbers
    buffers.Detach(number)
  endfor
  server.Stop()
  for number in numbers
    buffers.Attach(number)
  endfor
  Consider()
enddef

export def Health()
  server.Say($'program: {exepath(server.Program()) ?? server.Program()}')
  if server.IsRunning()
    server.Say($'version {server.version} is running')
  else
    server.Say(server.fault ?? 'not started, since no buffer is being checked')
  endif
  server.Say($'this buffer is{has_key(buffers.attached, bufnr()) ? "" : " not"} being checked')
  if has_key(buffers.attached, bufnr()) && server.IsRunning()
    Attempt(() => server.Say($"its languages are {join(AskAtCursor('emend/languages'), ', ')}"))
  endif
enddef

# A failure is one line, not a trace.
def Attempt(Work: func)
  try
    Work()
  catch /^Emend: /
    server.Say(v:exception, 'WarningMsg')
  endtry
enddef

def CurrentUri(): string
  if !has_key(buffers.attached, bufnr())
    throw 'Emend: ' .. (server.fault ?? 'this buffer is not being checked')
  endif
  buffers.Send(bufnr())
  return buffers.attached[bufnr()].uri
enddef

def AskAtCursor(method: string): any
  return server.Request(method,
    {textDocument: {uri: CurrentUri()}, position: buffers.CursorPosition()})
enddef

def WordAtCursor(): dict<any>
  const found = AskAtCursor('emend/suggest')
  if type(found) != v:t_dict
    throw 'Emend: there is no word under the cursor'
  endif
  return found
enddef

def Replace(range: dict<any>, text: string)
  const [first, start] = buffers.Place(bufnr(), range.start)
  const [last, end] = buffers.Place(bufnr(), range.end)
  const lines = split(text, "\n", true)
  const before = strpart(getline(first), 0, start - 1)
  const after = strpart(getline(last), end - 1)
  if last > first
    deletebufline('', first + 1, last)
  endif
  setline(first, before .. lines[0])
  append(first, lines[1 :])
  setline(first + len(lines) - 1, getline(first + len(lines) - 1) .. after)
enddef

export def Suggest(count: number)
  Attempt(() => {
    const found = WordAtCursor()
    const words: list<string> = found.suggestions
    if len(words) < max([count, 1])
      throw $"Emend: {len(words)} suggestions for '{found.word}'"
    endif
    const choice = count ?? inputlist([$"Change '{found.word}' to:"]
      + mapnew(words, (index, word) => $'{index + 1} {word}'))
    if choice >= 1 && choice <= len(words)
      Replace(found.range, words[choice - 1])
    endif
  })
enddef

def FixAllEdits(): list<any>
  const uri = CurrentUri()
  const here = buffers.CursorPosition()
  const actions = server.Request('textDocument/codeAction', {textDocument: {uri: uri},
    range: {start: here, end: here}, context: {diagnostics: [], only: ['source.fixAll']}})
  return empty(actions) ? [] : actions[0].edit.changes[uri]
enddef

export def FixAll()
  Attempt(() => {
    const edits = reverse(copy(FixAllEdits()))
    for edit in edits
      Replace(edit.range, edit.newText)
    endfor
    server.Say($'fixed {len(edits)} findings')
  })
enddef

def Execute(command: string, word: string)
  server.Request('workspace/executeCommand',
    {command: 'emend.' .. command, arguments: [CurrentUri(), word]})
enddef

# The diagnostic that starts at this LSP position, if any.
def FindingAt(position: dict<any>): dict<any>
  FindingStarts()
  return copy(buffers.attached[bufnr()].diagnostics)
    ->filter((_, diagnostic) => diagnostic.range.start == position)
    ->get(0, {})
enddef

def WordToChange(command: string): string
  const found = WordAtCursor()
  const data = get(FindingAt(found.range.start), 'data', {kind: ''})
  # Accepting a word would not silence a finding of these kinds.
  if command =~ '^add\|^ignore' && (data.kind == 'usage' || data.kind == 'term')
    throw $"Emend: this is no misspelling; [rules] in emend.toml can switch '{data.rule}' off"
  endif
  return found.word
enddef

export def ChangeWords(command: string, word: string)
  Attempt(() => Execute(command, word == '' ? WordToChange(command) : word))
enddef

def FindingStarts(): list<list<number>>
  # The server publishes before it answers, but Vim runs that callback only once it waits.
  AskAtCursor('emend/suggest')
  sleep 1m
  return buffers.attached[bufnr()].diagnostics
    ->mapnew((_, diagnostic) => buffers.Place(bufnr(), diagnostic.range.start))
enddef

export def Jump(step: number)
  Attempt(() => {
    const starts = FindingStarts()
    const limit = col('.') + (step > 0 ? 1 : 0)
    const passed = copy(starts)
      ->filter((_, start) => start[0] < line('.') || (start[0] == line('.') && start[1] < limit))
      ->len()
    const index = passed + step - (step > 0 ? 1 : 0)
    if empty(starts) || (!&wrapscan && (index < 0 || index >= len(starts)))
      throw 'Emend: no more misspellings'
    endif
    normal! m'
    cursor(starts[index % len(starts)])
    normal! zv
    const finding = buffers.attached[bufnr()].diagnostics[index % len(starts)]
    echo $'{finding.message} [{finding.data.rule}]'->strcharpart(0, v:echospace)
  })
enddef

var completions: list<dict<any>>

export def Complete(finds_start: number, _: string): any
  if !finds_start
    # Without `equal`, Vim drops a word that does not begin with what was typed.
    return mapnew(completions, (_, item) => ({word: item.label, equal: 1, menu: '[emend]'}))
  endif
  completions = []
  Attempt(() => {
    completions = AskAtCursor('textDocument/completion').items
  })
  return empty(completions) ? -3
    : buffers.Place(bufnr(), completions[0].textEdit.range.start)[1] - 1
enddef
