import { CSV_ROOT } from '../../../../shared/csv-input'
import { usageError } from '../../../../shared/errors'
import type { Mapping } from '../../../../shared/mapping'
import type { Notice } from '../../../../shared/notices'
import type { Column, Table } from '../../../../shared/table'
import { count, someOf } from '../../../../shared/wording'
import type { Planned } from '../plan-tables'
import type { ResolvedColumn } from './list-columns'
import type { Surveyed } from './surveyed'

function pin(columns: ResolvedColumn[], planned: Planned, { mapping, view, labels, repeats }: Surveyed): Mapping {
  const choices = [...repeats.values()].map((repeat) => [repeat.path, repeat.choice])
  const conditions = mapping.filter.conditions.map((condition, index) => ({
    ...condition,
    column: { path: planned.filtered[index].source.path },
  }))
  return {
    ...mapping,
    record: view.path,
    namespaces: labels.namespaces,
    repeatChoices: {
      ...(mapping.otherColumns === 'leave-out' ? mapping.repeatChoices : {}),
      ...Object.fromEntries(choices),
    },
    columns: columns.map(({ source, name, included, transforms }) => ({
      path: source.path,
      name,
      included,
      transforms,
    })),
    otherColumns: 'leave-out',
    transformsByName: [],
    filter: { match: mapping.filter.match, conditions },
  }
}

export function describeTable(columns: ResolvedColumn[], planned: Planned, surveyed: Surveyed): Table {
  const uses = new Map<string, number>()
  const described = new Map<ResolvedColumn | null, Column>()
  for (const column of columns) {
    const { path, origin, resolved, cell } = column.source
    const { name, included, transforms, listed } = column
    const use = (uses.get(path) ?? 0) + 1
    uses.set(path, use)
    const found = resolved?.found
    described.set(column, {
      id: use === 1 ? path : `${path}#${use}`,
      path,
      name,
      included,
      transforms,
      type: 'text',
      origin,
      output: planned.tableOf(column),
      repeat: resolved?.repeat?.path ?? null,
      filled: !resolved ? surveyed.rows : found === undefined ? null : (found?.filled ?? 0),
      sample:
        found?.sample ?? (cell.kind === 'constant' ? cell.text : cell.kind === 'kind' ? planned.plan.kinds[0] : ''),
      listed,
      missing: found === null,
    })
  }
  return {
    record: surveyed.view.path,
    records: surveyed.records,
    columns: [...described.values()],
    repeats: [...surveyed.repeats.values()],
    suggestions: [],
    outputs: planned.tables.map(({ plan, columns: exported, unfilteredRows }) => ({
      name: plan.spec.name,
      table: 0,
      header: plan.spec.columns.map((column) => column.name),
      columnIds: exported.map((column) => described.get(column)?.id ?? null),
      unfilteredRows,
    })),
    pinned: pin(columns, planned, surveyed),
  }
}

/** Empty in every row, and yet absent from some: its being there is the information. */
function isMarker({ source, included, transforms }: ResolvedColumn, { rows, view }: Surveyed): boolean {
  const { found, repeat, field } = source.resolved ?? {}
  const isElement = field?.steps.at(-1)?.name.startsWith('@') === false
  if (
    !included ||
    transforms.length > 0 ||
    !found ||
    repeat ||
    !isElement ||
    ['Workbook', CSV_ROOT].includes(view.nodes[0].chain[0].name)
  )
    return false
  return found.filled === 0 && found.present < rows && found.children.size === 0
}

const withoutPositions = (path: string) => path.replace(/\[\d+]/g, '')

/** What the user should know of how the mapping met this file. */
export function columnNotices(columns: ResolvedColumn[], surveyed: Surveyed, unknownRepeats: string[]): Notice[] {
  const notices: Notice[] = []
  const add = (code: string, these: ResolvedColumn[], message: (names: string, one: boolean) => string) => {
    if (these.length > 0)
      notices.push({ code, message: message(someOf(these.map((column) => column.name)), these.length === 1) })
  }
  const missing = columns.filter((column) => column.source.resolved?.found === null)
  const leavesOut = surveyed.mapping.otherColumns === 'leave-out'
  // A saved mapping names every column that its file had.
  const isSaved = surveyed.mapping.columns.every(({ name }) => name !== null)
  const joined = columns.filter((column) => column.included && column.source.resolved?.joinsUnasked)
  const inJoined = new Set(joined.map(({ source }) => withoutPositions(source.path)))
  const unlisted = leavesOut
    ? columns.filter(
        (column) =>
          column.wanted &&
          !column.listed &&
          column.source.resolved &&
          !inJoined.has(withoutPositions(column.source.path)),
      )
    : []
  add(
    'missing-columns',
    surveyed.records > 0 ? missing.filter((column) => column.included) : [],
    (names, one) => `Missing from this file, and so empty: the column${one ? '' : 's'} ${names}.`,
  )
  add(
    'unknown-columns',
    leavesOut ? [] : missing.filter((column) => !column.included),
    (names) => `There is nothing to leave out called ${names}.`,
  )
  add(
    'new-columns',
    unlisted,
    (names, one) =>
      `The file has ${count(unlisted.length, isSaved ? 'new column' : 'column')} that ${one ? 'is' : 'are'} not among those chosen: ${names}.`,
  )
  add('joined', joined, (names) => `Some records have several values for ${names}. They are joined with |.`)
  add(
    'markers',
    columns.filter((column) => isMarker(column, surveyed)),
    (names) => `Always empty, but only some records have the element: ${names}. The transform present() shows which.`,
  )
  if (!leavesOut && unknownRepeats.length > 0) {
    notices.push({
      code: 'unknown-repeats',
      message: `A repeat mode was chosen for ${someOf(unknownRepeats)}, which the records do not have.`,
    })
  }
  for (const [{ key, children }, { path, choice }] of leavesOut ? [] : surveyed.repeats) {
    if (key === null || children.has(key)) continue
    notices.push({
      code: 'unknown-key',
      message: `${path} has no ${choice.key} to serve as its key, so its columns are numbered.`,
    })
  }
  return notices
}

/** What the preview can show but an export must refuse. */
export function checkExportable(table: Table): void {
  for (const { header } of table.outputs) {
    if (header.length === 0) throw usageError('There are no columns to write.')
    if (header.some((name) => name.trim() === '')) throw usageError('A column has no name.')
    const seen = new Set<string>()
    const twice = header.find((name) => seen.size === seen.add(name).size)
    if (twice !== undefined) throw usageError(`Two columns are called "${twice}". Give one another name.`)
  }
}
