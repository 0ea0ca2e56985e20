package smtlib

import (
	"context"
	"errors"

	"github.com/setverify/setverify/decide"
)

// ExportSets returns a script over cvc5's finite sets that is unsat exactly if f is valid.
func ExportSets(ctx context.Context, f *decide.Term, universe decide.Universe) (string, error) {
	return "", errors.ErrUnsupported
}

// ExportLIA returns a script over integers that is unsat exactly if f is valid.
func ExportLIA(ctx context.Context, f *decide.Term, universe decide.Universe) (string, error) {
	return "", errors.ErrUnsupported
}
