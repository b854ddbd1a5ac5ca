package valuekey

import (
	"reflect"
	"strings"
	"testing"
)

type (
	name string
	pair struct{ a, b string }
	node struct{ next *node }
)

func samples() []any {
	return []any{
		nil, "", "a", name("a"), []byte("a"), []byte{}, []byte(nil), 0, 1, -1, int64(1), uint(1), true, false,
		[]string{"ab", ""}, []string{"a", "b"}, []string{}, []string(nil), []any{"a"}, []any{name("a")}, []any{nil},
		pair{"ab", ""}, pair{"a", "b"}, &pair{"a", "b"}, (*pair)(nil), &node{}, &node{&node{}},
		map[string]int(nil), map[string]int{}, map[string]int{"a": 1, "b": 2, "c": 3}, map[string]int{"a": 2, "b": 1, "c": 3},
	}
}

func TestKeysAreEqualOnlyForEqualValues(t *testing.T) {
	for i, a := range samples() {
		for j, b := range samples() {
			keyA, okA := Append(nil, reflect.ValueOf(a))
			keyB, okB := Append(nil, reflect.ValueOf(b))
			if equal := string(keyA) == string(keyB); !okA || !okB || equal != (i == j) {
				t.Errorf("%#v and %#v: made %t and %t, equal %t", a, b, okA, okB, equal)
			}
		}
	}
}

func TestValuesWithoutAKey(t *testing.T) {
	cycle := &node{}
	cycle.next = cycle
	for _, value := range []any{cycle, strings.Repeat("a", longest), make([]byte, longest), []any{func() {}}, map[int]int{1: 1}} {
		if _, ok := Append(nil, reflect.ValueOf(value)); ok {
			t.Errorf("a %T has a key", value)
		}
	}
}
