package apexwrap

import (
	"strings"
	"testing"
)

// Each statement is as Prettier for Apex prints it inside a method.
func TestLinesBreakAsPrettierDoes(t *testing.T) {
	for _, want := range []string{`
    String signature = computeSignature(
      keys[0],
      signedMessage(timestamp, body)
    );`, `
    if (
      !matches(signature, url, formFields) &&
      !matches(signature, togglePort(url), formFields)
    ) {`, `
    return EncodingUtil.base64Encode(data)
      .replace('+', '-')
      .replace('/', '_')
      .remove('=');`, `
    String regex =
      '(?:[A-Za-z0-9+/]{4})*' +
      '(?:[A-Za-z0-9+/]{4}|[A-Za-z0-9+/]{3}=?|[A-Za-z0-9+/]{2}(?:==)?)';`, `
    Object value = document instanceof Map<String, Object>
      ? ((Map<String, Object>) document).get(name)
      : null;`, `
    delivery.headers = new Map<String, String>{
      'It\'s (a, b)' => 'one; two',
      'Other' => '{ three }'
    };`, `
  private static String requireHeader(
    Map<String, String> headers,
    String name
  ) {`,
	} {
		want = want[1:]
		margin := want[:len(want)-len(strings.TrimLeft(want, " "))]
		joined := strings.NewReplacer("( ", "(", " )", ")", " .", ".").Replace(strings.Join(strings.Fields(want), " "))
		if got := Line(margin + joined); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func TestLineLeavesTheRestAlone(t *testing.T) {
	long := strings.Repeat("x", Width)
	for _, line := range []string{"call(short, enough);", "// call(" + long + ");", " * call(" + long + ");", "call(" + long + ";"} {
		if got := Line(line); got != line {
			t.Errorf("%s became\n%s", line, got)
		}
	}
}
