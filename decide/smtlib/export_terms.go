package smtlib

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/rewrite"
	"github.com/setverify/setverify/decide/internal/walk"
)

// exporter writes terms. An element is an Object: null or a member of the universe.
type exporter struct {
	strings.Builder
	budget *limit.Budget
	names  *walk.Names
	tree   walk.Tree
}

// exportRefutation declares the variables of goal, asserts that it is false, and asks whether that can be.
// Goal reads only fields that are variables, and compares none.
func exportRefutation(budget *limit.Budget, goal *expr.Expr, remarks map[*expr.Expr]string) string {
	var scopes walk.Scopes
	free := scopes.FreeVars(goal)
	w := &exporter{budget: budget, names: walk.NewNames(free, exportSymbol)}
	for _, v := range free {
		if v.Sort().IsField() {
			fmt.Fprintf(w, "(declare-fun %s (Object) %s)\n", w.names.Of(v), exportSort(v.Sort().Range()))
			continue
		}
		fmt.Fprintf(w, "(declare-const %s %s)", w.names.Of(v), exportSort(v.Sort()))
		if remark := remarks[v]; remark != "" {
			w.WriteString(" ; " + remark)
		}
		if w.WriteByte('\n'); v.Sort().IsSet() {
			fmt.Fprintf(w, "(assert %s)\n", w.inUniverse(v))
		}
	}
	w.tree = walk.Unshare(goal, func(_ *expr.Expr, _, size int) bool { return size > 2 })
	for _, d := range w.tree.Definitions[nil] {
		w.names.Bind(d.Var)
		fmt.Fprintf(w, "(define-fun %s () %s ", w.names.Of(d.Var), exportSort(d.Var.Sort()))
		w.term(d.Value)
		w.WriteString(")\n")
	}
	for _, conjunct := range walk.Conjuncts(rewrite.Not(w.tree.Root)) {
		w.call("assert", w.term, conjunct)
		w.WriteByte('\n')
	}
	return w.String() + "(check-sat)\n"
}

// exportSymbol returns a plain symbol. The $ keeps it apart from every solver's own words.
func exportSymbol(name string) string {
	return "$" + strings.Map(func(r rune) rune {
		switch {
		case r == '\'':
			return '!'
		case 'a' <= r && r <= 'z', 'A' <= r && r <= 'Z', '0' <= r && r <= '9':
			return r
		}
		return '_'
	}, name)
}

func exportSort(sort expr.Sort) string {
	return [...]string{expr.Bool: "Bool", expr.Int: "Int", expr.Set: "(Set Object)", expr.Element: "Object"}[sort]
}

func exportNumber(n *big.Int) string {
	if n.Sign() < 0 {
		return fmt.Sprintf("(- %v)", new(big.Int).Neg(n))
	}
	return n.String()
}

const exportEmpty = "(as set.empty (Set Object))"

func (w *exporter) inUniverse(v *expr.Expr) string {
	if v.Sort() == expr.Element {
		return fmt.Sprintf("(or (= %[1]s null) (set.member %[1]s universe))", w.names.Of(v))
	}
	return fmt.Sprintf("(set.subset %s universe)", w.names.Of(v))
}

func (w *exporter) call(function string, write func(*expr.Expr), args ...*expr.Expr) {
	w.WriteString("(" + function)
	for _, arg := range args {
		w.WriteByte(' ')
		write(arg)
	}
	w.WriteByte(')')
}

// around writes e in the place of the _ in pattern.
func (w *exporter) around(pattern string, write func(*expr.Expr), e *expr.Expr) {
	before, after, _ := strings.Cut(pattern, "_")
	w.WriteString(before)
	write(e)
	w.WriteString(after)
}

// variadic writes an operator that SMT-LIB gives two operands or more.
func (w *exporter) variadic(function, unit string, args []*expr.Expr) {
	switch len(args) {
	case 0:
		w.WriteString(unit)
	case 1:
		w.term(args[0])
	default:
		w.call(function, w.term, args...)
	}
}

// nested writes a set operator that takes exactly two operands.
func (w *exporter) nested(function, unit string, args []*expr.Expr) {
	if len(args) == 0 {
		w.WriteString(unit)
		return
	}
	w.WriteString(strings.Repeat("("+function+" ", len(args)-1))
	w.set(args[0])
	for _, arg := range args[1:] {
		w.around(" _)", w.set, arg)
	}
}

// set writes e as a set, even if it is an element.
func (w *exporter) set(e *expr.Expr) {
	switch {
	case e.Op() == expr.Null:
		w.WriteString(exportEmpty)
	case e.Sort() == expr.Element:
		w.around("(set.inter (set.singleton _) universe)", w.term, e)
	default:
		w.term(e)
	}
}

func (w *exporter) term(e *expr.Expr) {
	w.budget.Tick(4)
	args, write := e.Args(), w.term
	switch e.Op() {
	case expr.Var:
		w.WriteString(w.names.Of(e))
	case expr.True, expr.Finite:
		w.WriteString("true")
	case expr.False:
		w.WriteString("false")
	case expr.Not:
		w.call("not", write, args...)
	case expr.And:
		w.variadic("and", "true", args)
	case expr.Or:
		w.variadic("or", "false", args)
	case expr.Implies:
		w.call("=>", write, args...)
	case expr.Equal:
		if args[0].Sort() != args[1].Sort() {
			write = w.set
		}
		w.call("=", write, args...)
	case expr.Ite:
		if e.Sort() == expr.Set {
			write = w.set
		}
		w.call("ite", write, args...)
	case expr.Forall, expr.Exists:
		w.quantifier(e)
	case expr.Number:
		w.WriteString(exportNumber(e.Number()))
	case expr.Add:
		w.variadic("+", "0", args)
	case expr.Sub:
		w.call("-", write, args...)
	case expr.Scale:
		w.call("* "+exportNumber(e.Number()), write, args...)
	case expr.Div:
		w.around("(div _ "+exportNumber(e.Number())+")", write, args[0])
	case expr.Mod:
		w.around("(mod _ "+exportNumber(e.Number())+")", write, args[0])
	case expr.Divides:
		w.around("(= (mod _ "+exportNumber(e.Number())+") 0)", write, args[0])
	case expr.Less:
		w.call("<", write, args...)
	case expr.LessEq:
		w.call("<=", write, args...)
	case expr.Empty:
		w.WriteString(exportEmpty)
	case expr.Universe:
		w.WriteString("universe")
	case expr.Null:
		w.WriteString("null")
	case expr.Union:
		w.nested("set.union", exportEmpty, args)
	case expr.Inter:
		w.nested("set.inter", "universe", args)
	case expr.Minus:
		w.call("set.minus", w.set, args...)
	case expr.Complement:
		w.call("set.minus universe", w.set, args...)
	case expr.Subset:
		w.call("set.subset", w.set, args...)
	case expr.Member:
		w.around("(set.member _ ", write, args[0])
		w.around("_)", w.set, args[1])
	case expr.Card:
		w.call("set.card", w.set, args...)
	case expr.Read:
		w.read(args[0], args[1])
	default:
		panic(fmt.Sprintf("smtlib: operator %d was not rewritten before export", e.Op()))
	}
}

// read confines a function, which may have any value anywhere, to what a field can be.
func (w *exporter) read(field, x *expr.Expr) {
	sort := field.Sort().Range()
	w.around("(let ((at _)) (ite (= at null) ", w.term, x)
	w.term(rewrite.Default(sort))
	confined := "%s"
	switch sort {
	case expr.Set:
		confined = "(set.inter %s universe)"
	case expr.Element:
		confined = "(ite (set.member %[1]s universe) %[1]s null)"
	}
	fmt.Fprintf(w, " "+confined+"))", "("+w.names.Of(field)+" at)")
}

func (w *exporter) quantifier(q *expr.Expr) {
	defer w.names.Bind(q.Bound()...)()
	binder, connective := "exists", "and"
	if q.Op() == expr.Forall {
		binder, connective = "forall", "=>"
	}
	var declared, guards []string
	for _, v := range q.Bound() {
		declared = append(declared, fmt.Sprintf("(%s %s)", w.names.Of(v), exportSort(v.Sort())))
		if v.Sort().IsSet() {
			guards = append(guards, w.inUniverse(v))
		}
	}
	fmt.Fprintf(w, "(%s (%s) ", binder, strings.Join(declared, " "))
	open := 1
	if guards != nil {
		fmt.Fprintf(w, "(%s %s ", connective, strings.Join(guards, " "))
		open++
	}
	for _, d := range w.tree.Definitions[q] {
		defer w.names.Bind(d.Var)()
		fmt.Fprintf(w, "(let ((%s ", w.names.Of(d.Var))
		w.around("_)) ", w.term, d.Value)
		open++
	}
	w.term(q.Args()[0])
	w.WriteString(strings.Repeat(")", open))
}
