import { escapeName } from '../../../../shared/escaped-names'
import { type ColumnPath, type PathStep, parseColumnPath } from '../../../../shared/paths'

const START = String.raw`A-Za-z_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`
const PART = String.raw`\u0300-\u036f${START}0-9.\u00b7\u203f\u2040\-`
const LOCAL_NAME = new RegExp(`^[${START}][${PART}]*$`, 'u')
const NOT_ALLOWED = new RegExp(`[^${PART}]`, 'gu')
/** The position that `[*]` is read as. */
export const EVERY = 99_999

/** Text as the name of an element: as it is where XML allows, and otherwise in the form that Rowan reads back. */
export function asName(text: string): string {
  if (LOCAL_NAME.test(text)) return text
  // A few letters and digits, such as µ and ², are none to XML.
  const code = (character: string) => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  return escapeName(text).replace(NOT_ALLOWED, (character) => `_x${code(character)}_`) || '_'
}

export function splitLabel(label: string): { prefix: string; local: string } {
  const name = label.replace(/^@/, '')
  const colon = name.indexOf(':')
  return { prefix: name.slice(0, Math.max(colon, 0)), local: name.slice(colon + 1) }
}

/** Whether an element or attribute may be written with this label. `isDeclared` says so of a prefix. */
export function isWritable(label: string, isDeclared: (prefix: string) => boolean): boolean {
  const { prefix, local } = splitLabel(label)
  if (!LOCAL_NAME.test(local) || label === '@xmlns' || /^@?:/.test(label)) return false
  return prefix === '' || (LOCAL_NAME.test(prefix) && prefix !== 'xmlns' && isDeclared(prefix))
}

/** A column's name as a path that can be written, or null when it is no such thing. */
export function pathOfName(name: string, isDeclared: (prefix: string) => boolean): ColumnPath | null {
  let path: ColumnPath
  try {
    // A CSV file may have the formula guard's apostrophe before an attribute.
    path = parseColumnPath(name.replace(/^'(?=@)/, '').replace(/\[\*](?=\/|$)/g, `[${EVERY}]`))
  } catch {
    return null
  }
  const isSound = ({ label, key, position }: PathStep) =>
    isWritable(label, isDeclared) &&
    (label.startsWith('@') ? !key && position === 0 : !key || isWritable(key.label, isDeclared))
  return name === name.trim() && typeof path.up !== 'string' && path.steps.every(isSound) ? path : null
}
