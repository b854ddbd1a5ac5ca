// Package memo remembers the results of slow functions of text.
package memo

import (
	"strings"
	"sync"
)

// generationSize is how many bytes of arguments a generation holds.
const generationSize = 256 << 10

// Of returns a function that calls compute only for text that it has not had lately. It is safe for
// concurrent use. Compute must depend on nothing else, and callers must not change a result.
func Of[T any](compute func(string) T) func(string) T {
	c := &cache[T]{recent: map[string]T{}}
	return func(text string) T {
		result, known := c.get(text)
		if !known {
			text = strings.Clone(text) // A part of a large text would keep all of it alive.
			result = compute(text)
			c.lock.Lock()
			defer c.lock.Unlock()
			c.put(text, result)
		}
		return result
	}
}

// cache forgets what has not been asked for in two generations.
type cache[T any] struct {
	lock          sync.Mutex
	recent, older map[string]T
	size          int
}

func (c *cache[T]) get(text string) (T, bool) {
	c.lock.Lock()
	defer c.lock.Unlock()
	result, known := c.recent[text]
	if !known {
		if result, known = c.older[text]; known {
			c.put(strings.Clone(text), result)
		}
	}
	return result, known
}

func (c *cache[T]) put(text string, result T) {
	if c.size += len(text); c.size > generationSize {
		c.recent, c.older, c.size = map[string]T{}, c.recent, len(text)
	}
	c.recent[text] = result
}
