import { hasCsvName } from '../../../shared/csv-input'
import { type Remedy, RowanError } from '../../../shared/errors'
import type { InputOptions } from '../../../shared/mapping'
import { XML_NAME } from './pick-xml'
import { A_TABLE, PLAIN_TEXT, whatElseItIs } from './recognise'

export interface Head {
  name: string
  bytes: Buffer
  /** After any byte-order mark. */
  text: string
  /** The file has no more. */
  whole: boolean
  isSigned: boolean
  /** The user has said that text stands before each XML record. */
  isLog: boolean
}

/** The lines of a log may each have a comma, in their time, before their XML. */
const ENDS_IN_A_TAG = /(<\/[\w:.-]+|\/)>\r?$/m
const STARTS_AS_XML = /^\s*<(\?xml|!--|!DOCTYPE|[\w:.-]+(\s[^<>]*)?>\s*[^,;\t|\s])/

/**
 * Whether a file is read as XML or as CSV. Unless the user has chosen, what starts with a tag is XML; otherwise the
 * name decides, and then the content. Throws for a file that is not what it must be.
 */
export function chooseFormat(
  wanted: InputOptions['format'],
  { name, bytes, text, whole, isSigned, isLog }: Head,
): 'xml' | 'csv' {
  const otherKind = whatElseItIs(bytes, text, whole, isLog)
  const isText = otherKind === A_TABLE || otherKind === PLAIN_TEXT
  const refuse = (message: string, remedy?: Remedy) =>
    new RowanError({
      kind: 'not-xml',
      file: name,
      message: isSigned ? `The file is signed, and was unwrapped. ${message}` : message,
      ...(remedy && { remedy }),
    })

  const byName = hasCsvName(name) && !isLog && !text.trimStart().startsWith('<')
  const byContent = otherKind === A_TABLE && !XML_NAME.test(name) && !ENDS_IN_A_TAG.test(text)
  if (wanted === 'csv' || (wanted === null && (byName || byContent))) {
    if (otherKind && !isText) throw refuse(otherKind.replace('not XML', 'not CSV').replace('XML file', 'CSV file'))
    if (STARTS_AS_XML.test(text)) throw refuse('This is XML, not CSV.')
    return 'csv'
  }
  if (otherKind)
    throw refuse(otherKind, isText ? { action: ENDS_IN_A_TAG.test(text) ? 'read-as-log' : 'read-as-csv' } : undefined)
  return 'xml'
}
