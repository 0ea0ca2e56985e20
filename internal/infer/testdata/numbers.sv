// Integers, in ASCII and with tabs.

procedure triple(n : integer) returns (r : integer)
  requires n >= 0
  ensures r = 3 * n
{
  var i := 0;
  r := 0;
  while i < n {
    i := i + 1;
    r := r + 3;
  }
}

procedure divide(n : integer) returns (q : integer, r : integer)
  requires n >= 0
  ensures q = n / 7 && r = n % 7
{
  q, r := 0, n;
  while r >= 7 {
    q, r := q + 1, r - 7;
  }
}

procedure positivePart(n : integer) returns (i : integer)
  ensures i = if n < 0 then 0 else n
{
  i := 0;
  while i < n {
    i := i + 1;
  }
}

procedure byTwos(n : integer) returns (i : integer)
  requires n >= 0 && n % 2 = 0
  ensures i = n
{
  i := 0;
  while i != n {
    i := i + 2;
  }
}

procedure inclusive(n : integer) returns (r : integer)
  requires n >= 0
  ensures r = n
{
  var i := 1;
  r := 0;
  while i <= n {
    i, r := i + 1, r + 1;
  }
}

procedure grid(n : integer) returns (cells : integer)
  requires n >= 0
  ensures cells = 8 * n
{
  var row := 0;
  cells := 0;
  while row < n {
    var column := 0;
    while column < 8 {
      cells, column := cells + 1, column + 1;
    }
    row := row + 1;
  }
}
