// Every construct of the language, laid out badly.
universe any;
var content,spare:set;var size:int,ready:bool;
const LIMIT=100;const TWICE:integer=2*LIMIT ; const n,t:integer;
axiom n>3*t;
field c:set; field next : element;
invariant I<=>size==|content|;
invariant Both ⇐⇒ I∧∀o:element.o∈alloc⇒o.next.c⊆o.c;


predicate disjoint(a,b)⟺a∩b=∅;
predicate roomy ⇔ LIMIT>n;
function rank(s:set):integer=2·card(s)div 1 mod 7;
lemma Bars(a,b:set,p:boolean):|a|=|b|||p|||a|>0|||if p||p then a else b|=0;
lemma Tight:|spare|≥0;
lemma Signs(a,b:set,e:element):aᶜᶜ∪~b∖𝒰⊇{}∨a⊈b∨a !subset b∨a⊃b∨a⊂b∨a<b+{e,null}*a-b∨e not in a∨e∉b∨- -MAXC≤0;
lemma Long(first,second,third:set):forall fourth:set::first subset second and second subset third and third subset fourth ==> exists fifth:set::fin(fifth)and not fifth=first and|first|<=|second|<=|third|<=|fourth|<=|fifth|+1000000 or roomy;
procedure trusted(from,to);
procedure take(k:integer)returns(e:element,left:integer)maintains I,Both;requires k>0 modifies content,size ensures e′∈content∧left=size';decreases k
{e:=choose content;content,size:=content\e,size-1;left:=size};
procedure statements(x:element)ensures c'=c[x|->x.next'.c']decreases*do
  var a,b:set;var e,k:=take(1);var f:=choose a


  ; var g:element:|g∈a;
  a,b:|a⊆b;havoc a,b;relation|a'|>|old(content)|;new e;e.next.c:=∅;;
  if{e}⊆a{skip}else if a={}do return done else{}
  if ready then if k>0{skip}else{skip}else k:=0 end
  if ready then if k>0{skip}else assume false;end;
  if if ready then true else false then end
  {skip}[]{assert 0≤k<n}□do done
  while[k≥0](k>0){k:=k-1}
  while|a|>0 invariant c=old(c);decreases a,ready decreases k do break done
done
simulation S via size=|content|{trusted refines other}
procedure other(a,b);
