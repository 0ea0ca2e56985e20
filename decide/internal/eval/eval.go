// Package eval computes the value of an expression in a model.
package eval

import (
	"context"
	"errors"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
)

// Values returns the values of es in m. It gives up when ctx ends or, if effort
// is positive, after that many steps spent on quantifiers, with limit.ErrEffort.
func Values(ctx context.Context, m *model.Model, es []*expr.Expr, effort int64) ([]model.Value, error) {
	return nil, errors.ErrUnsupported
}
