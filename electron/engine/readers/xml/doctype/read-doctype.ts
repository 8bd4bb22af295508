import { RowanError } from '../../../../../shared/errors'
import type { Notice } from '../../../../../shared/notices'
import { count, someOf } from '../../../../../shared/wording'
import { Declarations } from './declarations'
import type { Doctype } from './doctype'
import { readDtdFile } from './dtd-file'
import { SubsetReader, UNFINISHED } from './subset-reader'
import { EXTERNAL_ID, findUnquoted, NAME } from './syntax'

export type { Doctype } from './doctype'

export interface DoctypeOptions {
  /** No more text follows. */
  final: boolean
  /** Where a `.dtd` file may be looked for. */
  folder: string | null
}

/** An unclosed quote or comment is given up on here, rather than followed through a whole large file. */
const LONGEST_CHARACTERS = 16 * 1024 * 1024
const KEYWORD_LENGTH = '<!DOCTYPE'.length
const HEADER = new RegExp(`^<!DOCTYPE\\s+${NAME}(?:\\s+${EXTERNAL_ID})?\\s*$`)

/** The index of the `[` or `>` that ends the part with the name and the identifiers, or of a `<` in their place. */
function headerEnd(text: string, final: boolean): number {
  const end = findUnquoted(text, KEYWORD_LENGTH, '[<>')
  if (end < 0 && !final) return UNFINISHED
  if (end >= 0 && HEADER.test(text.slice(0, end))) return end
  // Its quotes cannot be trusted.
  const loose = text.slice(KEYWORD_LENGTH).search(/[[<>]/)
  return loose < 0 ? text.length : KEYWORD_LENGTH + loose
}

function noticesOf(reader: SubsetReader, declarations: Declarations, unreadDtd: string | null): Notice[] {
  const notices: Notice[] = []
  if (reader.faultCount > 0) {
    const where = reader.faultCount === 1 ? 'at' : `in ${reader.faultCount} places, first at`
    const message = `The DOCTYPE is broken ${where} "${reader.firstFault}". The rest of it was used.`
    notices.push({ code: 'broken-doctype', message })
  }
  if (unreadDtd !== null) {
    const message = `The DTD "${unreadDtd}" was not read. Rowan reads only a .dtd file in the same folder as the XML file.`
    notices.push({ code: 'external-dtd', message })
  }
  const { unread, passedOver } = declarations
  if (unread.size > 0) {
    const names = someOf([...unread].map((name) => `%${name};`))
    const effect = passedOver > 0 ? ` That leaves ${count(passedOver, 'later declaration')} unused.` : ''
    const message = `The DOCTYPE uses ${names}, which Rowan did not read.${effect}`
    notices.push({ code: 'parameter-entity', message })
  }
  return notices
}

/**
 * Reads the DOCTYPE at the start of `whole`, which may run past its end. Returns null when more text is needed.
 * A broken DOCTYPE gives what could be read of it, and a notice.
 */
export function readDoctype(whole: string, options: DoctypeOptions): { length: number; doctype: Doctype } | null {
  const text = whole.slice(0, LONGEST_CHARACTERS)
  const final = options.final || text.length < whole.length
  const declarations = new Declarations(options.folder)
  const reader = new SubsetReader(declarations)

  const end = headerEnd(text, final)
  if (end === UNFINISHED) return null
  const header = HEADER.exec(text.slice(0, end))
  const hasSubset = text[end] === '[' || text.startsWith('<!', end)
  if (!final && text[end] === '<' && end + 1 === text.length) return null
  if (!header || text[end] === '<') reader.fault(text, 0)
  const afterHeader = text[end] === '[' || text[end] === '>' ? end + 1 : end
  const length = hasSubset ? reader.readInternal(text, afterHeader, final) : afterHeader
  if (length === UNFINISHED) return null
  if (length === LONGEST_CHARACTERS) {
    throw new RowanError({ kind: 'limit', message: 'The DOCTYPE is longer than 16 MB, the most that Rowan reads.' })
  }

  const systemId = header?.[1]?.slice(1, -1) ?? null
  const external = systemId === null ? null : readDtdFile(systemId, options.folder)
  if (external !== null) reader.readExternal(external)
  const notices = noticesOf(reader, declarations, external === null ? systemId : null)
  return { length, doctype: { entities: declarations.entities, attributes: declarations.attributes, notices } }
}
