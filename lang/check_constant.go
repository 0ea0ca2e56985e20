package lang

import "math/big"

// fold sets the Value of an integer expression that is constant, and keeps
// arithmetic linear.
func (c *checker) fold(e *Expr) {
	switch e.Op {
	case OpMul:
		if a, b := e.Args[0], e.Args[1]; a.Value == nil && b.Value == nil && !mayBeConstant(a) && !mayBeConstant(b) {
			c.errorf(e.Span, "type", "one factor of a product must be a constant, as only linear arithmetic is decidable%s", whyNotConstant(a, b))
		}
	case OpDiv, OpMod:
		switch divisor := e.Args[1]; {
		case divisor.Value == nil && !mayBeConstant(divisor):
			c.errorf(divisor.Span, "type", "the divisor %s must be a constant, as only linear arithmetic is decidable%s", brief(divisor), whyNotConstant(divisor))
		case divisor.Value != nil && divisor.Value.Sign() == 0:
			c.errorf(divisor.Span, "type", "division by zero")
			return
		}
	}
	if value := c.evaluate(e); value != nil {
		if value.BitLen() > maxBits {
			c.refuse(e.Span, "this constant is longer than the limit of %d digits", maxDigits)
		}
		c.store(len(value.Bits()), e.Span)
		e.Value = value
	}
}

func (c *checker) evaluate(e *Expr) *big.Int {
	if len(e.Args) == 0 || e.Args[len(e.Args)-1].Value == nil {
		return nil
	}
	a, b := e.Args[max(len(e.Args)-2, 0)].Value, e.Args[len(e.Args)-1].Value
	if a == nil {
		return nil
	}
	switch e.Op {
	case OpNeg:
		return new(big.Int).Neg(a)
	case OpAdd:
		return new(big.Int).Add(a, b)
	case OpSub:
		return new(big.Int).Sub(a, b)
	case OpMul:
		return new(big.Int).Mul(a, b)
	case OpDiv:
		return new(big.Int).Div(a, b)
	case OpMod:
		return new(big.Int).Mod(a, b)
	case OpOld:
		return a
	case OpIf:
		if holds, known := c.truth(e.Args[0]); known && holds {
			return a
		} else if known {
			return b
		}
	}
	return nil
}

// truth evaluates a formula on constant integers and booleans.
func (c *checker) truth(e *Expr) (holds, known bool) {
	c.step()
	switch {
	case e.Type != Boolean:
		return false, false
	case e.Op == OpTrue || e.Op == OpFalse:
		return e.Op == OpTrue, true
	case e.Op == OpName && e.Symbol.Kind == Constant && e.Symbol.Body != nil:
		return c.truth(e.Symbol.Body)
	case e.Op.level() == levelCompare && e.Args[0].Value != nil && e.Args[1].Value != nil:
		return compare(e.Op, e.Args[0].Value, e.Args[1].Value), true
	}
	trues, last := 0, false
	for _, arg := range e.Args {
		if last, known = c.truth(arg); !known {
			return false, false
		} else if last {
			trues++
		}
	}
	switch e.Op {
	case OpNot:
		return !last, true
	case OpAnd:
		return trues == len(e.Args), true
	case OpOr:
		return trues > 0, true
	case OpImplies:
		return last || trues == 0, true
	case OpIff, OpEq:
		return trues != 1, true
	case OpNe:
		return trues == 1, true
	}
	return false, false
}

func compare(op Op, a, b *big.Int) bool {
	switch order := a.Cmp(b); op {
	case OpEq:
		return order == 0
	case OpNe:
		return order != 0
	case OpLt:
		return order < 0
	case OpLe:
		return order <= 0
	case OpGt:
		return order > 0
	case OpGe:
		return order >= 0
	}
	return op == OpDivides && a.Sign() != 0 && new(big.Int).Mod(b, a).Sign() == 0
}

func (c *checker) divisibility(e *Expr) {
	k := e.Args[0]
	switch {
	case c.operands(e, Integer, Boolean) == 0:
	case k.Value == nil && !mayBeConstant(k):
		c.errorf(k.Span, "type", "the left of dvd must be a positive constant, and %s is not constant%s", brief(k), whyNotConstant(k))
	case k.Value != nil && k.Value.Sign() <= 0:
		c.errorf(k.Span, "type", "the left of dvd must be a positive constant, not zero or less")
	}
}

// mayBeConstant reports whether it is only for an error in e that it has no Value.
func mayBeConstant(e *Expr) bool {
	return e.Type == 0 || e.Op == OpName && e.Symbol.Body != nil && e.Symbol.Body.Type == 0
}

func whyNotConstant(exprs ...*Expr) string {
	for _, e := range exprs {
		if e.Op == OpName && e.Symbol.Kind == Constant {
			return "; " + e.Symbol.Name + " is fixed, but has no known value"
		}
	}
	return ""
}
