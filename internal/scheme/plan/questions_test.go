package plan

import (
	"testing"

	"hooksig/internal/scheme/spec"
)

func TestNeedsOnlyFormFields(t *testing.T) {
	const start = "version: 1\nid: a\nname: A\nalgorithm: hmac-sha256\nsignature: {header: S, encoding: hex}\n"
	for rest, want := range map[string]bool{
		`message: "{sorted_form}"`:       true,
		`message: "{sorted_form}{body}"`: false,
		"message: \"{url}{sorted_form}\"\nbody_hash: {query: h, algorithm: sha256, encoding: hex, optional: true}": true,
		"message: \"{url}{sorted_form}\"\nbody_hash: {query: h, algorithm: sha256, encoding: hex}":                 false,
		"message: \"{sorted_form}\"\nrequire: [{header: Digest, equals: \"{body|sha256|hex}\"}]":                   false,
	} {
		s, err := spec.Parse("a.yaml", []byte(start+rest))
		if err != nil {
			t.Fatal(err)
		}
		if got := New(s).NeedsOnlyFormFields(); got != want {
			t.Errorf("%s: got %t", rest, got)
		}
	}
}
