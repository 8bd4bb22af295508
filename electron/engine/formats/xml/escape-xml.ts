const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
}
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to be found
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/

const referenceTo = (character: string) => REFERENCES[character]

/** A reader would turn a CR into LF. */
export const escapeText = (text: string): string => text.replace(/[&<>\r]/g, referenceTo)

/** A reader would turn a tab or a line end into a space. */
export const escapeAttribute = (text: string): string => text.replace(/[&<>"\t\n\r]/g, referenceTo)

/** Names the first character that XML cannot hold in any form, if there is one. */
export function forbiddenIn(text: string): string | null {
  const code = FORBIDDEN.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  return code === undefined ? null : `the character U+${code}, which XML cannot hold`
}
