package tidy

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/quant/algebra"
	"github.com/setverify/setverify/decide/internal/term"
)

// addend is a positive multiple of an expression.
type addend struct {
	coef num.Int
	expr *expr.Expr
}

// balance is a sum, written as plus - minus + constant.
type balance struct {
	plus, minus []addend
	constant    num.Int
}

func (b *balance) add(coef num.Int, e *expr.Expr) {
	if coef.Sign() > 0 {
		b.plus = append(b.plus, addend{coef, e})
	} else {
		b.minus = append(b.minus, addend{coef.Neg(), e})
	}
}

// balanceOf recovers the remainders and the sizes of elements that the normal form has taken apart.
func (w *writer) balanceOf(sum *term.Term) balance {
	var b balance
	_, monomials := sum.Linear()
	for _, m := range monomials {
		if div := m.Term; div.Op == term.Div && m.Coef.Mod(div.K).IsZero() {
			coef := m.Coef.Div(div.K).Neg()
			rest := w.Sub(sum, w.Scale(coef, w.Mod(div.Args[0], div.K)))
			if _, left := rest.Linear(); len(left) < len(sum.Args)-1 {
				b.add(coef, expr.NewNumeric(expr.Mod, div.K.Big(), w.write(div.Args[0])))
				sum = rest
			}
		}
	}
	b.constant, monomials = sum.Linear()
	for _, m := range monomials {
		var readings []algebra.Reading
		if w.sets != nil && m.Term.IsIndicator() {
			readings = algebra.Readings(w.Table, m.Term.Args[0])
		}
		if len(readings) == 0 {
			b.add(m.Coef, w.write(m.Term))
			continue
		}
		r := readings[0]
		if r.AtNull {
			b.constant, m.Coef, r.Set = b.constant.Add(m.Coef), m.Coef.Neg(), w.Not(r.Set)
		}
		b.add(m.Coef, expr.New(expr.Card, w.write(w.Inter(w.Single(r.Element), r.Set))))
	}
	return b
}

func (w *writer) arithmetic(t *term.Term) *expr.Expr {
	switch t.Op {
	case term.Sum:
		if t.IsConstant() {
			return number(t.K)
		}
		return w.balanceOf(t).total()
	case term.Div:
		return expr.NewNumeric(expr.Div, t.K.Big(), w.write(t.Args[0]))
	case term.Divides:
		half := t.K.Div(num.Of(2))
		nearZero := func(n num.Int) num.Int { return half.Sub(half.Sub(n).Mod(t.K)) }
		k, monomials := t.Args[0].Linear()
		for i, m := range monomials {
			monomials[i].Coef = nearZero(m.Coef)
		}
		sum := w.Sum(nearZero(k), monomials...)
		if monomials[0].Coef.Sign() < 0 {
			sum = w.Scale(num.Of(-1), sum)
		}
		return expr.NewNumeric(expr.Divides, t.K.Big(), w.write(sum))
	case term.Equals0:
		left, right := w.balanceOf(t.Args[0]).sides()
		if left.Op() == expr.Number || w.size(right) < w.size(left) && right.Op() != expr.Number {
			left, right = right, left
		}
		return expr.New(expr.Equal, left, right)
	}
	b := w.balanceOf(t.Args[0])
	op := expr.LessEq
	if b.constant.Is(1) {
		op, b.constant = expr.Less, num.Int{}
	}
	left, right := b.sides()
	return expr.New(op, left, right)
}

// sides returns two expressions whose difference is the sum, with no minus sign if that is possible.
func (b balance) sides() (left, right *expr.Expr) {
	if len(b.plus) == 0 || len(b.minus) > 0 && b.constant.Sign() > 0 {
		return balance{plus: b.plus, constant: b.constant}.total(), balance{plus: b.minus}.total()
	}
	return balance{plus: b.plus}.total(), balance{plus: b.minus, constant: b.constant.Neg()}.total()
}

func (b balance) total() *expr.Expr {
	var operands []*expr.Expr
	for _, a := range b.plus {
		if a.coef.Is(1) {
			operands = append(operands, a.expr)
		} else {
			operands = append(operands, expr.NewNumeric(expr.Scale, a.coef.Big(), a.expr))
		}
	}
	for _, a := range b.minus {
		operands = append(operands, expr.NewNumeric(expr.Scale, a.coef.Neg().Big(), a.expr))
	}
	switch {
	case len(b.plus) == 0 && (b.constant.Sign() > 0 || len(b.minus) == 0):
		operands = slices.Insert(operands, 0, number(b.constant))
	case !b.constant.IsZero():
		operands = append(operands, number(b.constant))
	}
	return join(expr.Add, operands)
}

func number(n num.Int) *expr.Expr { return expr.NewNumeric(expr.Number, n.Big()) }
