import type { PathNode } from '../survey/path-node'

/** A field occurs once in nearly every record; markup comes and goes. */
function readsAsInline(child: PathNode): boolean {
  return child.maxOccurs > 1 || child.count < 3 || child.parentCount < 0.9 * (child.parent?.count ?? 0)
}

/** Whether an element is running text, whose children are markup and not fields. A record needs more to show it. */
export function isProse(node: PathNode, isRecord: boolean): boolean {
  // Stray text between the fields of a few instances must not fold all of them into one cell.
  const running = node.mixed > 0 && node.filled >= node.structured
  return isRecord ? running && node.interleaved > 0 && node.elements.every(readsAsInline) : running
}
