;;; Breaks and repairs count.sv as a user would.  -*- lexical-binding: t -*-
;; internal/cli/lsp_test.go runs it after the set-up lines of docs/editors.md.

(defun await (what ready)
  (let ((deadline (+ (float-time) 30)))
    (while (not (funcall ready))
      (when (> (float-time) deadline)
        (error "Waited in vain for %s: %S" what (mapcar #'flymake-diagnostic-text (flymake-diagnostics))))
      (accept-process-output nil 0.02))))

(defun diagnosed (words)
  "Wait for one diagnostic with WORDS, or for none if that is nil, and return what it marks."
  ;; A batch run is never idle, which is what these two wait for.
  (eglot--signal-textDocument/didChange)
  (flymake-start)
  (await words (lambda ()
                 (pcase (flymake-diagnostics)
                   ('() (not words))
                   (`(,one) (and words (string-search words (flymake-diagnostic-text one)))))))
  (when-let* ((one (car (flymake-diagnostics))))
    (buffer-substring-no-properties (flymake-diagnostic-beg one) (flymake-diagnostic-end one))))

(defun retype (old new)
  (goto-char (point-min))
  (search-forward old)
  (replace-match new t t))

(find-file "count.sv")
(run-hooks 'post-command-hook)
(await "the server" #'eglot-current-server)
(let ((marked (diagnosed "weak invariant")))
  (unless (equal marked "n = |s|") (error "The mark is on %S" marked)))

(advice-add 'completing-read :override (lambda (_ choices &rest _) (caar choices)))
(search-forward "while")
(let ((last-nonmenu-event ?\r))
  (call-interactively #'eglot-code-actions))
(diagnosed nil)

(retype "n + 1" "n + 2")
(diagnosed "real failure")
(retype "n + 2" "n + 1")
(diagnosed nil)

(eglot-format-buffer)
(save-buffer)
(eglot-shutdown (eglot-current-server))
