; Up to f of n nodes are faulty, and a quorum is all but f of them.
; Do any two quorums share a node that is not faulty?
(set-logic ALL)
(declare-sort Node 0)
(declare-const nodes (Set Node))
(declare-const faulty (Set Node))
(declare-const p (Set Node))
(declare-const q (Set Node))
(declare-const f Int)
(define-fun quorum ((s (Set Node))) Bool
  (and (set.subset s nodes) (>= (set.card s) (- (set.card nodes) f))))

(assert (and (quorum p) (quorum q) (<= (set.card faulty) f)))
(assert (set.subset (set.inter p q) faulty))

; With more than 3f nodes they do: there is no counterexample.
(check-sat-assuming ((> (set.card nodes) (* 3 f))))

; With exactly 3f they need not.
(check-sat-assuming ((= (set.card nodes) (* 3 f)) (= f 1)))
(get-value ((set.card p) (set.card (set.inter p q))))
