import type { Notice } from '../../../../shared/notices'
import { type Doctype, readDoctype } from './doctype/read-doctype'
import { References } from './references'

/** A DOCTYPE in force, or the lack of one. */
export interface DocumentType {
  /** As written; empty for none. It travels between threads in this form. */
  text: string
  /** Tells apart equal DOCTYPEs whose `.dtd` files lie in different folders. */
  key: string
  attributes: Doctype['attributes']
  references: References
  notices: Notice[]
}

export const NO_DOCTYPE: DocumentType = {
  text: '',
  key: '',
  attributes: new Map(),
  references: new References(new Map()),
  notices: [],
}

const MOST_KEPT = 8

/** Reads DOCTYPEs, and remembers the last few: files of many documents repeat theirs thousands of times. */
export class DocumentTypes {
  private kept: (DocumentType & { folder: string | null })[] = []

  forget(): void {
    this.kept = []
  }

  /** `text` starts with the DOCTYPE and may go on past it. Null means that it ends too soon. */
  read(text: string, folder: string | null, final: boolean): DocumentType | null {
    if (text === '') return NO_DOCTYPE
    const known = this.kept.find(
      (type) => type.folder === folder && (type.text.endsWith('>') ? text.startsWith(type.text) : text === type.text),
    )
    if (known) return known
    const found = readDoctype(text, { final, folder })
    if (!found) return null
    const { attributes, entities, notices } = found.doctype
    const written = text.slice(0, found.length)
    const type = {
      text: written,
      key: `${folder}\0${written}`,
      attributes,
      references: new References(entities),
      notices,
      folder,
    }
    this.kept = [type, ...this.kept.slice(0, MOST_KEPT - 1)]
    return type
  }
}
