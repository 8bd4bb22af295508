import type { PathNode } from '../../survey/path-node'
import { isFiller, mentions, wordsIn } from '../vocabulary'

/**
 * Which element's name a value from around the rows needs before its own, to be understood alone: `Supplier` for
 * `Supplier/Party/Name`. `line` runs from the element around the rows to the value. Null if its own name is enough.
 */
export function ownerIn(line: PathNode[]): number | null {
  const [own, around] = [line[line.length - 1], line.slice(0, -1)]
  if (around.length === 0 || mentions(own, 'party')) return null
  const party = around.findIndex((step, at) => at > 0 && mentions(step, 'party'))
  if (party >= 0) return party
  if (wordsIn(own).length > 1 && !isFiller(own)) return null
  const nearest = around.findLastIndex((step) => !isFiller(step))
  return nearest >= 0 ? nearest : around.length - 1
}
