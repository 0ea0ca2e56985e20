package report

import (
	"bytes"
	"encoding/json"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/setverify/setverify/internal/verify"
)

func verified(t *testing.T, text string) *verify.File {
	return verify.Text(t.Context(), "f.sv", text, verify.Options{})
}

func TestLargeNumbersSurviveJSON(t *testing.T) {
	const huge = "100000000000000000000001"
	var document struct {
		Files []struct {
			Obligations []struct {
				Counterexample struct {
					Entry []struct{ Name, Value, Size string }
				}
			}
		}
	}
	file := verified(t, "lemma L(s : set, n : integer) : |s| ≠ n ∨ n ≠ "+huge+";")
	if err := json.Unmarshal(JSON([]*verify.File{file}, Options{}), &document); err != nil {
		t.Fatal(err)
	}
	if entry := document.Files[0].Obligations[0].Counterexample.Entry; entry[0].Size != huge || entry[1].Value != huge {
		t.Errorf("%+v", entry)
	}
}

func TestLongPathsAreShortened(t *testing.T) {
	file := verified(t, "var n : integer; procedure p() ensures n' = n {"+strings.Repeat("n := n + 1;\n", 100)+"}")
	short, whole := Text(file, Options{}), Text(file, Options{Verbose: true})
	if strings.Count(short, "    line ") != mostSteps || !strings.Contains(short, "60 more steps") || strings.Count(whole, "    line ") != 100 {
		t.Errorf("%s\n%s", short, whole)
	}
}

func TestALongPathIsShownOnce(t *testing.T) {
	file := verified(t, "var n : integer; procedure p() requires n = 0\nensures n' = 1\nensures n' = 2 {"+strings.Repeat("n := n + 1;", 9)+"}")
	if text := Text(file, Options{}); strings.Count(text, "n = 9") != 1 || !strings.Contains(text, "the same path as for line 2") {
		t.Error(text)
	}
}

func TestFailureHasNoPlace(t *testing.T) {
	file := verified(t, "lemma L(n : integer) : n ≠ 3;")
	text := Failure(file, &file.Obligations[0])
	if !strings.HasPrefix(text, file.Obligations[0].Message+"\n") || !strings.HasSuffix(text, "n = 3") || strings.Contains(text, "f.sv") {
		t.Error(text)
	}
}

func TestPathsCannotDriveATerminal(t *testing.T) {
	file := verified(t, "lemma L : false;")
	file.Path = "a\x1b]0;title\a\n.sv"
	if text := Text(file, Options{}); strings.ContainsAny(text, "\x1b\a") || !strings.HasPrefix(text, "a␛]0;title␇␊.sv:1:") {
		t.Errorf("%q", text)
	}
}

// The schema in testdata has the part of SARIF that we use. SETVERIFY_SARIF_SCHEMA
// may name a copy of the whole 2.1.0 schema, to check against it too.
func TestSARIFIsValid(t *testing.T) {
	files := []*verify.File{
		Unreadable("no such#file.sv", errors.New("gone")),
		verified(t, "lemma"),
		verified(t, "var s : set; procedure p(); procedure q() requires |s| < 0 { p(); }"),
		verified(t, "procedure p(n : integer) requires n > 0; procedure q() { p(0); }"),
		verify.Text(t.Context(), "/tmp/slow.sv", "lemma L(a, b : set) : |a ∩ b| ≤ |a|;", verify.Options{Timeout: 1}),
	}
	paths, _ := filepath.Glob("../../examples/failing/*.sv")
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, verified(t, string(text)))
	}
	log := SARIF(files, Options{})
	for _, part := range []string{"error/input", "error/syntax", "warning/vacuous", "assumption/trusted", "unknown/lemma", "failed/invariant", "codeFlows", "relatedLocations", "no%20such%23file.sv", "{{a}}"} {
		if !bytes.Contains(log, []byte(part)) {
			t.Errorf("the log has no %s", part)
		}
	}
	for _, path := range []string{"testdata/sarif-subset.schema.json", os.Getenv("SETVERIFY_SARIF_SCHEMA")} {
		if path == "" {
			continue
		}
		compiler := jsonschema.NewCompiler()
		compiler.AssertFormat()
		schema, err := compiler.Compile(path)
		if err != nil {
			t.Fatal(err)
		}
		validate := func(log []byte) error {
			document, err := jsonschema.UnmarshalJSON(bytes.NewReader(log))
			return errors.Join(err, schema.Validate(document))
		}
		if err := errors.Join(validate(log), validate(SARIF(nil, Options{})), validate(SARIF(files, Options{Strict: true}))); err != nil {
			t.Errorf("%s: %v", path, err)
		}
		for right, wrong := range map[string]string{`"level": "note"`: `"level": "info"`, `"startLine": 1`: `"startLine": 0`, `"threadFlows"`: `"flows"`} {
			if validate(bytes.ReplaceAll(log, []byte(right), []byte(wrong))) == nil {
				t.Errorf("%s accepts %s", path, wrong)
			}
		}
	}
}

func TestSARIFColumnsCountCodePoints(t *testing.T) {
	log := SARIF([]*verify.File{verified(t, "/*𝒰e\u0301*/ lemma L : x;")}, Options{})
	if !bytes.Contains(log, []byte(`"startColumn": 19`)) || !bytes.Contains(log, []byte(`"endColumn": 20`)) {
		t.Errorf("%s", log)
	}
}

func TestURIsLeadBackToTheirPaths(t *testing.T) {
	for _, path := range []string{"a.sv", "week 1/é#?%.sv", "a:b.sv", filepath.Join(t.TempDir(), "x y.sv")} {
		address, err := url.Parse(uri(path))
		if err != nil || strings.TrimPrefix(address.Path, "/") != strings.TrimPrefix(filepath.ToSlash(path), "/") || address.IsAbs() != filepath.IsAbs(path) {
			t.Errorf("%s became %s (%v)", path, uri(path), err)
		}
	}
}
