import type { InputOptions } from '../../shared/mapping'
import { pathsOfRewrite, type Rewrite } from '../../shared/rewrites'
import type { ElementNode } from '../../shared/table'
import { someOf } from '../../shared/wording'
import type { Setup } from '../mapping/setup'
import type { ShownColumn } from '../mapping/shown-columns'
import { withPathsReread } from '../tidy/tidy-edits'

/** An element of the file, with the local names that lead to it from the root. */
export interface Element {
  steps: string[]
  label: string
  count: number
  /** There are more of it than of its parent. */
  isList: boolean
}

export type Pairing = 'side-by-side' | 'named-by-other' | 'names-other'

const PREDICATE = /\[(?:[^\]'"]|'[^']*'|"[^"]*")*\]/g
const MOST_PARTNERS = 200

/** Without predicates and prefixes. */
function stepsOf(path: string): string[] {
  const steps = path.replace(PREDICATE, '').split('/')
  return steps.filter((step) => step !== '' && step !== '.').map((step) => step.replace(/^(@?).*:/, '$1'))
}

export const pathOf = (steps: string[]) => `/${steps.join('/')}`

export function listElements(nodes: ElementNode[], parentCount = 1): Element[] {
  return nodes.flatMap(({ path, label, count, children }) => [
    { steps: stepsOf(path), label, count, isList: count > parentCount },
    ...listElements(children, count),
  ])
}

function isRecord({ steps }: Element, record: string): boolean {
  return record.split('|').some((alternative) => {
    const wanted = stepsOf(alternative.trim())
    const above = steps.length - wanted.length
    const fromRoot = /^\/(?!\/)/.test(alternative.trim())
    return (
      (fromRoot ? above === 0 : above >= 0) && wanted.every((step, at) => step === '*' || step === steps[above + at])
    )
  })
}

/** The places in the file that a column takes its values from: one for each kind of record that has the field. */
export function sourcesOf(column: string, record: string, elements: Element[]): string[][] {
  const known = new Set(elements.map(({ steps }) => pathOf(steps)))
  const places = elements
    .filter((element) => isRecord(element, record))
    .flatMap(({ steps: own }) =>
      column
        .replace(PREDICATE, '')
        .split('|')
        .map((field) => {
          const steps = stepsOf(field)
          if (field.startsWith('/')) return steps
          if (field.startsWith('ancestor::'))
            return [...own.slice(0, own.lastIndexOf(steps[0], -2) + 1), ...steps.slice(1)]
          const up = steps.filter((step) => step === '..').length
          return [...own.slice(0, own.length - up), ...steps.slice(up)]
        }),
    )
    .filter((steps) => known.has(pathOf(steps.at(-1)?.startsWith('@') ? steps.slice(0, -1) : steps)))
  return [...new Map(places.map((steps) => [pathOf(steps), steps])).values()]
}

function sharedDepth(a: string[], b: string[]): number {
  const depth = a.findIndex((step, at) => step !== b[at])
  return depth < 0 ? a.length : depth
}

const holds = (outer: string[], inner: string[]) => sharedDepth(outer, inner) === outer.length

/** The innermost list that a place lies in, or is. */
export function listAround(place: string[], elements: Element[]): Element | undefined {
  return elements.findLast(({ steps, isList }) => isList && steps.length > 1 && holds(steps, place))
}

/** The other lists that a list could be paired with, the nearest first, and of those the most like it in length. */
export function partnersOf(list: Element, elements: Element[]): Element[] {
  const depth = ({ steps }: Element) => sharedDepth(steps, list.steps)
  const gap = ({ count }: Element) => Math.abs(count - list.count)
  return elements
    .filter(
      (other) => other.isList && depth(other) > 0 && !holds(other.steps, list.steps) && !holds(list.steps, other.steps),
    )
    .sort((a, b) => depth(b) - depth(a) || gap(a) - gap(b))
    .slice(0, MOST_PARTNERS)
}

/** `field` is the column's own place, which lies in `list` or is it. */
export function pairingOf(
  pairing: Pairing,
  field: string[],
  list: Element,
  other: Element,
  elements: Element[],
): Rewrite {
  if (pairing === 'named-by-other')
    return { kind: 'pair-names', names: pathOf(other.steps), values: pathOf(list.steps) }
  if (pairing === 'names-other') return { kind: 'pair-names', names: pathOf(field), values: pathOf(other.steps) }
  const depth = sharedDepth(list.steps, other.steps)
  const inOrder = elements.filter((element) => element === list || element === other)
  const lists = inOrder.map(({ steps }) => steps.slice(depth).join('/'))
  return { kind: 'pair', parent: pathOf(list.steps.slice(0, depth)), lists }
}

/** Sets how the file is read, and gives up the edits that rest on rewrites which that adds or removes. */
export function withInput(setup: Setup, shown: ShownColumn[], input: InputOptions): Setup {
  const [before, after] = [setup.mapping.input.rewrites, input.rewrites]
  const changed = [...before, ...after].filter((rewrite) => !before.includes(rewrite) || !after.includes(rewrite))
  const reread = changed.length > 0 ? withPathsReread(setup, shown, changed.flatMap(pathsOfRewrite)) : setup
  return { ...reread, mapping: { ...reread.mapping, input } }
}

export function describeRewrite(rewrite: Rewrite): string {
  const last = (path: string) => stepsOf(path).at(-1)
  switch (rewrite.kind) {
    case 'log-lines':
      return 'Read as a log'
    case 'open-xml':
      return `Open ${last(rewrite.path)} as XML`
    case 'pair':
      return `Pair ${someOf(rewrite.lists)} by position`
    case 'pair-names':
      return `Name each ${last(rewrite.values)} after its ${last(rewrite.names)}`
  }
}
