import { LIMITS } from '../../../shared/limits'
import type { PathNode } from '../survey/path-node'
import { XSI_TYPE } from '../tape/names'
import type { ForestTable } from './forest'

/** Far more than any table can have as columns. */
export const MANY_NAMES = 2 * LIMITS.columns

/** The fewest columns that an element can give, however its lists are laid out. */
function leastColumns(node: PathNode): number {
  if (node.mixed > 0) return 1
  let inside = 0
  for (const child of node.children.values()) if (child.name !== XSI_TYPE) inside += leastColumns(child)
  // A list's key is in the names of its columns, and is no column itself.
  return node.children.size === 0 ? 1 : Math.max(inside - (node.maxOccurs > 1 ? 1 : 0), 0)
}

/** Whether the survey alone shows a table to have too many columns. Searching for and naming them would take far more memory. */
export function isSurelyTooWide({ view, mapping }: ForestTable): boolean {
  const record = view.levels[0].node
  if (mapping.otherColumns !== 'add' || record.mixed > 0) return false
  const { hide, unwrap, repeats, repeatChoices } = mapping
  const mayNarrowLists = hide.length + unwrap.length + Object.keys(repeatChoices).length > 0 || repeats === 'tables'
  const isSingleField = (child: PathNode) => child.maxOccurs === 1 && child.children.size === 0
  const fields = [...record.children.values()].filter((child) => !mayNarrowLists || isSingleField(child))
  return fields.reduce((sum, child) => sum + leastColumns(child), 0) - mapping.columns.length > LIMITS.columns + 1
}

/** Whether a table is too wide because one element in its record has children of tens of thousands of names. */
export function hasDataAsNames(table: ForestTable): boolean {
  const isCrowded = ({ children }: PathNode) => children.size > MANY_NAMES
  return isSurelyTooWide(table) && table.view.levels[0].node.all().some(isCrowded)
}
