package engine

import (
	"bytes"
	"encoding/json"
	"slices"
	"strconv"
	"testing"
)

// FuzzJSONMembers compares with encoding/json. For text that is not JSON, it requires only an end.
func FuzzJSONMembers(f *testing.F) {
	for _, seed := range []string{
		``, `1`, `"a,b"`, `{}`, ` [ ] `, `{ }`, `[[],{}]`, ` { "a" : 1 , "a" : [ 1, {"b": "]"} ] } `, `{"":"","\u0061\"":"\\","c:":null}`,
		`{"\ud800":true}`, "[1,\n\t\"x\"\r]", `{`, `{"a"`, `{"a":`, `[,]`, `["\`, `{:}`, `[:`,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, value []byte) {
		var got, want []Field
		for member := range jsonMembers(value) {
			got = append(got, Field{member.name, string(value[member.start:member.end])})
		}
		if !IsJSON(value) {
			return
		}
		decoder := json.NewDecoder(bytes.NewReader(value))
		decoder.UseNumber()
		opening, _ := decoder.Token()
		for _, isContainer := opening.(json.Delim); isContainer && decoder.More(); {
			var name json.Token = strconv.Itoa(len(want))
			if opening == json.Delim('{') {
				name, _ = decoder.Token()
			}
			var raw json.RawMessage
			if err := decoder.Decode(&raw); err != nil {
				t.Fatal(err)
			}
			want = append(want, Field{name.(string), string(raw)})
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s has %q, not %q", value, want, got)
		}
	})
}
