package engine

import (
	"bytes"
	"encoding/json"
	"regexp"
	"slices"
	"strconv"
	"unicode/utf8"

	"hooksig/internal/scheme/plan"
)

// longestBuiltArray bounds the padding that writing at an array index can cause.
const longestBuiltArray = 100

var integerOrBoolean = regexp.MustCompile(`^(?:-?\d+|true|false)$`)

// IsJSON reports whether a body is JSON to a verifier.
func IsJSON(body []byte) bool { return utf8.Valid(body) && json.Valid(body) }

// child finds a member of a valid JSON value. It returns the member's bounds, or -1, and the number
// of members.
func child(value []byte, segment string) (start, end, members int) {
	start, end = -1, -1
	for member := range jsonMembers(value) {
		if members++; member.name == segment {
			start, end = member.start, member.end
		}
	}
	return start, end, members
}

// lookUpJSON returns the source text at a path in a valid document, or nil if that is absent or null.
func lookUpJSON(value []byte, path []string) []byte {
	for _, segment := range path {
		start, end, _ := child(value, segment)
		if start < 0 {
			return nil
		}
		value = value[start:end]
	}
	if string(value) == "null" {
		return nil
	}
	return value
}

// arrayLength returns the number of items in a valid value, or -1 if it is absent or no array.
func arrayLength(value []byte) int {
	if !bytes.HasPrefix(value, []byte("[")) {
		return -1
	}
	_, _, items := child(value, "")
	return items
}

// jsonText returns the text of a string, an integer or a boolean.
func jsonText(raw []byte) (string, bool) {
	if integerOrBoolean.Match(raw) {
		return string(raw), true
	}
	var text string
	err := json.Unmarshal(raw, &text)
	return text, err == nil
}

// setJSON returns a valid document with raw at path, and all else as it was written.
func setJSON(value []byte, path []string, raw []byte) []byte {
	if len(path) == 0 {
		return raw
	}
	segment := path[0]
	start, end, members := child(value, segment)
	if start >= 0 {
		return slices.Concat(value[:start], setJSON(value[start:end], path[1:], raw), value[end:])
	}
	index, _ := strconv.Atoi(segment)
	isIndex := plan.ArrayIndex.MatchString(segment) && index < longestBuiltArray
	member := setJSON([]byte("null"), path[1:], raw)
	switch opening := bytes.TrimSpace(value)[0]; {
	case opening == '{':
		member = slices.Concat(quoteJSON(segment), []byte(":"), member)
	case opening == '[' && isIndex:
		member = append(bytes.Repeat([]byte("null,"), index-members), member...)
	case isIndex:
		return setJSON([]byte("[]"), path, raw)
	default:
		return setJSON([]byte("{}"), path, raw)
	}
	if members > 0 {
		member = append([]byte(","), member...)
	}
	afterLast := len(bytes.TrimRight(value[:bytes.LastIndexAny(value, "]}")], jsonSpace))
	return slices.Concat(value[:afterLast], member, value[afterLast:])
}

func quoteJSON(text string) []byte {
	var quoted bytes.Buffer
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // A string always encodes.
	return bytes.TrimSpace(quoted.Bytes())
}
