package node

import (
	"slices"
	"strings"
	"unicode"
)

// toDeclarations keeps what a TypeScript module exports, without the code.
func toDeclarations(source string) string {
	var lines []string
	var inClass, overloaded bool
	for s := range statements(source) {
		code := ""
		switch parsed, isSignature := parseSignature(s.code); {
		case strings.HasPrefix(s.code, "export class "):
			inClass, code = true, "\n"+s.code
		case inClass && s.code == "}":
			inClass, code = false, s.code
		case inClass && isSignature && len(parsed.indent) == 2:
			if !overloaded && !strings.Contains(parsed.name, "#") {
				code = "\n" + parsed.declaration()
			}
			overloaded = parsed.isOverload
		case inClass && fieldForm.MatchString(s.code) && !strings.Contains(s.code, "#"), strings.HasPrefix(s.code, "//"):
			code = s.code
		case importForm.MatchString(s.code):
			code = importedTypes(s.code)
		case strings.HasPrefix(s.code, "export type "), strings.HasPrefix(s.code, "export interface "), exportListForm.MatchString(s.code):
			code = "\n" + s.code
		}
		if code == "" {
			continue
		}
		code, isApart := strings.CutPrefix(code, "\n")
		if isApart && len(lines) > 0 && !strings.HasSuffix(lines[len(lines)-1], "{") {
			lines = append(lines, "")
		}
		lines = append(append(lines, s.comment...), code)
	}
	return tidy(strings.Join(lines, "\n"))
}

func (s signature) declaration() string {
	declared := make([]string, len(s.parameters))
	mayBeLeftOut := true
	for i, p := range slices.Backward(s.parameters) {
		mayBeLeftOut = mayBeLeftOut && (p.isOptional || p.fallback != "")
		if declared[i] = strings.TrimPrefix(p.name, "_"); mayBeLeftOut {
			declared[i] += "?"
		}
		declared[i] += ": " + p.kind
	}
	line := s.indent + strings.TrimPrefix(s.name, "async ") + "(" + list(declared) + ")"
	if s.result != "" {
		line += ": " + s.result
	}
	return line + ";"
}

// importedTypes keeps the classes and types that an import takes from a generated file.
func importedTypes(code string) string {
	m := importForm.FindStringSubmatch(code)
	if !strings.HasPrefix(m[2], `"./`) {
		return ""
	}
	isFunction := func(name string) bool { return unicode.IsLower(rune(name[0])) && !strings.HasPrefix(name, "type ") }
	return "\nimport {" + list(slices.DeleteFunc(items(m[1]), isFunction)) + "} from " + m[2] + ";"
}
