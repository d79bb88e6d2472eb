vim9script
# The checked buffers: keeps the server's copies in step, and shows the findings.

import autoload 'emend/server.vim'

const PROPERTY_TYPES = {typo: 'EmendTypo', term: 'EmendTerm', unknown: 'EmendUnknown',
  usage: 'EmendUsage'}

# By buffer number: the uri, filetype, listener and timer, the version that was sent, and the
# diagnostics for it.
export var attached: dict<dict<any>>

def BufferUri(number: number): string
  return bufname(number) == '' ? $'untitled:{number}' : server.Uri(expand($'#{number}:p'))
enddef

def Text(number: number): string
  var lines = getbufline(number, 1, '$')
  # The server would take a stray carriage return, or Vim's way of holding a NUL, for a line end.
  if match(lines, "[\r\n]") >= 0
    map(lines, (_, line) => tr(line, "\r\n", '  '))
  endif
  return join(lines, "\n") .. "\n"
enddef

# From an LSP position to a line and a byte column, both from 1.
export def Place(number: number, position: dict<any>): list<number>
  const line = get(getbufline(number, position.line + 1), 0, '')
  const offset = byteidxcomp(line, position.character)
  return [position.line + 1, (offset < 0 ? strlen(line) : offset) + 1]
enddef

export def CursorPosition(): dict<number>
  return {line: line('.') - 1, character: strchars(strpart(getline('.'), 0, col('.') - 1))}
enddef

def Clear(number: number)
  for name in values(PROPERTY_TYPES)
    prop_remove({type: name, bufnr: number, all: true})
  endfor
enddef

def Show(number: number)
  const buffer = get(attached, number, {})
  if empty(buffer) || buffer.version != getbufvar(number, 'changedtick')
    return
  endif
  # A word is not wrong before it is finished.
  const unfinished = number == bufnr() && mode() =~ '^[iR]' ? CursorPosition() : {}
  var ranges: dict<list<list<number>>> = {typo: [], term: [], unknown: [], usage: []}
  for diagnostic in buffer.diagnostics
    if diagnostic.range.end != unfinished
      add(ranges[diagnostic.data.kind],
        Place(number, diagnostic.range.start) + Place(number, diagnostic.range.end))
    endif
  endfor
  Clear(number)
  for [kind, name] in items(PROPERTY_TYPES)
    prop_add_list({type: name, bufnr: number}, ranges[kind])
  endfor
enddef

def TakeDiagnostics(published: dict<any>)
  for [key, buffer] in items(attached)
    if buffer.uri == published.uri && buffer.version == get(published, 'version', -1)
      buffer.diagnostics = published.diagnostics
      buffer.checked_version = buffer.version
      Show(str2nr(key))
    endif
  endfor
enddef

# Sends the whole text: the server finds what differs faster than Vim script could.
export def Send(number: number)
  var buffer = get(attached, number, {})
  if !empty(buffer) && buffer.version != getbufvar(number, 'changedtick')
    buffer.version = getbufvar(number, 'changedtick')
    buffer.diagnostics = []
    server.Notify('textDocument/didChange', {
      textDocument: {uri: buffer.uri, version: buffer.version},
      contentChanges: [{text: Text(number)}],
    })
  endif
enddef

def SendSoon(number: number)
  var buffer = attached[number]
  timer_stop(buffer.timer)
  buffer.timer = timer_start(get(g:, 'emend_delay', 100), (_) => Send(number))
enddef

def Finish(number: number)
  if get(attached, number, {checked_version: 0}).checked_version == getbufvar(number, 'changedtick')
    timer_start(0, (_) => Show(number))
  endif
enddef

export def Detach(number: number)
  if has_key(attached, number)
    const buffer = remove(attached, number)
    listener_remove(buffer.listener)
    timer_stop(buffer.timer)
    execute $'autocmd! emend_buffers * <buffer={number}>'
    Clear(number)
    server.Notify('textDocument/didClose', {textDocument: {uri: buffer.uri}})
  endif
enddef

# Returns whether the buffer is being checked.
export def Attach(number: number): bool
  const uri = BufferUri(number)
  const filetype = getbufvar(number, '&filetype')
  if has_key(attached, number) && attached[number].uri == uri
      && attached[number].filetype == filetype
    Send(number)
    return true
  endif
  Detach(number)
  if !server.Start(TakeDiagnostics)
    return false
  endif
  for name in values(PROPERTY_TYPES)
    if empty(prop_type_get(name))
      prop_type_add(name, {highlight: name})
    endif
  endfor
  const version = getbufvar(number, 'changedtick')
  attached[number] = {uri: uri, filetype: filetype, version: version, checked_version: -1,
    diagnostics: [], timer: -1, listener: listener_add((_, _, _, _, _) => SendSoon(number), number)}
  augroup emend_buffers
    execute $'autocmd BufUnload <buffer={number}> Detach({number})'
    execute $'autocmd InsertLeave <buffer={number}> Finish({number})'
  augroup END
  server.Notify('textDocument/didOpen',
    {textDocument: {uri: uri, languageId: filetype, version: version, text: Text(number)}})
  return true
enddef
