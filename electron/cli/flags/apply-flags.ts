import { parsePair } from '../../../shared/command-line'
import { RowanError, usageError } from '../../../shared/errors'
import { parseCondition } from '../../../shared/filter-syntax'
import type { ColumnChoice, Mapping, RepeatChoice } from '../../../shared/mapping'
import { checkRewrite, type Rewrite, readsLogLines, withRewrite } from '../../../shared/rewrites'
import { parseTransforms } from '../../../shared/transform-syntax'
import type { ListedFlag, MappingFlags } from './mapping-flags'

const REPEAT_MODES = ['keyed', 'columns', 'join', 'rows', 'tables', 'first'] as const

const spelledOut = (delimiter: string | undefined) => delimiter?.replace(/^(tab|\\t)$/, '\t')

/** The mapping that results from laying the flags over `base`, which is a preset's or the default. */
export function applyFlags(base: Mapping, flags: MappingFlags): Mapping {
  const replacesColumns = flags.listed.some(({ name }) => name === 'column')
  const inputEncoding = flags.inputEncoding ?? base.input.encoding
  const mapping: Mapping = structuredClone({
    ...base,
    record: flags.record ?? base.record,
    namespaces: base.namespaces,
    parents: flags.parents ?? base.parents,
    repeats: flags.repeats ?? base.repeats,
    repeatChoices: flags.repeats ? {} : base.repeatChoices,
    tidy: flags.tidy ?? base.tidy,
    naming: flags.names ?? base.naming,
    trim: flags.trim ?? base.trim,
    columns: replacesColumns ? [] : base.columns,
    otherColumns: flags.otherColumns ?? (replacesColumns ? 'leave-out' : base.otherColumns),
    transformsByName: replacesColumns ? [] : base.transformsByName,
    filter: flags.filter
      ? { match: flags.match ?? base.filter.match, conditions: base.filter.conditions }
      : { match: flags.match ?? 'all', conditions: [] },
    input: {
      encoding: inputEncoding === 'auto' ? null : inputEncoding,
      repair: flags.repair ?? base.input.repair,
      rewrites: withLogLines(base.input.rewrites, flags.logLines),
      format: flags.inputFormat ?? base.input.format,
      delimiter: spelledOut(flags.inputDelimiter) ?? base.input.delimiter,
      headerLine:
        flags.inputHeaderLine ?? (flags.inputHeader === undefined ? base.input.headerLine : Number(flags.inputHeader)),
    },
    output: {
      format: flags.format ?? base.output.format,
      delimiter: spelledOut(flags.delimiter) ?? base.output.delimiter,
      quoting: flags.quoting ?? base.output.quoting,
      lineEnd: flags.lineEnd ?? base.output.lineEnd,
      header: flags.header ?? base.output.header,
      encoding: flags.outputEncoding ?? base.output.encoding,
      bom: flags.bom ?? base.output.bom,
      formulaGuard: flags.formulaGuard ?? base.output.formulaGuard,
    },
  })

  const applyListed = listedFlagApplier(mapping)
  for (const flag of flags.listed) {
    try {
      applyListed(flag)
    } catch (error) {
      if (!(error instanceof RowanError)) throw error
      throw usageError(`--${flag.name} '${flag.value}': ${error.message}`)
    }
  }
  return mapping
}

function withLogLines(rewrites: Rewrite[], wanted = readsLogLines(rewrites)): Rewrite[] {
  const others = rewrites.filter(({ kind }) => kind !== 'log-lines')
  return wanted ? [{ kind: 'log-lines' }, ...others] : others
}

function listedFlagApplier(mapping: Mapping): (flag: ListedFlag) => void {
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

  function addRewrite(rewrite: Rewrite): void {
    checkRewrite(rewrite)
    mapping.input.rewrites = withRewrite(mapping.input.rewrites, rewrite)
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
      case 'then':
        if (!lastColumn) throw usageError('It must follow --column or --add-column. To go by name, use --transform.')
        lastColumn.transforms.push(...parseTransforms(text))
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
      case 'namespace': {
        const [prefix, uri] = pairOf(text, 'PREFIX=URI')
        mapping.namespaces = { ...mapping.namespaces, [prefix]: uri }
        return
      }
      case 'decline':
        mapping.declined.push(text)
        return
      case 'open-xml':
        return addRewrite({ kind: 'open-xml', path: text })
      case 'pair': {
        const [parent, lists] = pairOf(text, 'PARENT=LISTS, as in Track=when,coord')
        return addRewrite({ kind: 'pair', parent, lists: lists.split(',').map((list) => list.trim()) })
      }
      case 'pair-names': {
        const [names, values] = pairOf(text, 'NAMES=VALUES, as in key=value')
        return addRewrite({ kind: 'pair-names', names, values })
      }
      case 'where':
      case 'where-path': {
        const { column, ...test } = parseCondition(text)
        const byPath = flag === 'where-path' && 'name' in column
        mapping.filter.conditions.push({ column: byPath ? { path: column.name } : column, ...test })
        return
      }
    }
  }
}

function pairOf(text: string, form: string): [string, string] {
  const { name, value } = parsePair(text)
  if (name === null) throw usageError(`Write ${form}.`)
  return [name, value]
}

function oneOf<const T extends string>(value: string, choices: readonly T[]): T {
  const found = choices.find((choice) => choice === value)
  if (!found) throw usageError(`The mode must be one of ${choices.join(', ')}.`)
  return found
}
