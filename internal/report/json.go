package report

import (
	"bytes"
	"encoding/json"
	"math/big"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// The types below are the JSON report. Each name is a promise, so none is shared
// with the driver's types. Integers of the program are strings, since a reader
// may round a JSON number. A list that always applies is never null or absent.

type jsonReport struct {
	Version int        `json:"version"`
	Files   []jsonFile `json:"files"`
}

type jsonFile struct {
	Path         string            `json:"path"`
	Status       verify.FileStatus `json:"status"`
	Diagnostics  []jsonDiagnostic  `json:"diagnostics"`
	Assumptions  []jsonAssumption  `json:"assumptions"`
	Obligations  []jsonObligation  `json:"obligations"`
	Milliseconds *float64          `json:"milliseconds,omitempty"`
}

type jsonPos struct {
	Line   int `json:"line"`
	Column int `json:"column"`
}

type jsonDiagnostic struct {
	Severity lang.Severity `json:"severity"`
	Code     string        `json:"code"`
	Message  string        `json:"message"`
	jsonPos
}

type jsonAssumption struct {
	Kind    verify.AssumptionKind `json:"kind"`
	Unit    string                `json:"unit,omitempty"`
	Message string                `json:"message"`
	jsonPos
}

type jsonObligation struct {
	Unit string `json:"unit"`
	Kind string `json:"kind"`
	jsonPos
	Status         verify.Status       `json:"status"`
	Message        string              `json:"message"`
	Reason         string              `json:"reason,omitempty"`
	Ranking        *jsonRanking        `json:"ranking,omitempty"`
	Counterexample *jsonCounterexample `json:"counterexample,omitempty"`
	Diagnosis      *jsonDiagnosis      `json:"diagnosis,omitempty"`
	Milliseconds   *float64            `json:"milliseconds,omitempty"`
}

type jsonRanking struct {
	Text  string `json:"text"`
	Found bool   `json:"found"`
}

type jsonDiagnosis struct {
	Kind          verify.DiagnosisKind `json:"kind"`
	Message       string               `json:"message"`
	Run           string               `json:"run,omitempty"`
	Line          int                  `json:"line,omitempty"`
	Strengthening string               `json:"strengthening,omitempty"`
}

type jsonCounterexample struct {
	Conjunct   *jsonConjunct   `json:"conjunct"`
	Regions    []jsonRegion    `json:"regions"`
	Entry      []jsonValue     `json:"entry"`
	Steps      []jsonStep      `json:"steps"`
	Heap       []jsonObject    `json:"heap,omitzero"`
	Quantifier *jsonQuantifier `json:"quantifier,omitempty"`
	Ranking    *jsonRankStep   `json:"ranking,omitempty"`
	Simulation *jsonSimulation `json:"simulation,omitempty"`
}

type jsonConjunct struct {
	Text        string      `json:"text"`
	Explanation string      `json:"explanation"`
	Sides       []jsonValue `json:"sides"`
	Where       []jsonValue `json:"where"`
}

type jsonRegion struct {
	Size    string   `json:"size"`
	Members []string `json:"members,omitempty"`
	Label   string   `json:"label,omitempty"`
}

type jsonValue struct {
	Name    string `json:"name"`
	Type    string `json:"type"`
	Value   string `json:"value"`
	Size    string `json:"size,omitempty"`
	Regions []int  `json:"regions,omitzero"`
}

type jsonStep struct {
	Kind    verify.StepKind `json:"kind"`
	Line    int             `json:"line"`
	Text    string          `json:"text"`
	Note    string          `json:"note,omitempty"`
	Changed []jsonValue     `json:"changed"`
}

type jsonObject struct {
	Name   string          `json:"name"`
	Region int             `json:"region"`
	New    bool            `json:"new"`
	Before jsonObjectState `json:"before"`
	After  jsonObjectState `json:"after"`
}

type jsonObjectState struct {
	Names  []string    `json:"names"`
	Fields []jsonValue `json:"fields"`
}

type jsonQuantifier struct {
	Universals []jsonValue `json:"universals"`
	NoWitness  string      `json:"noWitness,omitempty"`
}

type jsonRankStep struct {
	Fault  string        `json:"fault"`
	Before jsonRankState `json:"before"`
	After  jsonRankState `json:"after"`
}

type jsonRankState struct {
	Rank  []string    `json:"rank"`
	State []jsonValue `json:"state"`
}

type jsonSimulation struct {
	Concrete string      `json:"concrete"`
	Abstract string      `json:"abstract"`
	Relation string      `json:"relation"`
	Step     []jsonValue `json:"step"`
}

// JSON returns the one document that --json prints.
func JSON(files []*verify.File, options Options) []byte {
	return encode(jsonReport{Version: 1, Files: each(files, options.jsonFile)})
}

func encode(document any) []byte {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(document); err != nil {
		panic(err) // the types of this package always encode
	}
	return out.Bytes()
}

// each converts a list. The result is never nil.
func each[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}

func (o Options) jsonFile(f *verify.File) jsonFile {
	file := jsonFile{
		Path:   f.Path,
		Status: o.Status(f),
		Diagnostics: each(f.Diagnostics, func(d lang.Diagnostic) jsonDiagnostic {
			return jsonDiagnostic{d.Severity, d.Code, d.Message, position(d.Span.Start)}
		}),
		Assumptions: each(f.Assumptions, func(a verify.Assumption) jsonAssumption {
			return jsonAssumption{a.Kind, a.Unit, a.Message, position(a.Span.Start)}
		}),
		Obligations: each(f.Obligations, o.jsonObligation),
	}
	if o.Verbose {
		file.Milliseconds = new(milliseconds(f.Time))
	}
	return file
}

func position(pos lang.Pos) jsonPos { return jsonPos{pos.Line, pos.Column} }

func (o Options) jsonObligation(from verify.Obligation) jsonObligation {
	to := jsonObligation{Unit: from.Unit, Kind: from.Kind, jsonPos: position(from.Pos), Status: from.Status, Message: from.Message, Reason: from.Reason}
	if r := from.Ranking; r != nil {
		to.Ranking = &jsonRanking{r.Text, r.Found}
	}
	if c := from.Counterexample; c != nil {
		to.Counterexample = valuation{c}.json()
	}
	if d := from.Diagnosis; d != nil {
		to.Diagnosis = &jsonDiagnosis{d.Kind, d.Message, d.Run, d.Blame.Start.Line, d.Strengthening}
	}
	if o.Verbose {
		to.Milliseconds = new(milliseconds(from.Time))
	}
	return to
}

// valuation converts the values of one counterexample, whose regions they refer to.
type valuation struct{ *verify.Counterexample }

func (c valuation) json() *jsonCounterexample {
	to := &jsonCounterexample{
		Regions: each(c.Regions, func(r verify.Region) jsonRegion { return jsonRegion{sizeText(r.Size), r.Names, r.Label} }),
		Entry:   c.bindings(c.Entry),
		Steps: each(c.Steps, func(s verify.Step) jsonStep {
			return jsonStep{s.Kind, s.Line, s.Text, s.Note, c.bindings(s.Changed)}
		}),
	}
	if part := c.Conjunct; part != nil {
		to.Conjunct = &jsonConjunct{part.Text, part.Explanation, []jsonValue{}, c.bindings(part.Where)}
		if part.Left != nil && part.Right != nil {
			to.Conjunct.Sides = []jsonValue{c.value(part.Left.Text, part.Left.Value), c.value(part.Right.Text, part.Right.Value)}
		}
	}
	if len(c.Heap) > 0 {
		to.Heap = each(c.Heap, c.object)
	}
	if q := c.Quantifier; q != nil {
		to.Quantifier = &jsonQuantifier{c.bindings(q.Universals), q.NoWitness}
	}
	if r := c.Ranking; r != nil {
		to.Ranking = &jsonRankStep{"does-not-fall", jsonRankState{texts(r.TupleBefore), c.bindings(r.Before)}, jsonRankState{texts(r.TupleAfter), c.bindings(r.After)}}
		if r.BelowZero {
			to.Ranking.Fault = "below-zero"
		}
	}
	if s := c.Simulation; s != nil {
		to.Simulation = &jsonSimulation{s.Concrete, s.Abstract, s.Relation, c.bindings(s.Step)}
	}
	return to
}

func (c valuation) object(o verify.Object) jsonObject {
	before := each(o.Fields, func(f verify.FieldChange) jsonValue { return c.value(f.Name, f.Before) })
	after := each(o.Fields, func(f verify.FieldChange) jsonValue { return c.value(f.Name, f.After) })
	return jsonObject{o.Name, o.Region, o.New,
		jsonObjectState{append([]string{}, o.Before...), before},
		jsonObjectState{append([]string{}, o.After...), after}}
}

func (c valuation) bindings(list []verify.Binding) []jsonValue {
	return each(list, func(b verify.Binding) jsonValue { return c.value(b.Name, b.Value) })
}

func (c valuation) value(name string, v verify.Value) jsonValue {
	to := jsonValue{Name: name, Type: v.Type.String(), Value: v.Text}
	switch v.Type {
	case lang.Integer:
		if v.Int != nil {
			to.Value = v.Int.String()
		}
	case lang.Set, lang.Element:
		to.Regions, to.Size = append([]int{}, v.Regions...), sizeText(c.size(v.Regions))
	}
	return to
}

// size returns the number of members of some regions, or nil if it is infinite.
func (c valuation) size(regions []int) *big.Int {
	sum := new(big.Int)
	for _, region := range regions {
		if c.Regions[region].Size == nil {
			return nil
		}
		sum.Add(sum, c.Regions[region].Size)
	}
	return sum
}

func sizeText(size *big.Int) string {
	if size == nil {
		return "infinite"
	}
	return size.String()
}
