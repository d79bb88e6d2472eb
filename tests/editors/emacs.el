;;; The scenarios of test_emacs.py.  -*- lexical-binding: t; -*-

(require 'emend)
(require 'flyspell)
(require 'cl-lib)

(defun same (found expected)
  (unless (equal found expected)
    (error "Found %S, expected %S" found expected)))

(defun describe-range (start end)
  (save-excursion
    (goto-char start)
    (format "%d:%d:%s" (line-number-at-pos) (- start (line-beginning-position))
            (buffer-substring-no-properties start end))))

(defun flyspell-marks ()
  (flyspell-buffer)
  (sort (cl-loop for overlay in (overlays-in (point-min) (point-max))
                 when (flyspell-overlay-p overlay)
                 collect (describe-range (overlay-start overlay) (overlay-end overlay)))
        #'string<))

(defun expect-flyspell (marks)
  ;; Flyspell asks about each word of a small region, and runs -l on a large one.
  (dolist (flyspell-large-region '(1000 1))
    (same (flyspell-marks) marks)))

(defun visit-with-flyspell ()
  (setq ispell-program-name "emend")
  (find-file "a.txt")
  (flyspell-mode))

(defun play-flyspell-mend ()
  (visit-with-flyspell)
  (expect-flyspell '("3:14:recieve" "3:26:Zorblax"))
  ;; M-x ispell: take the first suggestion, then insert the next word.
  (setq ispell-silently-savep t
        unread-command-events '(?0 ?i))
  (ispell-buffer)
  (expect-flyspell nil)
  (save-buffer))

(defun play-flyspell-restart ()
  (visit-with-flyspell)
  (expect-flyspell '("3:14:recieve")))

(defun play-british ()
  (visit-with-flyspell)
  (insert "The colour isn't color, and doesn’t fade.")
  (dolist (name '("en_GB" "british"))
    (ispell-change-dictionary name)
    (expect-flyspell '("1:17:color"))))

(defun eglot-marks ()
  (sort (mapcar (lambda (found)
                  (describe-range (flymake-diagnostic-beg found) (flymake-diagnostic-end found)))
                (flymake-diagnostics))
        #'string<))

(defun expect-eglot (marks)
  ;; An idle timer would do this, but a batch run is never idle.
  (eglot--signal-textDocument/didChange)
  (flymake-start)
  (cl-loop repeat 2000 until (equal (eglot-marks) marks) do (accept-process-output nil 0.01))
  (same (eglot-marks) marks))

(defun visit-with-eglot ()
  (package-initialize)
  (require 'eglot)
  (add-to-list 'eglot-server-programs '(text-mode "emend" "lsp"))
  (find-file "a.txt")
  (let ((eglot-sync-connect t))
    (apply #'eglot (eglot--guess-contact))))

(defun choose-action (word title)
  (goto-char (point-min))
  (search-forward word)
  (cl-letf (((symbol-function 'completing-read) (lambda (&rest _) title)))
    (let ((eglot-confirm-server-initiated-edits nil)
          (last-nonmenu-event ?a))
      (call-interactively #'eglot-code-actions))))

(defun play-eglot-mend ()
  (visit-with-eglot)
  (expect-eglot '("3:14:recieve" "3:26:Zorblax"))
  (choose-action "reci" "Change to 'receive'")
  (expect-eglot '("3:26:Zorblax"))
  (choose-action "Zorb" "Add 'Zorblax' to user words")
  (expect-eglot nil)
  (save-buffer))

(defun play-eglot-restart ()
  (visit-with-eglot)
  (expect-eglot '("3:14:recieve")))

(defun complete-first ()
  (let ((completion-cycle-threshold t))
    (completion-at-point)))

(defun play-complete ()
  (switch-to-buffer "text")
  (text-mode)
  (emend-mode)
  (insert "😀 Émile, it is neccess")
  (complete-first)
  (same (buffer-string) "😀 Émile, it is necessary")
  (emacs-lisp-mode)
  (same (emend-completion-at-point) nil))

(defun play-missing ()
  (let (messages)
    (cl-letf (((symbol-function 'message)
               (lambda (&rest arguments) (push (apply #'format arguments) messages))))
      (dolist (text '("a" "ab"))
        (let ((emend-program "absent")) (emend--completions text)))
      (dolist (text '("a" "ab"))
        (let ((ispell-dictionary "xx_XX")) (emend--completions text))))
    (same (length messages) 2)
    (same (and (string-match-p "xx_XX" (car messages))
               (string-match-p "cannot find absent" (cadr messages))
               t)
          t)))
