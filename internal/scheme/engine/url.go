package engine

import (
	"cmp"
	"encoding/hex"
	"net/url"
	"regexp"
	"slices"
	"strings"
)

var (
	percentEscape = regexp.MustCompile(`%[[:xdigit:]]{2}`)
	originPattern = regexp.MustCompile(`^[^:/?#]+://[^/?#]*`)
	portPattern   = regexp.MustCompile(`(?s)^(https?://[^/?#]*?)(:\d+)?([/?#].*)?$`)
)

// Field is a decoded form field or URL parameter. It need not be UTF-8.
type Field struct{ Name, Value string }

// ParseForm decodes a form body or a query.
func ParseForm(encoded string) []Field {
	var fields []Field
	for field := range strings.SplitSeq(encoded, "&") {
		if field != "" {
			fields = append(fields, parseField(field))
		}
	}
	return fields
}

func parseField(encoded string) Field {
	name, value, _ := strings.Cut(strings.ReplaceAll(encoded, "+", " "), "=")
	return Field{percentDecode(name), percentDecode(value)}
}

func percentDecode(text string) string {
	if !strings.Contains(text, "%") {
		return text
	}
	return percentEscape.ReplaceAllStringFunc(text, decodeEscape)
}

func decodeEscape(escape string) string {
	decoded, _ := hex.DecodeString(escape[1:]) // The pattern allows only hex digits.
	return string(decoded)
}

// SortedForm returns the bytes of {sorted_form}.
func SortedForm(body []byte) []byte {
	fields := ParseForm(string(body))
	slices.SortFunc(fields, func(a, b Field) int { return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Value, b.Value)) })
	var joined []byte
	for _, field := range slices.Compact(fields) {
		joined = append(append(joined, field.Name...), field.Value...)
	}
	return joined
}

// QueryOf returns a URL's raw query.
func QueryOf(address string) string {
	address, _, _ = strings.Cut(address, "#")
	_, query, _ := strings.Cut(address, "?")
	return query
}

// PathOf returns a URL without its scheme and host.
func PathOf(address string) string { return address[len(originPattern.FindString(address)):] }

// TogglePort drops the port of an HTTP URL, or adds the default one.
func TogglePort(address string) (string, bool) {
	match := portPattern.FindStringSubmatch(address)
	switch {
	case match == nil:
		return "", false
	case match[2] != "":
		return match[1] + match[3], true
	case strings.HasPrefix(address, "https:"):
		return match[1] + ":443" + match[3], true
	}
	return match[1] + ":80" + match[3], true
}

func unescape(text, characters string) string {
	return percentEscape.ReplaceAllStringFunc(text, func(escape string) string {
		if decoded := decodeEscape(escape); strings.Contains(characters, decoded) {
			return decoded
		}
		return escape
	})
}

// setField returns the form with name's fields replaced by one that has the value.
func setField(encoded, name, value string) string {
	fields := slices.DeleteFunc(strings.Split(encoded, "&"), func(field string) bool {
		return field == "" || parseField(field).Name == name
	})
	return strings.Join(append(fields, url.QueryEscape(name)+"="+url.QueryEscape(value)), "&")
}

func setParameter(address, name, value string) string {
	withoutFragment, _, _ := strings.Cut(address, "#")
	base, query, _ := strings.Cut(withoutFragment, "?")
	return base + "?" + setField(query, name, value) + address[len(withoutFragment):]
}
