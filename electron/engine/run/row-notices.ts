import type { Notice } from '../../../shared/notices'
import { count } from '../../../shared/wording'
import { localOf, uriOf } from '../tape/names'
import type { Dataset } from './dataset'
import type { Document } from './document'
import type { Layout } from './layout'
import type { Tally } from './tally'

const MOST_FILES_NAMED = 20

/** The inputs that were read well and have no record. The layout must be that of all the blocks. */
export function withoutRecords({ documents }: Dataset, { spans, discovery }: Layout): Document[] {
  const withRecords = new Set(
    spans.flatMap(({ block: { document, index } }) => {
      const members = document.bundle?.members
      return members ? (discovery.blocks.get(index)?.filesWithRows ?? []).map((file) => members[file]) : document
    }),
  )
  return documents.filter((document) => !withRecords.has(document))
}

export function noRowsNotices(dataset: Dataset, layout: Layout): Notice[] {
  const without = withoutRecords(dataset, layout)
  if (without.length === 0) return []
  const record = recordInWords(layout)
  const notices: Notice[] = without.slice(0, MOST_FILES_NAMED).map(({ input }) => ({
    code: 'no-rows',
    message: `The file gives no rows: it has no ${record}.`,
    file: input.name,
  }))
  const more = without.length - notices.length
  const message = `${count(more, 'more file')} ${more === 1 ? 'gives' : 'give'} no rows.`
  return more > 0 ? [...notices, { code: 'no-rows', message }] : notices
}

/** Where only a namespace tells the record from another, its path may have a prefix that is in no file. */
function recordInWords({ table, tables }: Layout): string {
  const twinned = tables[0].context.view.nodes[0].chain.find(({ name, parent }) =>
    parent?.elements.some((other) => other.name !== name && localOf(other.name) === localOf(name)),
  )
  if (!twinned) return table.record
  const uri = uriOf(twinned.name)
  return `${table.record.replace(/[^/|:]+:/g, '')} ${uri === '' ? 'without a namespace' : `in the namespace ${uri}`}`
}

/** What the filter did that its user may not have meant. */
export function filterNotices({ plan, tables, outputs }: Layout, tally: Tally): Notice[] {
  const filtered = tables.flatMap((table) => table.filtered)
  const missing = new Set(filtered.filter(({ source, included }) => !included && source.found === null))
  const incomparable = outputs.flatMap(({ columns }, table) =>
    [...tally.tables[table].incomparable]
      .sort((a, b) => a[0] - b[0])
      .map(([cell, found]) => ({ ...found, column: columns[cell] })),
  )
  return [
    ...[...missing].map(({ name }) => ({
      code: 'missing-columns',
      message: `The filter reads ${name}, which is missing from this file, and so empty.`,
    })),
    ...incomparable.map(({ count: cells, example, column }) => ({
      code: 'not-comparable',
      message:
        `The filter could not compare ${count(cells, 'value')} of ${column?.name}, such as "${example}", ` +
        'and took them to be neither equal, less nor greater. Give the column a number or date transform that reads them, ' +
        "and write the filter's value like 1234.5 or 2024-12-31.",
    })),
    ...plan.tables.flatMap(({ spec }, table) => {
      const rows = tally.tables[table].filteredOut
      const message = `The filter took ${count(rows, 'row')} out of the table ${spec.name}.`
      return table > 0 && rows > 0 ? [{ code: 'linked-rows-filtered', message }] : []
    }),
  ]
}

/** What the sort did that its user may not have meant. The rows that the first table lost are in the account. */
export function sortNotices({ plan, tables }: Layout, tally: Tally): Notice[] {
  const missing = tables.flatMap(({ sorted }) => sorted).filter(({ source }) => source.found === null)
  return [
    ...missing.map(({ name }) => ({
      code: 'missing-columns',
      message: `The sort reads ${name}, which is missing from this file, and so empty.`,
    })),
    ...plan.tables.flatMap(({ spec }, table) => {
      const rows = tally.beyondLimit[table]
      const message = `The limit took ${count(rows, 'row')} out of the table ${spec.name}.`
      return table > 0 && rows > 0 ? [{ code: 'linked-rows-limited', message }] : []
    }),
  ]
}

/** The ids that a look-up did not find. */
export function lookUpNotices({ plan }: Layout, tally: Tally): Notice[] {
  return plan.tables.flatMap(({ spec, cells }, table) =>
    [...tally.tables[table].misfits].flatMap(([cell, { count: rows, examples }]) => {
      const { lookUp } = cells[cell]
      if (!lookUp) return []
      const message =
        `${spec.columns[cell].name} could not be looked up in ${plan.lookUps[lookUp.list].list} for ` +
        `${count(rows, 'row')}, such as row ${examples[0].row} with the id "${examples[0].value.slice(0, 40)}". The id is kept.`
      return [{ code: 'unmatched-ids', message }]
    }),
  )
}
