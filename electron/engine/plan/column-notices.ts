import { CSV_ROOT } from '../../../shared/csv-input'
import type { Notice } from '../../../shared/notices'
import { count, someOf } from '../../../shared/wording'
import { isAttribute } from '../tape/names'
import type { ResolvedColumn } from './columns/list-columns'
import type { PlannedTable } from './plan-tables'
import type { TableContext } from './table-context'

/** Empty in every row, and yet absent from some: its being there is the information. */
function isMarker({ source, included, transforms }: ResolvedColumn, { rows, view }: TableContext): boolean {
  const { found, fields } = source
  if (!included || transforms.length > 0 || !found || ['Workbook', CSV_ROOT].includes(view.nodes[0].chain[0].name))
    return false
  const [{ field, tables }] = fields
  const keys = field.steps.flatMap(({ key }) => key?.name ?? [])
  // An empty attribute is a missing value, unless it is all that tells of a key.
  const isElement =
    field.steps.length > 0 && (keys.length > 0 || !isAttribute(field.steps[field.steps.length - 1].name))
  const holdsNothing = [...found.children.keys()].every((name) => keys.includes(name))
  return isElement && holdsNothing && found.filled === 0 && found.present < (tables.at(-1)?.rows ?? rows)
}

const withoutPositions = (path: string) => path.replace(/\[\d+]/g, '')

/** What the user should know of how the mapping met this file. */
export function columnNotices({ columns, context }: PlannedTable): Notice[] {
  const unknownRepeats = context.overrides.unknown
  const notices: Notice[] = []
  const add = (code: string, these: ResolvedColumn[], message: (names: string, one: boolean) => string) => {
    if (these.length > 0)
      notices.push({ code, message: message(someOf(these.map((column) => column.name)), these.length === 1) })
  }
  const missing = columns.filter((column) => column.source.found === null)
  const leavesOut = context.mapping.otherColumns === 'leave-out'
  // A saved mapping names every column that its file had.
  const isSaved = context.mapping.columns.every(({ name }) => name !== null)
  const hasNone = columns.every(({ listed, source }) => !listed || source.found === null || source.fields.length === 0)
  const joined = columns.filter((column) => column.included && column.source.fields[0]?.joinsUnasked)
  const inJoined = new Set(joined.map(({ source }) => withoutPositions(source.path)))
  const { reportDifferences, joinWith } = context.mapping
  const read = new Set(columns.flatMap(({ included, formula }) => (included && formula?.fields) || []))
  const unlisted =
    leavesOut && reportDifferences
      ? columns.filter(
          (column) =>
            column.wanted &&
            !column.listed &&
            !read.has(column) &&
            column.source.fields.length > 0 &&
            !inJoined.has(withoutPositions(column.source.path)),
        )
      : []
  add(
    'missing-columns',
    context.records > 0 && (reportDifferences || hasNone)
      ? missing.filter((column) => column.included || read.has(column))
      : [],
    (names, one) => `Missing from this file, and so empty: the column${one ? '' : 's'} ${names}.`,
  )
  add(
    'unknown-columns',
    leavesOut ? [] : missing.filter((column) => !column.included && !read.has(column)),
    (names) => `There is nothing to leave out called ${names}.`,
  )
  add(
    'new-columns',
    unlisted,
    (names, one) =>
      `The file has ${count(unlisted.length, isSaved ? 'new column' : 'column')} that ${one ? 'is' : 'are'} not among those chosen: ${names}.`,
  )
  const separator = joinWith === '|' ? joinWith : JSON.stringify(joinWith)
  add(
    'joined',
    reportDifferences ? joined : [],
    (names) => `Some records have several values for ${names}. They are joined with ${separator}.`,
  )
  add(
    'markers',
    columns.filter((column) => reportDifferences && isMarker(column, context)),
    (names) => `Always empty, but only some records have the element: ${names}. The transform present() shows which.`,
  )
  if (!leavesOut && unknownRepeats.length > 0) {
    notices.push({
      code: 'unknown-repeats',
      message: `A repeat mode was chosen for ${someOf(unknownRepeats)}, which the records do not have.`,
    })
  }
  for (const [{ key, children }, { path, choice }] of leavesOut ? [] : context.repeats) {
    if (key === null || children.has(key)) continue
    notices.push({
      code: 'unknown-key',
      message: `${path} has no ${choice.key} to serve as its key, so its columns are numbered.`,
    })
  }
  const table = context.isOneOfMany && context.mapping.name ? `In the table ${context.mapping.name}: ` : ''
  return notices.map((notice) => ({ ...notice, message: table + notice.message }))
}
