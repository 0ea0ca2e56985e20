package script

import (
	"math/big"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/smtlib/internal/sexpr"
)

// The limits on what one command may expand to.
const (
	maxDepth = 50_000
	maxSteps = 2 * sexpr.MaxNodes
	maxBits  = 1 << 17 // of a constant
	// A node that is remembered for sharing takes several times the memory.
	sharedCost = 4
)

// builder makes the expressions of one command.
type builder struct {
	at       *sexpr.Node // where a limit is reported
	steps    int
	nesting  int
	checking bool // a definition's sorts, with placeholders for its parameters

	// Once a definition is expanded, equal expressions are made only once, so
	// that calls with equal arguments are recognised.
	shared map[shape]*expr.Expr
	calls  map[call]expansion

	injected map[*expr.Expr]*expr.Expr
}

type shape struct {
	op     expr.Op
	args   [3]*expr.Expr
	number string
}

type call struct {
	definition *symbol
	arguments  string // their addresses
}

type expansion struct {
	arguments []term // held so that their addresses are not used again
	result    term
}

func (b *builder) spend(steps int) {
	if b.steps += steps; b.steps > maxSteps {
		fail(b.at, "the term takes more than %d steps to expand", maxSteps)
	}
}

func (b *builder) share() {
	if b.shared == nil {
		b.shared, b.calls = map[shape]*expr.Expr{}, map[call]expansion{}
	}
	b.spend(sharedCost)
}

func (b *builder) make(op expr.Op, args ...*expr.Expr) *expr.Expr { return b.numeric(op, nil, args...) }

func (b *builder) number(k *big.Int) *expr.Expr { return b.numeric(expr.Number, k) }

func (b *builder) numeric(op expr.Op, k *big.Int, args ...*expr.Expr) *expr.Expr {
	b.spend(1)
	if k != nil {
		if b.spend(k.BitLen() / 64); k.BitLen() > maxBits {
			fail(b.at, "a constant has more than %d bits", maxBits)
		}
	}
	key := shape{op: op}
	if b.shared == nil || len(args) > len(key.args) {
		return newExpr(op, k, args)
	}
	b.spend(sharedCost)
	if copy(key.args[:], args); k != nil {
		key.number = k.Text(32)
	}
	if b.shared[key] == nil {
		b.shared[key] = newExpr(op, k, args)
	}
	return b.shared[key]
}

func newExpr(op expr.Op, k *big.Int, args []*expr.Expr) *expr.Expr {
	if k == nil {
		return expr.New(op, args...)
	}
	return expr.NewNumeric(op, k, args...)
}

func (b *builder) all(fs []*expr.Expr) *expr.Expr {
	if len(fs) == 1 {
		return fs[0]
	}
	return b.make(expr.And, fs...)
}

func (b *builder) differ(x, y *expr.Expr) *expr.Expr {
	return b.make(expr.Not, b.make(expr.Equal, x, y))
}

// element returns the member of the universe that stands for e, an element or an integer.
func (in *Interpreter) element(e *expr.Expr) *expr.Expr {
	if e.Sort() == expr.Element {
		return e
	}
	if in.injected == nil {
		in.injected = map[*expr.Expr]*expr.Expr{}
	}
	image := in.injected[e]
	if image == nil {
		if args := e.Args(); e.Op() == expr.Ite {
			image = in.make(expr.Ite, args[0], in.element(args[1]), in.element(args[2]))
		} else {
			image = in.make(expr.Apply, in.inject, e)
		}
		in.injected[e] = image
	}
	return image
}
