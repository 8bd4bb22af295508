import type { Notice } from '../../../shared/notices'
import { count } from '../../../shared/wording'
import type { Dataset } from './dataset'
import type { Layout } from './layout'
import type { Tally } from './tally'

const MOST_FILES_NAMED = 20

/** The inputs that were read well and have no record. The layout must be that of all the blocks. */
export function noRowsNotices({ documents }: Dataset, { spans, table }: Layout): Notice[] {
  const withRows = new Set(spans.map(({ block }) => block.document))
  const without = documents.filter((document) => !withRows.has(document))
  const notices: Notice[] = without.slice(0, MOST_FILES_NAMED).map(({ input }) => ({
    code: 'no-rows',
    message: `The file gives no rows: it has no ${table.record}.`,
    file: input.name,
  }))
  const more = without.length - notices.length
  return more > 0 ? [...notices, { code: 'no-rows', message: `Nor do ${count(more, 'more file')}.` }] : notices
}

/** What the filter did that its user may not have meant. */
export function filterNotices({ plan, filtered, filteredIn }: Layout, tally: Tally): Notice[] {
  const missing = new Set(filtered.filter(({ source, included }) => !included && source.resolved?.found === null))
  return [
    ...[...missing].map(({ name }) => ({
      code: 'missing-columns',
      message: `The filter reads ${name}, which is missing from this file, and so empty.`,
    })),
    ...[...tally.incomparable]
      .sort((a, b) => a[0] - b[0])
      .map(([cell, { count: cells, example }]) => ({
        code: 'not-comparable',
        message:
          `The filter could not compare ${count(cells, 'value')} of ${filteredIn.get(cell)?.name}, such as "${example}", ` +
          'and took them to be neither equal, less nor greater. Give the column a number or date transform that reads them, ' +
          "and write the filter's value like 1234.5 or 2024-12-31.",
      })),
    ...plan.tables.flatMap(({ spec }, table) => {
      const rows = tally.filteredOut[table]
      const message = `The filter took ${count(rows, 'row')} out of the table ${spec.name}.`
      return table > 0 && rows > 0 ? [{ code: 'linked-rows-filtered', message }] : []
    }),
  ]
}
