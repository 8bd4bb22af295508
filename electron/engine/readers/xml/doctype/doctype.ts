import type { Notice } from '../../../../../shared/notices'

/** `text` is the replacement text: character references are expanded in it, entity references are not. */
export type Entity = { text: string } | { external: string }

export interface AttributeRule {
  name: string
  /** Declared with a type other than CDATA, so that runs of spaces in its value collapse. */
  tokenised: boolean
  /** As written, with references unexpanded. */
  defaultValue: string | null
}

/** What a DOCTYPE adds to the reading of its document. */
export interface Doctype {
  entities: Map<string, Entity>
  /** By the element's name as written. */
  attributes: Map<string, AttributeRule[]>
  notices: Notice[]
}
