import { parsePair } from '../../../shared/command-line'
import { formulaPath } from '../../../shared/computed-columns'
import { usageError } from '../../../shared/errors'
import { parseCondition } from '../../../shared/filter-syntax'
import type { ColumnChoice, RepeatChoice, TableMapping } from '../../../shared/mapping'
import { parseLimit, parseSortKey } from '../../../shared/sort-syntax'
import { parseTransforms } from '../../../shared/transform-syntax'
import { applyListed, pairOf } from './options'
import type { TableFlags } from './table-flags'

const REPEAT_MODES = ['keyed', 'columns', 'join', 'rows', 'tables', 'first'] as const
/** The flags that add their value to a list of the mapping. */
const LISTS = {
  show: 'show',
  hide: 'hide',
  unwrap: 'unwrap',
  marker: 'markers',
  decline: 'declined',
  without: 'without',
  link: 'links',
} as const

/** The table that results from laying its flags over `base`. */
export function applyTableFlags(base: TableMapping, flags: TableFlags): TableMapping {
  const replacesColumns = flags.listed.some(({ name }) => name === 'column')
  const mapping: TableMapping = structuredClone({
    ...base,
    name: flags.table ?? base.name,
    record: flags.record ?? base.record,
    everyNode: flags.everyNode ?? base.everyNode,
    parents: flags.parents ?? base.parents,
    repeats: flags.repeats ?? base.repeats,
    repeatChoices: flags.repeats ? {} : base.repeatChoices,
    order: flags.order ?? base.order,
    detectTypes: flags.detectTypes ?? base.detectTypes,
    columns: replacesColumns ? [] : base.columns,
    otherColumns: flags.otherColumns ?? (replacesColumns ? 'leave-out' : base.otherColumns),
    reportDifferences: flags.reportDifferences ?? base.reportDifferences,
    transformsByName: replacesColumns ? [] : base.transformsByName,
    sort: flags.listed.some(({ name }) => name === 'sort' || name === 'sort-path') ? [] : base.sort,
    filter: flags.filter
      ? { match: flags.match ?? base.filter.match, conditions: base.filter.conditions }
      : { match: flags.match ?? 'all', conditions: [] },
  })
  applyListed(flags.listed, listedFlagApplier(mapping))
  return mapping
}

function listedFlagApplier(mapping: TableMapping): (flag: TableFlags['listed'][number]) => void {
  const presetColumns = [...mapping.columns]
  let lastColumn: ColumnChoice | undefined

  function placeColumn(text: string, included: boolean): ColumnChoice {
    const { name, value: path } = parsePair(text)
    if (path === '') throw usageError('The path is missing. Write NAME=PATH, as in price=Details/Price.')
    if (name === '') throw usageError('The name is missing. Write NAME=PATH, or the path alone.')
    const byName = included ? undefined : presetColumns.find((column) => column.name === path)
    const known = byName ?? presetColumns.find((column) => column.path === path)
    if (known) return Object.assign(known, { included, name: name ?? known.name })
    const column = { path, name, included, transforms: [] }
    mapping.columns.push(column)
    return column
  }

  function changeRepeat(path: string, change: Partial<RepeatChoice>): void {
    const before = Object.hasOwn(mapping.repeatChoices, path) ? mapping.repeatChoices[path] : undefined
    mapping.repeatChoices = { ...mapping.repeatChoices, [path]: { ...before, mode: 'keyed', ...change } }
  }

  /** Elements whose mode a flag has set. A key alone makes any other element keyed. */
  const modes = new Map<string, RepeatChoice['mode']>()

  return ({ name: flag, value: text }) => {
    switch (flag) {
      case 'column':
      case 'add-column':
      case 'leave-out':
        lastColumn = placeColumn(text, flag !== 'leave-out')
        return
      case 'formula': {
        const [name, formula] = pairOf(text, 'NAME=FORMULA, as in Total=[Price]*[Quantity]')
        if (name.trim() === '') throw usageError('The name is missing. Write NAME=FORMULA.')
        lastColumn = { path: formulaPath(formula), name: name.trim(), included: true, transforms: [] }
        mapping.columns.push(lastColumn)
        return
      }
      case 'then':
        if (!lastColumn) throw usageError('It must follow --column or --add-column. To go by name, use --transform.')
        lastColumn.transforms.push(...parseTransforms(text))
        return
      case 'as':
        if (!lastColumn) throw usageError('It must follow --column or --add-column.')
        lastColumn.type = oneOf(text, ['text', 'number', 'date'], 'type')
        return
      case 'transform': {
        const [name, value] = pairOf(text, 'NAME=TRANSFORMS, as in name=upper()')
        mapping.transformsByName.push({ name, transforms: parseTransforms(value) })
        return
      }
      case 'repeat': {
        const [path, value] = pairOf(text, 'PATH=MODE, as in line=rows')
        modes.set(path, oneOf(value, REPEAT_MODES))
        return changeRepeat(path, { mode: modes.get(path) })
      }
      case 'key': {
        const [path, key] = pairOf(text, 'PATH=KEY, as in tax=@type')
        return changeRepeat(path, { mode: modes.get(path) ?? 'keyed', key })
      }
      case 'duplicate-keys': {
        const [path, value] = pairOf(text, 'PATH=MODE, as in tax=join')
        return changeRepeat(path, { mode: modes.get(path) ?? 'keyed', duplicates: oneOf(value, ['columns', 'join']) })
      }
      case 'where':
      case 'where-path': {
        const { column, ...test } = parseCondition(text)
        const byPath = flag === 'where-path' && 'name' in column
        mapping.filter.conditions.push({ column: byPath ? { path: column.name } : column, ...test })
        return
      }
      case 'sort':
      case 'sort-path': {
        const { name, descending } = parseSortKey(text)
        mapping.sort.push({ column: flag === 'sort' ? { name } : { path: name }, descending })
        return
      }
      case 'limit':
        mapping.limit = parseLimit(text)
        return
      default:
        mapping[LISTS[flag]].push(text)
    }
  }
}

function oneOf<const T extends string>(value: string, choices: readonly T[], what = 'mode'): T {
  const found = choices.find((choice) => choice === value)
  if (!found) throw usageError(`The ${what} must be one of ${choices.join(', ')}.`)
  return found
}
