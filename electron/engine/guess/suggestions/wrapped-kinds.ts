import { someOf } from '../../../../shared/wording'
import type { Labels } from '../../survey/labels'
import type { PathNode } from '../../survey/path-node'
import { wordsOfName } from '../../tape/names'
import { scoreFile } from '../guess-record'
import { recordPath } from '../record-path'
import { sumOf } from '../weigh'
import { SUGGESTIONS } from '../weights'
import type { Advice } from './outline'

/**
 * Where each record only wraps one of several like kinds, as `<item><Invoice>` and `<item><Receipt>` do, makes those the
 * rows, so that they share their columns.
 */
export function suggestWrappedKinds(document: PathNode, labels: Labels, records: PathNode[]): Advice[] {
  if (records.length !== 1) return []
  const [wrapper] = records
  const { file } = scoreFile(document)
  const { metrics } = file
  const kinds = file
    .kindsIn(wrapper)
    .find(
      (set) =>
        sumOf(set, ({ count }) => count) === wrapper.count &&
        sumOf(set, metrics.weight) >= SUGGESTIONS.likeFields.leastWrapped * metrics.weight(wrapper),
    )
  if (!kinds) return []
  const names = someOf(kinds.map(({ name }) => wordsOfName(name)))
  return [
    {
      id: 'kinds',
      kind: 'kinds',
      summary: 'like kinds in one set of columns',
      detail: `Each ${wordsOfName(wrapper.name)} holds one of ${names}. These are the rows, and a column says which kind each is.`,
      paths: [],
      changes: { record: recordPath(kinds, file.tree, labels) },
    },
  ]
}
