package lang

// The limits keep every pass over a tree, here and in its consumers, within
// bounded stack, time and memory. docs/limits.md states them for users.
const (
	maxTokens  = 1_000_000
	maxNesting = 1_000  // brackets and blocks inside one another
	maxHeight  = 10_000 // of an expression with its definitions written out, and of a chain of else ifs
	maxSize    = 2_000_000
	maxDigits  = 10_000             // of a literal or a computed constant
	maxBits    = maxDigits*10/3 + 1 // holds every number of maxDigits
	maxStored  = 20_000_000         // words of constants, and entries of frames and scopes, in one program
	maxErrors  = 100
)
