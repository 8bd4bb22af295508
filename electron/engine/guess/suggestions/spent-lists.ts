import type { PathNode } from '../../survey/path-node'
import { wordsOfName } from '../../tape/names'
import { type Field, fieldsIn, type TableOutline } from './outline'

/** The lists around the rows whose values are the names of the record's fields, since they were paired with its cells. */
function headingsAround({ record, surroundings }: TableOutline): Field[] {
  const names = new Set(record.children.map(({ node }) => wordsOfName(node.name)))
  const holdsNames = ({ node }: Field) => node.examples.length > 1 && node.examples.every((text) => names.has(text))
  return surroundings
    .flatMap(({ root }) => fieldsIn(root))
    .filter((list) => list.repeat && [list, ...list.children].some(holdsNames))
}

/**
 * The lists around the rows that are in the table already, as its headings or through a look-up, and so are not worth
 * columns of their own.
 */
export function spentLists(outline: TableOutline, lookedUp: Set<PathNode>): Field[] {
  const fields = lookedUp.size === 0 ? [] : outline.surroundings.flatMap(({ root }) => fieldsIn(root))
  return [...headingsAround(outline), ...fields.filter(({ node }) => lookedUp.has(node))].filter(({ asked }) => !asked)
}
