//go:build toolchains

package golden

import (
	"maps"
	"path"
	"slices"
	"testing"

	"github.com/aymanbagabas/go-udiff"

	"hooksig/internal/generate/render"
	"hooksig/internal/scheme/cases"
	"hooksig/internal/scheme/plan"
	"hooksig/internal/tests/corpus"
)

// TestMemoryChangesNoOutput needs no toolchain. It has the tag to stay out of make quick.
func TestMemoryChangesNoOutput(t *testing.T) {
	t.Parallel()
	suites, plans := map[*plan.Plan]*cases.Suite{}, []*plan.Plan{}
	for _, s := range corpus.Catalogue(t) {
		p := plan.New(s)
		suites[p], plans = cases.New(p), append(plans, p)
	}
	for _, target := range corpus.Languages(t) {
		supported := slices.DeleteFunc(slices.Clone(plans), func(p *plan.Plan) bool { return target.Refusal(p) != "" })
		// With a trace, every template really runs.
		want := renderEveryForm(t, target, supported, suites, render.Options{Trace: func(string) {}})
		got := renderEveryForm(t, target, supported, suites, render.Options{})
		for _, name := range slices.Sorted(maps.Keys(want)) {
			if diff := udiff.Unified("run", "remembered", string(want[name]), string(got[name])); diff != "" {
				t.Fatalf("%s, %s:\n%s", target.Name, name, diff)
			}
		}
	}
}

// renderEveryForm mixes the forms, so that a memory is asked about each while it still serves.
func renderEveryForm(t *testing.T, target *render.Target, plans []*plan.Plan, suites map[*plan.Plan]*cases.Suite, options render.Options) map[string][]byte {
	t.Helper()
	got := map[string][]byte{}
	add := func(folder string, err error, files ...render.File) {
		check(t, err)
		for _, file := range files {
			got[path.Join(folder, file.Path)] = file.Content
		}
	}
	shared := options
	if shared.File = target.Naming.ValidFile.Example; target.Shares(shared) {
		var err error
		shared.Package, err = target.Share(plans, shared)
		check(t, err)
		files, err := target.Shared(shared)
		add("shared", err, files...)
	}
	for i, p := range plans {
		files, err := target.Provider(p, suites[p], options)
		add(p.ID, err, files...)
		snippet, err := target.Snippet(p, options)
		add(p.ID+"/snippet", err, snippet)
		// The other forms take turns, to save time.
		switch framework := target.Frameworks[i/4%len(target.Frameworks)].ID; {
		case i%4 == 0:
			files, err = target.Provider(p, suites[p], shared)
			add(p.ID+"/shared", err, files...)
		case i%4 == 1:
			pasted, err := target.PastedVerifier(p, options)
			add(p.ID+"/pasted", err, pasted)
		case i%4 == 2 || p.WhyNoSnippet() != "":
			got[p.ID+"/handler"], err = target.Handler(p, framework, render.CallsVerifier, options)
			check(t, err)
		default:
			got[p.ID+"/handler"], err = target.Handler(p, framework, render.CallsSnippet, options)
			check(t, err)
		}
	}
	return got
}
