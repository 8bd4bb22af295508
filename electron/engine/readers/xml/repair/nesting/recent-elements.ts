import type { Kind } from './known-nesting'

const CAPACITY = 4096

/** The latest start tags, for finding where an element that lost its own start tag began. */
export class RecentElements {
  private readonly kinds: Kind[] = []
  private readonly parents = new Float64Array(CAPACITY)
  private readonly starts = new Float64Array(CAPACITY)
  private count = 0

  add(kind: Kind, parentSerial: number, start: number): void {
    const slot = this.count++ % CAPACITY
    this.kinds[slot] = kind
    this.parents[slot] = parentSerial
    this.starts[slot] = start
  }

  /**
   * The offset of the first of the parent's latest children that together look like the content of one `lost`
   * element, or -1. None that starts before `floor` counts.
   */
  startOfContent(lost: Kind, parentSerial: number, floor: number): number {
    const seen = new Set<Kind>()
    let start = -1
    let earliest = Number.POSITIVE_INFINITY
    for (let index = this.count - 1; index >= Math.max(0, this.count - CAPACITY); index--) {
      const slot = index % CAPACITY
      // Serial numbers grow, so a smaller one belongs to something that began before the parent.
      if (this.starts[slot] < floor || this.parents[slot] < parentSerial) break
      // An element whose start tag was restored comes after its children here, but starts before them.
      if (this.parents[slot] !== parentSerial || this.starts[slot] >= earliest) continue
      earliest = this.starts[slot]
      const kind = this.kinds[slot]
      if (kind === lost || (seen.has(kind) && !lost.children?.get(kind)?.repeats)) break
      seen.add(kind)
      if (lost.holds(kind)) start = this.starts[slot]
    }
    return start
  }
}
