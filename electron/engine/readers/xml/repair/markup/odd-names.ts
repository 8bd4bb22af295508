import { escapeName } from '../../../../tape/names'
import { NAME } from '../../doctype/syntax'
import type { Kind, KnownNesting } from '../nesting/known-nesting'
import { LOOK_AHEAD, type TextWindow } from '../text/text-window'

const LONGEST_TAG = 256
/** Everything up to the tag's end or its first attribute, on bytes. */
const WRITTEN_NAME = /^[^<>!?/\0- ][^<>\r\n]*?(?=\/?>|[ \t\r\n]+[\w:.-]+=["'])/
const WHOLE_NAME = new RegExp(`^${NAME}$`)

export interface OddName {
  /** Of the name in the `_x0020_` form, which column names undo. */
  kind: Kind
  written: string
  /** In bytes, as written. */
  length: number
}

/** Elements named by a program that pasted in a heading or an index: `<2024>`, `<Price ($)>`, `<first name>`. */
export class OddNames {
  private readonly known = new Map<string, OddName>()

  constructor(
    private readonly window: TextWindow,
    private readonly shape: KnownNesting,
  ) {}

  /** The name at `at`, if an end tag has shown it to be one. Only `inStartTag` is a new one looked for. */
  nameAt(at: number, inStartTag: boolean): OddName | null {
    const { window } = this
    const key = WRITTEN_NAME.exec(window.latin1(at, at + LONGEST_TAG))?.[0]
    if (key === undefined) return null
    const known = this.known.get(key)
    if (known || !inStartTag) return known ?? null
    const written = window.text(at, at + key.length)
    if (WHOLE_NAME.test(written.trim())) return null
    if (!window.latin1(at, at + LOOK_AHEAD - LONGEST_TAG).includes(`</${key}>`)) return null
    const kind = this.shape.kindAt(Buffer.from(`${escapeName(written)}>`), 0)
    if (!kind) return null
    const name = { kind, written, length: key.length }
    this.known.set(key, name)
    return name
  }
}
