import {
  type ColumnChoice,
  defaultTableMapping,
  type Mapping,
  type TableMapping,
  withTables,
} from '../../shared/mapping'
import { PAIR_ELEMENT } from '../../shared/rewrites'
import type { Suggestion } from '../../shared/table'
import { fieldsOf, isAround, liesIn } from '../mapping/field-paths'
import { freshSetup, type Setup } from '../mapping/setup'
import { release } from '../mapping/shape-edits'
import type { ShownColumn } from '../mapping/shown-columns'

// The engine tidies only the columns that a mapping does not list, and any edit of the columns lists them all. So each
// change of a setting here also brings the listed columns in line, or lets the engine make them afresh.

export const isUnder = (path: string, elements: string[]) => elements.some((element) => liesIn(path, element))

function changeUnder(mapping: Mapping, paths: string[], change: (choice: ColumnChoice) => ColumnChoice): Mapping {
  const columns = mapping.columns.map((choice) => (isUnder(choice.path, paths) ? change(choice) : choice))
  return { ...mapping, columns }
}

function asMarker(choice: ColumnChoice, isMarker: boolean): ColumnChoice {
  const others = choice.transforms.filter(({ kind }) => kind !== 'present')
  return { ...choice, transforms: isMarker ? [{ kind: 'present' }, ...others] : others }
}

function inOrder(mapping: Mapping, order: TableMapping['order']): Mapping {
  const around = mapping.columns.filter(({ path }) => isAround(path))
  const own = mapping.columns.filter(({ path }) => !isAround(path))
  return { ...mapping, columns: order === 'file' ? [...around, ...own] : [...own, ...around] }
}

function withColumnsFollowing(mapping: Mapping, shown: ShownColumn[], { kind, paths }: Suggestion, on: boolean) {
  switch (kind) {
    case 'header':
      return changeUnder(mapping, paths, (choice) => ({ ...choice, included: on }))
    case 'markers':
      return changeUnder(mapping, paths, (choice) => asMarker(choice, on))
    case 'order':
      return inOrder(mapping, on ? 'record-first' : 'file')
    // Listed columns get a detected type too, unless they have one of their own.
    case 'types':
      return mapping
    case 'plumbing': {
      // A column that the user has named or transformed is no plumbing to them.
      const worked = mapping.columns.filter(({ name, transforms }) => name !== null || transforms.length > 0)
      const kept = new Set(worked.map(({ path }) => path))
      return release(mapping, shown, (path) => isUnder(path, paths) && !kept.has(path))
    }
    default:
      return release(mapping, shown, (path) => isUnder(path, paths))
  }
}

function turned(declined: string[], chosen: Suggestion[], on: boolean): string[] {
  const ids = chosen.map(({ id }) => id)
  const others = declined.filter((id) => !ids.includes(id))
  return on ? others : [...others, ...ids]
}

/** Such a suggestion holds for every table, and its paths start at the root. */
export const changesReading = ({ kind }: Suggestion) => kind === 'pair' || kind === 'open-xml' || kind === 'log-lines'

/**
 * For when the elements at these paths come to be read in another way. The table on show keeps its edits if the change
 * lies inside its records. Otherwise those may be gone, and Rowan chooses the table again.
 */
export function withPathsReread(setup: Setup, shown: ShownColumn[], paths: string[]): Setup {
  const { mapping, declined, preset } = setup
  const inside = `${mapping.record}/`
  if (mapping.record === null) return setup
  if (!paths.every((path) => path.startsWith(inside)))
    return { ...freshSetup(withTables(mapping, [defaultTableMapping()])), declined, preset }
  const changed = [PAIR_ELEMENT, ...paths.map((path) => path.slice(inside.length))]
  return { ...setup, mapping: release(mapping, shown, (path) => isUnder(path, changed)) }
}

/** Turns suggestions that change the reading on or off. */
export function withReading(setup: Setup, shown: ShownColumn[], chosen: Suggestion[], on: boolean): Setup {
  const paths = chosen.flatMap((suggestion) => suggestion.paths)
  return { ...withPathsReread(setup, shown, paths), declined: turned(setup.declined, chosen, on) }
}

/** Turns suggestions for one table on or off. */
export function withSuggestions(before: Mapping, shown: ShownColumn[], chosen: Suggestion[], on: boolean): Mapping {
  return chosen.reduce((mapping, suggestion) => withColumnsFollowing(mapping, shown, suggestion, on), {
    ...before,
    declined: turned(before.declined, chosen, on),
  })
}

export function withOrder(mapping: Mapping, order: TableMapping['order']): Mapping {
  return { ...inOrder(mapping, order), order }
}

/** The elements around a record then go by other paths, so their columns are made afresh. */
export function withEveryNode(mapping: Mapping, shown: ShownColumn[], everyNode: boolean): Mapping {
  const ofParents = new Set(shown.filter(({ origin }) => origin === 'parent').map(({ path }) => path))
  return { ...release(mapping, shown, (path) => ofParents.has(path)), everyNode }
}

/** The elements in the record that a column lies in: `deal/sum/@unit` gives `deal` and `deal/sum`. */
export function wrappersOf({ path, origin }: ShownColumn): string[] {
  const wrappers = (origin === 'record' ? fieldsOf(path) : []).flatMap((field) => {
    const steps = field.split('/').slice(0, -1)
    return steps.map((_, at) => steps.slice(0, at + 1).join('/'))
  })
  return [...new Set(wrappers)]
}

/** The wrapper's columns are made afresh, and so are those that they come to share a column with. */
export function withWrapper(mapping: Mapping, shown: ShownColumn[], wrapper: string, seenThrough: boolean): Mapping {
  const outside = wrapper.slice(0, wrapper.lastIndexOf('/') + 1)
  const inside = shown.flatMap(({ path }) => fieldsOf(path)).filter((field) => field.startsWith(`${wrapper}/`))
  const changed = new Set(inside.flatMap((field) => [field, outside + field.slice(wrapper.length + 1)]))
  const others = mapping.unwrap.filter((path) => path !== wrapper)
  return {
    ...release(mapping, shown, (path) => fieldsOf(path).some((field) => changed.has(field))),
    unwrap: seenThrough ? [...others, wrapper] : others,
  }
}
