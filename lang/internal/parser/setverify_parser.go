// Code generated from SetVerify.g4 by ANTLR 4.13.1. DO NOT EDIT.

package parser // SetVerify
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type SetVerifyParser struct {
	*antlr.BaseParser
}

var SetVerifyParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func setverifyParserInit() {
	staticData := &SetVerifyParserStaticData
	staticData.LiteralNames = []string{
		"", "'assert'", "'assume'", "'axiom'", "", "'break'", "'card'", "'choose'",
		"'const'", "'decreases'", "'do'", "'done'", "'dvd'", "'element'", "'else'",
		"'end'", "'ensures'", "'false'", "'field'", "'fin'", "'function'", "'havoc'",
		"'if'", "", "'invariant'", "'lemma'", "'maintains'", "'MAXC'", "'modifies'",
		"'new'", "'null'", "'old'", "'predicate'", "'procedure'", "'refines'",
		"'relation'", "'requires'", "'return'", "'returns'", "'set'", "'simulation'",
		"'skip'", "'then'", "'true'", "'universe'", "'var'", "'via'", "'while'",
		"", "", "", "", "", "", "", "", "", "'<'", "", "'>'", "", "", "'\\u2282'",
		"'\\u2287'", "'\\u2283'", "'\\u2288'", "", "'\\u2209'", "'+'", "'-'",
		"", "", "", "", "", "", "'~'", "'\\u1D9C'", "", "'\\u2205'", "", "",
		"", "':='", "':|'", "'|'", "':'", "'::'", "','", "'.'", "';'", "'('",
		"')'", "'{'", "'}'", "'['", "']'",
	}
	staticData.SymbolicNames = []string{
		"", "ASSERT", "ASSUME", "AXIOM", "BOOLEAN", "BREAK", "CARD", "CHOOSE",
		"CONST", "DECREASES", "DO", "DONE", "DVD", "ELEMENT", "ELSE", "END",
		"ENSURES", "FALSE", "FIELD", "FIN", "FUNCTION", "HAVOC", "IF", "INTEGER",
		"INVARIANT", "LEMMA", "MAINTAINS", "MAXC", "MODIFIES", "NEW", "NULL",
		"OLD", "PREDICATE", "PROCEDURE", "REFINES", "RELATION", "REQUIRES",
		"RETURN", "RETURNS", "SET", "SIMULATION", "SKIP_", "THEN", "TRUE", "UNIVERSE",
		"VAR", "VIA", "WHILE", "FORALL", "EXISTS", "IFF", "IMPLIES", "OR", "AND",
		"NOT", "EQ", "NE", "LT", "LE", "GT", "GE", "SUBSET", "PROPER_SUBSET",
		"SUPERSET", "PROPER_SUPERSET", "NOT_SUBSET", "IN", "NOT_IN", "PLUS",
		"MINUS", "UNION", "SETMINUS", "STAR", "INTER", "DIV", "MOD", "TILDE",
		"COMPLEMENT", "PRIME", "EMPTY", "UNIV", "MAPS_TO", "BOX", "ASSIGN",
		"SUCH_THAT", "BAR", "COLON", "COLONS", "COMMA", "DOT", "SEMI", "LPAREN",
		"RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "NAME", "NUMBER",
		"LINE_COMMENT", "BLOCK_COMMENT", "SPACE", "UNKNOWN", "BLOCK_ELSE",
	}
	staticData.RuleNames = []string{
		"program", "formula", "expression", "declaration", "state", "constant",
		"axiom", "lemma", "universe", "simulation", "refinement", "definition",
		"procedure", "clause", "ranking", "parameters", "binders", "binder",
		"typeName", "block", "statements", "conditional", "loop", "loopClause",
		"alternatives", "simple", "update", "target", "selector", "exprs", "expr",
		"operand", "arguments", "operator", "prefix", "suffix", "primary",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 103, 525, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		1, 0, 5, 0, 76, 8, 0, 10, 0, 12, 0, 79, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 5, 1, 88, 8, 1, 10, 1, 12, 1, 91, 9, 1, 1, 1, 1, 1, 1, 1,
		3, 1, 96, 8, 1, 1, 1, 1, 1, 3, 1, 100, 8, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1,
		2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 3, 3, 115, 8, 3, 1,
		4, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 125, 8, 5, 1, 5, 1,
		5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 3, 7, 136, 8, 7, 1, 7, 1,
		7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1,
		9, 3, 9, 152, 8, 9, 1, 9, 1, 9, 3, 9, 156, 8, 9, 5, 9, 158, 8, 9, 10, 9,
		12, 9, 161, 9, 9, 1, 9, 1, 9, 3, 9, 165, 8, 9, 1, 10, 1, 10, 1, 10, 1,
		10, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 3, 11,
		180, 8, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 3, 11, 189,
		8, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 3, 11, 197, 8, 11, 1,
		12, 1, 12, 1, 12, 1, 12, 1, 12, 3, 12, 204, 8, 12, 1, 12, 1, 12, 5, 12,
		208, 8, 12, 10, 12, 12, 12, 211, 9, 12, 1, 12, 1, 12, 3, 12, 215, 8, 12,
		3, 12, 217, 8, 12, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 3, 13, 224, 8, 13,
		1, 14, 1, 14, 1, 14, 3, 14, 229, 8, 14, 1, 15, 1, 15, 3, 15, 233, 8, 15,
		1, 15, 1, 15, 1, 16, 1, 16, 1, 16, 5, 16, 240, 8, 16, 10, 16, 12, 16, 243,
		9, 16, 1, 17, 1, 17, 1, 17, 3, 17, 248, 8, 17, 1, 18, 1, 18, 1, 19, 1,
		19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 3, 19, 260, 8, 19, 1, 20,
		1, 20, 1, 20, 5, 20, 265, 8, 20, 10, 20, 12, 20, 268, 9, 20, 1, 20, 3,
		20, 271, 8, 20, 1, 20, 1, 20, 1, 20, 1, 20, 5, 20, 277, 8, 20, 10, 20,
		12, 20, 280, 9, 20, 1, 20, 3, 20, 283, 8, 20, 5, 20, 285, 8, 20, 10, 20,
		12, 20, 288, 9, 20, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 296,
		8, 21, 3, 21, 298, 8, 21, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 304, 8, 21,
		1, 21, 1, 21, 3, 21, 308, 8, 21, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 3,
		22, 315, 8, 22, 1, 22, 1, 22, 1, 22, 3, 22, 320, 8, 22, 5, 22, 322, 8,
		22, 10, 22, 12, 22, 325, 9, 22, 1, 22, 1, 22, 1, 23, 1, 23, 1, 23, 3, 23,
		332, 8, 23, 1, 24, 1, 24, 1, 24, 5, 24, 337, 8, 24, 10, 24, 12, 24, 340,
		9, 24, 1, 25, 1, 25, 1, 25, 3, 25, 345, 8, 25, 1, 25, 1, 25, 1, 25, 5,
		25, 350, 8, 25, 10, 25, 12, 25, 353, 9, 25, 1, 25, 1, 25, 5, 25, 357, 8,
		25, 10, 25, 12, 25, 360, 9, 25, 1, 25, 3, 25, 363, 8, 25, 1, 25, 1, 25,
		1, 25, 1, 25, 1, 25, 1, 25, 5, 25, 371, 8, 25, 10, 25, 12, 25, 374, 9,
		25, 1, 25, 1, 25, 1, 25, 3, 25, 379, 8, 25, 1, 26, 1, 26, 1, 26, 1, 26,
		3, 26, 385, 8, 26, 1, 26, 1, 26, 3, 26, 389, 8, 26, 1, 27, 1, 27, 5, 27,
		393, 8, 27, 10, 27, 12, 27, 396, 9, 27, 1, 28, 1, 28, 1, 28, 1, 29, 1,
		29, 1, 29, 5, 29, 404, 8, 29, 10, 29, 12, 29, 407, 9, 29, 1, 30, 1, 30,
		1, 30, 1, 30, 5, 30, 413, 8, 30, 10, 30, 12, 30, 416, 9, 30, 1, 31, 5,
		31, 419, 8, 31, 10, 31, 12, 31, 422, 9, 31, 1, 31, 1, 31, 5, 31, 426, 8,
		31, 10, 31, 12, 31, 429, 9, 31, 1, 32, 1, 32, 3, 32, 433, 8, 32, 1, 32,
		1, 32, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1,
		33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33,
		1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 3, 33, 465, 8,
		33, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34,
		1, 34, 1, 34, 1, 34, 3, 34, 480, 8, 34, 1, 35, 1, 35, 1, 35, 1, 35, 1,
		35, 1, 35, 1, 35, 1, 35, 1, 35, 1, 35, 3, 35, 492, 8, 35, 1, 36, 1, 36,
		3, 36, 496, 8, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1,
		36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 3, 36,
		515, 8, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 3, 36, 523, 8, 36,
		1, 36, 0, 0, 37, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28,
		30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64,
		66, 68, 70, 72, 0, 10, 2, 0, 87, 87, 89, 89, 2, 0, 18, 18, 45, 45, 2, 0,
		16, 16, 36, 36, 2, 0, 26, 26, 28, 28, 4, 0, 4, 4, 13, 13, 23, 23, 39, 39,
		2, 0, 1, 2, 35, 35, 2, 0, 21, 21, 29, 29, 2, 0, 61, 61, 66, 66, 1, 0, 48,
		49, 3, 0, 6, 6, 19, 19, 31, 31, 604, 0, 77, 1, 0, 0, 0, 2, 89, 1, 0, 0,
		0, 4, 103, 1, 0, 0, 0, 6, 114, 1, 0, 0, 0, 8, 116, 1, 0, 0, 0, 10, 120,
		1, 0, 0, 0, 12, 128, 1, 0, 0, 0, 14, 132, 1, 0, 0, 0, 16, 141, 1, 0, 0,
		0, 18, 145, 1, 0, 0, 0, 20, 166, 1, 0, 0, 0, 22, 196, 1, 0, 0, 0, 24, 198,
		1, 0, 0, 0, 26, 223, 1, 0, 0, 0, 28, 225, 1, 0, 0, 0, 30, 230, 1, 0, 0,
		0, 32, 236, 1, 0, 0, 0, 34, 244, 1, 0, 0, 0, 36, 249, 1, 0, 0, 0, 38, 259,
		1, 0, 0, 0, 40, 266, 1, 0, 0, 0, 42, 289, 1, 0, 0, 0, 44, 309, 1, 0, 0,
		0, 46, 331, 1, 0, 0, 0, 48, 333, 1, 0, 0, 0, 50, 378, 1, 0, 0, 0, 52, 388,
		1, 0, 0, 0, 54, 390, 1, 0, 0, 0, 56, 397, 1, 0, 0, 0, 58, 400, 1, 0, 0,
		0, 60, 408, 1, 0, 0, 0, 62, 420, 1, 0, 0, 0, 64, 430, 1, 0, 0, 0, 66, 464,
		1, 0, 0, 0, 68, 479, 1, 0, 0, 0, 70, 491, 1, 0, 0, 0, 72, 522, 1, 0, 0,
		0, 74, 76, 3, 6, 3, 0, 75, 74, 1, 0, 0, 0, 76, 79, 1, 0, 0, 0, 77, 75,
		1, 0, 0, 0, 77, 78, 1, 0, 0, 0, 78, 80, 1, 0, 0, 0, 79, 77, 1, 0, 0, 0,
		80, 81, 5, 0, 0, 1, 81, 1, 1, 0, 0, 0, 82, 88, 3, 16, 8, 0, 83, 84, 5,
		45, 0, 0, 84, 85, 3, 32, 16, 0, 85, 86, 5, 90, 0, 0, 86, 88, 1, 0, 0, 0,
		87, 82, 1, 0, 0, 0, 87, 83, 1, 0, 0, 0, 88, 91, 1, 0, 0, 0, 89, 87, 1,
		0, 0, 0, 89, 90, 1, 0, 0, 0, 90, 95, 1, 0, 0, 0, 91, 89, 1, 0, 0, 0, 92,
		93, 3, 32, 16, 0, 93, 94, 7, 0, 0, 0, 94, 96, 1, 0, 0, 0, 95, 92, 1, 0,
		0, 0, 95, 96, 1, 0, 0, 0, 96, 97, 1, 0, 0, 0, 97, 99, 3, 60, 30, 0, 98,
		100, 5, 90, 0, 0, 99, 98, 1, 0, 0, 0, 99, 100, 1, 0, 0, 0, 100, 101, 1,
		0, 0, 0, 101, 102, 5, 0, 0, 1, 102, 3, 1, 0, 0, 0, 103, 104, 3, 60, 30,
		0, 104, 105, 5, 0, 0, 1, 105, 5, 1, 0, 0, 0, 106, 115, 3, 8, 4, 0, 107,
		115, 3, 10, 5, 0, 108, 115, 3, 12, 6, 0, 109, 115, 3, 22, 11, 0, 110, 115,
		3, 14, 7, 0, 111, 115, 3, 16, 8, 0, 112, 115, 3, 24, 12, 0, 113, 115, 3,
		18, 9, 0, 114, 106, 1, 0, 0, 0, 114, 107, 1, 0, 0, 0, 114, 108, 1, 0, 0,
		0, 114, 109, 1, 0, 0, 0, 114, 110, 1, 0, 0, 0, 114, 111, 1, 0, 0, 0, 114,
		112, 1, 0, 0, 0, 114, 113, 1, 0, 0, 0, 115, 7, 1, 0, 0, 0, 116, 117, 7,
		1, 0, 0, 117, 118, 3, 32, 16, 0, 118, 119, 5, 90, 0, 0, 119, 9, 1, 0, 0,
		0, 120, 121, 5, 8, 0, 0, 121, 124, 3, 32, 16, 0, 122, 123, 5, 55, 0, 0,
		123, 125, 3, 60, 30, 0, 124, 122, 1, 0, 0, 0, 124, 125, 1, 0, 0, 0, 125,
		126, 1, 0, 0, 0, 126, 127, 5, 90, 0, 0, 127, 11, 1, 0, 0, 0, 128, 129,
		5, 3, 0, 0, 129, 130, 3, 60, 30, 0, 130, 131, 5, 90, 0, 0, 131, 13, 1,
		0, 0, 0, 132, 133, 5, 25, 0, 0, 133, 135, 5, 97, 0, 0, 134, 136, 3, 30,
		15, 0, 135, 134, 1, 0, 0, 0, 135, 136, 1, 0, 0, 0, 136, 137, 1, 0, 0, 0,
		137, 138, 5, 86, 0, 0, 138, 139, 3, 60, 30, 0, 139, 140, 5, 90, 0, 0, 140,
		15, 1, 0, 0, 0, 141, 142, 5, 44, 0, 0, 142, 143, 5, 97, 0, 0, 143, 144,
		5, 90, 0, 0, 144, 17, 1, 0, 0, 0, 145, 146, 5, 40, 0, 0, 146, 147, 5, 97,
		0, 0, 147, 148, 5, 46, 0, 0, 148, 149, 3, 60, 30, 0, 149, 151, 5, 93, 0,
		0, 150, 152, 3, 20, 10, 0, 151, 150, 1, 0, 0, 0, 151, 152, 1, 0, 0, 0,
		152, 159, 1, 0, 0, 0, 153, 155, 5, 90, 0, 0, 154, 156, 3, 20, 10, 0, 155,
		154, 1, 0, 0, 0, 155, 156, 1, 0, 0, 0, 156, 158, 1, 0, 0, 0, 157, 153,
		1, 0, 0, 0, 158, 161, 1, 0, 0, 0, 159, 157, 1, 0, 0, 0, 159, 160, 1, 0,
		0, 0, 160, 162, 1, 0, 0, 0, 161, 159, 1, 0, 0, 0, 162, 164, 5, 94, 0, 0,
		163, 165, 5, 90, 0, 0, 164, 163, 1, 0, 0, 0, 164, 165, 1, 0, 0, 0, 165,
		19, 1, 0, 0, 0, 166, 167, 5, 97, 0, 0, 167, 168, 5, 34, 0, 0, 168, 169,
		5, 97, 0, 0, 169, 21, 1, 0, 0, 0, 170, 171, 5, 24, 0, 0, 171, 172, 5, 97,
		0, 0, 172, 173, 5, 50, 0, 0, 173, 174, 3, 60, 30, 0, 174, 175, 5, 90, 0,
		0, 175, 197, 1, 0, 0, 0, 176, 177, 5, 32, 0, 0, 177, 179, 5, 97, 0, 0,
		178, 180, 3, 30, 15, 0, 179, 178, 1, 0, 0, 0, 179, 180, 1, 0, 0, 0, 180,
		181, 1, 0, 0, 0, 181, 182, 5, 50, 0, 0, 182, 183, 3, 60, 30, 0, 183, 184,
		5, 90, 0, 0, 184, 197, 1, 0, 0, 0, 185, 186, 5, 20, 0, 0, 186, 188, 5,
		97, 0, 0, 187, 189, 3, 30, 15, 0, 188, 187, 1, 0, 0, 0, 188, 189, 1, 0,
		0, 0, 189, 190, 1, 0, 0, 0, 190, 191, 5, 86, 0, 0, 191, 192, 3, 36, 18,
		0, 192, 193, 5, 55, 0, 0, 193, 194, 3, 60, 30, 0, 194, 195, 5, 90, 0, 0,
		195, 197, 1, 0, 0, 0, 196, 170, 1, 0, 0, 0, 196, 176, 1, 0, 0, 0, 196,
		185, 1, 0, 0, 0, 197, 23, 1, 0, 0, 0, 198, 199, 5, 33, 0, 0, 199, 200,
		5, 97, 0, 0, 200, 203, 3, 30, 15, 0, 201, 202, 5, 38, 0, 0, 202, 204, 3,
		30, 15, 0, 203, 201, 1, 0, 0, 0, 203, 204, 1, 0, 0, 0, 204, 209, 1, 0,
		0, 0, 205, 208, 3, 26, 13, 0, 206, 208, 5, 90, 0, 0, 207, 205, 1, 0, 0,
		0, 207, 206, 1, 0, 0, 0, 208, 211, 1, 0, 0, 0, 209, 207, 1, 0, 0, 0, 209,
		210, 1, 0, 0, 0, 210, 216, 1, 0, 0, 0, 211, 209, 1, 0, 0, 0, 212, 214,
		3, 38, 19, 0, 213, 215, 5, 90, 0, 0, 214, 213, 1, 0, 0, 0, 214, 215, 1,
		0, 0, 0, 215, 217, 1, 0, 0, 0, 216, 212, 1, 0, 0, 0, 216, 217, 1, 0, 0,
		0, 217, 25, 1, 0, 0, 0, 218, 219, 7, 2, 0, 0, 219, 224, 3, 60, 30, 0, 220,
		221, 7, 3, 0, 0, 221, 224, 3, 58, 29, 0, 222, 224, 3, 28, 14, 0, 223, 218,
		1, 0, 0, 0, 223, 220, 1, 0, 0, 0, 223, 222, 1, 0, 0, 0, 224, 27, 1, 0,
		0, 0, 225, 228, 5, 9, 0, 0, 226, 229, 5, 72, 0, 0, 227, 229, 3, 58, 29,
		0, 228, 226, 1, 0, 0, 0, 228, 227, 1, 0, 0, 0, 229, 29, 1, 0, 0, 0, 230,
		232, 5, 91, 0, 0, 231, 233, 3, 32, 16, 0, 232, 231, 1, 0, 0, 0, 232, 233,
		1, 0, 0, 0, 233, 234, 1, 0, 0, 0, 234, 235, 5, 92, 0, 0, 235, 31, 1, 0,
		0, 0, 236, 241, 3, 34, 17, 0, 237, 238, 5, 88, 0, 0, 238, 240, 3, 34, 17,
		0, 239, 237, 1, 0, 0, 0, 240, 243, 1, 0, 0, 0, 241, 239, 1, 0, 0, 0, 241,
		242, 1, 0, 0, 0, 242, 33, 1, 0, 0, 0, 243, 241, 1, 0, 0, 0, 244, 247, 5,
		97, 0, 0, 245, 246, 5, 86, 0, 0, 246, 248, 3, 36, 18, 0, 247, 245, 1, 0,
		0, 0, 247, 248, 1, 0, 0, 0, 248, 35, 1, 0, 0, 0, 249, 250, 7, 4, 0, 0,
		250, 37, 1, 0, 0, 0, 251, 252, 5, 93, 0, 0, 252, 253, 3, 40, 20, 0, 253,
		254, 5, 94, 0, 0, 254, 260, 1, 0, 0, 0, 255, 256, 5, 10, 0, 0, 256, 257,
		3, 40, 20, 0, 257, 258, 5, 11, 0, 0, 258, 260, 1, 0, 0, 0, 259, 251, 1,
		0, 0, 0, 259, 255, 1, 0, 0, 0, 260, 39, 1, 0, 0, 0, 261, 265, 3, 42, 21,
		0, 262, 265, 3, 44, 22, 0, 263, 265, 3, 48, 24, 0, 264, 261, 1, 0, 0, 0,
		264, 262, 1, 0, 0, 0, 264, 263, 1, 0, 0, 0, 265, 268, 1, 0, 0, 0, 266,
		264, 1, 0, 0, 0, 266, 267, 1, 0, 0, 0, 267, 270, 1, 0, 0, 0, 268, 266,
		1, 0, 0, 0, 269, 271, 3, 50, 25, 0, 270, 269, 1, 0, 0, 0, 270, 271, 1,
		0, 0, 0, 271, 286, 1, 0, 0, 0, 272, 278, 5, 90, 0, 0, 273, 277, 3, 42,
		21, 0, 274, 277, 3, 44, 22, 0, 275, 277, 3, 48, 24, 0, 276, 273, 1, 0,
		0, 0, 276, 274, 1, 0, 0, 0, 276, 275, 1, 0, 0, 0, 277, 280, 1, 0, 0, 0,
		278, 276, 1, 0, 0, 0, 278, 279, 1, 0, 0, 0, 279, 282, 1, 0, 0, 0, 280,
		278, 1, 0, 0, 0, 281, 283, 3, 50, 25, 0, 282, 281, 1, 0, 0, 0, 282, 283,
		1, 0, 0, 0, 283, 285, 1, 0, 0, 0, 284, 272, 1, 0, 0, 0, 285, 288, 1, 0,
		0, 0, 286, 284, 1, 0, 0, 0, 286, 287, 1, 0, 0, 0, 287, 41, 1, 0, 0, 0,
		288, 286, 1, 0, 0, 0, 289, 290, 5, 22, 0, 0, 290, 307, 3, 60, 30, 0, 291,
		297, 3, 38, 19, 0, 292, 295, 5, 103, 0, 0, 293, 296, 3, 38, 19, 0, 294,
		296, 3, 42, 21, 0, 295, 293, 1, 0, 0, 0, 295, 294, 1, 0, 0, 0, 296, 298,
		1, 0, 0, 0, 297, 292, 1, 0, 0, 0, 297, 298, 1, 0, 0, 0, 298, 308, 1, 0,
		0, 0, 299, 300, 5, 42, 0, 0, 300, 303, 3, 40, 20, 0, 301, 302, 5, 14, 0,
		0, 302, 304, 3, 40, 20, 0, 303, 301, 1, 0, 0, 0, 303, 304, 1, 0, 0, 0,
		304, 305, 1, 0, 0, 0, 305, 306, 5, 15, 0, 0, 306, 308, 1, 0, 0, 0, 307,
		291, 1, 0, 0, 0, 307, 299, 1, 0, 0, 0, 308, 43, 1, 0, 0, 0, 309, 314, 5,
		47, 0, 0, 310, 311, 5, 95, 0, 0, 311, 312, 3, 60, 30, 0, 312, 313, 5, 96,
		0, 0, 313, 315, 1, 0, 0, 0, 314, 310, 1, 0, 0, 0, 314, 315, 1, 0, 0, 0,
		315, 316, 1, 0, 0, 0, 316, 323, 3, 60, 30, 0, 317, 319, 3, 46, 23, 0, 318,
		320, 5, 90, 0, 0, 319, 318, 1, 0, 0, 0, 319, 320, 1, 0, 0, 0, 320, 322,
		1, 0, 0, 0, 321, 317, 1, 0, 0, 0, 322, 325, 1, 0, 0, 0, 323, 321, 1, 0,
		0, 0, 323, 324, 1, 0, 0, 0, 324, 326, 1, 0, 0, 0, 325, 323, 1, 0, 0, 0,
		326, 327, 3, 38, 19, 0, 327, 45, 1, 0, 0, 0, 328, 329, 5, 24, 0, 0, 329,
		332, 3, 60, 30, 0, 330, 332, 3, 28, 14, 0, 331, 328, 1, 0, 0, 0, 331, 330,
		1, 0, 0, 0, 332, 47, 1, 0, 0, 0, 333, 338, 3, 38, 19, 0, 334, 335, 5, 82,
		0, 0, 335, 337, 3, 38, 19, 0, 336, 334, 1, 0, 0, 0, 337, 340, 1, 0, 0,
		0, 338, 336, 1, 0, 0, 0, 338, 339, 1, 0, 0, 0, 339, 49, 1, 0, 0, 0, 340,
		338, 1, 0, 0, 0, 341, 342, 5, 45, 0, 0, 342, 344, 3, 32, 16, 0, 343, 345,
		3, 52, 26, 0, 344, 343, 1, 0, 0, 0, 344, 345, 1, 0, 0, 0, 345, 379, 1,
		0, 0, 0, 346, 362, 5, 97, 0, 0, 347, 363, 3, 64, 32, 0, 348, 350, 3, 56,
		28, 0, 349, 348, 1, 0, 0, 0, 350, 353, 1, 0, 0, 0, 351, 349, 1, 0, 0, 0,
		351, 352, 1, 0, 0, 0, 352, 358, 1, 0, 0, 0, 353, 351, 1, 0, 0, 0, 354,
		355, 5, 88, 0, 0, 355, 357, 3, 54, 27, 0, 356, 354, 1, 0, 0, 0, 357, 360,
		1, 0, 0, 0, 358, 356, 1, 0, 0, 0, 358, 359, 1, 0, 0, 0, 359, 361, 1, 0,
		0, 0, 360, 358, 1, 0, 0, 0, 361, 363, 3, 52, 26, 0, 362, 347, 1, 0, 0,
		0, 362, 351, 1, 0, 0, 0, 363, 379, 1, 0, 0, 0, 364, 365, 7, 5, 0, 0, 365,
		379, 3, 60, 30, 0, 366, 367, 7, 6, 0, 0, 367, 372, 3, 54, 27, 0, 368, 369,
		5, 88, 0, 0, 369, 371, 3, 54, 27, 0, 370, 368, 1, 0, 0, 0, 371, 374, 1,
		0, 0, 0, 372, 370, 1, 0, 0, 0, 372, 373, 1, 0, 0, 0, 373, 379, 1, 0, 0,
		0, 374, 372, 1, 0, 0, 0, 375, 379, 5, 41, 0, 0, 376, 379, 5, 37, 0, 0,
		377, 379, 5, 5, 0, 0, 378, 341, 1, 0, 0, 0, 378, 346, 1, 0, 0, 0, 378,
		364, 1, 0, 0, 0, 378, 366, 1, 0, 0, 0, 378, 375, 1, 0, 0, 0, 378, 376,
		1, 0, 0, 0, 378, 377, 1, 0, 0, 0, 379, 51, 1, 0, 0, 0, 380, 384, 5, 83,
		0, 0, 381, 382, 5, 7, 0, 0, 382, 385, 3, 60, 30, 0, 383, 385, 3, 58, 29,
		0, 384, 381, 1, 0, 0, 0, 384, 383, 1, 0, 0, 0, 385, 389, 1, 0, 0, 0, 386,
		387, 5, 84, 0, 0, 387, 389, 3, 60, 30, 0, 388, 380, 1, 0, 0, 0, 388, 386,
		1, 0, 0, 0, 389, 53, 1, 0, 0, 0, 390, 394, 5, 97, 0, 0, 391, 393, 3, 56,
		28, 0, 392, 391, 1, 0, 0, 0, 393, 396, 1, 0, 0, 0, 394, 392, 1, 0, 0, 0,
		394, 395, 1, 0, 0, 0, 395, 55, 1, 0, 0, 0, 396, 394, 1, 0, 0, 0, 397, 398,
		5, 89, 0, 0, 398, 399, 5, 97, 0, 0, 399, 57, 1, 0, 0, 0, 400, 405, 3, 60,
		30, 0, 401, 402, 5, 88, 0, 0, 402, 404, 3, 60, 30, 0, 403, 401, 1, 0, 0,
		0, 404, 407, 1, 0, 0, 0, 405, 403, 1, 0, 0, 0, 405, 406, 1, 0, 0, 0, 406,
		59, 1, 0, 0, 0, 407, 405, 1, 0, 0, 0, 408, 414, 3, 62, 31, 0, 409, 410,
		3, 66, 33, 0, 410, 411, 3, 62, 31, 0, 411, 413, 1, 0, 0, 0, 412, 409, 1,
		0, 0, 0, 413, 416, 1, 0, 0, 0, 414, 412, 1, 0, 0, 0, 414, 415, 1, 0, 0,
		0, 415, 61, 1, 0, 0, 0, 416, 414, 1, 0, 0, 0, 417, 419, 3, 68, 34, 0, 418,
		417, 1, 0, 0, 0, 419, 422, 1, 0, 0, 0, 420, 418, 1, 0, 0, 0, 420, 421,
		1, 0, 0, 0, 421, 423, 1, 0, 0, 0, 422, 420, 1, 0, 0, 0, 423, 427, 3, 72,
		36, 0, 424, 426, 3, 70, 35, 0, 425, 424, 1, 0, 0, 0, 426, 429, 1, 0, 0,
		0, 427, 425, 1, 0, 0, 0, 427, 428, 1, 0, 0, 0, 428, 63, 1, 0, 0, 0, 429,
		427, 1, 0, 0, 0, 430, 432, 5, 91, 0, 0, 431, 433, 3, 58, 29, 0, 432, 431,
		1, 0, 0, 0, 432, 433, 1, 0, 0, 0, 433, 434, 1, 0, 0, 0, 434, 435, 5, 92,
		0, 0, 435, 65, 1, 0, 0, 0, 436, 465, 5, 50, 0, 0, 437, 465, 5, 51, 0, 0,
		438, 465, 5, 52, 0, 0, 439, 465, 5, 53, 0, 0, 440, 465, 5, 55, 0, 0, 441,
		465, 5, 56, 0, 0, 442, 465, 5, 57, 0, 0, 443, 465, 5, 58, 0, 0, 444, 465,
		5, 59, 0, 0, 445, 465, 5, 60, 0, 0, 446, 465, 5, 12, 0, 0, 447, 465, 5,
		61, 0, 0, 448, 465, 5, 62, 0, 0, 449, 465, 5, 63, 0, 0, 450, 465, 5, 64,
		0, 0, 451, 465, 5, 65, 0, 0, 452, 465, 5, 66, 0, 0, 453, 465, 5, 67, 0,
		0, 454, 455, 5, 54, 0, 0, 455, 465, 7, 7, 0, 0, 456, 465, 5, 68, 0, 0,
		457, 465, 5, 69, 0, 0, 458, 465, 5, 70, 0, 0, 459, 465, 5, 71, 0, 0, 460,
		465, 5, 72, 0, 0, 461, 465, 5, 73, 0, 0, 462, 465, 5, 74, 0, 0, 463, 465,
		5, 75, 0, 0, 464, 436, 1, 0, 0, 0, 464, 437, 1, 0, 0, 0, 464, 438, 1, 0,
		0, 0, 464, 439, 1, 0, 0, 0, 464, 440, 1, 0, 0, 0, 464, 441, 1, 0, 0, 0,
		464, 442, 1, 0, 0, 0, 464, 443, 1, 0, 0, 0, 464, 444, 1, 0, 0, 0, 464,
		445, 1, 0, 0, 0, 464, 446, 1, 0, 0, 0, 464, 447, 1, 0, 0, 0, 464, 448,
		1, 0, 0, 0, 464, 449, 1, 0, 0, 0, 464, 450, 1, 0, 0, 0, 464, 451, 1, 0,
		0, 0, 464, 452, 1, 0, 0, 0, 464, 453, 1, 0, 0, 0, 464, 454, 1, 0, 0, 0,
		464, 456, 1, 0, 0, 0, 464, 457, 1, 0, 0, 0, 464, 458, 1, 0, 0, 0, 464,
		459, 1, 0, 0, 0, 464, 460, 1, 0, 0, 0, 464, 461, 1, 0, 0, 0, 464, 462,
		1, 0, 0, 0, 464, 463, 1, 0, 0, 0, 465, 67, 1, 0, 0, 0, 466, 480, 5, 54,
		0, 0, 467, 480, 5, 69, 0, 0, 468, 480, 5, 76, 0, 0, 469, 470, 7, 8, 0,
		0, 470, 471, 3, 32, 16, 0, 471, 472, 7, 0, 0, 0, 472, 480, 1, 0, 0, 0,
		473, 474, 5, 22, 0, 0, 474, 475, 3, 60, 30, 0, 475, 476, 5, 42, 0, 0, 476,
		477, 3, 60, 30, 0, 477, 478, 5, 14, 0, 0, 478, 480, 1, 0, 0, 0, 479, 466,
		1, 0, 0, 0, 479, 467, 1, 0, 0, 0, 479, 468, 1, 0, 0, 0, 479, 469, 1, 0,
		0, 0, 479, 473, 1, 0, 0, 0, 480, 69, 1, 0, 0, 0, 481, 492, 5, 78, 0, 0,
		482, 492, 5, 77, 0, 0, 483, 484, 5, 89, 0, 0, 484, 492, 5, 97, 0, 0, 485,
		486, 5, 95, 0, 0, 486, 487, 3, 60, 30, 0, 487, 488, 5, 81, 0, 0, 488, 489,
		3, 60, 30, 0, 489, 490, 5, 96, 0, 0, 490, 492, 1, 0, 0, 0, 491, 481, 1,
		0, 0, 0, 491, 482, 1, 0, 0, 0, 491, 483, 1, 0, 0, 0, 491, 485, 1, 0, 0,
		0, 492, 71, 1, 0, 0, 0, 493, 495, 5, 97, 0, 0, 494, 496, 3, 64, 32, 0,
		495, 494, 1, 0, 0, 0, 495, 496, 1, 0, 0, 0, 496, 523, 1, 0, 0, 0, 497,
		523, 5, 98, 0, 0, 498, 523, 5, 43, 0, 0, 499, 523, 5, 17, 0, 0, 500, 523,
		5, 30, 0, 0, 501, 523, 5, 79, 0, 0, 502, 523, 5, 80, 0, 0, 503, 523, 5,
		27, 0, 0, 504, 505, 5, 91, 0, 0, 505, 506, 3, 60, 30, 0, 506, 507, 5, 92,
		0, 0, 507, 523, 1, 0, 0, 0, 508, 509, 5, 85, 0, 0, 509, 510, 3, 60, 30,
		0, 510, 511, 5, 85, 0, 0, 511, 523, 1, 0, 0, 0, 512, 514, 5, 93, 0, 0,
		513, 515, 3, 58, 29, 0, 514, 513, 1, 0, 0, 0, 514, 515, 1, 0, 0, 0, 515,
		516, 1, 0, 0, 0, 516, 523, 5, 94, 0, 0, 517, 518, 7, 9, 0, 0, 518, 519,
		5, 91, 0, 0, 519, 520, 3, 60, 30, 0, 520, 521, 5, 92, 0, 0, 521, 523, 1,
		0, 0, 0, 522, 493, 1, 0, 0, 0, 522, 497, 1, 0, 0, 0, 522, 498, 1, 0, 0,
		0, 522, 499, 1, 0, 0, 0, 522, 500, 1, 0, 0, 0, 522, 501, 1, 0, 0, 0, 522,
		502, 1, 0, 0, 0, 522, 503, 1, 0, 0, 0, 522, 504, 1, 0, 0, 0, 522, 508,
		1, 0, 0, 0, 522, 512, 1, 0, 0, 0, 522, 517, 1, 0, 0, 0, 523, 73, 1, 0,
		0, 0, 62, 77, 87, 89, 95, 99, 114, 124, 135, 151, 155, 159, 164, 179, 188,
		196, 203, 207, 209, 214, 216, 223, 228, 232, 241, 247, 259, 264, 266, 270,
		276, 278, 282, 286, 295, 297, 303, 307, 314, 319, 323, 331, 338, 344, 351,
		358, 362, 372, 378, 384, 388, 394, 405, 414, 420, 427, 432, 464, 479, 491,
		495, 514, 522,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// SetVerifyParserInit initializes any static state used to implement SetVerifyParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewSetVerifyParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func SetVerifyParserInit() {
	staticData := &SetVerifyParserStaticData
	staticData.once.Do(setverifyParserInit)
}

// NewSetVerifyParser produces a new parser instance for the optional input antlr.TokenStream.
func NewSetVerifyParser(input antlr.TokenStream) *SetVerifyParser {
	SetVerifyParserInit()
	this := new(SetVerifyParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &SetVerifyParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "SetVerify.g4"

	return this
}

// SetVerifyParser tokens.
const (
	SetVerifyParserEOF             = antlr.TokenEOF
	SetVerifyParserASSERT          = 1
	SetVerifyParserASSUME          = 2
	SetVerifyParserAXIOM           = 3
	SetVerifyParserBOOLEAN         = 4
	SetVerifyParserBREAK           = 5
	SetVerifyParserCARD            = 6
	SetVerifyParserCHOOSE          = 7
	SetVerifyParserCONST           = 8
	SetVerifyParserDECREASES       = 9
	SetVerifyParserDO              = 10
	SetVerifyParserDONE            = 11
	SetVerifyParserDVD             = 12
	SetVerifyParserELEMENT         = 13
	SetVerifyParserELSE            = 14
	SetVerifyParserEND             = 15
	SetVerifyParserENSURES         = 16
	SetVerifyParserFALSE           = 17
	SetVerifyParserFIELD           = 18
	SetVerifyParserFIN             = 19
	SetVerifyParserFUNCTION        = 20
	SetVerifyParserHAVOC           = 21
	SetVerifyParserIF              = 22
	SetVerifyParserINTEGER         = 23
	SetVerifyParserINVARIANT       = 24
	SetVerifyParserLEMMA           = 25
	SetVerifyParserMAINTAINS       = 26
	SetVerifyParserMAXC            = 27
	SetVerifyParserMODIFIES        = 28
	SetVerifyParserNEW             = 29
	SetVerifyParserNULL            = 30
	SetVerifyParserOLD             = 31
	SetVerifyParserPREDICATE       = 32
	SetVerifyParserPROCEDURE       = 33
	SetVerifyParserREFINES         = 34
	SetVerifyParserRELATION        = 35
	SetVerifyParserREQUIRES        = 36
	SetVerifyParserRETURN          = 37
	SetVerifyParserRETURNS         = 38
	SetVerifyParserSET             = 39
	SetVerifyParserSIMULATION      = 40
	SetVerifyParserSKIP_           = 41
	SetVerifyParserTHEN            = 42
	SetVerifyParserTRUE            = 43
	SetVerifyParserUNIVERSE        = 44
	SetVerifyParserVAR             = 45
	SetVerifyParserVIA             = 46
	SetVerifyParserWHILE           = 47
	SetVerifyParserFORALL          = 48
	SetVerifyParserEXISTS          = 49
	SetVerifyParserIFF             = 50
	SetVerifyParserIMPLIES         = 51
	SetVerifyParserOR              = 52
	SetVerifyParserAND             = 53
	SetVerifyParserNOT             = 54
	SetVerifyParserEQ              = 55
	SetVerifyParserNE              = 56
	SetVerifyParserLT              = 57
	SetVerifyParserLE              = 58
	SetVerifyParserGT              = 59
	SetVerifyParserGE              = 60
	SetVerifyParserSUBSET          = 61
	SetVerifyParserPROPER_SUBSET   = 62
	SetVerifyParserSUPERSET        = 63
	SetVerifyParserPROPER_SUPERSET = 64
	SetVerifyParserNOT_SUBSET      = 65
	SetVerifyParserIN              = 66
	SetVerifyParserNOT_IN          = 67
	SetVerifyParserPLUS            = 68
	SetVerifyParserMINUS           = 69
	SetVerifyParserUNION           = 70
	SetVerifyParserSETMINUS        = 71
	SetVerifyParserSTAR            = 72
	SetVerifyParserINTER           = 73
	SetVerifyParserDIV             = 74
	SetVerifyParserMOD             = 75
	SetVerifyParserTILDE           = 76
	SetVerifyParserCOMPLEMENT      = 77
	SetVerifyParserPRIME           = 78
	SetVerifyParserEMPTY           = 79
	SetVerifyParserUNIV            = 80
	SetVerifyParserMAPS_TO         = 81
	SetVerifyParserBOX             = 82
	SetVerifyParserASSIGN          = 83
	SetVerifyParserSUCH_THAT       = 84
	SetVerifyParserBAR             = 85
	SetVerifyParserCOLON           = 86
	SetVerifyParserCOLONS          = 87
	SetVerifyParserCOMMA           = 88
	SetVerifyParserDOT             = 89
	SetVerifyParserSEMI            = 90
	SetVerifyParserLPAREN          = 91
	SetVerifyParserRPAREN          = 92
	SetVerifyParserLBRACE          = 93
	SetVerifyParserRBRACE          = 94
	SetVerifyParserLBRACKET        = 95
	SetVerifyParserRBRACKET        = 96
	SetVerifyParserNAME            = 97
	SetVerifyParserNUMBER          = 98
	SetVerifyParserLINE_COMMENT    = 99
	SetVerifyParserBLOCK_COMMENT   = 100
	SetVerifyParserSPACE           = 101
	SetVerifyParserUNKNOWN         = 102
	SetVerifyParserBLOCK_ELSE      = 103
)

// SetVerifyParser rules.
const (
	SetVerifyParserRULE_program      = 0
	SetVerifyParserRULE_formula      = 1
	SetVerifyParserRULE_expression   = 2
	SetVerifyParserRULE_declaration  = 3
	SetVerifyParserRULE_state        = 4
	SetVerifyParserRULE_constant     = 5
	SetVerifyParserRULE_axiom        = 6
	SetVerifyParserRULE_lemma        = 7
	SetVerifyParserRULE_universe     = 8
	SetVerifyParserRULE_simulation   = 9
	SetVerifyParserRULE_refinement   = 10
	SetVerifyParserRULE_definition   = 11
	SetVerifyParserRULE_procedure    = 12
	SetVerifyParserRULE_clause       = 13
	SetVerifyParserRULE_ranking      = 14
	SetVerifyParserRULE_parameters   = 15
	SetVerifyParserRULE_binders      = 16
	SetVerifyParserRULE_binder       = 17
	SetVerifyParserRULE_typeName     = 18
	SetVerifyParserRULE_block        = 19
	SetVerifyParserRULE_statements   = 20
	SetVerifyParserRULE_conditional  = 21
	SetVerifyParserRULE_loop         = 22
	SetVerifyParserRULE_loopClause   = 23
	SetVerifyParserRULE_alternatives = 24
	SetVerifyParserRULE_simple       = 25
	SetVerifyParserRULE_update       = 26
	SetVerifyParserRULE_target       = 27
	SetVerifyParserRULE_selector     = 28
	SetVerifyParserRULE_exprs        = 29
	SetVerifyParserRULE_expr         = 30
	SetVerifyParserRULE_operand      = 31
	SetVerifyParserRULE_arguments    = 32
	SetVerifyParserRULE_operator     = 33
	SetVerifyParserRULE_prefix       = 34
	SetVerifyParserRULE_suffix       = 35
	SetVerifyParserRULE_primary      = 36
)

// IProgramContext is an interface to support dynamic dispatch.
type IProgramContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext

	// IsProgramContext differentiates from other interfaces.
	IsProgramContext()
}

type ProgramContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProgramContext() *ProgramContext {
	var p = new(ProgramContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_program
	return p
}

func InitEmptyProgramContext(p *ProgramContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_program
}

func (*ProgramContext) IsProgramContext() {}

func NewProgramContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProgramContext {
	var p = new(ProgramContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_program

	return p
}

func (s *ProgramContext) GetParser() antlr.Parser { return s.parser }

func (s *ProgramContext) EOF() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserEOF, 0)
}

func (s *ProgramContext) AllDeclaration() []IDeclarationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclarationContext); ok {
			len++
		}
	}

	tst := make([]IDeclarationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclarationContext); ok {
			tst[i] = t.(IDeclarationContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Declaration(i int) IDeclarationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *ProgramContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProgramContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Program() (localctx IProgramContext) {
	localctx = NewProgramContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, SetVerifyParserRULE_program)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(77)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&53889006305544) != 0 {
		{
			p.SetState(74)
			p.Declaration()
		}

		p.SetState(79)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(80)
		p.Match(SetVerifyParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFormulaContext is an interface to support dynamic dispatch.
type IFormulaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expr() IExprContext
	EOF() antlr.TerminalNode
	AllUniverse() []IUniverseContext
	Universe(i int) IUniverseContext
	AllVAR() []antlr.TerminalNode
	VAR(i int) antlr.TerminalNode
	AllBinders() []IBindersContext
	Binders(i int) IBindersContext
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode
	DOT() antlr.TerminalNode
	COLONS() antlr.TerminalNode

	// IsFormulaContext differentiates from other interfaces.
	IsFormulaContext()
}

type FormulaContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFormulaContext() *FormulaContext {
	var p = new(FormulaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_formula
	return p
}

func InitEmptyFormulaContext(p *FormulaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_formula
}

func (*FormulaContext) IsFormulaContext() {}

func NewFormulaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormulaContext {
	var p = new(FormulaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_formula

	return p
}

func (s *FormulaContext) GetParser() antlr.Parser { return s.parser }

func (s *FormulaContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *FormulaContext) EOF() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserEOF, 0)
}

func (s *FormulaContext) AllUniverse() []IUniverseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IUniverseContext); ok {
			len++
		}
	}

	tst := make([]IUniverseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IUniverseContext); ok {
			tst[i] = t.(IUniverseContext)
			i++
		}
	}

	return tst
}

func (s *FormulaContext) Universe(i int) IUniverseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUniverseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUniverseContext)
}

func (s *FormulaContext) AllVAR() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserVAR)
}

func (s *FormulaContext) VAR(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserVAR, i)
}

func (s *FormulaContext) AllBinders() []IBindersContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBindersContext); ok {
			len++
		}
	}

	tst := make([]IBindersContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBindersContext); ok {
			tst[i] = t.(IBindersContext)
			i++
		}
	}

	return tst
}

func (s *FormulaContext) Binders(i int) IBindersContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindersContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindersContext)
}

func (s *FormulaContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserSEMI)
}

func (s *FormulaContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSEMI, i)
}

func (s *FormulaContext) DOT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserDOT, 0)
}

func (s *FormulaContext) COLONS() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCOLONS, 0)
}

func (s *FormulaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormulaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Formula() (localctx IFormulaContext) {
	localctx = NewFormulaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, SetVerifyParserRULE_formula)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(89)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SetVerifyParserUNIVERSE || _la == SetVerifyParserVAR {
		p.SetState(87)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SetVerifyParserUNIVERSE:
			{
				p.SetState(82)
				p.Universe()
			}

		case SetVerifyParserVAR:
			{
				p.SetState(83)
				p.Match(SetVerifyParserVAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(84)
				p.Binders()
			}
			{
				p.SetState(85)
				p.Match(SetVerifyParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(91)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(95)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 3, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(92)
			p.Binders()
		}
		{
			p.SetState(93)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SetVerifyParserCOLONS || _la == SetVerifyParserDOT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	{
		p.SetState(97)
		p.Expr()
	}
	p.SetState(99)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SetVerifyParserSEMI {
		{
			p.SetState(98)
			p.Match(SetVerifyParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(101)
		p.Match(SetVerifyParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expr() IExprContext
	EOF() antlr.TerminalNode

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ExpressionContext) EOF() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserEOF, 0)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, SetVerifyParserRULE_expression)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(103)
		p.Expr()
	}
	{
		p.SetState(104)
		p.Match(SetVerifyParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	State() IStateContext
	Constant() IConstantContext
	Axiom() IAxiomContext
	Definition() IDefinitionContext
	Lemma() ILemmaContext
	Universe() IUniverseContext
	Procedure() IProcedureContext
	Simulation() ISimulationContext

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) State() IStateContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStateContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStateContext)
}

func (s *DeclarationContext) Constant() IConstantContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConstantContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConstantContext)
}

func (s *DeclarationContext) Axiom() IAxiomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAxiomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAxiomContext)
}

func (s *DeclarationContext) Definition() IDefinitionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDefinitionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDefinitionContext)
}

func (s *DeclarationContext) Lemma() ILemmaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILemmaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILemmaContext)
}

func (s *DeclarationContext) Universe() IUniverseContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUniverseContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUniverseContext)
}

func (s *DeclarationContext) Procedure() IProcedureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcedureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProcedureContext)
}

func (s *DeclarationContext) Simulation() ISimulationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISimulationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISimulationContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, SetVerifyParserRULE_declaration)
	p.SetState(114)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserFIELD, SetVerifyParserVAR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(106)
			p.State()
		}

	case SetVerifyParserCONST:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(107)
			p.Constant()
		}

	case SetVerifyParserAXIOM:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(108)
			p.Axiom()
		}

	case SetVerifyParserFUNCTION, SetVerifyParserINVARIANT, SetVerifyParserPREDICATE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(109)
			p.Definition()
		}

	case SetVerifyParserLEMMA:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(110)
			p.Lemma()
		}

	case SetVerifyParserUNIVERSE:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(111)
			p.Universe()
		}

	case SetVerifyParserPROCEDURE:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(112)
			p.Procedure()
		}

	case SetVerifyParserSIMULATION:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(113)
			p.Simulation()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStateContext is an interface to support dynamic dispatch.
type IStateContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Binders() IBindersContext
	SEMI() antlr.TerminalNode
	VAR() antlr.TerminalNode
	FIELD() antlr.TerminalNode

	// IsStateContext differentiates from other interfaces.
	IsStateContext()
}

type StateContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStateContext() *StateContext {
	var p = new(StateContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_state
	return p
}

func InitEmptyStateContext(p *StateContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_state
}

func (*StateContext) IsStateContext() {}

func NewStateContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StateContext {
	var p = new(StateContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_state

	return p
}

func (s *StateContext) GetParser() antlr.Parser { return s.parser }

func (s *StateContext) Binders() IBindersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindersContext)
}

func (s *StateContext) SEMI() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSEMI, 0)
}

func (s *StateContext) VAR() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserVAR, 0)
}

func (s *StateContext) FIELD() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserFIELD, 0)
}

func (s *StateContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StateContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) State() (localctx IStateContext) {
	localctx = NewStateContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, SetVerifyParserRULE_state)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(116)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SetVerifyParserFIELD || _la == SetVerifyParserVAR) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(117)
		p.Binders()
	}
	{
		p.SetState(118)
		p.Match(SetVerifyParserSEMI)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IConstantContext is an interface to support dynamic dispatch.
type IConstantContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CONST() antlr.TerminalNode
	Binders() IBindersContext
	SEMI() antlr.TerminalNode
	EQ() antlr.TerminalNode
	Expr() IExprContext

	// IsConstantContext differentiates from other interfaces.
	IsConstantContext()
}

type ConstantContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConstantContext() *ConstantContext {
	var p = new(ConstantContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_constant
	return p
}

func InitEmptyConstantContext(p *ConstantContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_constant
}

func (*ConstantContext) IsConstantContext() {}

func NewConstantContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConstantContext {
	var p = new(ConstantContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_constant

	return p
}

func (s *ConstantContext) GetParser() antlr.Parser { return s.parser }

func (s *ConstantContext) CONST() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCONST, 0)
}

func (s *ConstantContext) Binders() IBindersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindersContext)
}

func (s *ConstantContext) SEMI() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSEMI, 0)
}

func (s *ConstantContext) EQ() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserEQ, 0)
}

func (s *ConstantContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ConstantContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstantContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Constant() (localctx IConstantContext) {
	localctx = NewConstantContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, SetVerifyParserRULE_constant)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(120)
		p.Match(SetVerifyParserCONST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(121)
		p.Binders()
	}
	p.SetState(124)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SetVerifyParserEQ {
		{
			p.SetState(122)
			p.Match(SetVerifyParserEQ)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(123)
			p.Expr()
		}

	}
	{
		p.SetState(126)
		p.Match(SetVerifyParserSEMI)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAxiomContext is an interface to support dynamic dispatch.
type IAxiomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AXIOM() antlr.TerminalNode
	Expr() IExprContext
	SEMI() antlr.TerminalNode

	// IsAxiomContext differentiates from other interfaces.
	IsAxiomContext()
}

type AxiomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAxiomContext() *AxiomContext {
	var p = new(AxiomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_axiom
	return p
}

func InitEmptyAxiomContext(p *AxiomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_axiom
}

func (*AxiomContext) IsAxiomContext() {}

func NewAxiomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AxiomContext {
	var p = new(AxiomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_axiom

	return p
}

func (s *AxiomContext) GetParser() antlr.Parser { return s.parser }

func (s *AxiomContext) AXIOM() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserAXIOM, 0)
}

func (s *AxiomContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *AxiomContext) SEMI() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSEMI, 0)
}

func (s *AxiomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AxiomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Axiom() (localctx IAxiomContext) {
	localctx = NewAxiomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, SetVerifyParserRULE_axiom)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(128)
		p.Match(SetVerifyParserAXIOM)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(129)
		p.Expr()
	}
	{
		p.SetState(130)
		p.Match(SetVerifyParserSEMI)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILemmaContext is an interface to support dynamic dispatch.
type ILemmaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LEMMA() antlr.TerminalNode
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Expr() IExprContext
	SEMI() antlr.TerminalNode
	Parameters() IParametersContext

	// IsLemmaContext differentiates from other interfaces.
	IsLemmaContext()
}

type LemmaContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLemmaContext() *LemmaContext {
	var p = new(LemmaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_lemma
	return p
}

func InitEmptyLemmaContext(p *LemmaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_lemma
}

func (*LemmaContext) IsLemmaContext() {}

func NewLemmaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LemmaContext {
	var p = new(LemmaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_lemma

	return p
}

func (s *LemmaContext) GetParser() antlr.Parser { return s.parser }

func (s *LemmaContext) LEMMA() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserLEMMA, 0)
}

func (s *LemmaContext) NAME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, 0)
}

func (s *LemmaContext) COLON() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCOLON, 0)
}

func (s *LemmaContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *LemmaContext) SEMI() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSEMI, 0)
}

func (s *LemmaContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *LemmaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LemmaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Lemma() (localctx ILemmaContext) {
	localctx = NewLemmaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, SetVerifyParserRULE_lemma)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(132)
		p.Match(SetVerifyParserLEMMA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(133)
		p.Match(SetVerifyParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(135)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SetVerifyParserLPAREN {
		{
			p.SetState(134)
			p.Parameters()
		}

	}
	{
		p.SetState(137)
		p.Match(SetVerifyParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(138)
		p.Expr()
	}
	{
		p.SetState(139)
		p.Match(SetVerifyParserSEMI)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IUniverseContext is an interface to support dynamic dispatch.
type IUniverseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	UNIVERSE() antlr.TerminalNode
	NAME() antlr.TerminalNode
	SEMI() antlr.TerminalNode

	// IsUniverseContext differentiates from other interfaces.
	IsUniverseContext()
}

type UniverseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUniverseContext() *UniverseContext {
	var p = new(UniverseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_universe
	return p
}

func InitEmptyUniverseContext(p *UniverseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_universe
}

func (*UniverseContext) IsUniverseContext() {}

func NewUniverseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UniverseContext {
	var p = new(UniverseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_universe

	return p
}

func (s *UniverseContext) GetParser() antlr.Parser { return s.parser }

func (s *UniverseContext) UNIVERSE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserUNIVERSE, 0)
}

func (s *UniverseContext) NAME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, 0)
}

func (s *UniverseContext) SEMI() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSEMI, 0)
}

func (s *UniverseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UniverseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Universe() (localctx IUniverseContext) {
	localctx = NewUniverseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, SetVerifyParserRULE_universe)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(141)
		p.Match(SetVerifyParserUNIVERSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(142)
		p.Match(SetVerifyParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(143)
		p.Match(SetVerifyParserSEMI)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISimulationContext is an interface to support dynamic dispatch.
type ISimulationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SIMULATION() antlr.TerminalNode
	NAME() antlr.TerminalNode
	VIA() antlr.TerminalNode
	Expr() IExprContext
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllRefinement() []IRefinementContext
	Refinement(i int) IRefinementContext
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode

	// IsSimulationContext differentiates from other interfaces.
	IsSimulationContext()
}

type SimulationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySimulationContext() *SimulationContext {
	var p = new(SimulationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_simulation
	return p
}

func InitEmptySimulationContext(p *SimulationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_simulation
}

func (*SimulationContext) IsSimulationContext() {}

func NewSimulationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SimulationContext {
	var p = new(SimulationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_simulation

	return p
}

func (s *SimulationContext) GetParser() antlr.Parser { return s.parser }

func (s *SimulationContext) SIMULATION() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSIMULATION, 0)
}

func (s *SimulationContext) NAME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, 0)
}

func (s *SimulationContext) VIA() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserVIA, 0)
}

func (s *SimulationContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *SimulationContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserLBRACE, 0)
}

func (s *SimulationContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserRBRACE, 0)
}

func (s *SimulationContext) AllRefinement() []IRefinementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRefinementContext); ok {
			len++
		}
	}

	tst := make([]IRefinementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRefinementContext); ok {
			tst[i] = t.(IRefinementContext)
			i++
		}
	}

	return tst
}

func (s *SimulationContext) Refinement(i int) IRefinementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRefinementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRefinementContext)
}

func (s *SimulationContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserSEMI)
}

func (s *SimulationContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSEMI, i)
}

func (s *SimulationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SimulationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Simulation() (localctx ISimulationContext) {
	localctx = NewSimulationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, SetVerifyParserRULE_simulation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(145)
		p.Match(SetVerifyParserSIMULATION)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(146)
		p.Match(SetVerifyParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(147)
		p.Match(SetVerifyParserVIA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(148)
		p.Expr()
	}
	{
		p.SetState(149)
		p.Match(SetVerifyParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(151)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SetVerifyParserNAME {
		{
			p.SetState(150)
			p.Refinement()
		}

	}
	p.SetState(159)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SetVerifyParserSEMI {
		{
			p.SetState(153)
			p.Match(SetVerifyParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(155)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SetVerifyParserNAME {
			{
				p.SetState(154)
				p.Refinement()
			}

		}

		p.SetState(161)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(162)
		p.Match(SetVerifyParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(164)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SetVerifyParserSEMI {
		{
			p.SetState(163)
			p.Match(SetVerifyParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRefinementContext is an interface to support dynamic dispatch.
type IRefinementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	REFINES() antlr.TerminalNode

	// IsRefinementContext differentiates from other interfaces.
	IsRefinementContext()
}

type RefinementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRefinementContext() *RefinementContext {
	var p = new(RefinementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_refinement
	return p
}

func InitEmptyRefinementContext(p *RefinementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_refinement
}

func (*RefinementContext) IsRefinementContext() {}

func NewRefinementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RefinementContext {
	var p = new(RefinementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_refinement

	return p
}

func (s *RefinementContext) GetParser() antlr.Parser { return s.parser }

func (s *RefinementContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserNAME)
}

func (s *RefinementContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, i)
}

func (s *RefinementContext) REFINES() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserREFINES, 0)
}

func (s *RefinementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RefinementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Refinement() (localctx IRefinementContext) {
	localctx = NewRefinementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, SetVerifyParserRULE_refinement)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(166)
		p.Match(SetVerifyParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(167)
		p.Match(SetVerifyParserREFINES)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(168)
		p.Match(SetVerifyParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDefinitionContext is an interface to support dynamic dispatch.
type IDefinitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INVARIANT() antlr.TerminalNode
	NAME() antlr.TerminalNode
	IFF() antlr.TerminalNode
	Expr() IExprContext
	SEMI() antlr.TerminalNode
	PREDICATE() antlr.TerminalNode
	Parameters() IParametersContext
	FUNCTION() antlr.TerminalNode
	COLON() antlr.TerminalNode
	TypeName() ITypeNameContext
	EQ() antlr.TerminalNode

	// IsDefinitionContext differentiates from other interfaces.
	IsDefinitionContext()
}

type DefinitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDefinitionContext() *DefinitionContext {
	var p = new(DefinitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_definition
	return p
}

func InitEmptyDefinitionContext(p *DefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_definition
}

func (*DefinitionContext) IsDefinitionContext() {}

func NewDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DefinitionContext {
	var p = new(DefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_definition

	return p
}

func (s *DefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *DefinitionContext) INVARIANT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserINVARIANT, 0)
}

func (s *DefinitionContext) NAME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, 0)
}

func (s *DefinitionContext) IFF() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserIFF, 0)
}

func (s *DefinitionContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *DefinitionContext) SEMI() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSEMI, 0)
}

func (s *DefinitionContext) PREDICATE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserPREDICATE, 0)
}

func (s *DefinitionContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *DefinitionContext) FUNCTION() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserFUNCTION, 0)
}

func (s *DefinitionContext) COLON() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCOLON, 0)
}

func (s *DefinitionContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *DefinitionContext) EQ() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserEQ, 0)
}

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Definition() (localctx IDefinitionContext) {
	localctx = NewDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, SetVerifyParserRULE_definition)
	var _la int

	p.SetState(196)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserINVARIANT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(170)
			p.Match(SetVerifyParserINVARIANT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(171)
			p.Match(SetVerifyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(172)
			p.Match(SetVerifyParserIFF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(173)
			p.Expr()
		}
		{
			p.SetState(174)
			p.Match(SetVerifyParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserPREDICATE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(176)
			p.Match(SetVerifyParserPREDICATE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(177)
			p.Match(SetVerifyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(179)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SetVerifyParserLPAREN {
			{
				p.SetState(178)
				p.Parameters()
			}

		}
		{
			p.SetState(181)
			p.Match(SetVerifyParserIFF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(182)
			p.Expr()
		}
		{
			p.SetState(183)
			p.Match(SetVerifyParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserFUNCTION:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(185)
			p.Match(SetVerifyParserFUNCTION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(186)
			p.Match(SetVerifyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(188)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SetVerifyParserLPAREN {
			{
				p.SetState(187)
				p.Parameters()
			}

		}
		{
			p.SetState(190)
			p.Match(SetVerifyParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(191)
			p.TypeName()
		}
		{
			p.SetState(192)
			p.Match(SetVerifyParserEQ)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(193)
			p.Expr()
		}
		{
			p.SetState(194)
			p.Match(SetVerifyParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IProcedureContext is an interface to support dynamic dispatch.
type IProcedureContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PROCEDURE() antlr.TerminalNode
	NAME() antlr.TerminalNode
	AllParameters() []IParametersContext
	Parameters(i int) IParametersContext
	RETURNS() antlr.TerminalNode
	AllClause() []IClauseContext
	Clause(i int) IClauseContext
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode
	Block() IBlockContext

	// IsProcedureContext differentiates from other interfaces.
	IsProcedureContext()
}

type ProcedureContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProcedureContext() *ProcedureContext {
	var p = new(ProcedureContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_procedure
	return p
}

func InitEmptyProcedureContext(p *ProcedureContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_procedure
}

func (*ProcedureContext) IsProcedureContext() {}

func NewProcedureContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProcedureContext {
	var p = new(ProcedureContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_procedure

	return p
}

func (s *ProcedureContext) GetParser() antlr.Parser { return s.parser }

func (s *ProcedureContext) PROCEDURE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserPROCEDURE, 0)
}

func (s *ProcedureContext) NAME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, 0)
}

func (s *ProcedureContext) AllParameters() []IParametersContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParametersContext); ok {
			len++
		}
	}

	tst := make([]IParametersContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParametersContext); ok {
			tst[i] = t.(IParametersContext)
			i++
		}
	}

	return tst
}

func (s *ProcedureContext) Parameters(i int) IParametersContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *ProcedureContext) RETURNS() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserRETURNS, 0)
}

func (s *ProcedureContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *ProcedureContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClauseContext)
}

func (s *ProcedureContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserSEMI)
}

func (s *ProcedureContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSEMI, i)
}

func (s *ProcedureContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ProcedureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProcedureContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Procedure() (localctx IProcedureContext) {
	localctx = NewProcedureContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, SetVerifyParserRULE_procedure)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(198)
		p.Match(SetVerifyParserPROCEDURE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(199)
		p.Match(SetVerifyParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(200)
		p.Parameters()
	}
	p.SetState(203)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SetVerifyParserRETURNS {
		{
			p.SetState(201)
			p.Match(SetVerifyParserRETURNS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(202)
			p.Parameters()
		}

	}
	p.SetState(209)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&69055087104) != 0) || _la == SetVerifyParserSEMI {
		p.SetState(207)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SetVerifyParserDECREASES, SetVerifyParserENSURES, SetVerifyParserMAINTAINS, SetVerifyParserMODIFIES, SetVerifyParserREQUIRES:
			{
				p.SetState(205)
				p.Clause()
			}

		case SetVerifyParserSEMI:
			{
				p.SetState(206)
				p.Match(SetVerifyParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(211)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(216)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SetVerifyParserDO || _la == SetVerifyParserLBRACE {
		{
			p.SetState(212)
			p.Block()
		}
		p.SetState(214)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SetVerifyParserSEMI {
			{
				p.SetState(213)
				p.Match(SetVerifyParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IClauseContext is an interface to support dynamic dispatch.
type IClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expr() IExprContext
	REQUIRES() antlr.TerminalNode
	ENSURES() antlr.TerminalNode
	Exprs() IExprsContext
	MAINTAINS() antlr.TerminalNode
	MODIFIES() antlr.TerminalNode
	Ranking() IRankingContext

	// IsClauseContext differentiates from other interfaces.
	IsClauseContext()
}

type ClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyClauseContext() *ClauseContext {
	var p = new(ClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_clause
	return p
}

func InitEmptyClauseContext(p *ClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_clause
}

func (*ClauseContext) IsClauseContext() {}

func NewClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClauseContext {
	var p = new(ClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_clause

	return p
}

func (s *ClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *ClauseContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ClauseContext) REQUIRES() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserREQUIRES, 0)
}

func (s *ClauseContext) ENSURES() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserENSURES, 0)
}

func (s *ClauseContext) Exprs() IExprsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprsContext)
}

func (s *ClauseContext) MAINTAINS() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserMAINTAINS, 0)
}

func (s *ClauseContext) MODIFIES() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserMODIFIES, 0)
}

func (s *ClauseContext) Ranking() IRankingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRankingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRankingContext)
}

func (s *ClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Clause() (localctx IClauseContext) {
	localctx = NewClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, SetVerifyParserRULE_clause)
	var _la int

	p.SetState(223)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserENSURES, SetVerifyParserREQUIRES:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(218)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SetVerifyParserENSURES || _la == SetVerifyParserREQUIRES) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(219)
			p.Expr()
		}

	case SetVerifyParserMAINTAINS, SetVerifyParserMODIFIES:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(220)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SetVerifyParserMAINTAINS || _la == SetVerifyParserMODIFIES) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(221)
			p.Exprs()
		}

	case SetVerifyParserDECREASES:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(222)
			p.Ranking()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRankingContext is an interface to support dynamic dispatch.
type IRankingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DECREASES() antlr.TerminalNode
	STAR() antlr.TerminalNode
	Exprs() IExprsContext

	// IsRankingContext differentiates from other interfaces.
	IsRankingContext()
}

type RankingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRankingContext() *RankingContext {
	var p = new(RankingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_ranking
	return p
}

func InitEmptyRankingContext(p *RankingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_ranking
}

func (*RankingContext) IsRankingContext() {}

func NewRankingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RankingContext {
	var p = new(RankingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_ranking

	return p
}

func (s *RankingContext) GetParser() antlr.Parser { return s.parser }

func (s *RankingContext) DECREASES() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserDECREASES, 0)
}

func (s *RankingContext) STAR() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSTAR, 0)
}

func (s *RankingContext) Exprs() IExprsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprsContext)
}

func (s *RankingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RankingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Ranking() (localctx IRankingContext) {
	localctx = NewRankingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, SetVerifyParserRULE_ranking)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(225)
		p.Match(SetVerifyParserDECREASES)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(228)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserSTAR:
		{
			p.SetState(226)
			p.Match(SetVerifyParserSTAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserCARD, SetVerifyParserFALSE, SetVerifyParserFIN, SetVerifyParserIF, SetVerifyParserMAXC, SetVerifyParserNULL, SetVerifyParserOLD, SetVerifyParserTRUE, SetVerifyParserFORALL, SetVerifyParserEXISTS, SetVerifyParserNOT, SetVerifyParserMINUS, SetVerifyParserTILDE, SetVerifyParserEMPTY, SetVerifyParserUNIV, SetVerifyParserBAR, SetVerifyParserLPAREN, SetVerifyParserLBRACE, SetVerifyParserNAME, SetVerifyParserNUMBER:
		{
			p.SetState(227)
			p.Exprs()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IParametersContext is an interface to support dynamic dispatch.
type IParametersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Binders() IBindersContext

	// IsParametersContext differentiates from other interfaces.
	IsParametersContext()
}

type ParametersContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParametersContext() *ParametersContext {
	var p = new(ParametersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_parameters
	return p
}

func InitEmptyParametersContext(p *ParametersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_parameters
}

func (*ParametersContext) IsParametersContext() {}

func NewParametersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParametersContext {
	var p = new(ParametersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_parameters

	return p
}

func (s *ParametersContext) GetParser() antlr.Parser { return s.parser }

func (s *ParametersContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserLPAREN, 0)
}

func (s *ParametersContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserRPAREN, 0)
}

func (s *ParametersContext) Binders() IBindersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindersContext)
}

func (s *ParametersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParametersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Parameters() (localctx IParametersContext) {
	localctx = NewParametersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, SetVerifyParserRULE_parameters)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(230)
		p.Match(SetVerifyParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(232)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SetVerifyParserNAME {
		{
			p.SetState(231)
			p.Binders()
		}

	}
	{
		p.SetState(234)
		p.Match(SetVerifyParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBindersContext is an interface to support dynamic dispatch.
type IBindersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllBinder() []IBinderContext
	Binder(i int) IBinderContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsBindersContext differentiates from other interfaces.
	IsBindersContext()
}

type BindersContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBindersContext() *BindersContext {
	var p = new(BindersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_binders
	return p
}

func InitEmptyBindersContext(p *BindersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_binders
}

func (*BindersContext) IsBindersContext() {}

func NewBindersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindersContext {
	var p = new(BindersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_binders

	return p
}

func (s *BindersContext) GetParser() antlr.Parser { return s.parser }

func (s *BindersContext) AllBinder() []IBinderContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBinderContext); ok {
			len++
		}
	}

	tst := make([]IBinderContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBinderContext); ok {
			tst[i] = t.(IBinderContext)
			i++
		}
	}

	return tst
}

func (s *BindersContext) Binder(i int) IBinderContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBinderContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBinderContext)
}

func (s *BindersContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserCOMMA)
}

func (s *BindersContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCOMMA, i)
}

func (s *BindersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Binders() (localctx IBindersContext) {
	localctx = NewBindersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, SetVerifyParserRULE_binders)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(236)
		p.Binder()
	}
	p.SetState(241)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SetVerifyParserCOMMA {
		{
			p.SetState(237)
			p.Match(SetVerifyParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(238)
			p.Binder()
		}

		p.SetState(243)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBinderContext is an interface to support dynamic dispatch.
type IBinderContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	TypeName() ITypeNameContext

	// IsBinderContext differentiates from other interfaces.
	IsBinderContext()
}

type BinderContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBinderContext() *BinderContext {
	var p = new(BinderContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_binder
	return p
}

func InitEmptyBinderContext(p *BinderContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_binder
}

func (*BinderContext) IsBinderContext() {}

func NewBinderContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BinderContext {
	var p = new(BinderContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_binder

	return p
}

func (s *BinderContext) GetParser() antlr.Parser { return s.parser }

func (s *BinderContext) NAME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, 0)
}

func (s *BinderContext) COLON() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCOLON, 0)
}

func (s *BinderContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *BinderContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BinderContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Binder() (localctx IBinderContext) {
	localctx = NewBinderContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, SetVerifyParserRULE_binder)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(244)
		p.Match(SetVerifyParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(247)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SetVerifyParserCOLON {
		{
			p.SetState(245)
			p.Match(SetVerifyParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(246)
			p.TypeName()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITypeNameContext is an interface to support dynamic dispatch.
type ITypeNameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SET() antlr.TerminalNode
	ELEMENT() antlr.TerminalNode
	INTEGER() antlr.TerminalNode
	BOOLEAN() antlr.TerminalNode

	// IsTypeNameContext differentiates from other interfaces.
	IsTypeNameContext()
}

type TypeNameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeNameContext() *TypeNameContext {
	var p = new(TypeNameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_typeName
	return p
}

func InitEmptyTypeNameContext(p *TypeNameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_typeName
}

func (*TypeNameContext) IsTypeNameContext() {}

func NewTypeNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeNameContext {
	var p = new(TypeNameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_typeName

	return p
}

func (s *TypeNameContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeNameContext) SET() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSET, 0)
}

func (s *TypeNameContext) ELEMENT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserELEMENT, 0)
}

func (s *TypeNameContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserINTEGER, 0)
}

func (s *TypeNameContext) BOOLEAN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserBOOLEAN, 0)
}

func (s *TypeNameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeNameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) TypeName() (localctx ITypeNameContext) {
	localctx = NewTypeNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, SetVerifyParserRULE_typeName)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(249)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&549764210704) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACE() antlr.TerminalNode
	Statements() IStatementsContext
	RBRACE() antlr.TerminalNode
	DO() antlr.TerminalNode
	DONE() antlr.TerminalNode

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserLBRACE, 0)
}

func (s *BlockContext) Statements() IStatementsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementsContext)
}

func (s *BlockContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserRBRACE, 0)
}

func (s *BlockContext) DO() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserDO, 0)
}

func (s *BlockContext) DONE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserDONE, 0)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, SetVerifyParserRULE_block)
	p.SetState(259)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserLBRACE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(251)
			p.Match(SetVerifyParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(252)
			p.Statements()
		}
		{
			p.SetState(253)
			p.Match(SetVerifyParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserDO:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(255)
			p.Match(SetVerifyParserDO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(256)
			p.Statements()
		}
		{
			p.SetState(257)
			p.Match(SetVerifyParserDONE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStatementsContext is an interface to support dynamic dispatch.
type IStatementsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConditional() []IConditionalContext
	Conditional(i int) IConditionalContext
	AllLoop() []ILoopContext
	Loop(i int) ILoopContext
	AllAlternatives() []IAlternativesContext
	Alternatives(i int) IAlternativesContext
	AllSimple() []ISimpleContext
	Simple(i int) ISimpleContext
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode

	// IsStatementsContext differentiates from other interfaces.
	IsStatementsContext()
}

type StatementsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementsContext() *StatementsContext {
	var p = new(StatementsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_statements
	return p
}

func InitEmptyStatementsContext(p *StatementsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_statements
}

func (*StatementsContext) IsStatementsContext() {}

func NewStatementsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementsContext {
	var p = new(StatementsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_statements

	return p
}

func (s *StatementsContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementsContext) AllConditional() []IConditionalContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConditionalContext); ok {
			len++
		}
	}

	tst := make([]IConditionalContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConditionalContext); ok {
			tst[i] = t.(IConditionalContext)
			i++
		}
	}

	return tst
}

func (s *StatementsContext) Conditional(i int) IConditionalContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *StatementsContext) AllLoop() []ILoopContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILoopContext); ok {
			len++
		}
	}

	tst := make([]ILoopContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILoopContext); ok {
			tst[i] = t.(ILoopContext)
			i++
		}
	}

	return tst
}

func (s *StatementsContext) Loop(i int) ILoopContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILoopContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILoopContext)
}

func (s *StatementsContext) AllAlternatives() []IAlternativesContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAlternativesContext); ok {
			len++
		}
	}

	tst := make([]IAlternativesContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAlternativesContext); ok {
			tst[i] = t.(IAlternativesContext)
			i++
		}
	}

	return tst
}

func (s *StatementsContext) Alternatives(i int) IAlternativesContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAlternativesContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAlternativesContext)
}

func (s *StatementsContext) AllSimple() []ISimpleContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISimpleContext); ok {
			len++
		}
	}

	tst := make([]ISimpleContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISimpleContext); ok {
			tst[i] = t.(ISimpleContext)
			i++
		}
	}

	return tst
}

func (s *StatementsContext) Simple(i int) ISimpleContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISimpleContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISimpleContext)
}

func (s *StatementsContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserSEMI)
}

func (s *StatementsContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSEMI, i)
}

func (s *StatementsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Statements() (localctx IStatementsContext) {
	localctx = NewStatementsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, SetVerifyParserRULE_statements)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(266)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&140737492550656) != 0) || _la == SetVerifyParserLBRACE {
		p.SetState(264)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SetVerifyParserIF:
			{
				p.SetState(261)
				p.Conditional()
			}

		case SetVerifyParserWHILE:
			{
				p.SetState(262)
				p.Loop()
			}

		case SetVerifyParserDO, SetVerifyParserLBRACE:
			{
				p.SetState(263)
				p.Alternatives()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(268)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(270)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&37555733004326) != 0) || _la == SetVerifyParserNAME {
		{
			p.SetState(269)
			p.Simple()
		}

	}
	p.SetState(286)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SetVerifyParserSEMI {
		{
			p.SetState(272)
			p.Match(SetVerifyParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(278)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&140737492550656) != 0) || _la == SetVerifyParserLBRACE {
			p.SetState(276)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case SetVerifyParserIF:
				{
					p.SetState(273)
					p.Conditional()
				}

			case SetVerifyParserWHILE:
				{
					p.SetState(274)
					p.Loop()
				}

			case SetVerifyParserDO, SetVerifyParserLBRACE:
				{
					p.SetState(275)
					p.Alternatives()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

			p.SetState(280)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(282)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&37555733004326) != 0) || _la == SetVerifyParserNAME {
			{
				p.SetState(281)
				p.Simple()
			}

		}

		p.SetState(288)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IConditionalContext is an interface to support dynamic dispatch.
type IConditionalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IF() antlr.TerminalNode
	Expr() IExprContext
	AllBlock() []IBlockContext
	Block(i int) IBlockContext
	THEN() antlr.TerminalNode
	AllStatements() []IStatementsContext
	Statements(i int) IStatementsContext
	END() antlr.TerminalNode
	BLOCK_ELSE() antlr.TerminalNode
	ELSE() antlr.TerminalNode
	Conditional() IConditionalContext

	// IsConditionalContext differentiates from other interfaces.
	IsConditionalContext()
}

type ConditionalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConditionalContext() *ConditionalContext {
	var p = new(ConditionalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_conditional
	return p
}

func InitEmptyConditionalContext(p *ConditionalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_conditional
}

func (*ConditionalContext) IsConditionalContext() {}

func NewConditionalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionalContext {
	var p = new(ConditionalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_conditional

	return p
}

func (s *ConditionalContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionalContext) IF() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserIF, 0)
}

func (s *ConditionalContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ConditionalContext) AllBlock() []IBlockContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBlockContext); ok {
			len++
		}
	}

	tst := make([]IBlockContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBlockContext); ok {
			tst[i] = t.(IBlockContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) Block(i int) IBlockContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ConditionalContext) THEN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserTHEN, 0)
}

func (s *ConditionalContext) AllStatements() []IStatementsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementsContext); ok {
			len++
		}
	}

	tst := make([]IStatementsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementsContext); ok {
			tst[i] = t.(IStatementsContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) Statements(i int) IStatementsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementsContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementsContext)
}

func (s *ConditionalContext) END() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserEND, 0)
}

func (s *ConditionalContext) BLOCK_ELSE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserBLOCK_ELSE, 0)
}

func (s *ConditionalContext) ELSE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserELSE, 0)
}

func (s *ConditionalContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *ConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Conditional() (localctx IConditionalContext) {
	localctx = NewConditionalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, SetVerifyParserRULE_conditional)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(289)
		p.Match(SetVerifyParserIF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(290)
		p.Expr()
	}
	p.SetState(307)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserDO, SetVerifyParserLBRACE:
		{
			p.SetState(291)
			p.Block()
		}
		p.SetState(297)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SetVerifyParserBLOCK_ELSE {
			{
				p.SetState(292)
				p.Match(SetVerifyParserBLOCK_ELSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(295)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case SetVerifyParserDO, SetVerifyParserLBRACE:
				{
					p.SetState(293)
					p.Block()
				}

			case SetVerifyParserIF:
				{
					p.SetState(294)
					p.Conditional()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		}

	case SetVerifyParserTHEN:
		{
			p.SetState(299)
			p.Match(SetVerifyParserTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(300)
			p.Statements()
		}
		p.SetState(303)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SetVerifyParserELSE {
			{
				p.SetState(301)
				p.Match(SetVerifyParserELSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(302)
				p.Statements()
			}

		}
		{
			p.SetState(305)
			p.Match(SetVerifyParserEND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILoopContext is an interface to support dynamic dispatch.
type ILoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHILE() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	Block() IBlockContext
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	AllLoopClause() []ILoopClauseContext
	LoopClause(i int) ILoopClauseContext
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode

	// IsLoopContext differentiates from other interfaces.
	IsLoopContext()
}

type LoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoopContext() *LoopContext {
	var p = new(LoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_loop
	return p
}

func InitEmptyLoopContext(p *LoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_loop
}

func (*LoopContext) IsLoopContext() {}

func NewLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoopContext {
	var p = new(LoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_loop

	return p
}

func (s *LoopContext) GetParser() antlr.Parser { return s.parser }

func (s *LoopContext) WHILE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserWHILE, 0)
}

func (s *LoopContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *LoopContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *LoopContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *LoopContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserLBRACKET, 0)
}

func (s *LoopContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserRBRACKET, 0)
}

func (s *LoopContext) AllLoopClause() []ILoopClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILoopClauseContext); ok {
			len++
		}
	}

	tst := make([]ILoopClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILoopClauseContext); ok {
			tst[i] = t.(ILoopClauseContext)
			i++
		}
	}

	return tst
}

func (s *LoopContext) LoopClause(i int) ILoopClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILoopClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILoopClauseContext)
}

func (s *LoopContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserSEMI)
}

func (s *LoopContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSEMI, i)
}

func (s *LoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Loop() (localctx ILoopContext) {
	localctx = NewLoopContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, SetVerifyParserRULE_loop)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(309)
		p.Match(SetVerifyParserWHILE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(314)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SetVerifyParserLBRACKET {
		{
			p.SetState(310)
			p.Match(SetVerifyParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(311)
			p.Expr()
		}
		{
			p.SetState(312)
			p.Match(SetVerifyParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(316)
		p.Expr()
	}
	p.SetState(323)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SetVerifyParserDECREASES || _la == SetVerifyParserINVARIANT {
		{
			p.SetState(317)
			p.LoopClause()
		}
		p.SetState(319)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SetVerifyParserSEMI {
			{
				p.SetState(318)
				p.Match(SetVerifyParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

		p.SetState(325)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(326)
		p.Block()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILoopClauseContext is an interface to support dynamic dispatch.
type ILoopClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INVARIANT() antlr.TerminalNode
	Expr() IExprContext
	Ranking() IRankingContext

	// IsLoopClauseContext differentiates from other interfaces.
	IsLoopClauseContext()
}

type LoopClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoopClauseContext() *LoopClauseContext {
	var p = new(LoopClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_loopClause
	return p
}

func InitEmptyLoopClauseContext(p *LoopClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_loopClause
}

func (*LoopClauseContext) IsLoopClauseContext() {}

func NewLoopClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoopClauseContext {
	var p = new(LoopClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_loopClause

	return p
}

func (s *LoopClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *LoopClauseContext) INVARIANT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserINVARIANT, 0)
}

func (s *LoopClauseContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *LoopClauseContext) Ranking() IRankingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRankingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRankingContext)
}

func (s *LoopClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoopClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) LoopClause() (localctx ILoopClauseContext) {
	localctx = NewLoopClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, SetVerifyParserRULE_loopClause)
	p.SetState(331)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserINVARIANT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(328)
			p.Match(SetVerifyParserINVARIANT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(329)
			p.Expr()
		}

	case SetVerifyParserDECREASES:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(330)
			p.Ranking()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAlternativesContext is an interface to support dynamic dispatch.
type IAlternativesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllBlock() []IBlockContext
	Block(i int) IBlockContext
	AllBOX() []antlr.TerminalNode
	BOX(i int) antlr.TerminalNode

	// IsAlternativesContext differentiates from other interfaces.
	IsAlternativesContext()
}

type AlternativesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAlternativesContext() *AlternativesContext {
	var p = new(AlternativesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_alternatives
	return p
}

func InitEmptyAlternativesContext(p *AlternativesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_alternatives
}

func (*AlternativesContext) IsAlternativesContext() {}

func NewAlternativesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AlternativesContext {
	var p = new(AlternativesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_alternatives

	return p
}

func (s *AlternativesContext) GetParser() antlr.Parser { return s.parser }

func (s *AlternativesContext) AllBlock() []IBlockContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBlockContext); ok {
			len++
		}
	}

	tst := make([]IBlockContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBlockContext); ok {
			tst[i] = t.(IBlockContext)
			i++
		}
	}

	return tst
}

func (s *AlternativesContext) Block(i int) IBlockContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *AlternativesContext) AllBOX() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserBOX)
}

func (s *AlternativesContext) BOX(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserBOX, i)
}

func (s *AlternativesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AlternativesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Alternatives() (localctx IAlternativesContext) {
	localctx = NewAlternativesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, SetVerifyParserRULE_alternatives)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(333)
		p.Block()
	}
	p.SetState(338)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SetVerifyParserBOX {
		{
			p.SetState(334)
			p.Match(SetVerifyParserBOX)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(335)
			p.Block()
		}

		p.SetState(340)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISimpleContext is an interface to support dynamic dispatch.
type ISimpleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	VAR() antlr.TerminalNode
	Binders() IBindersContext
	Update() IUpdateContext
	NAME() antlr.TerminalNode
	Arguments() IArgumentsContext
	AllSelector() []ISelectorContext
	Selector(i int) ISelectorContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllTarget() []ITargetContext
	Target(i int) ITargetContext
	Expr() IExprContext
	ASSERT() antlr.TerminalNode
	ASSUME() antlr.TerminalNode
	RELATION() antlr.TerminalNode
	HAVOC() antlr.TerminalNode
	NEW() antlr.TerminalNode
	SKIP_() antlr.TerminalNode
	RETURN() antlr.TerminalNode
	BREAK() antlr.TerminalNode

	// IsSimpleContext differentiates from other interfaces.
	IsSimpleContext()
}

type SimpleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySimpleContext() *SimpleContext {
	var p = new(SimpleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_simple
	return p
}

func InitEmptySimpleContext(p *SimpleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_simple
}

func (*SimpleContext) IsSimpleContext() {}

func NewSimpleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SimpleContext {
	var p = new(SimpleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_simple

	return p
}

func (s *SimpleContext) GetParser() antlr.Parser { return s.parser }

func (s *SimpleContext) VAR() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserVAR, 0)
}

func (s *SimpleContext) Binders() IBindersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindersContext)
}

func (s *SimpleContext) Update() IUpdateContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUpdateContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUpdateContext)
}

func (s *SimpleContext) NAME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, 0)
}

func (s *SimpleContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *SimpleContext) AllSelector() []ISelectorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISelectorContext); ok {
			len++
		}
	}

	tst := make([]ISelectorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISelectorContext); ok {
			tst[i] = t.(ISelectorContext)
			i++
		}
	}

	return tst
}

func (s *SimpleContext) Selector(i int) ISelectorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISelectorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISelectorContext)
}

func (s *SimpleContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserCOMMA)
}

func (s *SimpleContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCOMMA, i)
}

func (s *SimpleContext) AllTarget() []ITargetContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITargetContext); ok {
			len++
		}
	}

	tst := make([]ITargetContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITargetContext); ok {
			tst[i] = t.(ITargetContext)
			i++
		}
	}

	return tst
}

func (s *SimpleContext) Target(i int) ITargetContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITargetContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITargetContext)
}

func (s *SimpleContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *SimpleContext) ASSERT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserASSERT, 0)
}

func (s *SimpleContext) ASSUME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserASSUME, 0)
}

func (s *SimpleContext) RELATION() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserRELATION, 0)
}

func (s *SimpleContext) HAVOC() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserHAVOC, 0)
}

func (s *SimpleContext) NEW() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNEW, 0)
}

func (s *SimpleContext) SKIP_() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSKIP_, 0)
}

func (s *SimpleContext) RETURN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserRETURN, 0)
}

func (s *SimpleContext) BREAK() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserBREAK, 0)
}

func (s *SimpleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SimpleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Simple() (localctx ISimpleContext) {
	localctx = NewSimpleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, SetVerifyParserRULE_simple)
	var _la int

	p.SetState(378)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserVAR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(341)
			p.Match(SetVerifyParserVAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(342)
			p.Binders()
		}
		p.SetState(344)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SetVerifyParserASSIGN || _la == SetVerifyParserSUCH_THAT {
			{
				p.SetState(343)
				p.Update()
			}

		}

	case SetVerifyParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(346)
			p.Match(SetVerifyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(362)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SetVerifyParserLPAREN:
			{
				p.SetState(347)
				p.Arguments()
			}

		case SetVerifyParserASSIGN, SetVerifyParserSUCH_THAT, SetVerifyParserCOMMA, SetVerifyParserDOT:
			p.SetState(351)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SetVerifyParserDOT {
				{
					p.SetState(348)
					p.Selector()
				}

				p.SetState(353)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(358)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SetVerifyParserCOMMA {
				{
					p.SetState(354)
					p.Match(SetVerifyParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(355)
					p.Target()
				}

				p.SetState(360)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(361)
				p.Update()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case SetVerifyParserASSERT, SetVerifyParserASSUME, SetVerifyParserRELATION:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(364)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&34359738374) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(365)
			p.Expr()
		}

	case SetVerifyParserHAVOC, SetVerifyParserNEW:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(366)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SetVerifyParserHAVOC || _la == SetVerifyParserNEW) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(367)
			p.Target()
		}
		p.SetState(372)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == SetVerifyParserCOMMA {
			{
				p.SetState(368)
				p.Match(SetVerifyParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(369)
				p.Target()
			}

			p.SetState(374)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case SetVerifyParserSKIP_:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(375)
			p.Match(SetVerifyParserSKIP_)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserRETURN:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(376)
			p.Match(SetVerifyParserRETURN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserBREAK:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(377)
			p.Match(SetVerifyParserBREAK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IUpdateContext is an interface to support dynamic dispatch.
type IUpdateContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ASSIGN() antlr.TerminalNode
	CHOOSE() antlr.TerminalNode
	Expr() IExprContext
	Exprs() IExprsContext
	SUCH_THAT() antlr.TerminalNode

	// IsUpdateContext differentiates from other interfaces.
	IsUpdateContext()
}

type UpdateContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUpdateContext() *UpdateContext {
	var p = new(UpdateContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_update
	return p
}

func InitEmptyUpdateContext(p *UpdateContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_update
}

func (*UpdateContext) IsUpdateContext() {}

func NewUpdateContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UpdateContext {
	var p = new(UpdateContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_update

	return p
}

func (s *UpdateContext) GetParser() antlr.Parser { return s.parser }

func (s *UpdateContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserASSIGN, 0)
}

func (s *UpdateContext) CHOOSE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCHOOSE, 0)
}

func (s *UpdateContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *UpdateContext) Exprs() IExprsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprsContext)
}

func (s *UpdateContext) SUCH_THAT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSUCH_THAT, 0)
}

func (s *UpdateContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UpdateContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Update() (localctx IUpdateContext) {
	localctx = NewUpdateContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, SetVerifyParserRULE_update)
	p.SetState(388)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserASSIGN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(380)
			p.Match(SetVerifyParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(384)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SetVerifyParserCHOOSE:
			{
				p.SetState(381)
				p.Match(SetVerifyParserCHOOSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(382)
				p.Expr()
			}

		case SetVerifyParserCARD, SetVerifyParserFALSE, SetVerifyParserFIN, SetVerifyParserIF, SetVerifyParserMAXC, SetVerifyParserNULL, SetVerifyParserOLD, SetVerifyParserTRUE, SetVerifyParserFORALL, SetVerifyParserEXISTS, SetVerifyParserNOT, SetVerifyParserMINUS, SetVerifyParserTILDE, SetVerifyParserEMPTY, SetVerifyParserUNIV, SetVerifyParserBAR, SetVerifyParserLPAREN, SetVerifyParserLBRACE, SetVerifyParserNAME, SetVerifyParserNUMBER:
			{
				p.SetState(383)
				p.Exprs()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case SetVerifyParserSUCH_THAT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(386)
			p.Match(SetVerifyParserSUCH_THAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(387)
			p.Expr()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITargetContext is an interface to support dynamic dispatch.
type ITargetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	AllSelector() []ISelectorContext
	Selector(i int) ISelectorContext

	// IsTargetContext differentiates from other interfaces.
	IsTargetContext()
}

type TargetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTargetContext() *TargetContext {
	var p = new(TargetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_target
	return p
}

func InitEmptyTargetContext(p *TargetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_target
}

func (*TargetContext) IsTargetContext() {}

func NewTargetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TargetContext {
	var p = new(TargetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_target

	return p
}

func (s *TargetContext) GetParser() antlr.Parser { return s.parser }

func (s *TargetContext) NAME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, 0)
}

func (s *TargetContext) AllSelector() []ISelectorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISelectorContext); ok {
			len++
		}
	}

	tst := make([]ISelectorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISelectorContext); ok {
			tst[i] = t.(ISelectorContext)
			i++
		}
	}

	return tst
}

func (s *TargetContext) Selector(i int) ISelectorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISelectorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISelectorContext)
}

func (s *TargetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TargetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Target() (localctx ITargetContext) {
	localctx = NewTargetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, SetVerifyParserRULE_target)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(390)
		p.Match(SetVerifyParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(394)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SetVerifyParserDOT {
		{
			p.SetState(391)
			p.Selector()
		}

		p.SetState(396)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISelectorContext is an interface to support dynamic dispatch.
type ISelectorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DOT() antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsSelectorContext differentiates from other interfaces.
	IsSelectorContext()
}

type SelectorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySelectorContext() *SelectorContext {
	var p = new(SelectorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_selector
	return p
}

func InitEmptySelectorContext(p *SelectorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_selector
}

func (*SelectorContext) IsSelectorContext() {}

func NewSelectorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SelectorContext {
	var p = new(SelectorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_selector

	return p
}

func (s *SelectorContext) GetParser() antlr.Parser { return s.parser }

func (s *SelectorContext) DOT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserDOT, 0)
}

func (s *SelectorContext) NAME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, 0)
}

func (s *SelectorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SelectorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Selector() (localctx ISelectorContext) {
	localctx = NewSelectorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, SetVerifyParserRULE_selector)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(397)
		p.Match(SetVerifyParserDOT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(398)
		p.Match(SetVerifyParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExprsContext is an interface to support dynamic dispatch.
type IExprsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsExprsContext differentiates from other interfaces.
	IsExprsContext()
}

type ExprsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExprsContext() *ExprsContext {
	var p = new(ExprsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_exprs
	return p
}

func InitEmptyExprsContext(p *ExprsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_exprs
}

func (*ExprsContext) IsExprsContext() {}

func NewExprsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprsContext {
	var p = new(ExprsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_exprs

	return p
}

func (s *ExprsContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprsContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ExprsContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ExprsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserCOMMA)
}

func (s *ExprsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCOMMA, i)
}

func (s *ExprsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Exprs() (localctx IExprsContext) {
	localctx = NewExprsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, SetVerifyParserRULE_exprs)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(400)
		p.Expr()
	}
	p.SetState(405)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SetVerifyParserCOMMA {
		{
			p.SetState(401)
			p.Match(SetVerifyParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(402)
			p.Expr()
		}

		p.SetState(407)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExprContext is an interface to support dynamic dispatch.
type IExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext
	AllOperator() []IOperatorContext
	Operator(i int) IOperatorContext

	// IsExprContext differentiates from other interfaces.
	IsExprContext()
}

type ExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExprContext() *ExprContext {
	var p = new(ExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_expr
	return p
}

func InitEmptyExprContext(p *ExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_expr
}

func (*ExprContext) IsExprContext() {}

func NewExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprContext {
	var p = new(ExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_expr

	return p
}

func (s *ExprContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *ExprContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *ExprContext) AllOperator() []IOperatorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperatorContext); ok {
			len++
		}
	}

	tst := make([]IOperatorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperatorContext); ok {
			tst[i] = t.(IOperatorContext)
			i++
		}
	}

	return tst
}

func (s *ExprContext) Operator(i int) IOperatorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperatorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperatorContext)
}

func (s *ExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Expr() (localctx IExprContext) {
	localctx = NewExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, SetVerifyParserRULE_expr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(408)
		p.Operand()
	}
	p.SetState(414)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-12)) & ^0x3f) == 0 && ((int64(1)<<(_la-12))&-274877906943) != 0 {
		{
			p.SetState(409)
			p.Operator()
		}
		{
			p.SetState(410)
			p.Operand()
		}

		p.SetState(416)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Primary() IPrimaryContext
	AllPrefix() []IPrefixContext
	Prefix(i int) IPrefixContext
	AllSuffix() []ISuffixContext
	Suffix(i int) ISuffixContext

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) Primary() IPrimaryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrimaryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrimaryContext)
}

func (s *OperandContext) AllPrefix() []IPrefixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPrefixContext); ok {
			len++
		}
	}

	tst := make([]IPrefixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPrefixContext); ok {
			tst[i] = t.(IPrefixContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Prefix(i int) IPrefixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrefixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrefixContext)
}

func (s *OperandContext) AllSuffix() []ISuffixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISuffixContext); ok {
			len++
		}
	}

	tst := make([]ISuffixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISuffixContext); ok {
			tst[i] = t.(ISuffixContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Suffix(i int) ISuffixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISuffixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISuffixContext)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, SetVerifyParserRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(420)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-22)) & ^0x3f) == 0 && ((int64(1)<<(_la-22))&18155140494131201) != 0 {
		{
			p.SetState(417)
			p.Prefix()
		}

		p.SetState(422)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(423)
		p.Primary()
	}
	p.SetState(427)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-77)) & ^0x3f) == 0 && ((int64(1)<<(_la-77))&266243) != 0 {
		{
			p.SetState(424)
			p.Suffix()
		}

		p.SetState(429)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArgumentsContext is an interface to support dynamic dispatch.
type IArgumentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Exprs() IExprsContext

	// IsArgumentsContext differentiates from other interfaces.
	IsArgumentsContext()
}

type ArgumentsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArgumentsContext() *ArgumentsContext {
	var p = new(ArgumentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = new(ArgumentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserLPAREN, 0)
}

func (s *ArgumentsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserRPAREN, 0)
}

func (s *ArgumentsContext) Exprs() IExprsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprsContext)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Arguments() (localctx IArgumentsContext) {
	localctx = NewArgumentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, SetVerifyParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(430)
		p.Match(SetVerifyParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(432)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&18867622892929088) != 0) || ((int64((_la-69)) & ^0x3f) == 0 && ((int64(1)<<(_la-69))&826346625) != 0) {
		{
			p.SetState(431)
			p.Exprs()
		}

	}
	{
		p.SetState(434)
		p.Match(SetVerifyParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperatorContext is an interface to support dynamic dispatch.
type IOperatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IFF() antlr.TerminalNode
	IMPLIES() antlr.TerminalNode
	OR() antlr.TerminalNode
	AND() antlr.TerminalNode
	EQ() antlr.TerminalNode
	NE() antlr.TerminalNode
	LT() antlr.TerminalNode
	LE() antlr.TerminalNode
	GT() antlr.TerminalNode
	GE() antlr.TerminalNode
	DVD() antlr.TerminalNode
	SUBSET() antlr.TerminalNode
	PROPER_SUBSET() antlr.TerminalNode
	SUPERSET() antlr.TerminalNode
	PROPER_SUPERSET() antlr.TerminalNode
	NOT_SUBSET() antlr.TerminalNode
	IN() antlr.TerminalNode
	NOT_IN() antlr.TerminalNode
	NOT() antlr.TerminalNode
	PLUS() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	UNION() antlr.TerminalNode
	SETMINUS() antlr.TerminalNode
	STAR() antlr.TerminalNode
	INTER() antlr.TerminalNode
	DIV() antlr.TerminalNode
	MOD() antlr.TerminalNode

	// IsOperatorContext differentiates from other interfaces.
	IsOperatorContext()
}

type OperatorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOperatorContext() *OperatorContext {
	var p = new(OperatorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_operator
	return p
}

func InitEmptyOperatorContext(p *OperatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_operator
}

func (*OperatorContext) IsOperatorContext() {}

func NewOperatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperatorContext {
	var p = new(OperatorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_operator

	return p
}

func (s *OperatorContext) GetParser() antlr.Parser { return s.parser }

func (s *OperatorContext) IFF() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserIFF, 0)
}

func (s *OperatorContext) IMPLIES() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserIMPLIES, 0)
}

func (s *OperatorContext) OR() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserOR, 0)
}

func (s *OperatorContext) AND() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserAND, 0)
}

func (s *OperatorContext) EQ() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserEQ, 0)
}

func (s *OperatorContext) NE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNE, 0)
}

func (s *OperatorContext) LT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserLT, 0)
}

func (s *OperatorContext) LE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserLE, 0)
}

func (s *OperatorContext) GT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserGT, 0)
}

func (s *OperatorContext) GE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserGE, 0)
}

func (s *OperatorContext) DVD() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserDVD, 0)
}

func (s *OperatorContext) SUBSET() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSUBSET, 0)
}

func (s *OperatorContext) PROPER_SUBSET() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserPROPER_SUBSET, 0)
}

func (s *OperatorContext) SUPERSET() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSUPERSET, 0)
}

func (s *OperatorContext) PROPER_SUPERSET() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserPROPER_SUPERSET, 0)
}

func (s *OperatorContext) NOT_SUBSET() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNOT_SUBSET, 0)
}

func (s *OperatorContext) IN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserIN, 0)
}

func (s *OperatorContext) NOT_IN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNOT_IN, 0)
}

func (s *OperatorContext) NOT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNOT, 0)
}

func (s *OperatorContext) PLUS() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserPLUS, 0)
}

func (s *OperatorContext) MINUS() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserMINUS, 0)
}

func (s *OperatorContext) UNION() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserUNION, 0)
}

func (s *OperatorContext) SETMINUS() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSETMINUS, 0)
}

func (s *OperatorContext) STAR() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserSTAR, 0)
}

func (s *OperatorContext) INTER() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserINTER, 0)
}

func (s *OperatorContext) DIV() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserDIV, 0)
}

func (s *OperatorContext) MOD() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserMOD, 0)
}

func (s *OperatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Operator() (localctx IOperatorContext) {
	localctx = NewOperatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, SetVerifyParserRULE_operator)
	var _la int

	p.SetState(464)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserIFF:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(436)
			p.Match(SetVerifyParserIFF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserIMPLIES:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(437)
			p.Match(SetVerifyParserIMPLIES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserOR:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(438)
			p.Match(SetVerifyParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserAND:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(439)
			p.Match(SetVerifyParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserEQ:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(440)
			p.Match(SetVerifyParserEQ)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserNE:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(441)
			p.Match(SetVerifyParserNE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserLT:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(442)
			p.Match(SetVerifyParserLT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserLE:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(443)
			p.Match(SetVerifyParserLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserGT:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(444)
			p.Match(SetVerifyParserGT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserGE:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(445)
			p.Match(SetVerifyParserGE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserDVD:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(446)
			p.Match(SetVerifyParserDVD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserSUBSET:
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(447)
			p.Match(SetVerifyParserSUBSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserPROPER_SUBSET:
		p.EnterOuterAlt(localctx, 13)
		{
			p.SetState(448)
			p.Match(SetVerifyParserPROPER_SUBSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserSUPERSET:
		p.EnterOuterAlt(localctx, 14)
		{
			p.SetState(449)
			p.Match(SetVerifyParserSUPERSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserPROPER_SUPERSET:
		p.EnterOuterAlt(localctx, 15)
		{
			p.SetState(450)
			p.Match(SetVerifyParserPROPER_SUPERSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserNOT_SUBSET:
		p.EnterOuterAlt(localctx, 16)
		{
			p.SetState(451)
			p.Match(SetVerifyParserNOT_SUBSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserIN:
		p.EnterOuterAlt(localctx, 17)
		{
			p.SetState(452)
			p.Match(SetVerifyParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserNOT_IN:
		p.EnterOuterAlt(localctx, 18)
		{
			p.SetState(453)
			p.Match(SetVerifyParserNOT_IN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserNOT:
		p.EnterOuterAlt(localctx, 19)
		{
			p.SetState(454)
			p.Match(SetVerifyParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(455)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SetVerifyParserSUBSET || _la == SetVerifyParserIN) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case SetVerifyParserPLUS:
		p.EnterOuterAlt(localctx, 20)
		{
			p.SetState(456)
			p.Match(SetVerifyParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserMINUS:
		p.EnterOuterAlt(localctx, 21)
		{
			p.SetState(457)
			p.Match(SetVerifyParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserUNION:
		p.EnterOuterAlt(localctx, 22)
		{
			p.SetState(458)
			p.Match(SetVerifyParserUNION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserSETMINUS:
		p.EnterOuterAlt(localctx, 23)
		{
			p.SetState(459)
			p.Match(SetVerifyParserSETMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserSTAR:
		p.EnterOuterAlt(localctx, 24)
		{
			p.SetState(460)
			p.Match(SetVerifyParserSTAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserINTER:
		p.EnterOuterAlt(localctx, 25)
		{
			p.SetState(461)
			p.Match(SetVerifyParserINTER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserDIV:
		p.EnterOuterAlt(localctx, 26)
		{
			p.SetState(462)
			p.Match(SetVerifyParserDIV)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserMOD:
		p.EnterOuterAlt(localctx, 27)
		{
			p.SetState(463)
			p.Match(SetVerifyParserMOD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPrefixContext is an interface to support dynamic dispatch.
type IPrefixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NOT() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	TILDE() antlr.TerminalNode
	Binders() IBindersContext
	FORALL() antlr.TerminalNode
	EXISTS() antlr.TerminalNode
	DOT() antlr.TerminalNode
	COLONS() antlr.TerminalNode
	IF() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	THEN() antlr.TerminalNode
	ELSE() antlr.TerminalNode

	// IsPrefixContext differentiates from other interfaces.
	IsPrefixContext()
}

type PrefixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrefixContext() *PrefixContext {
	var p = new(PrefixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_prefix
	return p
}

func InitEmptyPrefixContext(p *PrefixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_prefix
}

func (*PrefixContext) IsPrefixContext() {}

func NewPrefixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrefixContext {
	var p = new(PrefixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_prefix

	return p
}

func (s *PrefixContext) GetParser() antlr.Parser { return s.parser }

func (s *PrefixContext) NOT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNOT, 0)
}

func (s *PrefixContext) MINUS() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserMINUS, 0)
}

func (s *PrefixContext) TILDE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserTILDE, 0)
}

func (s *PrefixContext) Binders() IBindersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindersContext)
}

func (s *PrefixContext) FORALL() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserFORALL, 0)
}

func (s *PrefixContext) EXISTS() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserEXISTS, 0)
}

func (s *PrefixContext) DOT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserDOT, 0)
}

func (s *PrefixContext) COLONS() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCOLONS, 0)
}

func (s *PrefixContext) IF() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserIF, 0)
}

func (s *PrefixContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *PrefixContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *PrefixContext) THEN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserTHEN, 0)
}

func (s *PrefixContext) ELSE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserELSE, 0)
}

func (s *PrefixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Prefix() (localctx IPrefixContext) {
	localctx = NewPrefixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, SetVerifyParserRULE_prefix)
	var _la int

	p.SetState(479)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserNOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(466)
			p.Match(SetVerifyParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserMINUS:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(467)
			p.Match(SetVerifyParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserTILDE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(468)
			p.Match(SetVerifyParserTILDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserFORALL, SetVerifyParserEXISTS:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(469)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SetVerifyParserFORALL || _la == SetVerifyParserEXISTS) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(470)
			p.Binders()
		}
		{
			p.SetState(471)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SetVerifyParserCOLONS || _la == SetVerifyParserDOT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case SetVerifyParserIF:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(473)
			p.Match(SetVerifyParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(474)
			p.Expr()
		}
		{
			p.SetState(475)
			p.Match(SetVerifyParserTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(476)
			p.Expr()
		}
		{
			p.SetState(477)
			p.Match(SetVerifyParserELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISuffixContext is an interface to support dynamic dispatch.
type ISuffixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PRIME() antlr.TerminalNode
	COMPLEMENT() antlr.TerminalNode
	DOT() antlr.TerminalNode
	NAME() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	MAPS_TO() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode

	// IsSuffixContext differentiates from other interfaces.
	IsSuffixContext()
}

type SuffixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySuffixContext() *SuffixContext {
	var p = new(SuffixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_suffix
	return p
}

func InitEmptySuffixContext(p *SuffixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_suffix
}

func (*SuffixContext) IsSuffixContext() {}

func NewSuffixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SuffixContext {
	var p = new(SuffixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_suffix

	return p
}

func (s *SuffixContext) GetParser() antlr.Parser { return s.parser }

func (s *SuffixContext) PRIME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserPRIME, 0)
}

func (s *SuffixContext) COMPLEMENT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCOMPLEMENT, 0)
}

func (s *SuffixContext) DOT() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserDOT, 0)
}

func (s *SuffixContext) NAME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, 0)
}

func (s *SuffixContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserLBRACKET, 0)
}

func (s *SuffixContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *SuffixContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *SuffixContext) MAPS_TO() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserMAPS_TO, 0)
}

func (s *SuffixContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserRBRACKET, 0)
}

func (s *SuffixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SuffixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Suffix() (localctx ISuffixContext) {
	localctx = NewSuffixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 70, SetVerifyParserRULE_suffix)
	p.SetState(491)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserPRIME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(481)
			p.Match(SetVerifyParserPRIME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserCOMPLEMENT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(482)
			p.Match(SetVerifyParserCOMPLEMENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserDOT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(483)
			p.Match(SetVerifyParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(484)
			p.Match(SetVerifyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserLBRACKET:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(485)
			p.Match(SetVerifyParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(486)
			p.Expr()
		}
		{
			p.SetState(487)
			p.Match(SetVerifyParserMAPS_TO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(488)
			p.Expr()
		}
		{
			p.SetState(489)
			p.Match(SetVerifyParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPrimaryContext is an interface to support dynamic dispatch.
type IPrimaryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	Arguments() IArgumentsContext
	NUMBER() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	NULL() antlr.TerminalNode
	EMPTY() antlr.TerminalNode
	UNIV() antlr.TerminalNode
	MAXC() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	Expr() IExprContext
	RPAREN() antlr.TerminalNode
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	Exprs() IExprsContext
	CARD() antlr.TerminalNode
	FIN() antlr.TerminalNode
	OLD() antlr.TerminalNode

	// IsPrimaryContext differentiates from other interfaces.
	IsPrimaryContext()
}

type PrimaryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrimaryContext() *PrimaryContext {
	var p = new(PrimaryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_primary
	return p
}

func InitEmptyPrimaryContext(p *PrimaryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SetVerifyParserRULE_primary
}

func (*PrimaryContext) IsPrimaryContext() {}

func NewPrimaryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrimaryContext {
	var p = new(PrimaryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SetVerifyParserRULE_primary

	return p
}

func (s *PrimaryContext) GetParser() antlr.Parser { return s.parser }

func (s *PrimaryContext) NAME() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNAME, 0)
}

func (s *PrimaryContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *PrimaryContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNUMBER, 0)
}

func (s *PrimaryContext) TRUE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserTRUE, 0)
}

func (s *PrimaryContext) FALSE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserFALSE, 0)
}

func (s *PrimaryContext) NULL() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserNULL, 0)
}

func (s *PrimaryContext) EMPTY() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserEMPTY, 0)
}

func (s *PrimaryContext) UNIV() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserUNIV, 0)
}

func (s *PrimaryContext) MAXC() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserMAXC, 0)
}

func (s *PrimaryContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserLPAREN, 0)
}

func (s *PrimaryContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *PrimaryContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserRPAREN, 0)
}

func (s *PrimaryContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(SetVerifyParserBAR)
}

func (s *PrimaryContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(SetVerifyParserBAR, i)
}

func (s *PrimaryContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserLBRACE, 0)
}

func (s *PrimaryContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserRBRACE, 0)
}

func (s *PrimaryContext) Exprs() IExprsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprsContext)
}

func (s *PrimaryContext) CARD() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserCARD, 0)
}

func (s *PrimaryContext) FIN() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserFIN, 0)
}

func (s *PrimaryContext) OLD() antlr.TerminalNode {
	return s.GetToken(SetVerifyParserOLD, 0)
}

func (s *PrimaryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrimaryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SetVerifyParser) Primary() (localctx IPrimaryContext) {
	localctx = NewPrimaryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 72, SetVerifyParserRULE_primary)
	var _la int

	p.SetState(522)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SetVerifyParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(493)
			p.Match(SetVerifyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(495)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SetVerifyParserLPAREN {
			{
				p.SetState(494)
				p.Arguments()
			}

		}

	case SetVerifyParserNUMBER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(497)
			p.Match(SetVerifyParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserTRUE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(498)
			p.Match(SetVerifyParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserFALSE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(499)
			p.Match(SetVerifyParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserNULL:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(500)
			p.Match(SetVerifyParserNULL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserEMPTY:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(501)
			p.Match(SetVerifyParserEMPTY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserUNIV:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(502)
			p.Match(SetVerifyParserUNIV)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserMAXC:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(503)
			p.Match(SetVerifyParserMAXC)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserLPAREN:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(504)
			p.Match(SetVerifyParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(505)
			p.Expr()
		}
		{
			p.SetState(506)
			p.Match(SetVerifyParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserBAR:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(508)
			p.Match(SetVerifyParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(509)
			p.Expr()
		}
		{
			p.SetState(510)
			p.Match(SetVerifyParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserLBRACE:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(512)
			p.Match(SetVerifyParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(514)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&18867622892929088) != 0) || ((int64((_la-69)) & ^0x3f) == 0 && ((int64(1)<<(_la-69))&826346625) != 0) {
			{
				p.SetState(513)
				p.Exprs()
			}

		}
		{
			p.SetState(516)
			p.Match(SetVerifyParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SetVerifyParserCARD, SetVerifyParserFIN, SetVerifyParserOLD:
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(517)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2148008000) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(518)
			p.Match(SetVerifyParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(519)
			p.Expr()
		}
		{
			p.SetState(520)
			p.Match(SetVerifyParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}
