/** Controls, and the marks that turn the direction of the text around them. */
const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu

/** One visible character for each, so that a caret on the line below still points at the right place. */
function pictureOf(character: string): string {
  const code = character.charCodeAt(0)
  return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd'
}

/** Text from a file, or a file's name, could otherwise move the cursor, retitle the window or forge a line. */
export function printable(line: string): string {
  return line.replace(UNSAFE, (character) => (character === '\t' ? character : pictureOf(character)))
}

/** `JSON.stringify` lets some controls through. As escapes they read back the same. */
export function printableJson(value: unknown): string {
  const toEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value, null, 2).replace(UNSAFE, (character) =>
    character === '\n' ? '\n' : toEscape(character),
  )
}
