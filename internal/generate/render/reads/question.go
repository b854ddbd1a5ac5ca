package reads

import (
	"reflect"
	"strconv"
	"strings"
	"text/template"

	"hooksig/internal/base/valuekey"
)

// Question is a Read, made ready to put to values of one type.
type Question struct {
	// Name is the same for questions that have the same answers.
	Name   string
	steps  []func(reflect.Value) reflect.Value
	tested bool
}

// For returns the question that covers a read, or nil if only the whole of root does. It stops short at
// a map, an interface or a method with arguments, and asks for all of the value that it has reached.
func (r Read) For(root reflect.Type) *Question {
	q := &Question{tested: r.Tested}
	for _, name := range r.Names {
		step, result := member(root, name)
		if step == nil {
			q.tested = false
			break
		}
		q.steps, root = append(q.steps, step), result
	}
	if len(q.steps) == 0 {
		return nil
	}
	q.Name = strings.Join(r.Names[:len(q.steps)], ".") + " " + strconv.FormatBool(q.tested)
	return q
}

// member returns a function that gets a field or calls a method, and the type of its result.
func member(of reflect.Type, name string) (func(reflect.Value) reflect.Value, reflect.Type) {
	if method, ok := of.MethodByName(name); ok {
		if of.Kind() == reflect.Interface || method.Type.NumIn() != 1 || method.Type.NumOut() != 1 {
			return nil, nil
		}
		return func(v reflect.Value) reflect.Value { return method.Func.Call([]reflect.Value{v})[0] }, method.Type.Out(0)
	}
	if of.Kind() == reflect.Pointer {
		of = of.Elem()
	}
	if _, isMethod := reflect.PointerTo(of).MethodByName(name); isMethod || of.Kind() != reflect.Struct {
		return nil, nil
	}
	field, ok := of.FieldByName(name)
	if !ok || !field.IsExported() {
		return nil, nil
	}
	return func(v reflect.Value) reflect.Value { return reflect.Indirect(v).FieldByIndex(field.Index) }, field.Type
}

// Answer returns text that is the same for roots that a template cannot tell apart by the question,
// and whether there is any.
func (q *Question) Answer(root any) (answer string, ok bool) {
	// A chain may pass through nil, in a branch that the template does not take.
	defer func() {
		if recover() != nil {
			answer, ok = "unreachable", true
		}
	}()
	v := reflect.ValueOf(root)
	for _, step := range q.steps {
		if v.Kind() == reflect.Pointer && v.IsNil() && v.NumMethod() == 0 {
			return "unreachable", true
		}
		v = step(v)
	}
	switch {
	case v.Kind() == reflect.Bool:
		return strconv.FormatBool(v.Bool()), true
	case v.Kind() == reflect.String && !q.tested:
		return "=" + v.String(), true
	case q.tested:
		truth, _ := template.IsTrue(v.Interface())
		return strconv.FormatBool(truth), true
	}
	key, ok := valuekey.Append(make([]byte, 0, 96), v)
	return string(key), ok
}
