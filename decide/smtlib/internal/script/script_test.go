package script

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"
)

// respond returns the responses to a script, with single spaces for all white space.
func respond(t testing.TB, script string) string {
	t.Helper()
	var out strings.Builder
	if err := New(t.Context(), time.Minute).Run(strings.NewReader(script), &out); err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Fields(out.String()), " ")
}

const prelude = `(declare-sort U 0) (declare-sort V 0)
(declare-const x Int) (declare-const y Int) (declare-const p Bool) (declare-const q Bool)
(declare-const a (Set Int)) (declare-const b (Set Int))
(declare-const u U) (declare-const v U) (declare-const s (Set U)) (declare-const r (Set U)) (declare-const z (Set V))
(declare-fun f (Int) Int) (declare-fun next (U) U) (declare-fun at (Int) (Set Int)) (declare-fun good ((Set Int)) Bool)
(define-fun none () (Set Int) (as set.empty (Set Int))) (define-fun every () (Set Int) (as set.universe (Set Int)))
`

func TestMeaning(t *testing.T) {
	const valid, contingent = "sat unsat", "sat sat"
	for want, formulas := range map[string][]string{
		valid: {
			`(= (xor p q p) q)`, `(= (=> p q false) (not (and p q)))`, `(= (< 1 x 3) (= x 2))`, `(= (>= 3 x y 3) (= x y 3))`,
			`(not (distinct p q (= x y)))`, `(= (- 10 x y) (+ 10 (- x) (* y -1)))`, `(= (* 2 x (+ 1 2)) (* 6 x))`,
			`(= (div (- 7) 2) (- 4))`, `(= (div 7 (- 2)) (- 3))`, `(= (mod (- 7) (- 2)) 1)`, `(= (div 100 5 2) 10)`,
			`(= x (+ (* (- 3) (div x (- 3))) (mod x (- 3))))`, `(= (abs x) (abs (- x)))`, `(= ((_ divisible 3) x) (= (mod x 3) 0))`,
			`(= (* (ite p 2 3) x) (ite p (+ x x) (* x 3)))`, `(=> (= x y) (= (div x 0) (div y 0)))`,
			`(= x (as x Int))`, `(= (let ((x y) (y x)) (- x y)) (- y x))`,
			`(= (set.card (set.insert 1 2 1 none)) 2)`, `(= (= x y) (set.is_singleton (set.insert x (set.singleton y))))`,
			`(=> (set.member (+ x x) a) (set.member (* 2 x) a))`, `(= (set.member (ite p 1 2) (set.singleton 1)) p)`,
			`(=> (and (<= 0 x 1) (set.member x a)) (not (set.is_empty (set.inter a (set.insert 0 1 none)))))`,
			`(= (set.minus a b b) (setminus (union a b) b))`, `(= (card (intersection a (as emptyset (Set Int)))) 0)`,
			`(= (set.card (set.singleton (next u))) 1)`, `(=> (= u (next u)) (= (next (next u)) u))`,
			`(=> (= a (set.singleton x)) (= (good a) (good (set.singleton x))))`, `(=> (= (f x) x) (= (at (f (f x))) (at x)))`,
			`(set.subset a every)`, `(set.subset (at x) every)`, `(= (set.union a (set.complement a)) every)`,
			// Sorts are not empty, Int is infinite, and sets are finite.
			`(exists ((w U)) true)`, `(exists ((w V)) (= w w))`, `(exists ((i Int)) (not (set.member i a)))`,
			`(forall ((c (Set Int))) (exists ((d (Set Int))) (> (set.card d) (set.card c))))`,
			`(forall ((c (Set U))) (= (= (set.card c) 0) (set.is_empty c)))`,
			`(forall ((c (Set U))) (=> (set.subset c s) (<= (set.card c) (set.card s))))`,
			`(=> (forall ((w U)) (= w u)) (and (= (next v) u) (<= (set.card s) 1)))`,
			`(= (forall ((i Int)) (=> (set.member i a) (set.member i b))) (set.subset a b))`,
			`(= (forall ((i Int) (j Int)) (=> (and (set.member i a) (= i j)) (= j (+ x 1)))) (set.subset a (set.singleton (+ 1 x))))`,
			`(= (exists ((c (Set U)) (d (Set U))) (and (= (set.union c d) s) (= (set.card c) (set.card d) x))) (<= x (set.card s) (* 2 x)))`,
			`(forall ((k Bool)) (exists ((i Int)) (= k (> i (f x)))))`,
		},
		contingent: {
			`(= (div x 0) 5)`, `(= (mod x 0) x)`, `(set.member x every)`, `(= (set.card every) 3)`, `(= u v)`, `(good a)`,
			// A declared sort may have any size, whatever the others have.
			`(forall ((w U)) (= w u))`, `(forall ((w U)) (set.member w s))`,
			`(forall ((c (Set U))) (exists ((w U)) (not (set.member w c))))`,
			`(and (forall ((w U)) (= w u)) (> (set.card z) 5) (> (set.card a) 5))`,
			`(and (forall ((w V)) (set.member w z)) (forall ((c (Set U))) (exists ((w U)) (not (set.member w c)))))`,
			`(exists ((c (Set U))) (= (set.card c) 3))`,
			`(exists ((c (Set U)) (d (Set U))) (and (set.subset c d) (set.subset d c) (= (set.card c) 3)))`,
			`(exists ((c (Set U))) (and (set.subset (set.inter c r) s) (= (set.card c) 3)))`,
			`(exists ((c (Set U))) (and (or p (set.subset c s)) (> (set.card c) (set.card s))))`,
		},
	} {
		for _, formula := range formulas {
			if got := respond(t, fmt.Sprintf("%s(check-sat-assuming (%s)) (assert (not %[2]s)) (check-sat)", prelude, formula)); got != want {
				t.Errorf("%s and its negation: got %s, want %s", formula, got, want)
			}
		}
	}
}

func TestResponses(t *testing.T) {
	for _, c := range [][2]string{
		{`(assert (> x 0)) (push 2) (assert (< x 0)) (check-sat) (pop 1) (check-sat) (get-info :assertion-stack-levels)`,
			`unsat sat (:assertion-stack-levels 1)`},
		{`(push) (declare-const w Int) (pop) (declare-const w Bool) (assert w) (check-sat) (get-value (w))`, `sat ((w true))`},
		{`(set-option :global-declarations true) (push 1) (declare-const w Int) (assert false) (pop 1) (reset-assertions)
			(check-sat-assuming ((= w 1)))`, `sat`},
		{`(assert false) (reset-assertions) (declare-const x Bool) (check-sat) (reset) (declare-sort U 0) (check-sat)`, `sat sat`},
		{`(set-option :print-success true) (set-logic ALL) (set-option :colour red) (get-option :print-success) (echo "a""b") (exit) (check-sat)`,
			`success success unsupported true "a""b" success`},
		{`(assert (! (> x 1) :named big :weight 3)) (get-assertions) (check-sat-assuming ((not big)))`, `( (! (> x 1) :named big :weight 3) ) unsat`},
		{`(define-sort Bag (T) (Set T)) (define-sort Pick (A B) (Bag B)) (declare-const w (Pick Int U)) (assert (= w s)) (check-sat)`, `sat`},
		{`(define-fun times ((i Int) (j Int)) Int (* i j)) (define-const k Int 3) (assert (= (times k x) 7)) (check-sat)`, `unsat`},
		// A definition sees neither the caller's variables nor later declarations.
		{`(define-fun g ((i Int)) Int (+ i x)) (assert (let ((x (+ x 1))) (= (g 0) x))) (check-sat)`, `unsat`},
		{`(define-fun g ((c (Set U))) Int (card c)) (declare-fun card ((Set U)) Int) (assert (< (card s) 0)) (check-sat) (assert (< (g s) 0)) (check-sat)`,
			`sat unsat`},
		{`(assert (exists ((i Int)) (and (set.member i a) (> (f i) i 4)))) (check-sat) (assert (= a (set.singleton 4))) (check-sat)`, `sat unsat`},
		{`(assert (= x (- 3))) (assert (= a (set.insert 7 (set.singleton x)))) (check-sat) (get-value (a |x| (set.member 8 a) (set.union a (set.singleton 0))))`,
			`sat ((a (set.insert (- 3) (set.singleton 7))) (|x| (- 3)) ((set.member 8 a) false) ((set.union a (set.singleton 0)) (set.insert (- 3) 0 (set.singleton 7))))`},
		{`(assert (= (set.card a) 3)) (check-sat) (get-value (a (set.minus a (set.singleton 1)) (set.subset a every) a))`,
			`sat ((a (set.insert 0 1 (set.singleton 2))) ((set.minus a (set.singleton 1)) (set.insert 0 (set.singleton 2))) ((set.subset a every) true) (a (set.insert 0 1 (set.singleton 2))))`},
		{`(check-sat) (get-value (u (next v)))`, `sat ((u (as @U_0 U)) ((next v) (as @U_0 U)))`},
		{`(reset) (declare-sort |my sort| 0) (declare-const e |my sort|) (declare-fun g (Int Bool) Int) (assert (forall ((w |my sort|)) (= w e)))
			(assert (= (g 1 true) 2)) (check-sat) (get-model)`,
			`sat ( ; cardinality of |my sort| is 1 (define-fun e () |my sort| (as |@my sort_0| |my sort|)) ` +
				`(define-fun g ((_1 Int) (_2 Bool)) Int (ite (and (= _1 1) (= _2 true)) 2 0)) )`},
	} {
		if got := respond(t, prelude+c[0]); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestErrors(t *testing.T) {
	// Each script is on line 7, and a check follows it.
	for _, c := range [][3]string{
		{`(assert (> w 0))`, `7:12: w is not declared`, "unknown"},
		{`(assert (= (* x y) 2))`, `7:12: non-linear`, "unknown"},
		{`(assert (= (mod x y) 2))`, `mod by a term that is not constant`, "unknown"},
		{`(assert (= (set.choose a) 2))`, `7:13: set.choose is not`, "unknown"},
		{`(assert (= s z))`, `7:14: z has sort (Set V) where = needs (Set U)`, "unknown"},
		{`(assert (set.member u a))`, `u has sort U where set.member needs Int`, "unknown"},
		{`(assert x)`, `x has sort Int where Bool is needed`, "unknown"},
		{`(assert (not p q))`, `not takes 1 argument, not 2`, "unknown"},
		{`(assert (= a set.empty))`, `set.empty needs its sort`, "unknown"},
		{`(assert (> x 1.5))`, `the literal 1.5`, "unknown"},
		{`(assert (> x ′))`, `7:14: the character U+2032`, "unknown"},
		{`(assert (forall ((i Int)) (> (f i) 0)))`, `the function f is applied to a term with the quantified variable i`, "unknown"},
		{`(assert (forall ((i Int)) (=> (set.member i a) (> i 0))))`, `the quantified integer i`, "unknown"},
		{`(assert (forall ((i Int)) (set.member (* 2 i) a)))`, `the quantified integer i`, "unknown"},
		{`(assert (forall ((i Int)) (exists ((j Int)) (and (set.member i a) (= i (+ j 1))))))`, `the quantified integer j`, "unknown"},
		{`(assert (let ((k 1) (k 2)) p))`, `k is bound twice`, "unknown"},
		{`(declare-const w Real)`, `7:18: the sort Real`, "unknown"},
		{`(declare-const w (Set (Set Int)))`, `(Set (Set Int)) is not supported`, "unknown"},
		{`(declare-const x Bool)`, `x is already declared, at 2:16`, "unknown"},
		{`(declare-const and Bool)`, `and is built in`, "unknown"},
		{`(define-fun g ((i Int)) Int (g i))`, `g is not declared`, "unknown"},
		{`(declare-datatypes () ())`, `the command declare-datatypes`, "unknown"},
		{`(push 1) (pop 2) (pop 1)`, `cannot pop 2 of 1`, "unknown"},
		{`)`, `7:1: this ) closes nothing`, "unknown"},
		{`(push 1) (assert w) (pop 1)`, `w is not declared`, "sat"},
		{`(assert w) (reset-assertions)`, `w is not declared`, "sat"},
		{`(check-sat-assuming (w))`, `w is not declared`, "sat"},
		{`(get-unsat-core)`, `the command get-unsat-core`, "sat"},
		{`(check-sat) (assert p) (get-model)`, `there is no model`, "sat"},
		{`(assert (= (set.card a) 1000000000000)) (check-sat) (get-model)`, `a has 1000000000000 members`, "sat"},
		{"(assert (> x " + strings.Repeat("9", 10_001) + "))", `more than 10000 digits`, "unknown"},
		{"(assert " + strings.Repeat("(not ", 30_000) + "p" + strings.Repeat(")", 30_001), `nested more than`, "unknown"},
		{"(assert (let ((k 99)) " + strings.Repeat("(let ((k (* k k))) ", 40) + "(> k 0)" + strings.Repeat(")", 42), `bits`, "unknown"},
	} {
		got := respond(t, prelude+c[0]+"\n(check-sat)")
		if strings.Count(got, `(error "`) != 1 || !strings.Contains(got, c[1]) || !strings.HasSuffix(got, ") "+c[2]) {
			t.Errorf("%.80s\n got %s\nwant one error with %q, then %s", c[0], got, c[1], c[2])
		}
	}
}

func TestTextAsSaved(t *testing.T) {
	for script, want := range map[string]string{
		"":                                     "",
		"\uFEFF; comment\r(check-sat)\r\n;":    "sat",
		"\r\n\r(echo \"é;)\") (assert |a\nb|)": `"é;)" (error "3:22: |a b| is not declared or not supported")`,
		"(assert (and true":                    `(error "1:1: this ( is never closed")`,
		"(echo \"a)":                           `(error "1:7: this "" is never closed")`,
		"\xff\xfe":                             `(error "1:1: the byte 0xFF is not UTF-8 text")`,
	} {
		if got := respond(t, script); got != want {
			t.Errorf("%q: got %s, want %s", script, got, want)
		}
	}
}

// Written out, each of these terms would have 2^200 parts.
func TestSharingKeepsExpansionLinear(t *testing.T) {
	const depth = 200
	script := prelude + "(define-fun g0 ((i Int)) Int i)"
	for i := range depth {
		script += fmt.Sprintf("(define-fun g%d ((i Int)) Int (- (* 2 (g%d (+ i 1))) (g%[2]d (+ i 1))))", i+1, i)
	}
	script += fmt.Sprintf("(check-sat-assuming ((distinct (g%d x) (+ x %[1]d))))", depth)
	script += "(assert (forall ((i Int)) (let ((k (> i x))) " + strings.Repeat("(let ((k (and k (or k p)))) ", depth) + "k" + strings.Repeat(")", depth+3)
	if got := respond(t, script+"(check-sat)"); got != "unsat unsat" {
		t.Errorf("got %s", got)
	}
}

func TestAnswersBeforeReadingOn(t *testing.T) {
	commands, toSolver := io.Pipe()
	fromSolver, responses := io.Pipe()
	done := make(chan error)
	go func() { done <- New(t.Context(), 0).Run(commands, responses) }()
	fmt.Fprint(toSolver, "(assert false)(check-sat)")
	if line, _ := bufio.NewReader(fromSolver).ReadString('\n'); line != "unsat\n" {
		t.Errorf("got %q", line)
	}
	fromSolver.Close()
	fmt.Fprint(toSolver, "(check-sat)")
	if err := <-done; !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("writing to a closed pipe gave %v", err)
	}
}

func TestTimeoutAndCancellation(t *testing.T) {
	const script = "(declare-const x Int) (assert (> x 0)) (check-sat) (get-info :reason-unknown)"
	var out strings.Builder
	in := New(t.Context(), time.Nanosecond)
	if err := in.Run(strings.NewReader(script), &out); err != nil || out.String() != "unknown\n(:reason-unknown timeout)\n" || in.Unknowns != 1 {
		t.Errorf("got %q and %v", out.String(), err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := New(ctx, 0).Run(strings.NewReader(script), io.Discard); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled run gave %v", err)
	}
}

func FuzzRun(f *testing.F) {
	for seed := range uint64(8) {
		f.Add(strings.Join(randomAssertions(seed, true)[:2], "") + "(check-sat) (get-model) (get-value (a (next u) (set.member 3 b)))")
	}
	f.Add(`(define-sort B (T) (Set T)) (define-fun g ((c (B U))) Bool (forall ((w U)) (set.member w c))) (push 1) (assert (! (g s) :named n)) (check-sat) (pop 1)`)
	f.Add(`(assert (forall ((i Int) (c (Set Int))) (exists ((j Int)) (=> (set.subset c a) (or (set.member j c) ((_ divisible 2) i)))))) (check-sat) (get-model)`)
	f.Fuzz(func(t *testing.T, script string) {
		var out strings.Builder
		in := New(t.Context(), 50*time.Millisecond)
		if err := in.Run(strings.NewReader(prelude+script), &out); err != nil {
			t.Fatal(err)
		}
		if text := out.String() + in.reasonUnknown; strings.Contains(text, "internal error") && !strings.Contains(script, "internal") {
			t.Fatal(text)
		}
	})
}
