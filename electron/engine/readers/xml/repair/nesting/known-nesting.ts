import { LIMITS } from '../../../../../../shared/limits'
import { tooManyPaths } from '../../../../tape/path-table'
import { NAME } from '../../doctype/syntax'

const WHOLE_NAME = new RegExp(`^${NAME}$`)
/** Several times the limit on paths, since prefixes and damage give one path many names. */
const MOST_ENTRIES = 5 * LIMITS.paths

/** That one kind of element has stood directly in another. */
export class Edge {
  /** In how many parents that were properly closed. A parent that lacks its end tag proves nothing. */
  confirmed = 0
  repeats = false
  /** The serial number of the open parent that has this edge already. */
  stamp = 0
}

/** All the elements, or attributes, that are written with one name, and what the first round learns of them. */
export class Kind {
  readonly name: string
  readonly isName: boolean
  children: Map<Kind, Edge> | null = null
  /** How many are open now. */
  open = 0
  /** Those that ended with their own end tag, that never did, and end tags without a start. */
  closed = 0
  abandoned = 0
  strays = 0
  holdsText = false
  holdsElements = false
  /** Text has followed one, as it follows `<b>` in a sentence. */
  inline = false
  /** The serial number of the latest tag that had an attribute of this name. */
  lastTag = 0

  constructor(
    readonly bytes: Buffer,
    readonly sameHash: Kind | undefined,
  ) {
    this.name = bytes.toString()
    this.isName = WHOLE_NAME.test(this.name)
  }

  holds(child: Kind): boolean {
    return (this.children?.get(child)?.confirmed ?? 0) > 0
  }

  /** Whether its name stands at `at`. The caller checks what follows. */
  isAt(text: Buffer, at: number): boolean {
    const { bytes } = this
    for (let index = 0; index < bytes.length; index++) if (text[at + index] !== bytes[index]) return false
    return true
  }
}

/** 1 for the bytes that a name may hold. Those beyond ASCII are checked once for each name, by `Kind`. */
export const NAME_BYTES = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte >= 0x80 || /[\w:.-]/.test(String.fromCharCode(byte))),
)

/** The kinds of element in a file, and which holds which. */
export class KnownNesting {
  readonly document = new Kind(Buffer.alloc(0), undefined)
  private readonly byHash = new Map<number, Kind>()
  private entries = 0
  private tags = 0

  /** A number that no other tag has, in either round. */
  nextSerial(): number {
    return ++this.tags
  }

  /** The kind whose name starts at `start`; null when no name does. */
  kindAt(text: Buffer, start: number): Kind | null {
    const first = text[start]
    if (first < 0x3a || NAME_BYTES[first] === 0) return null
    let hash = 0
    let end = start
    for (let byte = first; NAME_BYTES[byte] === 1; byte = text[++end]) hash = (Math.imul(hash, 31) + byte) & 0x3fffffff
    const head = this.byHash.get(hash)
    let kind = head
    while (kind && !(kind.bytes.length === end - start && kind.isAt(text, start))) kind = kind.sameHash
    if (!kind) {
      this.count()
      kind = new Kind(Buffer.from(text.subarray(start, end)), head)
      this.byHash.set(hash, kind)
    }
    return kind.isName ? kind : null
  }

  edge(parent: Kind, child: Kind): Edge {
    parent.children ??= new Map()
    let edge = parent.children.get(child)
    if (!edge) {
      this.count()
      edge = new Edge()
      parent.children.set(child, edge)
    }
    return edge
  }

  private count(): void {
    if (++this.entries > MOST_ENTRIES) throw tooManyPaths()
  }
}
