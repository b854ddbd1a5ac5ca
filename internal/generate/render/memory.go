package render

import (
	"slices"
	"sync"
)

// A template's text follows from its data and from what it learns on the way: the unit's fields, and the
// results of functions such as helper. Schemes are much alike, so most runs would learn what an earlier
// one did. A memory keeps those runs, to spare text/template the work.

// A lookup learns one thing from the session, and repeats what else the function in its place did.
// It reports false if the answer cannot be compared.
type lookup func(*session) (answer string, ok bool)

// A finding is a lookup that a run made.
type finding struct {
	lookup lookup
	answer string
	// question is set if the lookup has no effect, and so is worth making only once.
	question *question
}

// A fork is a point in a template's runs: their next lookup, or else their text.
type fork struct {
	lookup   lookup
	branches []branch
	text     []byte
}

type branch struct {
	answer string
	next   *fork
}

const (
	// A memory must serve one run in five, once it has had so many runs on units, or on smaller data.
	trialUnits, trialRuns = 20, 128
	// mostStored bounds a memory's size, in bytes.
	mostStored = 256 << 10
	// forkSize is about what a fork takes.
	forkSize = 96
)

// memory is one template's earlier runs, by their data.
type memory struct {
	// ofData lists the questions that a run puts to its data, if that is the unit, and ofUnit those that
	// it puts to the function unit. Either has a nil if a run can read all of the unit.
	ofData, ofUnit []*question

	lock          sync.Mutex
	runs          map[string]*fork
	stored        int
	tried, served int
}

// try counts a run, and reports whether the template's runs recur enough to be worth looking for.
func (m *memory) try(onUnit bool) bool {
	m.lock.Lock()
	defer m.lock.Unlock()
	trial := trialRuns
	if onUnit {
		trial = trialUnits
	}
	if m.tried++; m.tried > trial+5*m.served {
		m.runs = nil
	}
	return m.runs != nil
}

// recall repeats the lookups of earlier runs, and returns the text of one that had the same answers.
// What the lookups do on the way is no harm if none had, as a new run starts by doing the same.
func (m *memory) recall(s *session, data string) (text []byte, found bool) {
	at := m.follow(func() *fork { return m.runs[data] })
	for at != nil && at.lookup != nil {
		answer, ok := at.lookup(s)
		if !ok {
			return nil, false
		}
		at = m.follow(func() *fork { return at.after(answer) })
	}
	if at == nil {
		return nil, false
	}
	return at.text, true
}

// follow takes one step under the lock. A lookup cannot hold that, as it may run other templates, or this one.
// Once keep has finished with a fork, only its branches change.
func (m *memory) follow(step func() *fork) *fork {
	m.lock.Lock()
	defer m.lock.Unlock()
	next := step()
	if next != nil && next.lookup == nil {
		m.served++
	}
	return next
}

func (f *fork) after(answer string) *fork {
	for _, b := range f.branches {
		if b.answer == answer {
			return b.next
		}
	}
	return nil
}

// keep records a run.
func (m *memory) keep(data string, findings []finding, text []byte) {
	m.lock.Lock()
	defer m.lock.Unlock()
	if m.runs == nil || m.stored > mostStored {
		return
	}
	if m.runs[data] == nil {
		m.runs[data] = &fork{}
	}
	at := m.runs[data]
	asked := make([]*question, 0, 64)
	for _, f := range findings {
		if f.question != nil {
			if slices.Contains(asked, f.question) {
				continue
			}
			asked = append(asked, f.question)
		}
		next := at.after(f.answer)
		if next == nil {
			if at.lookup == nil {
				at.lookup = f.lookup
			}
			next = &fork{}
			at.branches = append(at.branches, branch{f.answer, next})
			m.stored += forkSize + len(f.answer)
		}
		at = next
	}
	if at.text == nil { // Another session may have kept the same run.
		at.text = append([]byte{}, text...)
		m.stored += forkSize + len(data) + len(text)
	}
}
