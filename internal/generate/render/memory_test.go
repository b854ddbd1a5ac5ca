package render

import (
	"testing"
	"text/template"
)

func TestMemory(t *testing.T) {
	runs := 0
	target := &Target{Funcs: template.FuncMap{"count": func() string { runs++; return "" }}}
	parsed := template.New("").Funcs((&session{target: target}).funcs())
	target.library = &library{memories: map[string]*memory{}, questions: map[string]*question{}, parsed: template.Must(parsed.Parse(
		`{{define "file"}}{{include "body" .}}|{{range imports}}{{.Module}}{{end}}|{{range helpers}}{{.}}{{end}}{{end}}
		{{define "body"}}{{count}}{{if .Placed}}{{use "os"}} {{helper "h"}} {{end}}{{include "inner" "x"}}{{end}}
		{{define "inner"}}{{.}}{{unit.Class}}{{end}}
		{{define "helper/h"}}{{.Stem}}{{if .Renamed}}{{fail "broken"}}{{end}}{{end}}`))}

	for _, c := range []struct {
		why  string
		unit Unit
		want string
		runs int
	}{
		{"the first run", Unit{Class: "A"}, "xA||", 1},
		{"a field that nothing reads", Unit{Class: "A", Namespace: "n"}, "xA||", 0},
		{"a field that an included template reads", Unit{Class: "B"}, "xB||", 1},
		{"another branch", Unit{Class: "A", Placed: true, Stem: "one"}, "os h xA|os|one", 1},
		{"imports and helpers, which are recorded again", Unit{Class: "A", Placed: true, Stem: "two"}, "os h xA|os|two", 0},
		{"a recall that fails halfway", Unit{Class: "B", Placed: true, Stem: "two"}, "os h xB|os|two", 1},
	} {
		runs = 0
		if got, err := target.execute("file", &c.unit, Options{}); err != nil || string(got) != c.want+"\n" || runs != c.runs {
			t.Errorf("%s: got %q (%v) in %d runs, not %q in %d", c.why, got, err, runs, c.want, c.runs)
		}
	}
	if got, err := target.execute("file", &Unit{Class: "A", Placed: true, Renamed: true}, Options{}); err == nil {
		t.Errorf("a helper failed during a recall, and the file is %q", got)
	}
}
