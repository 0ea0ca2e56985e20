// Package lia is linear integer arithmetic as a theory of the SAT solver. An
// atom bounds a variable of the simplex tableau, which is checked at every step.
// Integrality is looked at only when all atoms are assigned: by a gcd test, by
// branching and Gomory cuts, and, since those need not end on an unbounded
// problem, by the Omega test, which is given as many steps as the rest has used.
package lia

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/omega"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
)

// atom is v ≤ k.
type atom struct {
	v   simplex.Var
	k   num.Int
	lit sat.Lit
}

type variable struct {
	definition simplex.Sum // over variables that have none
	atoms      []atom      // in order of k
	natural    bool
	indicator  sat.Lit // if not sat.True, the variable is 1 where this holds and 0 elsewhere
}

// Solver is the theory.
type Solver struct {
	// Eager skips the quick methods in favour of the complete one; it is for tests.
	Eager bool

	budget  *limit.Budget
	sat     *sat.Solver
	tableau *simplex.Tableau
	vars    []variable
	atoms   []atom // by SAT variable
	defined simplex.Index[simplex.Var]
	marks   []int // the tableau's mark at the start of each decision level

	tally    []simplex.Entry // the indicators of the conflict that has had the most, signed as in its certificate
	probing  bool            // the simplex rests, so that it does not find the whole tally to clash
	schedule schedule
	patch    omega.Solution // values that replace the tableau's in the last solution
}

// New attaches the theory to s.
func New(s *sat.Solver, budget *limit.Budget) *Solver {
	l := &Solver{budget: budget, sat: s, tableau: simplex.New(budget), schedule: newSchedule(budget)}
	s.Attach(l)
	return l
}

// NewVar returns an integer variable.
func (s *Solver) NewVar() simplex.Var {
	s.vars = append(s.vars, variable{})
	return s.tableau.NewVar()
}

// NewNatural resets the SAT solver and returns a variable that is never negative.
func (s *Solver) NewNatural() simplex.Var {
	s.sat.Reset()
	v := s.NewVar()
	s.vars[v].natural = true
	s.tableau.Restrict(v, simplex.Lower, num.Int{}, sat.True)
	return v
}

// AtMost returns the literal for sum ≤ k.
func (s *Solver) AtMost(sum simplex.Sum, k num.Int) sat.Lit {
	if len(sum) == 0 {
		return sat.True.If(k.Sign() >= 0)
	}
	if sum[0].Coef.Sign() < 0 {
		return s.AtMost(sum.Negated(), k.Neg().Sub(num.One)).Not()
	}
	g := sum.Content()
	sum, k = sum.Divided(g), k.Div(g)
	v := sum[0].Var
	if len(sum) > 1 {
		v = s.defined.Intern(sum, func() simplex.Var {
			s.vars = append(s.vars, variable{definition: sum})
			return s.tableau.Define(sum)
		})
	}
	x := &s.vars[v]
	if x.natural && k.Sign() < 0 {
		return sat.False
	}
	i, found := x.find(k)
	if !found {
		a := atom{v, k, s.sat.NewVar(s)}
		x.atoms = slices.Insert(x.atoms, i, a)
		s.atoms = append(s.atoms, make([]atom, a.lit.Var()-len(s.atoms))...)
		s.atoms = append(s.atoms, a)
	}
	return x.atoms[i].lit
}

// AtLeast returns the literal for sum ≥ k.
func (s *Solver) AtLeast(sum simplex.Sum, k num.Int) sat.Lit {
	return s.AtMost(sum, k.Sub(num.One)).Not()
}

// RequireEqual makes sum = k hold wherever when does.
func (s *Solver) RequireEqual(when sat.Lit, sum simplex.Sum, k num.Int) {
	s.sat.Add(when.Not(), s.AtMost(sum, k))
	s.sat.Add(when.Not(), s.AtLeast(sum, k))
}

// Value returns the value of v in the solution that the SAT solver has just found.
func (s *Solver) Value(v simplex.Var) num.Int {
	if value, patched := s.patch[v]; patched {
		return value
	}
	return s.tableau.Value(v).Num()
}

// Cube returns, for a complete assignment, constraints all of whose solutions
// satisfy the clauses when the other theories' literals stay as they are.
func (s *Solver) Cube() []omega.Constraint {
	var cube []omega.Constraint
	for v, x := range s.vars {
		if x.natural {
			cube = append(cube, omega.Constraint{Sum: simplex.Of(simplex.Var(v))})
		}
		if x.indicator != sat.True {
			cube = append(cube, omega.Constraint{Sum: simplex.Of(simplex.Var(v)).Negated(), K: num.One})
		}
	}
	for _, l := range s.sat.Needed(s) {
		a := s.atoms[l.Var()]
		c := omega.Constraint{Sum: s.expand(a.v), K: a.k.Neg().Sub(num.One)}
		if l.IsPositive() {
			c.Sum, c.K = c.Sum.Negated(), a.k
		}
		if !s.sat.IsFact(l) {
			c.Because = []sat.Lit{l}
		}
		cube = append(cube, c)
	}
	return cube
}

func (s *Solver) expand(v simplex.Var) simplex.Sum {
	if definition := s.vars[v].definition; definition != nil {
		return definition
	}
	return simplex.Of(v)
}

func (x *variable) find(k num.Int) (int, bool) {
	return slices.BinarySearchFunc(x.atoms, k, func(a atom, k num.Int) int { return a.k.Cmp(k) })
}

// Assert sets the bound and implies the weaker atoms on the same variable.
func (s *Solver) Assert(l sat.Lit) []sat.Lit {
	for len(s.marks) < s.sat.Level() {
		s.marks = append(s.marks, s.tableau.Mark())
	}
	a, reason := s.atoms[l.Var()], l
	if s.sat.Level() == 0 {
		reason = sat.True
	}
	side, value := simplex.Upper, a.k
	if !l.IsPositive() {
		side, value = simplex.Lower, a.k.Add(num.One)
	}
	if conflict := s.tableau.Restrict(a.v, side, value, reason); conflict != nil {
		return conflict
	}
	x := &s.vars[a.v]
	i, _ := x.find(a.k)
	for i += side.Outward(); 0 <= i && i < len(x.atoms); i += side.Outward() {
		weaker := x.atoms[i].lit.If(l.IsPositive())
		if s.sat.Holds(weaker) {
			break
		}
		if conflict := s.sat.Imply(weaker, l); conflict != nil {
			return conflict
		}
	}
	return nil
}

// Check looks for rational values, and for integers once the assignment is complete.
func (s *Solver) Check(complete bool) []sat.Lit {
	if s.probing {
		return nil
	}
	if conflict := s.tableau.Check(); conflict != nil {
		s.noteTally()
		return conflict
	}
	if !complete {
		return nil
	}
	return s.checkIntegers()
}

// Backtrack takes back the bounds set above level.
func (s *Solver) Backtrack(level int) {
	if level < len(s.marks) {
		s.tableau.Undo(s.marks[level])
		s.marks = s.marks[:level]
	}
}

// Prefer takes the side that the current values are on, which costs no pivot.
func (s *Solver) Prefer(saved sat.Lit) sat.Lit {
	a := s.atoms[saved.Var()]
	switch value := s.tableau.Value(a.v); {
	case value.CmpInt(a.k) <= 0:
		return a.lit
	case value.CmpInt(a.k.Add(num.One)) >= 0:
		return a.lit.Not()
	}
	return saved
}
