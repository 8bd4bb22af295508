import type { Edge, Kind, KnownNesting } from './known-nesting'

export class Frame {
  serial = 0
  /** The offset after its start tag, or after its latest child. */
  since = 0
  /** It holds text other than blanks: anywhere, and after its latest child. */
  hasText = false
  hasTrailingText = false
  lastChild: Kind | null = null
  /** It has a child that its kind is known to hold. */
  hasUsualChild = false
  /** The blanks before its start tag on that line, where that was worth measuring; otherwise 0. */
  indent = 0
  firstEdge = 0

  constructor(public kind: Kind) {}
}

/** The stack of open elements. In the first round it also learns the file's shape from those that close properly. */
export class OpenElements {
  /** Level 0 is the document. */
  readonly frames: Frame[]
  depth = 0
  top: Frame
  /** The offset after the latest end of an element, and the depth there. */
  lastEnd = 0
  lastEndDepth = 0
  /** The edges of the open elements, waiting for their parent's end tag, each with the stamp it had before. */
  private readonly edges: Edge[] = []
  private readonly stamps: number[] = []
  private edgeCount = 0

  constructor(
    private readonly shape: KnownNesting,
    readonly learning: boolean,
  ) {
    this.top = new Frame(shape.document)
    this.top.serial = shape.nextSerial()
    this.frames = [this.top]
  }

  sawText(): void {
    const { top } = this
    top.hasText = true
    top.hasTrailingText = true
    if (this.learning && top.lastChild) top.lastChild.inline = true
  }

  push(kind: Kind, contentStart: number): Frame {
    const parent = this.top
    if (this.learning) this.noteEdge(parent, kind)
    else parent.hasUsualChild ||= parent.kind.holds(kind)
    if (++this.depth === this.frames.length) this.frames.push(new Frame(kind))
    const frame = this.frames[this.depth]
    frame.kind = kind
    frame.serial = this.shape.nextSerial()
    frame.since = contentStart
    frame.hasText = frame.hasTrailingText = frame.hasUsualChild = false
    frame.lastChild = null
    frame.indent = 0
    frame.firstEdge = this.edgeCount
    kind.open++
    this.top = frame
    return frame
  }

  /** Ends the innermost element at its end tag. */
  close(end: number): void {
    const { kind, hasText, lastChild } = this.top
    if (this.learning) {
      kind.closed++
      if (lastChild) kind.holdsElements = true
      else if (hasText) kind.holdsText = true
      if (this.depth === 1) this.shape.edge(this.shape.document, kind).confirmed++
    }
    this.pop(end, true)
  }

  /** Ends the innermost element, which has no end tag. */
  abandon(end: number): void {
    if (this.learning) this.top.kind.abandoned++
    this.pop(end, false)
  }

  pop(end: number, confirming: boolean): void {
    const { kind, firstEdge } = this.top
    while (this.edgeCount > firstEdge) {
      const edge = this.edges[--this.edgeCount]
      edge.stamp = this.stamps[this.edgeCount]
      if (confirming) edge.confirmed++
    }
    kind.open--
    this.top = this.frames[--this.depth]
    this.childEnded(kind, end)
  }

  childEnded(kind: Kind, end: number): void {
    const { top } = this
    top.lastChild = kind
    top.since = end
    top.hasTrailingText = false
    this.lastEnd = end
    this.lastEndDepth = this.depth
  }

  /** The innermost level at which `kind` is open, or 0. */
  levelOf(kind: Kind): number {
    let level = kind.open > 0 ? this.depth : 0
    while (level > 0 && this.frames[level].kind !== kind) level--
    return level
  }

  /**
   * Empties the stack where a document is cut short. Returns true when one of the open elements holds what its
   * kind never does, so that it probably lost its end tag before the cut.
   */
  giveUp(end: number): boolean {
    let doubtful = false
    const repeated = new Set(this.frames.slice(1, this.depth + 1).flatMap(({ kind }) => (kind.open > 1 ? [kind] : [])))
    while (this.depth > 0) {
      const { kind, hasText, firstEdge } = this.top
      const isWrapper = kind.closed === 0 && kind.abandoned === 0 && !hasText && !repeated.has(kind)
      const unusual = this.edges.slice(firstEdge, this.edgeCount).some((edge) => edge.confirmed === 0)
      doubtful ||= !isWrapper && (unusual || repeated.has(kind))
      this.pop(end, isWrapper)
    }
    return doubtful
  }

  private noteEdge(parent: Frame, child: Kind): void {
    const edge = this.shape.edge(parent.kind, child)
    if (edge.stamp === parent.serial) {
      edge.repeats = true
      return
    }
    this.edges[this.edgeCount] = edge
    this.stamps[this.edgeCount++] = edge.stamp
    edge.stamp = parent.serial
  }
}
