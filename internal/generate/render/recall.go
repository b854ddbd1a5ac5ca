package render

import (
	"reflect"
	"slices"

	"hooksig/internal/base/valuekey"
	"hooksig/internal/generate/render/reads"
)

// question is something that a target's templates read from the unit.
type question struct {
	*reads.Question
	lookup lookup
}

// memoryOf returns nil for a template that is not defined.
func (l *library) memoryOf(name string) *memory {
	l.lock.Lock()
	defer l.lock.Unlock()
	if m := l.memories[name]; m != nil {
		return m
	}
	defined := l.parsed.Lookup(name)
	if defined == nil || defined.Tree == nil {
		return nil
	}
	m := &memory{runs: map[string]*fork{}}
	for _, read := range reads.Of(defined.Tree) {
		list := &m.ofData
		if read.OfUnit {
			list = &m.ofUnit
		}
		if q := l.questionFor(read); !slices.Contains(*list, q) {
			*list = append(*list, q)
		}
	}
	l.memories[name] = m
	return m
}

func (l *library) questionFor(read reads.Read) *question {
	asked := read.For(reflect.TypeFor[*Unit]())
	if asked == nil {
		return nil
	}
	if l.questions[asked.Name] == nil {
		q := &question{Question: asked}
		q.lookup = func(s *session) (string, bool) { return s.ask(q) }
		l.questions[asked.Name] = q
	}
	return l.questions[asked.Name]
}

// journal is what the templates that are running have learnt.
type journal struct {
	findings []finding
	// incomplete is set once the innermost has learnt something that findings cannot hold.
	incomplete bool
}

// remembered returns a template's text, from an earlier run if it can.
func (s *session) remembered(name string, data any) ([]byte, error) {
	m := s.memories[name]
	if m == nil {
		m = s.library.memoryOf(name)
		s.memories[name] = m
	}
	if m == nil || !m.try(data == any(s.unit)) || !s.makeKey(m, data) {
		s.incomplete = true
		return s.execute(name, data)
	}
	outer, key := s.journal, string(s.key)
	if text, found := m.recall(s, key); found {
		return text, nil
	}
	s.journal = journal{findings: s.findings[:len(outer.findings)]}
	s.askAll(m.ofUnit)
	if data == any(s.unit) {
		s.askAll(m.ofData)
	}
	text, err := s.execute(name, data)
	if err == nil && !s.incomplete {
		m.keep(key, s.findings[len(outer.findings):], text)
	}
	s.incomplete = s.incomplete || outer.incomplete
	return text, err
}

// makeKey sets the key to that of a run's data, and reports whether the run could be kept. The unit's key
// is empty, since questions are put to it.
func (s *session) makeKey(m *memory, data any) (ok bool) {
	switch s.key = s.key[:0]; {
	case slices.Contains(m.ofUnit, nil):
		return false
	case data == any(s.unit):
		return !slices.Contains(m.ofData, nil)
	}
	s.key, ok = valuekey.Append(s.key, reflect.ValueOf(data))
	return ok
}

func (s *session) askAll(questions []*question) {
	for _, q := range questions {
		s.ask(q)
	}
}

func (s *session) ask(q *question) (string, bool) {
	answer, ok := s.answers[q]
	if !ok {
		if answer, ok = q.Answer(s.unit); !ok {
			s.incomplete = true
			return "", false
		}
		s.answers[q] = answer
	}
	s.findings = append(s.findings, finding{q.lookup, answer, q})
	return answer, true
}

// noted calls a function whose result or effect rests on the session, so that a memory can call it again.
// Calling it twice must do no more than calling it once.
func (s *session) noted(call func(*session) (string, error)) (string, error) {
	result, err := call(s)
	if !s.incomplete {
		s.findings = append(s.findings, finding{answer: result, lookup: func(s *session) (string, bool) {
			result, err := s.noted(call)
			return result, err == nil
		}})
	}
	return result, err
}

// unnoted wraps a function whose result no memory can check. A run that calls it is not kept.
func unnoted[T any](s *session, call func() T) func() T {
	return func() T {
		s.incomplete = true
		return call()
	}
}
