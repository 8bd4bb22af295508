import { remembered } from '../../../shared/remembered'

export { escapeName } from '../../../shared/escaped-names'

/**
 * The identity of an element or attribute as one string, the same in every thread: `local` or `{uri}local`, after
 * an `@` for an attribute.
 */
export type Name = string

export const XML_URI = 'http://www.w3.org/XML/1998/namespace'
export const XSI_URI = 'http://www.w3.org/2001/XMLSchema-instance'
export const XSI_TYPE: Name = `@{${XSI_URI}}type`

/** A prefix that the file never declares stands for itself. */
export const UNDECLARED = 'undeclared:'

export function makeName(uri: string, local: string, attribute: boolean): Name {
  return `${attribute ? '@' : ''}${uri === '' ? '' : `{${uri}}`}${local}`
}

export function isAttribute(name: Name): boolean {
  return name.startsWith('@')
}

export const localOf = remembered((name: Name) =>
  name.slice(Math.max(name.lastIndexOf('}') + 1, isAttribute(name) ? 1 : 0)),
)

/** A name as people read it: its local part, with `escapeName` undone. */
export const wordsOfName = remembered((name: Name) =>
  localOf(name).replace(/_x([0-9A-Fa-f]{4}|000[0-9A-Fa-f]{5})_/g, (escaped, digits: string) => {
    const code = Number.parseInt(digits, 16)
    return code === 0 || (code >= 0xd800 && code <= 0xdfff) ? escaped : String.fromCodePoint(code)
  }),
)

export const uriOf = remembered((name: Name) => {
  const end = name.lastIndexOf('}')
  return end < 0 ? '' : name.slice(name.indexOf('{') + 1, end)
})
