import { isProse } from '../guess/prose'
import type { PathNode } from '../survey/path-node'
import { XSI_TYPE } from '../tape/names'
import { PLAIN, type Rule, type Shape } from './shape'

const MOST_NUMBERED_COLUMNS = 50

/** How many columns the elements of a survey would take. */
export class Widths {
  private readonly known = new Map<PathNode, number>()

  /** Columns for one instance, were its own lists numbered where that is allowed. */
  of(node: PathNode): number {
    let width = this.known.get(node)
    if (width !== undefined) return width
    width = node.filled > 0 || node.children.size === 0 ? 1 : 0
    for (const child of node.children.values()) {
      if (child.name === XSI_TYPE || (!child.isAttribute && isProse(node, false))) continue
      width += this.of(child) * (this.mayBeNumbered(child) ? child.maxOccurs : 1)
    }
    this.known.set(node, width)
    return width
  }

  mayBeNumbered(node: PathNode): boolean {
    return this.of(node) * node.maxOccurs <= MOST_NUMBERED_COLUMNS
  }
}

/** Whether a shape numbers, unasked, a list in a record that a survey has since shown to need joining. */
export function hasOutgrownList({ tables }: Shape, document: PathNode): boolean {
  const widths = new Widths()
  function isOutgrown(outer: Rule, parent: PathNode | undefined, inJoin: boolean): boolean {
    for (const [name, rule] of outer.children) {
      const node = parent?.children.get(name)
      if (!node) continue
      const isNumbered = rule.mode === 'columns' && rule.mostPositions === PLAIN.mostPositions && node.maxOccurs > 1
      if (isNumbered && (inJoin || !widths.mayBeNumbered(node))) return true
      if (isOutgrown(rule, node, inJoin || rule.mode === 'join' || rule.joinDuplicates)) return true
    }
    return false
  }
  const nodeAt = (path: string[]) =>
    path.reduce<PathNode | undefined>((node, name) => node?.children.get(name), document)
  return tables.some(({ records, levels }) => records.some((path) => isOutgrown(levels[0].rule, nodeAt(path), false)))
}
