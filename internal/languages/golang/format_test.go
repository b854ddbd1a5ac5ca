package golang

import (
	"go/format"
	"testing"
)

func TestFormatSourceAgreesWithGofmt(t *testing.T) {
	for _, source := range []string{
		"package a\n\nimport (\n\"os\"\n\"fmt\"\n)\n\n\n// F does:\n//   this\nfunc F( ) {\nfmt.Print(os.Args)\n}\n\nvar (\na = 1\nlong = 2\n)\n\n",
		"package a\n\nfunc F() {\nif true {\n}\n\nF()\n}\n",
		"package a\n\nfunc F() {\n}\n\nconst text = `\n}\n\n`\n",
		"func F() {\n}\n\nfunc G( ) {\n}\n",
		"package a\n\nfunc F() {\n}\n\nfunc {\n",
	} {
		want, wantErr := format.Source([]byte(source))
		if got, err := formatSource("verifier", []byte(source)); string(got) != string(want) || (err == nil) != (wantErr == nil) {
			t.Errorf("%q became %q (%v), not %q (%v)", source, got, err, want, wantErr)
		}
	}
}
