// A graph search, written in ASCII. The list of nodes to do can grow, so its size
// is no ranking function. The set of nodes not yet seen shrinks at every step.
const nodes : set;

// The edges do not matter to the proof: any nodes may be neighbours.
procedure neighbours(node : element) returns (next : set)
  requires node in nodes
  ensures next subset nodes;

procedure search(start : element) returns (seen : set, visits : integer)
  requires start in nodes
  ensures start in seen && seen subset nodes
  ensures visits = |seen| // no node is visited twice
{
  var todo : set := {start};
  seen, visits := {}, 0;
  while todo != {}
    invariant todo + seen subset nodes && todo * seen = {}
    invariant start in todo + seen
    invariant visits = |seen|
    decreases nodes - seen
  {
    var node := choose todo;
    var next := neighbours(node);
    seen := seen + {node};
    todo := (todo + next) - seen;
    visits := visits + 1;
  }
}
