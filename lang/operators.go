package lang

// level is how tightly an operator binds. The parser and the printer share it.
type level int

const (
	levelOpen level = iota // ∀, ∃ and if, which extend as far right as they can
	levelIff
	levelImplies // groups to the right; the other binary operators to the left
	levelOr
	levelAnd
	levelNot
	levelCompare // chains
	levelSum
	levelProduct
	levelSign
	levelAtom
)

// operator says how an Op is written.
type operator struct {
	token          int
	level          level
	unicode, ascii string
}

var operators = [...]operator{
	OpTrue:     {tTrue, levelAtom, "true", "true"},
	OpFalse:    {tFalse, levelAtom, "false", "false"},
	OpNull:     {tNull, levelAtom, "null", "null"},
	OpEmpty:    {tEmpty, levelAtom, "∅", "{}"},
	OpUniverse: {tUniv, levelAtom, "𝒰", "univ"},
	OpFinite:   {tFin, levelAtom, "fin", "fin"},
	OpOld:      {tOld, levelAtom, "old", "old"},
	OpCard:     {tCard, levelAtom, "card", "card"},
	OpUpdate:   {tMapsTo, levelAtom, "↦", "|->"},
	OpName:     {level: levelAtom},
	OpInt:      {level: levelAtom},
	OpSetOf:    {level: levelAtom},
	OpApply:    {level: levelAtom},
	OpRead:     {level: levelAtom},

	OpForall:     {tForall, levelOpen, "∀", "forall"},
	OpExists:     {tExists, levelOpen, "∃", "exists"},
	OpIf:         {tIf, levelOpen, "if", "if"},
	OpNot:        {tNot, levelNot, "¬", "!"},
	OpNeg:        {tMinus, levelSign, "-", "-"},
	OpComplement: {tTilde, levelSign, "~", "~"},

	OpIff:            {tIff, levelIff, "⟺", "<=>"},
	OpImplies:        {tImplies, levelImplies, "⇒", "=>"},
	OpOr:             {tOr, levelOr, "∨", "||"},
	OpAnd:            {tAnd, levelAnd, "∧", "&&"},
	OpEq:             {tEq, levelCompare, "=", "="},
	OpNe:             {tNe, levelCompare, "≠", "!="},
	OpLt:             {tLt, levelCompare, "<", "<"},
	OpLe:             {tLe, levelCompare, "≤", "<="},
	OpGt:             {tGt, levelCompare, ">", ">"},
	OpGe:             {tGe, levelCompare, "≥", ">="},
	OpSubset:         {tSubset, levelCompare, "⊆", "subset"},
	OpProperSubset:   {tProperSubset, levelCompare, "⊂", "<"},
	OpSuperset:       {tSuperset, levelCompare, "⊇", ">="},
	OpProperSuperset: {tProperSuperset, levelCompare, "⊃", ">"},
	OpNotSubset:      {tNotSubset, levelCompare, "⊈", "!subset"},
	OpIn:             {tIn, levelCompare, "∈", "in"},
	OpNotIn:          {tNotIn, levelCompare, "∉", "!in"},
	OpDivides:        {tDvd, levelCompare, "dvd", "dvd"},
	OpAdd:            {tPlus, levelSum, "+", "+"},
	OpSub:            {tMinus, levelSum, "-", "-"},
	OpUnion:          {tUnion, levelSum, "∪", "union"},
	OpDiff:           {tSetminus, levelSum, `\`, `\`},
	OpMul:            {tStar, levelProduct, "*", "*"},
	OpInter:          {tInter, levelProduct, "∩", "inter"},
	OpDiv:            {tDiv, levelProduct, "/", "/"},
	OpMod:            {tMod, levelProduct, "%", "%"},
}

func (op Op) level() level { return operators[op].level }

func (op Op) isBinary() bool {
	l := op.level()
	return l != levelOpen && l != levelNot && l < levelSign
}

func (op Op) text(spelling Spelling) string {
	if spelling == ASCII {
		return operators[op].ascii
	}
	return operators[op].unicode
}

// opOf returns the Op that a kind of token stands for, between two operands or
// elsewhere, or 0.
func opOf(kind int, binary bool) Op {
	for op := range Op(len(operators)) {
		if operators[op].token == kind && op.isBinary() == binary {
			return op
		}
	}
	return 0
}

// binaryOp returns the Op of a node of the rule "operator".
func binaryOp(n *node) Op {
	switch {
	case n.first.kind != tNot:
		return opOf(n.first.kind, true)
	case n.last.kind == tIn:
		return OpNotIn
	}
	return OpNotSubset
}

// onSets returns what op means when its operands are sets.
func (op Op) onSets() Op {
	switch op {
	case OpAdd:
		return OpUnion
	case OpSub:
		return OpDiff
	case OpMul:
		return OpInter
	case OpLt:
		return OpProperSubset
	case OpLe:
		return OpSubset
	case OpGt:
		return OpProperSuperset
	case OpGe:
		return OpSuperset
	}
	return op
}
