;;; emend.el --- Word completion that forgives typos  -*- lexical-binding: t; -*-

;; Version: 1.1.0
;; Package-Requires: ((emacs "27.1"))
;; Keywords: convenience, text
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; Spell checking with Emend needs no package:
;;
;;   (setq ispell-program-name "emend")
;;
;; This one adds completion at point, in the language and with the personal
;; words that ispell.el uses:
;;
;;   (add-hook 'text-mode-hook #'emend-mode)

;;; Code:

(require 'ispell)
(require 'subr-x)

(defgroup emend nil
  "Word completion that forgives typos."
  :group 'ispell)

(defcustom emend-program "emend"
  "The Emend program, unless `ispell-program-name' names it."
  :type 'string)

(defconst emend--context-length 100
  "How many characters before a word help to rank its completions.")

(defvar emend--last-fault nil
  "The fault that was last reported, so that it is not repeated.")

(defun emend--command ()
  "Return the program and arguments for the current buffer."
  (let* ((dictionary (or ispell-local-dictionary ispell-dictionary))
         (tag (cadr (assoc dictionary ispell-dicts-name2locale-equivs-alist)))
         (personal (or ispell-local-pdict ispell-personal-dictionary)))
    `(,(if (equal (file-name-base ispell-program-name) "emend")
           ispell-program-name
         emend-program)
      "-a"
      ,@(and dictionary (list "-d" (or tag dictionary)))
      ,@(and personal (list "-p" (expand-file-name personal))))))

(defun emend--complain (fault)
  "Show FAULT unless it was the last one shown, and return nil."
  (unless (equal fault emend--last-fault)
    (setq emend--last-fault fault)
    (message "%s" fault))
  nil)

(defun emend--completions (text)
  "Return the completions of the word that ends TEXT, best first."
  (let ((command (emend--command))
        (request (concat "$$complete " (subst-char-in-string ?\n ?\s text) "\n"))
        (coding-system-for-read 'utf-8-unix)
        (coding-system-for-write 'utf-8-unix)
        (default-directory (if (and (not (file-remote-p default-directory))
                                    (file-accessible-directory-p default-directory))
                               default-directory
                             temporary-file-directory)))
    (with-temp-buffer
      (cond
       ((not (executable-find (car command)))
        (emend--complain
         (format "emend: cannot find %s; install Emend, or set emend-program" (car command))))
       ((eq 0 (apply #'call-process-region request nil (car command) nil t nil (cdr command)))
        ;; The first line is the banner.
        (cdr (split-string (buffer-string) "\n" t)))
       (t (emend--complain (string-trim (buffer-string))))))))

(defun emend--word-start ()
  "Return the start of the word that ends at point, or nil."
  (save-excursion
    (let ((end (point)))
      (skip-chars-backward "[:alpha:]'’")
      (skip-chars-forward "'’" end)
      (and (< (point) end) (point)))))

(defun emend--table (before)
  "Return a completion table for a word that follows the text BEFORE."
  (let (typed words)
    (lambda (string predicate action)
      (pcase action
        ('metadata '(metadata (category . emend)
                              (display-sort-function . identity)
                              (cycle-sort-function . identity)))
        (`(boundaries . ,_) nil)
        (_ (unless (equal string typed)
             (setq typed string
                   words (emend--completions (concat before string))))
           (complete-with-action action words (if (eq action t) "" string) predicate))))))

(defun emend--all-completions (string table predicate _point)
  "Return all words of TABLE for STRING and PREDICATE, unfiltered."
  (all-completions string table predicate))

(defun emend--try-completion (string table predicate point)
  "Complete STRING at POINT if TABLE and PREDICATE leave just one word."
  (pcase (all-completions string table predicate)
    ('nil nil)
    (`(,word) (or (equal word string) (cons word (length word))))
    (_ (cons string point))))

;; The usual styles would drop the words that mend a typo in what was typed.
(add-to-list 'completion-styles-alist
             '(emend emend--try-completion emend--all-completions "Emend's own choice of words."))
(add-to-list 'completion-category-defaults '(emend (styles emend)))

;;;###autoload
(defun emend-completion-at-point ()
  "Complete the word before point, for `completion-at-point-functions'.
In a programming mode, do so only in comments and strings."
  (when-let ((start (and (or (not (derived-mode-p 'prog-mode)) (nth 8 (syntax-ppss)))
                         (emend--word-start))))
    (list start (point)
          (emend--table (buffer-substring-no-properties
                         (max (point-min) (- start emend--context-length)) start))
          :company-kind (lambda (_) 'text))))

;; Flyspell binds the same key to its own correction, which stays on C-. as well.
(defvar emend-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map (kbd "C-M-i") #'completion-at-point)
    map)
  "The keys of `emend-mode'.")

;; These come before the maps of other minor modes, whichever was loaded first.
(defvar emend--keymaps `((emend-mode . ,emend-mode-map)))
(add-to-list 'emulation-mode-map-alists 'emend--keymaps)

;;;###autoload
(define-minor-mode emend-mode
  "Let \\[completion-at-point] complete words, even after a typo."
  :lighter nil
  ;; After a mode's own completion, but before that of ispell.el in Emacs 30.
  (if emend-mode
      (add-hook 'completion-at-point-functions #'emend-completion-at-point 5 t)
    (remove-hook 'completion-at-point-functions #'emend-completion-at-point t)))

(provide 'emend)
;;; emend.el ends here
