import type { InputOptions } from '../../shared/mapping'
import { FOLLOWING, pathsOfRewrite, type Rewrite } from '../../shared/rewrites'
import type { ElementNode } from '../../shared/table'
import { someOf } from '../../shared/wording'
import type { Setup } from '../mapping/setup'
import type { ShownColumn } from '../mapping/shown-columns'
import { withPathsReread } from '../tidy/tidy-edits'

/** An element of the file, with the local names that lead to it from the root. */
export interface Element extends Omit<ElementNode, 'path' | 'children'> {
  steps: string[]
}

const PREDICATE = /\[(?:[^\]'"]|'[^']*'|"[^"]*")*\]/g

/** Without predicates and prefixes. */
export function stepsOf(path: string): string[] {
  const steps = path.replace(PREDICATE, '').split('/')
  return steps.filter((step) => step !== '' && step !== '.').map((step) => step.replace(/^(@?).*:/, '$1'))
}

export const pathOf = (steps: string[]) => `/${steps.join('/')}`

export function listElements(nodes: ElementNode[]): Element[] {
  return nodes.flatMap(({ path, children, ...node }) => [{ steps: stepsOf(path), ...node }, ...listElements(children)])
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

/** Sets how the file is read, and gives up the edits that rest on rewrites which that adds or removes. */
export function withInput(setup: Setup, shown: ShownColumn[], input: InputOptions): Setup {
  const [before, after] = [setup.mapping.input.rewrites, input.rewrites]
  const changed = [...before, ...after].filter((rewrite) => !before.includes(rewrite) || !after.includes(rewrite))
  const paths = changed.flatMap(pathsOfRewrite).map((path) => path.replace(FOLLOWING, ''))
  const reread = changed.length > 0 ? withPathsReread(setup, shown, paths) : setup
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
