package memo

import (
	"fmt"
	"strings"
	"testing"
)

func TestOfKeepsWhatIsInUseAndForgetsTheRest(t *testing.T) {
	computed := map[string]int{}
	upper := Of(func(text string) string {
		computed[text]++
		return strings.ToUpper(text)
	})
	upper("rare")
	for i := range 3 * generationSize / 1000 {
		upper(fmt.Sprintf("%1000d", i))
		if got := upper("common"); got != "COMMON" {
			t.Fatalf("got %q", got)
		}
	}
	if got := upper("rare"); got != "RARE" || computed["rare"] != 2 || computed["common"] != 1 {
		t.Errorf("got %q, with rare computed %d times and common %d", got, computed["rare"], computed["common"])
	}
}
