vim9script
# The job that runs `emend lsp`. It starts when it is first needed.

const TIMEOUT_MILLISECONDS = 5000

var process: job
var is_started = false
var said: dict<bool>

export var version = ''
export var fault = ''

export def Say(text: string, highlight = 'None')
  execute 'echohl' highlight
  echomsg 'Emend: ' .. substitute(text, '^Emend: ', '', '')
  echohl None
enddef

# For faults that would come back at every key or in every buffer.
def SayOnce(text: string)
  if !has_key(said, text)
    said[text] = true
    Say(text, 'WarningMsg')
  endif
enddef

# The program of the prefix or the checkout that holds this file.
const OWN_PROGRAM = expand('<sfile>:p')->resolve()
  ->substitute('.*\zs/plugins/vim/autoload/.*', '/build/bin/emend', '')
  ->substitute('.*\zs/share/vim/vimfiles/pack/emend/.*', '/bin/emend', '')

export def Program(): string
  const fallback = !executable('emend') && executable(OWN_PROGRAM) ? OWN_PROGRAM : 'emend'
  return expand(get(g:, 'emend_program', fallback))
enddef

export def Uri(path: string): string
  return 'file://' .. substitute(path, '[%?#]', (found) => printf('%%%02X', char2nr(found[0])), 'g')
enddef

export def IsRunning(): bool
  return is_started && fault == ''
enddef

export def Notify(method: string, parameters: dict<any>)
  if IsRunning() && ch_status(process) == 'open'
    ch_sendexpr(process, {method: method, params: parameters})
  endif
enddef

# Throws a message that starts with "Emend: ".
export def Request(method: string, parameters: dict<any>): any
  var reply: any = {}
  if IsRunning() && ch_status(process) == 'open'
    reply = ch_evalexpr(process, {method: method, params: parameters},
      {timeout: TIMEOUT_MILLISECONDS})
  endif
  if empty(reply)
    throw 'Emend: ' .. (fault ?? 'the server does not answer; try :EmendRestart')
  elseif has_key(reply, 'error')
    throw 'Emend: ' .. reply.error.message
  endif
  return reply.result
enddef

def Fail(cause: string)
  if fault == ''
    fault = cause
    SayOnce(fault)
  endif
enddef

def Initialize()
  const root = finddir('.git', escape(getcwd(), ' ,;') .. ';')
  const folder = root == '' ? getcwd() : fnamemodify(root, ':p:h:h')
  try
    version = Request('initialize', {
      processId: getpid(),
      rootUri: Uri(folder),
      # Code points are the one unit that Vim can count in any 'encoding'.
      capabilities: {
        general: {positionEncodings: ['utf-32']},
        textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}},
      },
      initializationOptions: {
        language: get(g:, 'emend_language', ''),
        onlyTypos: !!get(g:, 'emend_only_typos'),
      },
    }).serverInfo.version
    Notify('initialized', {})
  catch /^Emend: /
    Fail($'`{Program()} lsp` does not answer; is g:emend_program right?')
  endtry
enddef

# Returns whether it runs. After a failure it is not tried again until Stop().
export def Start(OnDiagnostics: func(dict<any>)): bool
  if is_started
    return IsRunning()
  endif
  is_started = true
  if !executable(Program())
    Fail($'cannot find the program "{Program()}"; install Emend, or set g:emend_program')
    return false
  endif
  process = job_start([Program(), 'lsp'], {
    in_mode: 'lsp',
    out_mode: 'lsp',
    err_mode: 'nl',
    out_cb: (_, message) => {
      const method = get(message, 'method', '')
      if method == 'textDocument/publishDiagnostics'
        OnDiagnostics(message.params)
      elseif method == 'window/showMessage'
        SayOnce(message.params.message)
      endif
    },
    err_cb: (_, line) => SayOnce(line),
    exit_cb: (ended, status) => {
      if is_started && ended == process && v:exiting == null
        Fail($'the server ended with status {status}; :EmendRestart starts another')
      endif
    },
  })
  Initialize()
  return IsRunning()
enddef

export def Stop()
  if job_status(process) == 'run'
    ch_close(process)
  endif
  is_started = false
  fault = ''
  said = {}
enddef
