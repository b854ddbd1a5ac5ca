package reads

import (
	"reflect"
	"strings"
	"testing"
	"text/template"
)

func TestOf(t *testing.T) {
	// A read that is only tested ends with a question mark.
	for source, want := range map[string]string{
		`{{.A.B}}{{unit.C}}{{$.D}}`:                      ".A.B unit.C .D",
		`{{if .A}}{{.B}}{{else if not .C}}{{.D}}{{end}}`: ".A? .B .C? .D",
		`{{if and .A (or .B (eq .C 1))}}{{end}}`:         ".A? .B? .C",
		`{{or .A .B}}{{not .C}}`:                         ".A .B .C?",
		`{{if .A | f}}{{end}}{{if $b := .B}}{{end}}`:     ".A .B",
		`{{if .A.Has "x"}}{{end}}{{if (f .B).C}}{{end}}`: ".A.Has .B",
		`{{with .A}}{{.B}}{{$.C}}{{else}}{{.D}}{{end}}`:  ".A? .A.B .C .D",
		`{{with f .A}}{{.B}}{{unit.C}}{{end}}`:           ".A unit.C",
		`{{with unit}}{{.A}}{{include "x" .}}{{end}}`:    "unit.A",
		`{{range .A}}{{.B}}{{$.C}}{{else}}{{.D}}{{end}}`: ".A .C .D",
		`{{$a := .A}}{{$a.B}}`:                           ".A",
		`{{include "x" .}}{{include "x" unit}}`:          "",
		`{{with .A}}{{include "x" .}}{{end}}`:            ".A? .A",
		`{{f .}}{{include "x" (f unit)}}`:                ". unit.",
		`{{$u := unit}}{{with $d := .}}{{$d.A}}{{end}}`:  "unit. .",
		`{{template "x"}}`:                               "unit.",
	} {
		function := func(...any) string { return "" }
		parsed := template.Must(template.New("").Funcs(template.FuncMap{"f": function, "unit": function, "include": function}).Parse(source))
		var got []string
		for _, read := range Of(parsed.Tree) {
			got = append(got, map[bool]string{true: "unit"}[read.OfUnit]+"."+strings.Join(read.Names, ".")+map[bool]string{true: "?"}[read.Tested])
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s reads %q, not %q", source, got, want)
		}
	}
}

type (
	root struct {
		Part    *part
		Choices map[string]string
		Name    string
	}
	part struct{ Size, Other int }
)

func (p *part) IsLarge() bool         { return p.Size > 5 }
func (p *part) Exceeds(size int) bool { return p.Size > size }

func TestAnswers(t *testing.T) {
	for _, c := range []struct {
		chain        string
		tested, same bool
		a, b         root
	}{
		{"Part.Size", false, true, root{Part: &part{1, 1}}, root{Part: &part{1, 2}}},
		{"Part.Size", false, false, root{Part: &part{1, 1}}, root{Part: &part{2, 1}}},
		{"Part.Size", true, true, root{Part: &part{1, 1}}, root{Part: &part{2, 1}}},
		{"Part.Size", true, false, root{Part: &part{}}, root{}},
		{"Part.IsLarge", false, true, root{Part: &part{1, 1}}, root{Part: &part{2, 1}}},
		{"Part.IsLarge", false, false, root{Part: &part{}}, root{}},
		{"Part.Exceeds", true, false, root{Part: &part{1, 1}}, root{Part: &part{2, 1}}},
		{"Choices.key", true, false, root{Choices: map[string]string{"key": ""}}, root{Choices: map[string]string{"key": "a"}}},
		{"Name", false, false, root{Name: "a"}, root{Name: "b"}},
	} {
		question := Read{Names: strings.Split(c.chain, "."), Tested: c.tested}.For(reflect.TypeFor[*root]())
		a, okA := question.Answer(&c.a)
		b, okB := question.Answer(&c.b)
		if !okA || !okB || (a == b) != c.same {
			t.Errorf("%+v: answers %q and %q", c, a, b)
		}
	}
	for _, names := range [][]string{nil, {"Missing"}} {
		if question := (Read{Names: names}).For(reflect.TypeFor[*root]()); question != nil {
			t.Errorf("%q has the question %q", names, question.Name)
		}
	}
}
