import { formulaText } from './computed-columns'
import { printCondition } from './filter-syntax'
import {
  type ColumnChoice,
  defaultMapping,
  defaultTableMapping,
  type Mapping,
  type TableMapping,
  tablesOf,
} from './mapping'
import { formatOfPath } from './output-formats'
import type { Rewrite } from './rewrites'
import { isUrl } from './server-url'
import { printSortKey } from './sort-syntax'
import { printTransforms } from './transform-syntax'

export type Shell = 'posix' | 'powershell'

interface Conversion {
  /** The files, folders or zip files as the user dropped or picked them. */
  paths: string[]
  /** Of a zip file, only this member. */
  member?: string
  /** `paths` then holds a database's location. */
  query?: string
  /** Into a database, each file is loaded by itself. */
  resume?: boolean
  mapping: Mapping
  output: { path: string } | { folder: string }
}

/** The line that makes the same bytes as the window does with this mapping. */
export function commandLine(conversion: Conversion, shell: Shell): string {
  return ['rowan', ...convertArguments(conversion)].map((word) => quoteForShell(word, shell)).join(' ')
}

export function convertArguments({ paths, member, query, resume, mapping, output }: Conversion): string[] {
  const impliedFormat = 'path' in output ? (isUrl(output.path) ? 'database' : formatOfPath(output.path)) : 'csv'
  return [
    'convert',
    ...paths.map(notAFlag),
    ...(member === undefined ? [] : ['--member', member]),
    ...(query === undefined ? [] : ['--query', query]),
    ...(resume ? ['--resume'] : []),
    ...('path' in output ? ['-o', notAFlag(output.path)] : ['--out-dir', notAFlag(output.folder)]),
    ...(mapping.output.format === impliedFormat ? [] : ['--format', mapping.output.format]),
    ...tablesOf(mapping).flatMap((table, index) => [
      ...(index === 0 ? unlessDefault('--record', table.record, null) : ['--also', table.record ?? '']),
      ...shapeFlags(table),
      ...columnFlags(table),
      ...filterFlags(table),
      ...sortFlags(table),
    ]),
    ...fileFlags(mapping),
  ]
}

export function quoteForShell(word: string, shell: Shell): string {
  if (shell === 'posix') {
    // zsh expands a word that starts with `=`.
    return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
  }
  // PowerShell reads numbers, commas and a leading `@` itself, and takes typographic quotes for plain ones.
  const plain = /^(--?[a-z][a-z-]*|[a-z_/][\w=:./\\-]*)$/i.test(word)
  return plain ? word : `'${word.replace(/['\u2018-\u201b]/g, '$&$&')}'`
}

/** `NAME=VALUE`, with the name in double quotes where `parsePair` would not read it back otherwise. */
export function printPair(name: string, value: string): string {
  const plain = name !== '' && !/^"|[=[\]\p{Cc}]/u.test(name)
  return `${plain ? name : JSON.stringify(name)}=${value}`
}

/**
 * Splits at the first `=` outside square brackets, since a path may hold one: `CA=tax[@type='CA']`. A name may be
 * in double quotes, as in JSON. Without such a `=`, the name is null.
 */
export function parsePair(text: string): { name: string | null; value: string } {
  const quoted = /^("(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4}|[\x7f-\x9f])*")(=|$)/u.exec(text)
  if (quoted?.[2]) return { name: JSON.parse(quoted[1]), value: text.slice(quoted[0].length) }
  if (quoted) return { name: null, value: text }
  // A predicate's quoted text may hold brackets of its own.
  const name = /^(?:[^=[]|\[(?:[^\]'"]|'[^']*'|"[^"]*")*\])*(?==)/.exec(text)?.[0]
  return name === undefined ? { name: null, value: text } : { name, value: text.slice(name.length + 1) }
}

function notAFlag(path: string): string {
  return path.startsWith('-') ? `./${path}` : path
}

function unlessDefault<T>(flag: string, value: T, usual: T): string[] {
  return value === usual ? [] : [flag, String(value)]
}

function shapeFlags(mapping: TableMapping): string[] {
  const usual = defaultTableMapping()
  const each = (flag: string, values: string[]) => values.flatMap((value) => [flag, value])
  return [
    ...unlessDefault('--table', mapping.name, usual.name),
    ...(mapping.everyNode ? ['--every-node'] : []),
    ...each('--without', mapping.without),
    ...each('--link', mapping.links),
    ...each('--decline', mapping.declined),
    ...unlessDefault('--parents', mapping.parents, usual.parents),
    ...unlessDefault('--repeats', mapping.repeats, usual.repeats),
    ...Object.entries(mapping.repeatChoices).flatMap(([path, { mode, key, duplicates }]) => [
      ...['--repeat', printPair(path, mode)],
      ...(key === undefined ? [] : ['--key', printPair(path, key)]),
      ...(duplicates === undefined ? [] : ['--duplicate-keys', printPair(path, duplicates)]),
    ]),
    ...each('--show', mapping.show),
    ...each('--hide', mapping.hide),
    ...each('--unwrap', mapping.unwrap),
    ...each('--marker', mapping.markers),
    ...unlessDefault('--order', mapping.order, usual.order),
    ...(mapping.detectTypes ? ['--detect-types'] : []),
    ...(mapping.reportDifferences ? [] : ['--no-report-differences']),
  ]
}

function placingFlag({ path, name, included }: ColumnChoice, includeFlag: string): [flag: string, value: string] {
  const formula = formulaText(path)
  if (formula === null) return [included ? includeFlag : '--leave-out', name === null ? path : printPair(name, path)]
  return [included ? '--formula' : '--leave-out', printPair(name ?? 'formula', included ? formula : path)]
}

function columnFlags({ columns, otherColumns, transformsByName }: TableMapping): string[] {
  const includeFlag = otherColumns === 'add' ? '--add-column' : '--column'
  const placing = columns.map((column) => placingFlag(column, includeFlag))
  const impliedByFlags = otherColumns === 'add' || placing.some(([flag]) => flag === includeFlag)
  return [
    ...columns.flatMap(({ transforms, type }, index) => [
      ...placing[index],
      ...(transforms.length > 0 ? ['--then', printTransforms(transforms)] : []),
      ...(type ? ['--as', type] : []),
    ]),
    ...(impliedByFlags ? [] : ['--other-columns', otherColumns]),
    ...transformsByName
      .filter(({ transforms }) => transforms.length > 0)
      .flatMap(({ name, transforms }) => ['--transform', printPair(name, printTransforms(transforms))]),
  ]
}

function filterFlags({ filter }: TableMapping): string[] {
  return [
    ...filter.conditions.flatMap((condition) =>
      'path' in condition.column
        ? ['--where-path', printCondition(condition.column.path, condition)]
        : ['--where', printCondition(condition.column.name, condition)],
    ),
    ...unlessDefault('--match', filter.match, 'all'),
  ]
}

function sortFlags({ sort, limit }: TableMapping): string[] {
  return [
    ...sort.flatMap(({ column, descending }) =>
      'path' in column
        ? ['--sort-path', printSortKey(column.path, descending)]
        : ['--sort', printSortKey(column.name, descending)],
    ),
    ...unlessDefault('--limit', limit, null),
  ]
}

function rewriteFlags(rewrite: Rewrite): string[] {
  switch (rewrite.kind) {
    case 'log-lines':
      return ['--log-lines']
    case 'open-xml':
      return ['--open-xml', rewrite.path]
    case 'pair':
      return ['--pair', printPair(rewrite.parent, rewrite.lists.join(','))]
    case 'pair-names':
      return ['--pair-names', printPair(rewrite.names, rewrite.values)]
  }
}

function fileFlags(mapping: Mapping): string[] {
  const { input, output } = mapping
  const usual = defaultMapping()
  return [
    ...(mapping.allTables ? ['--all-tables'] : []),
    ...(mapping.tidy ? ['--tidy'] : []),
    ...Object.entries(mapping.namespaces).flatMap(([prefix, uri]) => ['--namespace', printPair(prefix, uri)]),
    ...unlessDefault('--names', mapping.naming, usual.naming),
    ...(mapping.trim ? [] : ['--no-trim']),
    ...unlessDefault('--join-with', mapping.joinWith.replaceAll('\n', '\\n'), usual.joinWith),
    ...(mapping.dropEmptyPlaces ? ['--drop-empty-places'] : []),
    ...unlessDefault('--input-encoding', input.encoding, usual.input.encoding),
    ...unlessDefault('--input-format', input.format, null),
    ...unlessDefault('--input-delimiter', input.delimiter === '\t' ? 'tab' : input.delimiter, null),
    ...(input.headerLine === 0 ? ['--no-input-header'] : unlessDefault('--input-header-line', input.headerLine, null)),
    ...unlessDefault('--schema', input.schema, null),
    ...(input.repair ? ['--repair'] : []),
    ...input.rewrites.flatMap(rewriteFlags),
    ...unlessDefault('--delimiter', output.delimiter === '\t' ? 'tab' : output.delimiter, usual.output.delimiter),
    ...unlessDefault('--quoting', output.quoting, usual.output.quoting),
    ...unlessDefault('--line-end', output.lineEnd, usual.output.lineEnd),
    ...unlessDefault('--output-encoding', output.encoding, usual.output.encoding),
    ...(output.bom ? ['--bom'] : []),
    ...(output.header ? [] : ['--no-header']),
    ...(output.formulaGuard ? [] : ['--no-formula-guard']),
    ...unlessDefault('--xml-root', output.xmlRoot === '' ? '/' : output.xmlRoot, null),
    ...unlessDefault('--xml-record', output.xmlRecord, null),
    ...Object.entries(output.xmlNamespaces).flatMap(([prefix, uri]) => ['--xml-namespace', printPair(prefix, uri)]),
    ...(output.xmlUnguard ? ['--xml-unguard'] : []),
    ...(output.format === 'database' ? ['--if-exists', output.ifExists] : []),
    ...(output.format === 'database' && output.ifExists === 'upsert'
      ? output.upsertKey.flatMap((name) => ['--upsert-key', name])
      : []),
  ]
}
