import type { PathNode } from '../../survey/path-node'
import { spreadOf } from '../../survey/value-sample'
import { isWordForEntry } from '../name-words'
import { endsIn, isFiller, isWordFor, mentions, wordsIn } from '../vocabulary'
import { SUGGESTIONS } from '../weights'
import { type Advice, type TableOutline, widthOf } from './outline'
import { roleOf } from './telling-fields'

const { inSight, mostAhead, leastFilled, deepest, compoundRank, secondBestRank, sameRank } = SUGGESTIONS.order

/** A column of the record: the elements that its name is made of, and the one that holds its values. */
export interface OwnColumn {
  line: PathNode[]
  value: PathNode
}

/** Which of the things that a row is known by a column holds, and how far from the best such column it is. */
function rankOf({ line, value }: OwnColumn, record: PathNode): { role: string; rank: number } | null {
  const named = line.findLast((step) => !isFiller(step) || endsIn(step, 'id'))
  if (!named || line.length > deepest || value.parentCount < leastFilled * record.count) return null
  if (line.some((step) => mentions(step, 'technical') || mentions(step, 'address'))) return null
  // An attribute of a value says what sort of value it is.
  if (named.isAttribute && line.length > 1 && line[line.length - 2].filled > 0) return null
  const [example = ''] = value.examples
  const isAmount = endsIn(named, 'amount') && /^-?[\d.,]+$/.test(example)
  const role = isAmount ? 'amount' : roleOf(named, [record, ...line.slice(0, line.indexOf(named))], example)
  const words = wordsIn(named).filter((word) => !wordsIn(record).includes(word))
  const isPlain = words.length <= 1
  const isOwn = line.slice(0, line.indexOf(named)).every((step) => isFiller(step) || mentions(step, 'document'))
  const isName = role === 'name' || role === 'description'
  const counts = isName || (role === 'number' ? isOwn && !isWordFor('code', words.at(-1)) : isAmount || role === 'date')
  const isSame = value.count > 1 && spreadOf(value.samples).distinct === 1
  // The records of one day all have its date, which is still theirs.
  if (!counts || (isAmount && !isPlain) || (isSame && role !== 'date')) return null
  const isSecondBest = role === 'description' || (role === 'date' && mentions(named, 'otherDate'))
  // A `transactionId` is the record's own, whatever the record is called.
  const isOfRecord = role === 'number' && (mentions(named, 'document') || words.some(isWordForEntry))
  const rank =
    line.indexOf(named) +
    (isPlain ? 0 : isOfRecord ? compoundRank / 2 : compoundRank) +
    (isSecondBest ? secondBestRank : 0) +
    (isSame ? sameRank : 0)
  return { role: isName ? 'name' : (role as string), rank }
}

/** The indexes of the columns that hold the record's number, name, date and amount. */
export function leadingColumns(columns: (OwnColumn | null)[], record: PathNode): number[] {
  const best = new Map<string, { index: number; rank: number }>()
  for (const [index, column] of columns.entries()) {
    const found = column && rankOf(column, record)
    if (found && found.rank < (best.get(found.role)?.rank ?? Infinity))
      best.set(found.role, { index, rank: found.rank })
  }
  return [...best.values()].map(({ index }) => index)
}

/** Puts the record's own telling fields where they are seen first. `added` is how many header fields there are. */
export function suggestOrder({ mapping, record, surroundings }: TableOutline, added: number): Advice[] {
  const outer = surroundings.filter(({ included, root }) => included && root.children.length > 0)
  const ahead = outer.reduce((sum, { root }) => sum + widthOf(root), added)
  if (mapping.order !== 'file' || (ahead <= mostAhead && widthOf(record) <= inSight)) return []
  return [
    {
      id: 'order',
      kind: 'order',
      summary: 'main columns first',
      detail:
        'The columns that say most about each row come first. Long lists and the fields around the rows come last.',
      paths: [],
      changes: { order: 'record-first' },
    },
  ]
}
