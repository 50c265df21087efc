import assert from "node:assert/strict";
import { test } from "node:test";
import { fromBase91, toBase91 } from "../../web/src/assets/base91.ts";

test("bytes of any length come back, from text that cannot end a string or a script", () => {
  for (const length of [...Array(30).keys(), 20_000]) {
    const bytes = Uint8Array.from({ length }, (_, at) => (at * at * 131 + 255) >> (at % 3));
    const text = toBase91(bytes);
    assert.deepEqual(fromBase91(text), bytes);
    assert.doesNotMatch(text, /["<\\]|[^ -~]/);
    assert.ok(text.length <= (length * 16) / 13 + 8);
  }
});
