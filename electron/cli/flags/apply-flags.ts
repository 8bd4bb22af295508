import { defaultTableMapping, type Mapping, tablesOf, withTables } from '../../../shared/mapping'
import { checkRewrite, type Rewrite, readsLogLines, withRewrite } from '../../../shared/rewrites'
import { applyTableFlags } from './apply-table-flags'
import type { MappingFlags } from './mapping-flags'
import { applyListed, pairOf } from './options'

const spelledOut = (delimiter: string | undefined) => delimiter?.replace(/^(tab|\\t)$/, '\t')

/** The mapping that results from laying the flags over `base`, which is a preset's or the default. */
export function applyFlags(base: Mapping, flags: MappingFlags): Mapping {
  const inputEncoding = flags.inputEncoding ?? base.input.encoding
  const mapping: Mapping = structuredClone({
    ...base,
    allTables: flags.allTables ?? base.allTables,
    tidy: flags.tidy ?? base.tidy,
    naming: flags.names ?? base.naming,
    trim: flags.trim ?? base.trim,
    joinWith: flags.joinWith ?? base.joinWith,
    dropEmptyPlaces: flags.dropEmptyPlaces ?? base.dropEmptyPlaces,
    input: {
      encoding: inputEncoding === 'auto' ? null : inputEncoding,
      repair: flags.repair ?? base.input.repair,
      rewrites: withLogLines(base.input.rewrites, flags.logLines),
      schema: (flags.schema ?? base.input.schema) || null,
      format: flags.inputFormat ?? base.input.format,
      delimiter: spelledOut(flags.inputDelimiter) ?? base.input.delimiter,
      headerLine:
        flags.inputHeaderLine ?? (flags.inputHeader === undefined ? base.input.headerLine : Number(flags.inputHeader)),
    },
    output: {
      ...base.output,
      format: flags.format ?? base.output.format,
      delimiter: spelledOut(flags.delimiter) ?? base.output.delimiter,
      quoting: flags.quoting ?? base.output.quoting,
      lineEnd: flags.lineEnd ?? base.output.lineEnd,
      header: flags.header ?? base.output.header,
      encoding: flags.outputEncoding ?? base.output.encoding,
      bom: flags.bom ?? base.output.bom,
      formulaGuard: flags.formulaGuard ?? base.output.formulaGuard,
      xmlRoot: flags.xmlRoot?.replace(/^\/$/, '') ?? base.output.xmlRoot,
      xmlRecord: flags.xmlRecord ?? base.output.xmlRecord,
      xmlNamespaces: {
        ...base.output.xmlNamespaces,
        ...Object.fromEntries((flags.xmlNamespace ?? []).map((pair) => pairOf(pair, '--xml-namespace PREFIX=URI'))),
      },
      xmlUnguard: flags.xmlUnguard ?? base.output.xmlUnguard,
    },
  })
  applyListed(flags.listedForFile, (flag) => applyFileFlag(mapping, flag))

  const [first, ...added] = [...flags.earlierTables, flags]
  const [own, ...further] = tablesOf(mapping)
  const more = added.map((each) => applyTableFlags(defaultTableMapping(), each))
  return withTables(mapping, [applyTableFlags(own, first), ...further, ...more])
}

function withLogLines(rewrites: Rewrite[], wanted = readsLogLines(rewrites)): Rewrite[] {
  const others = rewrites.filter(({ kind }) => kind !== 'log-lines')
  return wanted ? [{ kind: 'log-lines' }, ...others] : others
}

function applyFileFlag(mapping: Mapping, { name: flag, value: text }: MappingFlags['listedForFile'][number]): void {
  function addRewrite(rewrite: Rewrite): void {
    checkRewrite(rewrite)
    mapping.input.rewrites = withRewrite(mapping.input.rewrites, rewrite)
  }
  if (flag === 'namespace') {
    const [prefix, uri] = pairOf(text, 'PREFIX=URI')
    mapping.namespaces = { ...mapping.namespaces, [prefix]: uri }
  } else if (flag === 'open-xml') addRewrite({ kind: 'open-xml', path: text })
  else if (flag === 'pair') {
    const [parent, lists] = pairOf(text, 'PARENT=LISTS, as in Track=when,coord')
    addRewrite({ kind: 'pair', parent, lists: lists.split(',').map((list) => list.trim()) })
  } else {
    const [names, values] = pairOf(text, 'NAMES=VALUES, as in key=value')
    addRewrite({ kind: 'pair-names', names, values })
  }
}
