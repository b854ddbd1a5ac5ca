// Package apexwrap breaks long lines of Apex where Prettier would. Templates can then write each
// statement on one line, whatever the length of the names and literals in it.
package apexwrap

import (
	"regexp"
	"strings"
)

var (
	control    = regexp.MustCompile(`^((?:} else )?if |while )\((.*)\) {$`)
	forEach    = regexp.MustCompile(`^for \(([^:;']+ : )(.*)\) {$`)
	method     = regexp.MustCompile(`^([\w<>,. ]+)\(([\w<>,. ]*)\) {$`)
	assignment = regexp.MustCompile(`^[\w<>,. ]+ [+|]?= `)
	simple     = regexp.MustCompile(`^(return |throw |)[\w']`)
	parameter  = regexp.MustCompile(`\w[\w.]*(?:<[^>]*>+)? \w+`)
)

// Line wraps a statement that is wider than Width. Outside comments, it must be ASCII. A line that
// is not a whole statement, or the head of one, is left as it is.
func Line(line string) string {
	code := strings.TrimLeft(line, " ")
	if whole := statement(code); whole != nil {
		return render(whole, len(line)-len(code))
	}
	return line
}

// statement returns nil for code that it cannot read.
func statement(code string) layout {
	code, isWhole := strings.CutSuffix(code, ";")
	if !isWhole {
		return blockHead(code)
	}
	if target := assignment.FindString(code); target != "" {
		return around(code[len(target):], func(value expression) layout {
			if value.isBinary() {
				return group{indent{strings.TrimSuffix(target, " "), orBreak(" "), value.layout(), ";"}}
			}
			return sequence{target, value.layout(), ";"}
		})
	}
	if match := simple.FindStringSubmatch(code); match != nil {
		return around(code[len(match[1]):], func(value expression) layout {
			if value.isBinary() {
				return group{indent{match[1], value.layout(), ";"}}
			}
			return sequence{match[1], value.layout(), ";"}
		})
	}
	return nil
}

func blockHead(code string) layout {
	if match := control.FindStringSubmatch(code); match != nil {
		return around(match[2], func(condition expression) layout {
			return bracket(match[1]+"(", "", []layout{condition.layout()}, ") {")
		})
	}
	if match := forEach.FindStringSubmatch(code); match != nil {
		return around(match[2], func(items expression) layout {
			return bracket("for (", "", []layout{sequence{match[1], items.layout()}}, ") {")
		})
	}
	if match := method.FindStringSubmatch(code); match != nil {
		var parameters []layout
		for _, text := range parameter.FindAllString(match[2], -1) {
			parameters = append(parameters, text)
		}
		return bracket(match[1]+"(", "", parameters, ") {")
	}
	return nil
}

// around lays out the statement that surrounds an expression, if that parses.
func around(code string, surround func(expression) layout) layout {
	p := parser{tokens: tokens(code)}
	parsed := p.expression()
	if p.failed || len(p.tokens) > 0 {
		return nil
	}
	return surround(parsed)
}
