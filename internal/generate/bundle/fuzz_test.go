package bundle

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"hooksig/internal/languages"
	"hooksig/internal/scheme/spec"
	"hooksig/internal/tests/corpus"
)

// FuzzSpec requires the loader to explain what it refuses, and every language to render what it accepts,
// with and without its memory of earlier runs.
func FuzzSpec(f *testing.F) {
	files, err := filepath.Glob(filepath.Join(corpus.Root(f), "golden", "*specs", "*.yaml"))
	if err != nil || len(files) == 0 {
		f.Fatal("no seeds:", err)
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if strings.Contains(string(data), "extends") && strings.Contains(string(data), "/") {
			t.Skip("it could name any file on the machine")
		}
		s, err := spec.Parse("fuzz.yaml", data)
		if s == nil {
			if err == nil || !strings.HasPrefix(err.Error(), "fuzz.yaml:") {
				t.Fatalf("refused without a place: %v", err)
			}
			return
		}
		if !slices.EqualFunc(contents(t, s, nil), contents(t, s, func(string) {}), bytes.Equal) {
			t.Fatal("text remembered from other specs differs from what the templates write")
		}
	})
}

func contents(t *testing.T, s *spec.Spec, trace func(string)) (all [][]byte) {
	targets := Under("out", languages.All()...)
	for i := range targets {
		targets[i].Trace = trace
	}
	rendered, err := Render([]*spec.Spec{s}, targets)
	if err != nil {
		t.Fatal(err)
	}
	defer rendered.Close()
	for _, file := range rendered.Files["out"] {
		content, err := file.Content.Bytes()
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, content)
	}
	return all
}
