package expr

import "fmt"

// resultSort checks the operands of op and returns the sort of its value.
func resultSort(op Op, args []*Expr) Sort {
	switch op {
	case True, False, Not, And, Or, Implies, Forall, Exists:
		expect(Bool, args...)
		return Bool
	case Equal:
		common(args[0], args[1])
		return Bool
	case Ite:
		expect(Bool, args[0])
		return common(args[1], args[2])
	case Number, Add, Sub, Scale, Div, Mod:
		expect(Int, args...)
		return Int
	case Less, LessEq, Divides:
		expect(Int, args...)
		return Bool
	case Null:
		return Element
	case Empty, Universe, Union, Inter, Minus, Complement:
		expect(Set, args...)
		return Set
	case Subset, Finite:
		expect(Set, args...)
		return Bool
	case Member:
		expect(Element, args[0])
		expect(Set, args[1])
		return Bool
	case Card:
		expect(Set, args...)
		return Int
	case Read:
		expect(Element, args[1])
		return fieldSort(args[0]).Range()
	case Write:
		expect(Element, args[1])
		expect(fieldSort(args[0]).Range(), args[2])
		return args[0].sort
	case Override:
		expect(Set, args[1])
		expect(fieldSort(args[0]), args[2])
		return args[0].sort
	case Apply:
		return args[0].sort
	}
	panic(fmt.Sprintf("decide: operator %d takes no operands", op))
}

func expect(sort Sort, args ...*Expr) {
	for _, a := range args {
		if a.sort != sort && (sort != Set || a.sort != Element) {
			panic(fmt.Sprintf("decide: an operand is of sort %v, not %v", a.sort, sort))
		}
	}
}

func common(a, b *Expr) Sort {
	if a.sort != b.sort && a.sort.IsSet() && b.sort.IsSet() {
		return Set
	}
	expect(a.sort, b)
	return a.sort
}

func fieldSort(f *Expr) Sort {
	if !f.sort.IsField() {
		panic(fmt.Sprintf("decide: an operand is of sort %v, not a field", f.sort))
	}
	return f.sort
}
