// A lending library. Each member is an object with a set of borrowed books, a
// count of them and a quota. The members are the objects in alloc.
var catalogue, shelf : set;

field borrowed : set;
field loans : integer;
field quota : integer;

invariant Shelved ⟺ shelf ⊆ catalogue;

// A borrowed book is the library's, and is not on the shelf.
invariant Lent ⟺ ∀ m : element . m ∈ alloc ⇒ m.borrowed ⊆ catalogue \ shelf;

// No book is with two members.
invariant OneReader ⟺
    ∀ m, n : element . m ∈ alloc ∧ n ∈ alloc ∧ m ≠ n ⇒ m.borrowed ∩ n.borrowed = ∅;

invariant WithinQuota ⟺ ∀ m : element . m ∈ alloc ⇒ m.loans = |m.borrowed| ∧ m.loans ≤ m.quota;

procedure join(limit : integer) returns (m : element)
  maintains Shelved, Lent, OneReader, WithinQuota
  requires limit ≥ 0
  ensures m ∉ alloc ∧ alloc' = alloc ∪ m ∧ m.borrowed' = ∅ ∧ m.quota' = limit
{
  new m;
  m.quota := limit;
}

procedure acquire(book : element)
  maintains Shelved, Lent, OneReader, WithinQuota
  requires book ≠ null ∧ book ∉ catalogue
  ensures book ∈ shelf'
{
  catalogue, shelf := catalogue ∪ book, shelf ∪ book;
}

procedure borrow(m : element, book : element) returns (granted : boolean)
  maintains Shelved, Lent, OneReader, WithinQuota
  requires m ∈ alloc
  modifies shelf, m.borrowed, m.loans
  ensures granted ⟺ book ∈ shelf ∧ |m.borrowed| < m.quota
  ensures granted ⇒ m.borrowed' = m.borrowed ∪ book ∧ shelf' = shelf \ book
  ensures ¬granted ⇒ m.borrowed' = m.borrowed ∧ shelf' = shelf
{
  granted := book ∈ shelf ∧ m.loans < m.quota;
  if granted {
    shelf := shelf \ book;
    m.borrowed := m.borrowed ∪ book;
    m.loans := m.loans + 1;
  }
}

procedure giveBack(m : element, book : element)
  maintains Shelved, Lent, OneReader, WithinQuota
  requires m ∈ alloc ∧ book ∈ m.borrowed
  modifies shelf, m.borrowed, m.loans
  ensures m.borrowed' = m.borrowed \ book ∧ shelf' = shelf ∪ book
{
  m.borrowed := m.borrowed \ book;
  m.loans := m.loans - 1;
  shelf := shelf ∪ book;
}

// Nothing says that giver and taker differ, and the proof covers both cases.
// The assertion needs the invariants: they are why the taker has room.
procedure passOn(giver : element, taker : element, book : element)
  maintains Shelved, Lent, OneReader, WithinQuota
  requires giver ∈ alloc ∧ taker ∈ alloc ∧ book ∈ giver.borrowed
  requires taker.loans < taker.quota
  ensures book ∈ taker.borrowed' ∧ shelf' = shelf
{
  giveBack(giver, book);
  var granted := borrow(taker, book);
  assert granted;
}

procedure giveAllBack(m : element)
  maintains Shelved, Lent, OneReader, WithinQuota
  requires m ∈ alloc
  modifies shelf, m.borrowed, m.loans
  ensures m.loans' = 0 ∧ |shelf'| = |shelf| + m.loans
{
  while m.borrowed ≠ ∅
    invariant Shelved ∧ Lent ∧ OneReader ∧ WithinQuota
    invariant shelf ∪ m.borrowed = old(shelf ∪ m.borrowed)
    decreases m.borrowed
  {
    var book := choose m.borrowed;
    giveBack(m, book);
  }
}
