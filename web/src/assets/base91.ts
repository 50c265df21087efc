/**
 * Bytes as text that can stand in a script or in JSON as it is. Each two characters hold 13 bits,
 * where base64 holds 12, which makes the one file 8% smaller.
 */

const BITS = 13;
/** Printable ASCII, but for what could end a string or a script. */
const DIGITS = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index))
  .join("")
  .replace(/["<\\]/g, "");

/** It begins with the number of bytes and a space. */
export function toBase91(bytes: Uint8Array): string {
  let [text, held, count] = [`${bytes.length} `, 0, 0];
  for (let at = 0; at < bytes.length || count > 0; count -= BITS) {
    for (; count < BITS && at < bytes.length; count += 8) held |= (bytes[at++] ?? 0) << count;
    const pair = held % 2 ** BITS;
    text += DIGITS.charAt(pair % DIGITS.length) + DIGITS.charAt(pair / DIGITS.length);
    held >>= BITS;
  }
  return text;
}

export function fromBase91(text: string): Uint8Array<ArrayBuffer> {
  const values = new Uint8Array(128);
  for (let value = 0; value < DIGITS.length; value++) values[DIGITS.charCodeAt(value)] = value;
  const bytes = new Uint8Array(Number.parseInt(text, 10));
  let at = text.indexOf(" ") + 1;
  const digit = () => values[text.charCodeAt(at++)] ?? 0;
  for (let index = 0, held = 0, count = 0; index < bytes.length; count -= 8) {
    if (count < 8) {
      held |= (digit() + digit() * DIGITS.length) << count;
      count += BITS;
    }
    bytes[index++] = held;
    held >>= 8;
  }
  return bytes;
}
