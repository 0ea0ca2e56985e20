package decide_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/setverify/setverify/decide"
)

// Two majorities of one group have a member in common.
func Example() {
	a, b := decide.Var("a", decide.Set), decide.Var("b", decide.Set)
	majority := func(s *decide.Term) *decide.Term {
		return decide.Less(decide.Size(decide.All()), decide.Mul(big.NewInt(2), decide.Size(s)))
	}
	meet := decide.Not(decide.Equal(decide.Inter(a, b), decide.Empty()))
	claim := decide.Implies(decide.And(majority(a), majority(b)), meet)

	fmt.Println(claim)
	fmt.Println(decide.Valid(context.Background(), claim, decide.Options{}).Answer)
	// Output:
	// |𝒰| < 2 * |a| ∧ |𝒰| < 2 * |b| ⇒ a ∩ b ≠ ∅
	// yes
}

// A formula that is not valid comes with a counterexample.
func ExampleValid() {
	ctx := context.Background()
	a, b := decide.Var("a", decide.Set), decide.Var("b", decide.Set)
	union, sum := decide.Size(decide.Union(a, b)), decide.Add(decide.Size(a), decide.Size(b))

	result := decide.Valid(ctx, decide.Equal(union, sum), decide.Options{Minimize: true})
	values, err := result.Model.Eval(ctx, union, sum)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v: %v is %v, but %v is %v\n", result.Answer, union, values[0].Int, sum, values[1].Int)
	// Output:
	// no: |a ∪ b| is 1, but |a| + |b| is 2
}

// A model gives the sizes of regions, so its sets may be of any size.
func ExampleSatisfiable() {
	gram := new(big.Int).Exp(big.NewInt(10), big.NewInt(23), nil)
	atoms := decide.Var("atoms", decide.Set)
	f := decide.Equal(decide.Size(atoms), decide.BigNumber(gram))

	result := decide.Satisfiable(context.Background(), f, decide.Options{Minimize: true})
	fmt.Println(result.Answer, result.Model.Regions())
	// Output:
	// yes [100000000000000000000000]
}

// Which sets can be cut in half?
func ExampleEliminate() {
	a, b := decide.Var("a", decide.Set), decide.Var("b", decide.Set)
	half := decide.And(decide.Subset(b, a), decide.Equal(decide.Size(b), decide.Size(decide.Minus(a, b))))

	answer, err := decide.Eliminate(context.Background(), decide.Exists([]*decide.Term{b}, half), decide.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(answer)
	// Output:
	// 2 dvd |a|
}

// When its context ends, a question is answered with Unknown.
func ExampleValid_cancel() {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()

	a := decide.Var("a", decide.Set)
	result := decide.Valid(ctx, decide.LessEq(decide.Size(a), decide.Size(decide.All())), decide.Options{})
	fmt.Println(result.Answer, "because:", result.Reason)
	// Output:
	// unknown because: context canceled
}

// An infinite set has size zero, so only a finite one is sure to be empty at that size.
func ExampleUniverse() {
	a := decide.Var("a", decide.Set)
	claim := decide.Implies(decide.Equal(decide.Size(a), decide.Number(0)), decide.Equal(a, decide.Empty()))

	for _, universe := range []decide.Universe{decide.FiniteUniverse, decide.InfiniteUniverse} {
		fmt.Println(decide.Valid(context.Background(), claim, decide.Options{Universe: universe}).Answer)
	}
	// Output:
	// yes
	// no
}

func ExamplePresburger() {
	a, b := decide.Var("a", decide.Set), decide.Var("b", decide.Set)
	claim := decide.Implies(decide.Subset(a, b), decide.LessEq(decide.Size(a), decide.Size(b)))

	sentence, regions, err := decide.Presburger(context.Background(), claim, decide.FiniteUniverse)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(sentence.Text(decide.Layout{Width: 80}))
	for _, region := range regions {
		fmt.Printf("%v = |%v|\n", region.Size, region.Set)
	}
	// Output:
	// ∀ l : integer .
	//   l ≥ 0
	// ⇒ ∀ l1, l0 : integer .
	//     l1 ≥ 0 ∧ l0 ≥ 0 ∧ l = l1 + l0
	//   ⇒ ∀ l11, l01, l10, l00 : integer .
	//       l11 ≥ 0 ∧ l01 ≥ 0 ∧ l10 ≥ 0 ∧ l00 ≥ 0 ∧ l1 = l11 + l01 ∧ l0 = l10 + l00
	//     ⇒ l01 = 0
	//     ⇒ l11 + l01 ≤ l11 + l10
	// l11 = |b ∩ a|
	// l01 = |~b ∩ a|
	// l10 = |b ∩ ~a|
	// l00 = |~b ∩ ~a|
}
