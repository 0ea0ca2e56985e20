package num

import (
	"math"
	"math/big"
	"testing"
)

func TestAgreesWithBigAroundOverflow(t *testing.T) {
	var values []*big.Int
	for _, base := range []int64{0, 6, 3037000499, 1 << 32, 1 << 62, math.MaxInt64} {
		for delta := int64(-1); delta <= 2; delta++ {
			n := new(big.Int).Add(big.NewInt(base), big.NewInt(delta))
			values = append(values, n, new(big.Int).Neg(n))
		}
	}
	for _, x := range values {
		for _, y := range values {
			a, b := FromBig(x), FromBig(y)
			check := func(op string, got Int, want *big.Int) {
				if got.Big().Cmp(want) != 0 || got.Hash() != FromBig(want).Hash() || got.IsZero() != (want.Sign() == 0) {
					t.Errorf("%v %s %v = %v, want %v", x, op, y, got, want)
				}
			}
			check("+", a.Add(b), new(big.Int).Add(x, y))
			check("-", a.Sub(b), new(big.Int).Sub(x, y))
			check("*", a.Mul(b), new(big.Int).Mul(x, y))
			check("gcd", a.GCD(b), new(big.Int).GCD(nil, nil, x, y))
			check("cmp", Of(int64(a.Cmp(b))), big.NewInt(int64(x.Cmp(y))))
			if y.Sign() != 0 {
				ratio := new(big.Rat).SetFrac(x, y)
				floor := new(big.Int).Div(ratio.Num(), ratio.Denom())
				check("div", a.Div(b), floor)
				check("mod", a.Mod(b), new(big.Int).Mod(x, y))
				check("floor", Fraction(a, b).Floor(), floor)
				check("denominator", Fraction(a, b).Add(Whole(a)).Den(), ratio.Denom())
			}
		}
	}
}
