// Package valuekey turns a Go value into a map key.
package valuekey

import (
	"encoding/binary"
	"reflect"
	"slices"
	"strings"
)

// longest bounds the work of making a key, and so ends a cycle of pointers.
const longest = 2048

// Append adds bytes that are equal only for values of one type that are deeply equal. It reports false
// for a value that is large, or holds what cannot be compared, such as a function.
func Append(key []byte, v reflect.Value) ([]byte, bool) {
	e := encoder{key, len(key) + longest}
	ok := e.typed(v)
	return e.key, ok
}

type encoder struct {
	key   []byte
	limit int
}

func (e *encoder) number(n uint64) { e.key = binary.AppendUvarint(e.key, n) }

// flag records a condition, and returns it.
func (e *encoder) flag(set bool) bool {
	if e.key = append(e.key, 0); set {
		e.key[len(e.key)-1] = 1
	}
	return set
}

// length records a length, and reports whether there is room for that many bytes.
func (e *encoder) length(n int) bool {
	e.number(uint64(n))
	return len(e.key)+n <= e.limit
}

func (e *encoder) typed(v reflect.Value) bool {
	if e.flag(!v.IsValid()) {
		return true
	}
	e.number(uint64(reflect.ValueOf(v.Type()).Pointer()))
	return e.value(v)
}

func (e *encoder) value(v reflect.Value) bool {
	switch kind := v.Kind(); {
	case len(e.key) > e.limit:
		return false
	case kind == reflect.String:
		if !e.length(v.Len()) {
			return false
		}
		e.key = append(e.key, v.String()...)
	case kind == reflect.Bool:
		e.flag(v.Bool())
	case v.CanInt():
		e.number(uint64(v.Int()))
	case v.CanUint():
		e.number(v.Uint())
	case kind == reflect.Pointer:
		return e.flag(v.IsNil()) || e.value(v.Elem())
	case kind == reflect.Interface:
		return e.typed(v.Elem())
	case kind == reflect.Struct:
		return e.each(v.NumField(), v.Field)
	case kind == reflect.Slice:
		return e.flag(v.IsNil()) || e.length(v.Len()) && e.items(v)
	case kind == reflect.Map && v.Type().Key().Kind() == reflect.String:
		return e.flag(v.IsNil()) || e.length(v.Len()) && e.entries(v)
	default:
		return false
	}
	return true
}

func (e *encoder) each(count int, part func(int) reflect.Value) bool {
	for i := range count {
		if !e.value(part(i)) {
			return false
		}
	}
	return true
}

func (e *encoder) items(v reflect.Value) bool {
	if v.Type().Elem().Kind() == reflect.Uint8 {
		e.key = append(e.key, v.Bytes()...)
		return true
	}
	return e.each(v.Len(), v.Index)
}

func (e *encoder) entries(v reflect.Value) bool {
	names := v.MapKeys()
	slices.SortFunc(names, func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) })
	return !slices.ContainsFunc(names, func(name reflect.Value) bool { return !e.value(name) || !e.value(v.MapIndex(name)) })
}
