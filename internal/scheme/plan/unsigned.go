package plan

import (
	"slices"
	"strings"
	"unicode"

	"hooksig/internal/scheme/spec"
)

// What is parsed before the signature is checked could come from anyone, so it is bounded.
const (
	// MaxFields bounds a form or a query, and with it the cost of a worst-case sort.
	MaxFields = 1000
	// MaxJSONValues bounds a document. Colliding keys cost PHP time that grows with its square.
	MaxJSONValues = 5000
	// MaxSharedCandidates bounds the signatures of a shared-secret scheme.
	MaxSharedCandidates = 100
)

// LimitFields fails with malformed_request if In, the body or the whole URL, has Max or more
// ampersands. It is skipped if the text Unless is set and not empty.
type LimitFields struct {
	In     Var
	Max    int
	Unless *Var
}

// LimitJSON fails with malformed_request if the body has more than Max of the bytes , [ and {
// outside its strings. A body that is not JSON fails next anyway, so its count need not be exact.
type LimitJSON struct{ Max int }

// Kind implements Step.
func (*LimitFields) Kind() string { return "limit-fields" }

// Kind implements Step.
func (*LimitJSON) Kind() string { return "limit-json" }

func (l *LimitFields) reads() Vars { return Vars{l.In} }
func (*LimitJSON) reads() Vars     { return Vars{Body} }

// withLimits puts a limit before each step that parses, and ends with that of {sorted_form}.
func withLimits(s *spec.Spec, reading []Step) []Step {
	var steps []Step
	for _, step := range reading {
		switch step.(type) {
		case *ParseJSON:
			steps = append(steps, &LimitJSON{MaxJSONValues})
		case *ParseForm:
			steps = append(steps, &LimitFields{In: Body, Max: MaxFields})
		case *ParseQuery:
			steps = append(steps, &LimitFields{In: URL, Max: MaxFields})
		}
		steps = append(steps, step)
	}
	if sort := sortFormSteps(s); sort != nil && !s.Reads(spec.FromForm) {
		steps = append(steps, &LimitFields{Body, MaxFields, sort[0].(*SortForm).Unless})
	}
	return steps
}

func (p *Plan) candidateLimit() int {
	switch {
	case p.Match.LimitsCandidates():
		return MaxCandidates
	case p.Match.Many() && p.Signature.Separator != "" && !p.Signature.Indexed:
		return MaxSharedCandidates
	}
	return 0
}

func foldTurkishI(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "İ", "i"), "ı", "i")
}

// SameButForCase reports whether a decoder that ignores case could take one JSON key for another.
// That is Unicode's simple case folding, with İ and ı counted as i.
func SameButForCase(a, b string) bool {
	return a != b && strings.EqualFold(foldTurkishI(a), foldTurkishI(b))
}

func (p *Plan) jsonPaths() [][]string {
	var paths [][]string
	for _, locator := range p.Locators() {
		if locator.InJSON() {
			paths = append(paths, locator.Path())
		}
	}
	if p.Signature.Field != "" {
		paths = append(paths, strings.Split(p.Signature.Field, "."))
	}
	return paths
}

// GuardsCase reports whether a walk along a JSON path fails with malformed_request at an object
// with a key that is SameButForCase as the one wanted. Only a body that is partly signed needs
// that, and a scheme that itself reads two such keys cannot have it.
func (p *Plan) GuardsCase() bool {
	if p.Event != spec.EventValues || !p.Reads(spec.FromJSON) {
		return false
	}
	paths := p.jsonPaths()
	for i, a := range paths {
		for _, b := range paths[:i] {
			at := 0
			for at < min(len(a), len(b))-1 && a[at] == b[at] {
				at++
			}
			if SameButForCase(a[at], b[at]) {
				return false
			}
		}
	}
	return len(paths) > 0
}

// Fold is a character, and the one that it counts as.
type Fold struct{ From, To string }

// Folds serves platforms with no case folding of their own. Two keys are equal but for case if they
// are equal once these replacements are made in both, and their ASCII letters are lowered.
func (p *Plan) Folds() []Fold {
	folds := []Fold{{"İ", "i"}, {"ı", "i"}, {"ſ", "s"}, {"\u212a", "k"}}
	for _, r := range strings.Join(slices.Concat(p.jsonPaths()...), "") {
		lower := unicode.ToLower(unicode.ToUpper(r))
		for other := unicode.SimpleFold(lower); other != lower && lower > unicode.MaxASCII; other = unicode.SimpleFold(other) {
			if fold := (Fold{string(other), string(lower)}); !slices.Contains(folds, fold) {
				folds = append(folds, fold)
			}
		}
	}
	return folds
}

// SmallOrderKeys lists in hex the Ed25519 keys under which anyone can sign. A key is compared with
// them once the top bit of its last byte is cleared.
func (*Plan) SmallOrderKeys() []string {
	return []string{
		"0000000000000000000000000000000000000000000000000000000000000000",
		"0100000000000000000000000000000000000000000000000000000000000000",
		"26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05",
		"c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a",
		"ecffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
		"edffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
		"eeffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
	}
}
