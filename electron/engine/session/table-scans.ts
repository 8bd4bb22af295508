import Big from 'big.js'
import type { CellPlace, FindRequest, Match, Profile, Sum, SumRequest } from '../../../shared/scans'
import { isCopiedDown } from '../plan/copied-columns'
import { DistinctCounter } from '../scans/distinct-counter'
import { CUT_MARK, commonest, LONGEST_VALUE, orderOf, type Range, widen } from '../scans/profile'
import type { PartAnswer } from '../scans/scan'
import { MOST_WATCHED } from '../scans/sum'
import { TEXT } from '../values/value-order'
import type { Part, Preview, ScanControl } from './preview'

/** Up to this many different values are each counted exactly. */
const MOST_VALUES = 100_000
/** Beyond that, each part reports this many of its commonest. */
const VALUES_OF_A_PART = 200
const VALUES_SHOWN = 10
const KINDS = ['number', 'date', 'text'] as const

/** One search. It keeps only a count for each part of the table, and looks again at the part that it is asked about. */
export class Search {
  found = 0
  private readonly preview: Preview
  private readonly request: FindRequest
  /** Those with a match, and how many matches come before each. */
  private readonly parts: { part: Part; before: number }[] = []
  /** By column, the index in `parts` of its first match. */
  private readonly firstParts: number[] = []
  private last: { part: Part; places: number[] } | null = null

  constructor(preview: Preview, request: FindRequest) {
    this.preview = preview
    this.request = request
  }

  async count(control: ScanControl): Promise<number> {
    const question = { kind: 'find', text: this.request.text, places: false } as const
    const take = ({ count, byColumn }: PartAnswer<'find'>, part: Part) => {
      for (const [column, matches] of byColumn.entries()) if (matches > 0) this.firstParts[column] ??= this.parts.length
      if (count > 0) this.parts.push({ part, before: this.found })
      this.found += count
    }
    await this.preview.scan(this.preview.parts(this.request.output), () => question, take, control)
    return this.found
  }

  /** The match after or before a cell, among those counted so far. It goes round at the ends. */
  async next({ row, column }: CellPlace, backward: boolean): Promise<Match | null> {
    const { width } = this
    const inTurn = backward ? [...this.parts].reverse() : this.parts
    const ahead = inTurn.filter(({ part }) => (backward ? part.from <= row : part.from + part.count > row))
    const tries = [...ahead.slice(0, 2), ...inTurn.slice(0, 1)]
    for (const [attempt, { part, before }] of tries.entries()) {
      const places = await this.placesIn(part)
      const from = (row - part.from) * width + column
      const fits = (place: number) => attempt === tries.length - 1 || (backward ? place < from : place > from)
      const at = backward ? places.findLastIndex(fits) : places.findIndex(fits)
      if (at >= 0) return this.matchAt(part, places[at], before + at)
    }
    return null
  }

  /** The first match in a column, among those counted so far. */
  async first(column: number): Promise<Match | null> {
    if (this.firstParts[column] === undefined) return null
    const { part, before } = this.parts[this.firstParts[column]]
    const places = await this.placesIn(part)
    const at = places.findIndex((place) => place % this.width === column)
    return this.matchAt(part, places[at], before + at)
  }

  private get width(): number {
    return this.preview.layout.plan.tables[this.request.output].spec.columns.length
  }

  private matchAt(part: Part, place: number, before: number): Match {
    return { row: part.from + Math.floor(place / this.width), column: place % this.width, number: before + 1 }
  }

  private async placesIn(part: Part): Promise<number[]> {
    if (this.last?.part === part) return this.last.places
    const { places } = await this.preview.scanPart(part, { kind: 'find', text: this.request.text, places: true }, true)
    this.last = { part, places }
    return places
  }
}

export async function profileOf(preview: Preview, output: number, column: number, control: ScanControl) {
  const parts = preview.parts(output)
  const order = orderOf(preview.layout.plan.tables[output], column)
  const estimate = new DistinctCounter()
  const ranges: Range[] = []
  let counts = new Map<string, number>()
  let approximate = false
  const half = (from: number) => ({ ...control, onProgress: (done: number) => control.onProgress(from + done / 2) })
  await preview.scan(
    parts,
    () => ({ kind: 'profile', column, most: approximate ? VALUES_OF_A_PART : MOST_VALUES }),
    (answer) => {
      answer.ranges.forEach((range, kind) => void widen(ranges, kind, range, order))
      estimate.merge(answer.registers)
      for (const [value, count] of answer.values) counts.set(value, count + (counts.get(value) ?? 0))
      approximate ||= !answer.isWhole || counts.size > MOST_VALUES
      if (counts.size > MOST_VALUES) counts = new Map(commonest(counts, MOST_VALUES / 10))
    },
    half(0),
  )

  const sizes = KINDS.map((_, kind) => ranges[kind]?.count ?? 0)
  const filled = sizes[0] + sizes[1] + sizes[2]
  const kind = sizes.lastIndexOf(Math.max(...sizes))
  const none = { text: '', position: 0 }
  const { least, greatest } = ranges[kind] ?? { least: none, greatest: none }
  const distinct = approximate ? Math.min(filled, Math.max(MOST_VALUES, estimate.estimate())) : counts.size
  const span = greatest.position - least.position
  let histogram: number[] = []
  if (kind !== TEXT && distinct > VALUES_SHOWN && span > 0 && span < Number.MAX_VALUE / 100) {
    const steps = { kind: 'histogram', column, of: kind, least: least.position, greatest: greatest.position } as const
    const add = (bars: number[]) => {
      histogram = bars.map((count, bar) => count + (histogram[bar] ?? 0))
    }
    await preview.scan(parts, () => steps, add, half(0.5))
  }
  return {
    rows: preview.rowCounts[output],
    filled,
    distinct,
    approximate,
    kind: KINDS[kind],
    ofKind: sizes[kind],
    least: least.text.slice(0, LONGEST_VALUE),
    greatest: greatest.text.slice(0, LONGEST_VALUE),
    commonest: commonest(counts, VALUES_SHOWN).map(([value, count]) => {
      const cut = value.length > LONGEST_VALUE
      return { value: cut ? value.slice(0, value.lastIndexOf(CUT_MARK)) : value, count, cut }
    }),
    histogram,
  } satisfies Profile
}

export async function sumOf(preview: Preview, request: SumRequest, control: ScanControl): Promise<Sum> {
  const { output, from, count, columns } = request
  const watched = columns.filter((column) => isCopiedDown(preview.layout, output, column))
  const seen = columns.map(() => ({ count: 0, values: new Set<string>() }))
  const total = { filled: 0, numbers: 0, decimals: 0, sum: new Big(0) }
  await preview.scan(
    preview.parts(output, from, from + count),
    () => ({ kind: 'sum', columns, watched }),
    (answer) => {
      total.filled += answer.filled
      total.numbers += answer.numbers
      total.decimals = Math.max(total.decimals, answer.decimals)
      total.sum = total.sum.plus(answer.sum)
      for (const [at, watch] of answer.seen.entries()) {
        seen[at].count += watch?.count ?? 0
        if (seen[at].count <= MOST_WATCHED) for (const value of watch?.values ?? []) seen[at].values.add(value)
      }
    },
    control,
  )
  const copied = columns.filter((_, at) => seen[at].count > seen[at].values.size)
  return { filled: total.filled, numbers: total.numbers, sum: total.sum.toFixed(total.decimals), copied }
}
