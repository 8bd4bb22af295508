const NOT_IN_XML = '\\0-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff'
const MAY_NEED_ESCAPE = new RegExp(`[&<>"\\r${NOT_IN_XML}]|_x`)
// An underscore is escaped where it would begin an escape. LibreOffice takes one with fewer than four digits, too.
const NEEDS_ESCAPE = new RegExp(`[&<>"\\r${NOT_IN_XML}]|_(?=x[0-9a-fA-F]{1,4}[_${NOT_IN_XML}])`, 'g')
const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' }

/** Text as a workbook holds it: XML's references, and `_x0001_` for what XML cannot hold. */
export function escapeText(text: string): string {
  if (!MAY_NEED_ESCAPE.test(text)) return text
  return text.replace(
    NEEDS_ESCAPE,
    (character) => REFERENCES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )
}
