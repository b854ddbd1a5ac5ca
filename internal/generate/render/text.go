package render

import (
	"fmt"
	"strings"
	"unicode/utf16"

	"hooksig/internal/base/textfile"
)

// prose makes text safe inside the target's comments.
func (t *Target) prose(text string) string {
	if t.Comment == nil {
		return textfile.OneLine(text)
	}
	return t.Comment(textfile.OneLine(text))
}

// Escape returns text for the inside of a string literal. It puts a backslash before a backslash and
// each character of special, writes \n, \r and \t, and asks other for the rest outside printable ASCII.
func Escape(text, special string, other func(rune) string) string {
	if !strings.ContainsAny(text, special) && isPlain(text) {
		return text
	}
	var escaped strings.Builder
	escaped.Grow(len(text) + len(text)/4)
	for _, r := range text {
		switch {
		case r == '\\' || strings.ContainsRune(special, r):
			escaped.WriteByte('\\')
			escaped.WriteRune(r)
		case r == '\n':
			escaped.WriteString(`\n`)
		case r == '\r':
			escaped.WriteString(`\r`)
		case r == '\t':
			escaped.WriteString(`\t`)
		case r < ' ' || r > '~':
			escaped.WriteString(other(r))
		default:
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}

func isPlain(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == '\\' {
			return false
		}
	}
	return true
}

// UTF16Escape writes a character as one or two \uXXXX escapes.
func UTF16Escape(r rune) string {
	var escaped strings.Builder
	for _, unit := range utf16.AppendRune(nil, r) {
		fmt.Fprintf(&escaped, `\u%04x`, unit)
	}
	return escaped.String()
}

// ByteEscape writes a character of Latin1's result as \xXX.
func ByteEscape(r rune) string { return fmt.Sprintf(`\x%02x`, r) }

// Latin1 returns one character for each byte, so that bytes can be escaped as text is.
func Latin1(data []byte) string {
	runes := make([]rune, len(data))
	for i, b := range data {
		runes[i] = rune(b)
	}
	return string(runes)
}

// FewestEscapes returns the quote mark that text needs fewer escapes in, preferring the double one.
func FewestEscapes(text string) string {
	if strings.Count(text, `"`) > strings.Count(text, `'`) {
		return `'`
	}
	return `"`
}
