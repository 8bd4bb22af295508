import { isComputedPath, KIND_PATH } from './computed-columns'
import { CSV_RECORD } from './csv-input'
import { escapeName } from './escaped-names'
import { cellAsExported } from './formula-guard'
import { type ColumnChoice, defaultMapping, type Mapping } from './mapping'
import type { Notice } from './notices'
import { type ColumnPath, type PathStep, parseColumnPath, parseRecordPath, printColumnPath, splitPaths } from './paths'
import { someOf } from './wording'

/** Whether a mapping was saved from an XML file, and so tells where in one each column of its CSV came from. */
export function isReversible({ record, columns }: Mapping): boolean {
  return record !== null && record !== CSV_RECORD && columns.some(({ name, included }) => included && name !== null)
}

/** How many `..` a path starts with. */
const upOf = (path: string) => Math.ceil((/^(\.\.(\/|$))*/.exec(path)?.[0].length ?? 0) / 3)

const prefixOf = (label: string) => label.replace(/[^:]*$/, '')

/** The roots that the engine's dialects give a file, which then has plainer elements than it was written with. */
const DIALECT_ROOT = /^(?:[^:]*:)?(?:plist|FMPXMLRESULT|Workbook)$/

const isMarker = ({ transforms }: ColumnChoice) => transforms.length === 1 && transforms[0].kind === 'present'

/** Where the record was given by its name alone, the saved XML root says where it lies. */
function recordOf({ record, output: { xmlRoot } }: Mapping): string {
  const [first, ...others] = parseRecordPath(record ?? 'row')
  if (first.fromRoot || others.length > 0 || xmlRoot === null) return record ?? 'row'
  return ['', ...xmlRoot.split('/').filter(Boolean), first.labels.at(-1)].join('/')
}

/** The elements from the root to the record. A step that differs between records is `*`, with their prefix. */
function chainOf(record: string, columns: ColumnChoice[]): { chain: string[]; isExact: boolean } {
  const [first, ...others] = parseRecordPath(record)
  const alike = others.filter(({ labels }) => labels.length === first.labels.length)
  const varies = first.labels.map((label, at) => label === '*' || alike.some(({ labels }) => labels[at] !== label))
  // The column of kinds has the name of the innermost step that varies.
  const named = columns.some(({ path }) => path === KIND_PATH) ? varies.lastIndexOf(true) : -1
  const chain = first.labels.map((label, at) =>
    at === named ? label.replace(/[^:]*$/, '*') : label === '*' ? (at === varies.length - 1 ? 'row' : 'group') : label,
  )
  const isAtOneDepth = first.fromRoot && alike.length === others.length
  // That column has no prefixes, so kinds from several namespaces all come back in the first one's.
  const hasOnePrefix =
    named < 0 || alike.every(({ labels }) => prefixOf(labels[named]) === prefixOf(first.labels[named]))
  const isExact = isAtOneDepth && hasOnePrefix && varies.every((is, at) => !is || at === named)
  if (isAtOneDepth) return { chain, isExact }
  // Records at any depth have parents whose names are not known, but whose fields still need a place.
  const highest = columns.reduce((most, { path }) => Math.max(most, upOf(path)), 0)
  return { chain: ['rows', ...Array(Math.max(highest + 1 - chain.length, 0)).fill('group'), ...chain], isExact }
}

/** Null for a column that holds no value of the record or its parents. Of alternatives, the first stands for all. */
function fieldOf(path: string, chain: string[]): { up: number; steps: PathStep[] } | null {
  if (isComputedPath(path)) return null
  const { up, steps }: ColumnPath = parseColumnPath(splitPaths(path, '|')[0])
  if (typeof up === 'number') return up < chain.length ? { up, steps } : null
  const differing = chain.findIndex((label, at) => label !== steps[at]?.label)
  const depth = up === null ? (differing < 0 ? chain.length : differing) : chain.slice(0, -1).lastIndexOf(up) + 1
  return depth < 1 ? null : { up: chain.length - depth, steps: up === null ? steps.slice(depth) : steps }
}

const labelsOf = (up: number, steps: PathStep[]) =>
  [...Array(up).fill('..'), ...steps.map(({ label }) => label)].join('/')

/**
 * Turns the mapping that made a CSV file from XML into one that makes XML from that CSV file: each column is renamed
 * to the path that it came from. The notice says what the file no longer holds.
 * If the XML will be laid out otherwise than the original, the notice begins with that.
 */
export function reversePreset(preset: Mapping): { mapping: Mapping; notice: Notice } {
  const exported = preset.columns.filter(({ included }) => included)
  const { chain, isExact } = chainOf(recordOf(preset), exported)
  const choices = new Map(Object.entries(preset.repeatChoices))
  const withMode = (mode: string) => [...choices].filter(([, choice]) => choice.mode === mode).map(([path]) => path)
  // A list that gave a row for each of its items becomes the record, so that the rows of one parent are joined again.
  const expanded = withMode('rows')
  const deepest = expanded.find((path) => expanded.every((other) => `${path}/`.startsWith(`${other}/`)))
  const deeper = deepest?.split('/') ?? []

  // Only with bars and every place kept can a joined cell be taken apart again.
  const canSplit = preset.joinWith === '|' && !preset.dropEmptyPlaces

  function xmlPathOf({ path }: { path: string }): string | null {
    if (path === KIND_PATH) return chain.some((label) => label.endsWith('*')) ? path : null
    const field = fieldOf(path, chain)
    if (!field) return null
    const { up, steps } = field
    const choiceAt = (at: number) => choices.get(labelsOf(up, steps.slice(0, at + 1)))
    if (steps.some(({ position }, at) => position === 0 && choiceAt(at)?.mode === 'tables')) return null
    // A key is joined only where it came twice, which the preset does not record. Inside another joined list a `;`
    // may therefore be part of a value, and is left alone.
    const isJoined = (at: number): boolean =>
      choiceAt(at)?.mode === 'join' ||
      (choiceAt(at)?.duplicates === 'join' && !steps.slice(0, at).some((_, outer) => isJoined(outer)))
    const differing = deeper.findIndex((label, at) => up > 0 || label !== steps[at]?.label)
    const shared = differing < 0 ? deeper.length : differing
    const written = steps.map((step, at) => {
      return printColumnPath({ up: 0, steps: [step] }) + (step.position === 0 && isJoined(at) && canSplit ? '[*]' : '')
    })
    return [...Array(up + deeper.length - shared).fill('..'), ...written.slice(shared)].join('/') || '.'
  }

  const { output } = preset
  const isLinked = withMode('tables').length > 0 || preset.tables.length > 0
  const taken = new Set<string | null>([null])
  const inLinkedList = ({ path }: ColumnChoice) => withMode('tables').some((list) => `${path}/`.startsWith(`${list}/`))
  const inFile = exported.filter((column) => !inLinkedList(column))
  // Of two columns from one place, the one that no transform has changed goes back.
  const byPlainness = [...inFile].sort((a, b) => a.transforms.length - b.transforms.length)
  const places = new Map(
    byPlainness.map((column) => {
      const place = xmlPathOf(column)
      return [column, taken.size < taken.add(place).size ? place : null]
    }),
  )
  const columns = inFile.map((column, index): ColumnChoice => {
    const heading = output.header ? cellAsExported(column.name ?? column.path, output) : `column_${index + 1}`
    const place = places.get(column) ?? null
    const name = place === null ? heading : isMarker(column) ? `boolean(${place})` : place
    return { path: escapeName(heading), name, included: place !== null, transforms: [] }
  })
  // A parent's fields stood at the end of the table by choice, and not because they do in the file.
  if (preset.order === 'record-first') columns.sort((a, b) => upOf(b.name ?? '') - upOf(a.name ?? ''))

  const usual = defaultMapping()
  const whole = [...chain, ...deeper]
  const mapping: Mapping = {
    ...usual,
    record: CSV_RECORD,
    columns,
    hide: isLinked || preset.everyNode ? ['_id', '_parent_id'] : [],
    input: {
      ...usual.input,
      encoding: /^utf/i.test(output.encoding) ? null : output.encoding,
      delimiter: output.format === 'csv' && !',;\t|'.includes(output.delimiter) ? output.delimiter : null,
      headerLine: output.header ? null : 0,
    },
    output: {
      ...usual.output,
      format: 'xml',
      xmlRoot: whole.slice(0, -1).join('/'),
      xmlRecord: whole[whole.length - 1],
      xmlNamespaces: { ...preset.namespaces, ...output.xmlNamespaces },
      xmlUnguard: output.formulaGuard,
    },
  }

  const pathsOf = (these: ColumnChoice[]) => these.filter(({ path }) => !isComputedPath(path)).map(({ path }) => path)
  const some = (what: string, names: string[]) => (names.length > 0 ? [`${what} (${someOf(names)})`] : [])
  const lost = [
    ...some('the fields that it leaves out', [
      ...pathsOf(preset.columns.filter(({ included }) => !included)),
      ...preset.hide,
    ]),
    ...some(
      'values as they were before their transforms',
      pathsOf(inFile.filter((column) => places.get(column) && column.transforms.length > 0 && !isMarker(column))),
    ),
    ...some(
      'which of several places a value came from',
      pathsOf(inFile.filter(({ path }) => splitPaths(path, '|').length > 1)),
    ),
    ...some('the separate items of a joined list', canSplit ? [] : withMode('join')),
    ...(preset.sort.length > 0 ? ['the order that the rows had before its sort'] : []),
    ...(preset.limit === null ? [] : ['the rows past its limit']),
    ...some(
      'how items with the same key were grouped',
      [...choices].flatMap(([path, { duplicates }]) => (duplicates === 'join' ? [path] : [])),
    ),
    ...some(
      'the columns that have no place in it',
      inFile.filter(({ path }) => !isComputedPath(path) && xmlPathOf({ path }) === null).map(({ path }) => path),
    ),
    ...some('all but the first of a list', withMode('first')),
    ...(preset.filter.conditions.length > 0 ? ['the rows that its filter took out'] : []),
    'what was in no column, such as comments, empty elements, xsi:type and markup inside text',
  ]
  const linked = [...withMode('tables'), ...preset.tables.map(({ name, record }) => name ?? record ?? '')]
  const isTooDeep = (column: ColumnChoice) => (places.get(column) ?? '').split('[*]').length > 3
  const isRewritten = preset.input.rewrites.length > 0 || DIALECT_ROOT.test(chain[0])
  const differences = [
    ...some('it has only the first table, and none of the rows of the linked ones', linked),
    ...(preset.everyNode ? ['records that lay inside others stand side by side'] : []),
    ...some('a list in a list in a list has its items under the wrong parents', pathsOf(inFile.filter(isTooDeep))),
    ...some('a record that gave several rows comes several times', deepest ? [] : expanded),
    ...(isRewritten ? ['it has the plainer form that Rowan read the file in'] : []),
    ...(isExact ? [] : ['its records all stand in one place and one namespace, whichever they had']),
  ]
  const start =
    differences.length > 0
      ? `The XML that this preset gives back has another shape than the original: ${differences.join('; ')}. Nor can it`
      : 'The preset was used in reverse, to make XML. It cannot'
  return { mapping, notice: { code: 'not-restored', message: `${start} restore ${lost.join('; ')}.` } }
}
