// The syntax of setverify. After a change, run grammar/generate.
//
// The grammar is LL(1), but for the opening of a stand-alone formula, so the
// generated parser takes each decision by a switch on one token: it has no
// prediction cache to warm up, and its time is linear. Two things make that so.
//
//  - An expression is a flat run of operands and operators. The precedence table
//    in lang/operators.go, which the printer shares, groups it.
//  - One pass over the tokens (lang/disambiguate.go) settles what a lexer cannot:
//    how a run of bars such as |a|||p splits, and which "if" an "else" belongs to.
grammar SetVerify;

// An "else" between the block of an "if" and another block or "if".
tokens { BLOCK_ELSE }

program    : declaration* EOF ;
formula    : (universe | VAR binders SEMI)* (binders (DOT | COLONS))? expr SEMI? EOF ;
expression : expr EOF ;

// Declarations

declaration : state | constant | axiom | definition | lemma | universe | procedure | simulation ;

state      : (VAR | FIELD) binders SEMI ;
constant   : CONST binders (EQ expr)? SEMI ;
axiom      : AXIOM expr SEMI ;
lemma      : LEMMA NAME parameters? COLON expr SEMI ;
universe   : UNIVERSE NAME SEMI ; // finite, infinite or any
simulation : SIMULATION NAME VIA expr LBRACE refinement? (SEMI refinement?)* RBRACE SEMI? ;
refinement : NAME REFINES NAME ;

definition
    : INVARIANT NAME IFF expr SEMI
    | PREDICATE NAME parameters? IFF expr SEMI
    | FUNCTION NAME parameters? COLON typeName EQ expr SEMI
    ;

procedure : PROCEDURE NAME parameters (RETURNS parameters)? (clause | SEMI)* (block SEMI?)? ;
clause    : (REQUIRES | ENSURES) expr | (MAINTAINS | MODIFIES) exprs | ranking ;
ranking   : DECREASES (STAR | exprs) ;

// A type applies to the names before it that have none.
parameters : LPAREN binders? RPAREN ;
binders    : binder (COMMA binder)* ;
binder     : NAME (COLON typeName)? ;
typeName   : SET | ELEMENT | INTEGER | BOOLEAN ;

// Statements. Only one that ends in a block can be followed by another with no semicolon.

block      : LBRACE statements RBRACE | DO statements DONE ;
statements : (conditional | loop | alternatives)* simple? (SEMI (conditional | loop | alternatives)* simple?)* ;

conditional
    : IF expr ( block (BLOCK_ELSE (block | conditional))?
              | THEN statements (ELSE statements)? END
              )
    ;

loop         : WHILE (LBRACKET expr RBRACKET)? expr (loopClause SEMI?)* block ;
loopClause   : INVARIANT expr | ranking ;
alternatives : block (BOX block)* ;

simple
    : VAR binders update?
    | NAME (arguments | selector* (COMMA target)* update)
    | (ASSERT | ASSUME | RELATION) expr
    | (HAVOC | NEW) target (COMMA target)*
    | SKIP_
    | RETURN
    | BREAK
    ;

update   : ASSIGN (CHOOSE expr | exprs) | SUCH_THAT expr ;
target   : NAME selector* ;
selector : DOT NAME ;

// Expressions

exprs     : expr (COMMA expr)* ;
expr      : operand (operator operand)* ;
operand   : prefix* primary suffix* ;
arguments : LPAREN exprs? RPAREN ;

operator
    : IFF | IMPLIES | OR | AND
    | EQ | NE | LT | LE | GT | GE | DVD
    | SUBSET | PROPER_SUBSET | SUPERSET | PROPER_SUPERSET | NOT_SUBSET | IN | NOT_IN | NOT (IN | SUBSET)
    | PLUS | MINUS | UNION | SETMINUS
    | STAR | INTER | DIV | MOD
    ;

// The last two take as their operand everything that follows.
prefix
    : NOT | MINUS | TILDE
    | (FORALL | EXISTS) binders (DOT | COLONS)
    | IF expr THEN expr ELSE
    ;

suffix : PRIME | COMPLEMENT | DOT NAME | LBRACKET expr MAPS_TO expr RBRACKET ;

primary
    : NAME arguments?
    | NUMBER | TRUE | FALSE | NULL | EMPTY | UNIV | MAXC
    | LPAREN expr RPAREN
    | BAR expr BAR
    | LBRACE exprs? RBRACE
    | (CARD | FIN | OLD) LPAREN expr RPAREN
    ;

// Keywords

ASSERT     : 'assert' ;
ASSUME     : 'assume' ;
AXIOM      : 'axiom' ;
BOOLEAN    : 'boolean' | 'bool' ;
BREAK      : 'break' ;
CARD       : 'card' ;
CHOOSE     : 'choose' ;
CONST      : 'const' ;
DECREASES  : 'decreases' ;
DO         : 'do' ;
DONE       : 'done' ;
DVD        : 'dvd' ;
ELEMENT    : 'element' ;
ELSE       : 'else' ;
END        : 'end' ;
ENSURES    : 'ensures' ;
FALSE      : 'false' ;
FIELD      : 'field' ;
FIN        : 'fin' ;
FUNCTION   : 'function' ;
HAVOC      : 'havoc' ;
IF         : 'if' ;
INTEGER    : 'integer' | 'int' ;
INVARIANT  : 'invariant' ;
LEMMA      : 'lemma' ;
MAINTAINS  : 'maintains' ;
MAXC       : 'MAXC' ;
MODIFIES   : 'modifies' ;
NEW        : 'new' ;
NULL       : 'null' ;
OLD        : 'old' ;
PREDICATE  : 'predicate' ;
PROCEDURE  : 'procedure' ;
REFINES    : 'refines' ;
RELATION   : 'relation' ;
REQUIRES   : 'requires' ;
RETURN     : 'return' ;
RETURNS    : 'returns' ;
SET        : 'set' ;
SIMULATION : 'simulation' ;
SKIP_      : 'skip' ;
THEN       : 'then' ;
TRUE       : 'true' ;
UNIVERSE   : 'universe' ;
VAR        : 'var' ;
VIA        : 'via' ;
WHILE      : 'while' ;

// Symbols

FORALL          : '∀' | 'forall' ;
EXISTS          : '∃' | 'exists' ;
IFF             : '⟺' | '⇔' | '⇐⇒' | '<=>' | '<==>' ;
IMPLIES         : '⇒' | '⟹' | '=⇒' | '=>' | '==>' ;
OR              : '∨' | '||' | 'or' ;
AND             : '∧' | '&&' | 'and' ;
NOT             : '¬' | '!' | 'not' ;
EQ              : '=' | '==' ;
NE              : '≠' | '!=' ;
LT              : '<' ;
LE              : '≤' | '<=' ;
GT              : '>' ;
GE              : '≥' | '>=' ;
SUBSET          : '⊆' | 'subset' ;
PROPER_SUBSET   : '⊂' ;
SUPERSET        : '⊇' ;
PROPER_SUPERSET : '⊃' ;
NOT_SUBSET      : '⊈' ;
IN              : '∈' | 'in' ;
NOT_IN          : '∉' ;
PLUS            : '+' ;
MINUS           : '-' ;
UNION           : '∪' | 'union' ;
SETMINUS        : '\\' | '∖' ;
STAR            : '*' | '·' ;
INTER           : '∩' | 'inter' ;
DIV             : '/' | 'div' ;
MOD             : '%' | 'mod' ;
TILDE           : '~' ;
COMPLEMENT      : 'ᶜ' ;
PRIME           : '\'' | '′' ;
EMPTY           : '∅' ;
UNIV            : '\u{1D4B0}' | 'univ' ; // 𝒰
MAPS_TO         : '↦' | '|->' ;
BOX             : '□' | '[]' ;
ASSIGN          : ':=' ;
SUCH_THAT       : ':|' ;
BAR             : '|' ;
COLON           : ':' ;
COLONS          : '::' ;
COMMA           : ',' ;
DOT             : '.' ;
SEMI            : ';' ;
LPAREN          : '(' ;
RPAREN          : ')' ;
LBRACE          : '{' ;
RBRACE          : '}' ;
LBRACKET        : '[' ;
RBRACKET        : ']' ;

// Unicode counts ᶜ and 𝒰 as letters; here they are symbols.
NAME   : (~[\P{L}ᶜ\u{1D4B0}] | '_') (~[\P{L}ᶜ\u{1D4B0}] | [_\p{Nd}\p{M}₀-₉])* ;
NUMBER : [0-9]+ ;

LINE_COMMENT  : '//' ~[\r\n\u2028\u2029]* -> channel(HIDDEN) ;
BLOCK_COMMENT : '/*' .*? ('*/' | EOF) -> channel(HIDDEN) ;
SPACE         : [ \t\r\n\f\u000B]+ -> skip ;

// No rule takes these, so they reach the user as errors that name them.
UNKNOWN : '/\\' | '\\/' | '->' | '<->' | '<>' | '/=' | '===' | '!==' | '++' | '+=' | '-=' | '*=' | . ;
