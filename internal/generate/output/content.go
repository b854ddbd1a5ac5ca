package output

import (
	"os"
	"sync"
)

// memoryBudget is how much content a Store keeps in memory. Few projects' files reach it.
const memoryBudget = 4 << 20

// Store keeps rendered files until every one is known to be safe to write. What is over its budget
// goes to a temporary file. The zero Store is ready, and safe for concurrent use.
type Store struct {
	lock              sync.Mutex
	inMemory, spilled int64
	spill             *os.File
}

// Content is a file's bytes in a Store.
type Content struct {
	hash string
	data []byte

	spill        *os.File
	offset, size int64
}

// Keep stores data. If there is no room on disk, it stays in memory.
func (s *Store) Keep(data []byte) Content {
	content := Content{hash: hashOf(data), size: int64(len(data))}
	s.lock.Lock()
	defer s.lock.Unlock()
	if s.inMemory+content.size > memoryBudget && s.append(data) == nil {
		content.spill, content.offset = s.spill, s.spilled
		s.spilled += content.size
		return content
	}
	content.data = data
	s.inMemory += content.size
	return content
}

func (s *Store) append(data []byte) (err error) {
	if s.spill == nil {
		if s.spill, err = os.CreateTemp("", "hooksig-"); err != nil {
			return err
		}
		_ = os.Remove(s.spill.Name()) // So that a killed run leaves nothing. Windows refuses until Close.
	}
	_, err = s.spill.WriteAt(data, s.spilled)
	return err
}

// Close ends the life of the store's contents.
func (s *Store) Close() {
	if s.spill != nil {
		_ = s.spill.Close()
		_ = os.Remove(s.spill.Name())
	}
}

// Bytes returns the content.
func (c Content) Bytes() ([]byte, error) {
	if c.spill == nil {
		return c.data, nil
	}
	data := make([]byte, c.size)
	_, err := c.spill.ReadAt(data, c.offset)
	return data, err
}
