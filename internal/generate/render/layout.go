package render

import (
	"bytes"
	"cmp"
	"strings"
	"unicode/utf8"
)

// Layout says how a language's formatter breaks a line that is too long. Templates mark the places:
//
//	f(«a¦b¦c»)   a list, joined by commas; empty items are dropped
//	x = ‹value›  text that may move to the next line
//	// ¶text     a paragraph, to be filled with its line's start repeated
type Layout struct {
	// Width is the longest line. CommentWidth, if set, replaces it for paragraphs.
	Width, CommentWidth int
	// Indent is added to the items of a broken list. HangIndent, if set, replaces it for moved text.
	Indent, HangIndent string
	// Pack first tries all of a list's items on one new line.
	Pack bool
	// TrailingComma ends a broken list with a comma. CloseApart gives its bracket a line of its own.
	TrailingComma, CloseApart bool
	// PadBraces puts spaces inside the braces of a list that is not broken.
	PadBraces bool
	// HangInParens wraps moved text in parentheses, and moves it only if it then fits.
	HangInParens bool
}

// Marks become control characters when a template is parsed. Text from a spec cannot hold those,
// because quoting and prose take them out.
const (
	openList  = '\x01'
	nextItem  = '\x02'
	closeList = '\x03'
	openHang  = '\x04'
	closeHang = '\x05'
	paragraph = '\x06'
)

var layoutMarks = strings.NewReplacer("«", string(openList), "¦", string(nextItem), "»", string(closeList),
	"‹", string(openHang), "›", string(closeHang), "¶", string(paragraph))

// indexMark returns the position of the first mark in text, or its length.
func indexMark(text string) int {
	for i := range len(text) {
		if openList <= text[i] && text[i] <= paragraph {
			return i
		}
	}
	return len(text)
}

// splitGroup takes text that starts with an opening mark, and returns the group's items and what follows it.
func splitGroup(text string) (items []string, rest string) {
	depth, start := 0, 1
	items = make([]string, 0, 4)
	for i := 0; i < len(text); i += 1 + indexMark(text[i+1:]) {
		switch text[i] {
		case openList, openHang:
			depth++
		case closeList, closeHang:
			depth--
		}
		if depth == 0 || depth == 1 && text[i] == nextItem {
			if item := strings.TrimSpace(text[start:i]); item != "" {
				items = append(items, item)
			}
			start = i + 1
		}
		if depth == 0 {
			break
		}
	}
	return items, text[start:]
}

// flatten resolves text's marks without breaking any line.
func (l Layout) flatten(text string) string {
	l.Width, l.CommentWidth = 0, 0
	return string(l.apply(text))
}

// file lays out a template's text as a whole file.
func (l Layout) file(text string) []byte { return append(l.apply(strings.TrimLeft(text, "\n")), '\n') }

func (l Layout) apply(text string) []byte {
	p := printer{Layout: l, out: make([]byte, 0, len(text)+len(text)/4+1)}
	p.print(text, 0)
	return p.out
}

type printer struct {
	Layout
	out []byte
}

func (p *printer) line() []byte { return p.out[bytes.LastIndexByte(p.out, '\n')+1:] }

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.out = append(p.out, text...)
	}
}

// print lays out text, which is followed on its line by trailing more columns.
func (p *printer) print(text string, trailing int) {
	for {
		at := indexMark(text)
		p.write(text[:at])
		if text = text[at:]; text == "" {
			return
		}
		if text[0] == paragraph {
			words, _, _ := strings.Cut(text, "\n")
			p.fill(words[1:])
			text = text[len(words):]
			continue
		}
		items, rest := splitGroup(text)
		// What must share the group's line runs to the next place where a line could break.
		tail, _, _ := strings.Cut(rest, "\n")
		tail = tail[:indexMark(tail)]
		after := utf8.RuneCountInString(tail)
		if len(tail) == len(rest) {
			after += trailing
		}
		if len(items) > 0 {
			p.group(text[0], items, after)
		}
		text = rest
	}
}

func (p *printer) fits(column int, text string) bool {
	return p.Width == 0 || column+utf8.RuneCountInString(text) <= p.Width && !strings.Contains(text, "\n")
}

func (p *printer) group(mark byte, items []string, after int) {
	line := p.line()
	flat := strings.Join(items, ", ")
	if indexMark(flat) < len(flat) {
		flat = p.flatten(flat)
	}
	padded := flat
	if p.PadBraces && mark == openList && bytes.HasSuffix(line, []byte("{")) {
		padded = " " + flat + " "
	}
	if p.fits(utf8.RuneCount(line)+after, padded) {
		p.write(padded)
		return
	}
	indent := string(line[:len(line)-len(bytes.TrimLeft(line, " \t"))])
	if mark == openHang {
		p.hang(items[0], flat, indent, after)
	} else {
		p.breakList(items, flat, indent, after)
	}
}

func (p *printer) hang(text, flat, indent string, after int) {
	inner := indent + cmp.Or(p.HangIndent, p.Indent)
	switch {
	case !p.HangInParens:
		p.out = bytes.TrimRight(p.out, " ")
		p.write("\n", inner)
		p.print(text, after)
	case p.fits(len(inner), flat):
		p.write("(\n", inner, flat, "\n", indent, ")")
	default:
		p.print(text, after)
	}
}

func (p *printer) breakList(items []string, flat, indent string, after int) {
	inner := indent + p.Indent
	if p.CloseApart {
		after = 0
	}
	if p.Pack && p.fits(len(inner)+after, flat) {
		items = []string{flat}
	}
	for i, item := range items {
		p.write("\n", inner)
		item = strings.ReplaceAll(item, "\n", "\n"+p.Indent)
		if i < len(items)-1 || p.TrailingComma {
			p.print(item, 1)
			p.write(",")
		} else {
			p.print(item, after)
		}
	}
	if p.CloseApart {
		p.write("\n", indent)
	}
}

func (p *printer) fill(text string) {
	prefix := string(p.line())
	width, margin := cmp.Or(p.CommentWidth, p.Width), utf8.RuneCountInString(prefix)
	column := margin
	for word := range strings.FieldsSeq(text) {
		length := utf8.RuneCountInString(word)
		switch {
		case column == margin:
		case width > 0 && column+1+length > width:
			p.write("\n", prefix)
			column = margin
		default:
			p.write(" ")
			column++
		}
		p.write(word)
		column += length
	}
	p.out = bytes.TrimRight(p.out, " ")
}
