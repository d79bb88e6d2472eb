" Emend for Vim 9. See :help emend.
if exists('g:loaded_emend') || v:version < 900 || !has('job') || !has('textprop')
  finish
endif
let g:loaded_emend = 1

highlight default link EmendTypo SpellBad
highlight default link EmendTerm SpellCap
highlight default link EmendUsage SpellLocal
highlight default link EmendUnknown SpellRare

command -bar EmendEnable let b:emend_enabled = 1 | call emend#Consider()
command -bar EmendDisable let b:emend_enabled = 0 | call emend#Consider()
command -bar EmendFix call emend#FixAll()
command -bar EmendRestart call emend#Restart()
command -bar EmendHealth call emend#Health()
command -nargs=? EmendAdd call emend#ChangeWords('addToUserWords', <q-args>)
command -nargs=? EmendAddToProject call emend#ChangeWords('addToProjectWords', <q-args>)
command -nargs=? EmendIgnore call emend#ChangeWords('ignoreWord', <q-args>)
command -nargs=? EmendForbid call emend#ChangeWords('forbidWord', <q-args>)
command -nargs=? EmendRemove call emend#ChangeWords('removeWord', <q-args>)
command -nargs=? EmendLanguage let g:emend_language = <q-args> | call emend#Restart()

nnoremap <silent> <Plug>(emend-suggest) <Cmd>call emend#Suggest(v:count)<CR>
nnoremap <silent> <Plug>(emend-add) <Cmd>EmendAdd<CR>
nnoremap <silent> <Plug>(emend-ignore) <Cmd>EmendIgnore<CR>
nnoremap <silent> <Plug>(emend-forbid) <Cmd>EmendForbid<CR>
nnoremap <silent> <Plug>(emend-remove) <Cmd>EmendRemove<CR>
nnoremap <silent> <Plug>(emend-next) <Cmd>call emend#Jump(v:count1)<CR>
nnoremap <silent> <Plug>(emend-previous) <Cmd>call emend#Jump(-v:count1)<CR>

augroup emend
  autocmd!
  autocmd BufEnter,BufReadPost,BufFilePost,BufWritePost * call emend#Consider()
  autocmd FileType * call emend#Consider()
augroup END
