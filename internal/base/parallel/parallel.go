// Package parallel spreads independent work over the machine's cores.
package parallel

import (
	"errors"
	"runtime"
	"sync"
	"sync/atomic"
)

// Map returns the result of work for each item, in order, and all the errors.
func Map[In, Out any](items []In, work func(In) (Out, error)) ([]Out, error) {
	results, failures := make([]Out, len(items)), make([]error, len(items))
	upTo(len(items), func(i int) { results[i], failures[i] = work(items[i]) })
	return results, errors.Join(failures...)
}

// Each does work for each item.
func Each[In any](items []In, work func(In)) { upTo(len(items), func(i int) { work(items[i]) }) }

func upTo(count int, work func(int)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < count; i = int(next.Add(1)) - 1 {
				work(i)
			}
		})
	}
	workers.Wait()
}
