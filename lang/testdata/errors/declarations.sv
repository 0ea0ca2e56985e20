var a : set // error: missing ";" after "set"
var b : Set; // error: write set
var k : nat; // error: write integer
var list : sequence; // error: is not a type: write set, element
var typed : set<int>; // error: write just set
var untyped; // error: untyped needs a type
var size : integer := 0; // error: no initial value
integer total; // error: write var total : integer
var colon set; // error: missing ":"
var field : set; // error: "field" is a keyword
const LIMIT := 10; // error: write "=" here
const X, Y = 1; // error: declares one name
invariant I = size = |a|; // error: write "⟺" here
invariant size ≥ 0; // error: write invariant Name
predicate small(s : set) : |s| < LIMIT; // error: write "⟺" here
function twice(n : integer) = 2 * n; // error: states its type
lemma NoColon(s : set) |s| ≥ 0; // error: missing ":"
lemma Dafny(s : set) ensures |s| ≥ 0; // error: one formula
universe huge; // error: finite, infinite or any
universe any; // error: already declared
procedure (x : set) { a := x; } // error: missing a name
procedure unclosed( returns (r : set) { r := a; } // error: never closed
method m() { a := b; } // error: write "procedure"
procedur slip() { m(); } // error: write "procedure"
procedure bare { skip; } // error: list of parameters
procedure cStyle(int n, set s) { total := n + |s|; } // error: write n : int // error: write s : set
procedure pascal(x : set; y : set) { a := x ∪ y; } // error: write "," here
procedure typedResult() : integer { skip; } // error: returns \(r : integer\)
procedure unnamed() returns integer { skip; } // error: names its results
procedure singular() return (r : integer) { r := 0; } // error: write "returns" here
procedure require1()
  require size > 0 // error: write "requires"
  ensure size' > 0 // error: write "ensures"
  modifes size // error: write "modifies"
{ size := twice(size); }
procedure commas() requires size > 0, size < 9 { skip; } // error: write "∧" here
procedure late() { skip; } ensures true // error: belongs in a procedure's contract
procedure open(x : set { a := x; } // error: a "\)" is missing
procedure callsThem() { open(a); typedResult(); list := typed ∪ untyped; k := size; }
simulation S via size = k { m simulates slip; } // error: expected "refines"
simulation Empty via true {} // error: relates no procedures
procedure noBody() // error: missing the body
