package pretty

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
)

// negation, like all of this file, recovers an operator that the language has and an expression lacks.
func (p *printer) negation(f *expr.Expr) phrase {
	switch op, args := f.Op(), f.Args(); {
	case op == expr.Equal && args[0].Sort() != expr.Bool:
		return p.binary(levelCompare, args[0], "≠", args[1])
	case op == expr.Member:
		return p.binary(levelCompare, args[0], "∉", args[1])
	case op == expr.Subset:
		return p.binary(levelCompare, args[0], "⊈", args[1])
	case op == expr.Less, op == expr.LessEq:
		return p.order(args[1], args[0], op == expr.LessEq, true)
	}
	x := p.phrase(f)
	if x.level == levelCompare { // ¬2 dvd n is right, but does not look it
		x = operand(x, levelAtom, false)
	}
	return p.prefix("¬", levelNot, x)
}

// order writes that small is below large, with a constant on the right if there is one.
func (p *printer) order(small, large *expr.Expr, strict, largeFirst bool) phrase {
	if (small.Op() == expr.Number) != (large.Op() == expr.Number) {
		largeFirst = small.Op() == expr.Number
	}
	switch {
	case !largeFirst:
		return p.binary(levelCompare, small, below(strict), large)
	case strict:
		return p.binary(levelCompare, large, ">", small)
	}
	return p.binary(levelCompare, large, "≥", small)
}

func below(strict bool) string {
	if strict {
		return "<"
	}
	return "≤"
}

// relate recognises the conjunctions that are written a ⊂ b and a ≤ b < c.
func relate(e *expr.Expr) (operands []*expr.Expr, symbols []string, ok bool) {
	if e.Op() != expr.And || len(e.Args()) != 2 {
		return nil, nil, false
	}
	a, b := e.Args()[0], e.Args()[1]
	orders := func(f *expr.Expr) bool { return f.Op() == expr.Less || f.Op() == expr.LessEq }
	switch {
	case a.Op() == expr.Subset && b.Op() == expr.Not && b.Args()[0].Op() == expr.Equal && slices.Equal(a.Args(), b.Args()[0].Args()):
		return a.Args(), []string{"⊂"}, true
	case orders(a) && orders(b) && a.Args()[1] == b.Args()[0]:
		return append(slices.Clone(a.Args()), b.Args()[1]), []string{below(a.Op() == expr.Less), below(b.Op() == expr.Less)}, true
	}
	return nil, nil, false
}

func (p *printer) chain(e *expr.Expr) (phrase, bool) {
	args, symbols, ok := relate(e)
	if !ok {
		return phrase{}, false
	}
	operands := make([]phrase, len(args))
	for i, arg := range args {
		operands[i] = p.phrase(arg)
	}
	return p.infix(levelCompare, operands, symbols...), true
}

// sum subtracts what has a negative sign.
func (p *printer) sum(args []*expr.Expr) phrase {
	var operands []phrase
	var symbols []string
	for i, arg := range flatten(expr.Add, args, nil) {
		negative := i > 0 && (arg.Op() == expr.Number || arg.Op() == expr.Scale) && arg.Number().Sign() < 0
		switch {
		case !negative:
			operands, symbols = append(operands, p.phrase(arg)), append(symbols, "+")
		case arg.Op() == expr.Number:
			operands, symbols = append(operands, number(new(big.Int).Neg(arg.Number()))), append(symbols, "-")
		default:
			operands, symbols = append(operands, p.product(new(big.Int).Neg(arg.Number()), arg.Args()[0])), append(symbols, "-")
		}
	}
	switch len(operands) {
	case 0:
		return atom(text("0"))
	case 1:
		return operands[0]
	}
	return p.infix(levelSum, operands, symbols[1:]...)
}

func (p *printer) product(k *big.Int, e *expr.Expr) phrase {
	switch {
	case k.BitLen() != 1:
		return p.infix(levelProduct, []phrase{number(k), p.phrase(e)}, "*")
	case k.Sign() < 0:
		return p.prefix("-", levelSign, p.phrase(e))
	}
	return p.phrase(e)
}
