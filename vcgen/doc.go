// Package vcgen turns a checked program into the formulas that prove it correct.
package vcgen
