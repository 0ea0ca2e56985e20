// Exercise 2. swap should exchange two sets without a third variable, but its last
// assignment is wrong. Work backward from the postcondition, as `setverify
// explain` does, and correct that line.
//
// Solution. The symmetric difference undoes itself, so the same step serves three
// times.
var left, right : set;

function differ(a : set, b : set) : set = (a \ b) ∪ (b \ a);

procedure swap()
  ensures left' = right ∧ right' = left
{
  left := differ(left, right);
  right := differ(left, right);
  left := differ(left, right);
}
