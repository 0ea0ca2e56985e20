package eval

import (
	"errors"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
)

func (ev *evaluator) quantified(*expr.Expr) bool {
	limit.Stop(errors.ErrUnsupported)
	return false
}
