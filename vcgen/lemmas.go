package vcgen

import (
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// lemmasHere returns the candidates that can be proved to hold here, without trying those that are known not to.
func (c *cutter) lemmasHere(failed []*candidate) []*candidate {
	at := c.path.cut
	_, changed := c.changedSince(at)
	var held, disturbed, hopeful []*candidate
	for _, candidate := range without(at.held, failed) {
		if at.lemmas[candidate].mentions(changed) {
			disturbed = append(disturbed, candidate)
		} else {
			held = append(held, candidate)
		}
	}
	for _, candidate := range without(c.list, failed) {
		if at.lemmas[candidate] == nil && candidate.tries > 0 && slices.ContainsFunc(candidate.variables, func(s *lang.Symbol) bool { return changed[s] }) {
			hopeful = append(hopeful, candidate)
			candidate.tries--
		}
	}
	regained := c.provable(hopeful, true)
	for _, candidate := range regained {
		candidate.tries = maxTries
	}
	return slices.Concat(held, c.provable(disturbed, true), regained)
}

// untried returns the wanted candidates that lemmasHere passes over because their
// variables have not changed. A guard or an assumption may have made them true.
func (c *cutter) untried(held, failed []*candidate) []*candidate {
	_, changed := c.changedSince(c.path.cut)
	return slices.DeleteFunc(without(c.list, slices.Concat(held, failed)), func(candidate *candidate) bool {
		return candidate.tries == 0 || slices.ContainsFunc(candidate.variables, func(s *lang.Symbol) bool { return changed[s] })
	})
}

// provable returns candidates that hold here. Unless it is to be thorough, it
// gives up on those of a shape that does not hold for every object.
func (c *cutter) provable(list []*candidate, thorough bool) (held []*candidate) {
	const fewest = 4 // of one shape that are worth a question about all objects
	at := c.path.cut
	_, changed := c.changedSince(at)
	families := map[string][]*candidate{}
	for _, candidate := range list {
		if at.lemmas[candidate] != nil && candidate.shape != "" && !slices.ContainsFunc(candidate.holes, func(s *lang.Symbol) bool { return changed[s] }) {
			families[candidate.shape] = append(families[candidate.shape], candidate)
		}
	}
	rest := list
	for _, candidate := range list {
		if family := families[candidate.shape]; len(family) >= fewest {
			delete(families, candidate.shape)
			rest = without(rest, family)
			if c.preservedForAll(family[0]) {
				held = append(held, family...)
			} else if thorough {
				held = append(held, c.provableMembers(family)...)
			}
		}
	}
	return append(held, c.provableAlone(rest)...)
}

// preservedForAll reports whether the stretch preserves the candidate whatever
// objects fill its holes. That settles all candidates of its shape in one
// question, and without the ways in which their objects may alias each other.
func (c *cutter) preservedForAll(candidate *candidate) bool {
	at := c.path.cut
	objects := c.values.arbitrary(candidate.holes)
	before := c.factOf(candidate.expr, c.between(at.state, at.state).with(candidate.holes, objects))
	after := c.factOf(candidate.expr, c.now().with(candidate.holes, objects))
	return c.ask(decide.Implies(before.term, after.term), slices.Concat(before.uses, after.uses), true).Answer == decide.Yes
}

// provableMembers tries a family one by one, and gives up on it after a few failures in a row.
func (c *cutter) provableMembers(family []*candidate) (held []*candidate) {
	const hopeless = 4
	failures := 0
	for _, candidate := range family {
		f := c.factOf(candidate.expr, c.now())
		if c.ask(f.term, f.uses, false).Answer == decide.Yes {
			held, failures = append(held, candidate), 0
		} else if failures++; failures == hopeless {
			break
		}
	}
	return held
}

func (c *cutter) provableAlone(list []*candidate) []*candidate {
	const most = 4 // candidates in one question, if they bring objects of their own
	if len(list) == 0 || c.err != nil {
		return nil
	}
	objects := map[*lang.Symbol]bool{}
	for _, candidate := range list {
		for _, hole := range candidate.holes {
			objects[hole] = true
		}
	}
	if len(list) == 1 || len(objects) <= most {
		var terms []*decide.Term
		var uses []use
		for _, candidate := range list {
			f := c.factOf(candidate.expr, c.now())
			terms, uses = append(terms, f.term), append(uses, f.uses...)
		}
		switch result := c.ask(decide.And(terms...), uses, true); {
		case result.Answer == decide.Yes:
			return list
		case len(list) == 1:
			return nil
		case result.Answer == decide.No:
			if rest := c.trueIn(result.Model, list, terms); len(rest) < len(list) {
				return c.provableAlone(rest)
			}
		}
	}
	half := len(list) / 2
	return slices.Concat(c.provableAlone(list[:half]), c.provableAlone(list[half:]))
}

func (c *cutter) trueIn(model *decide.Model, list []*candidate, terms []*decide.Term) []*candidate {
	values, err := model.Eval(c.ctx, terms...)
	if err != nil {
		return nil
	}
	var rest []*candidate
	for i, v := range values {
		if v.Bool {
			rest = append(rest, list[i])
		}
	}
	return rest
}

// ask decides whether a formula with the given uses follows from the present
// stretch. It may look back one more, in case the cut split statements that belong together.
func (c *cutter) ask(goal *decide.Term, uses []use, lookBack bool) decide.Result {
	at := c.path.cut
	hypothesis, _ := c.context(at, append(at.effects(), uses...))
	question := decide.Implies(all(hypothesis, c.path.holds), goal)
	result := decide.Valid(c.ctx, question, c.solving)
	if result.Answer == decide.No && lookBack && len(at.earlier) > 0 {
		result = decide.Valid(c.ctx, decide.Implies(at.earlier[0], question), c.solving)
	}
	// Hard questions come in crowds, mostly after a mistake in the program.
	const tolerated, leastEffort = 2, 200_000
	if result.Answer == decide.Unknown {
		if c.undecided++; c.undecided > tolerated && c.solving.Effort/2 >= leastEffort {
			c.solving.Effort /= 2
		}
	}
	if c.err == nil {
		c.err = expired(c.ctx)
	}
	return result
}
