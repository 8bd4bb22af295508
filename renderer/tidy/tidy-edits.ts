import { defaultTableMapping, type Mapping, withTables } from '../../shared/mapping'
import { PAIR_ELEMENT } from '../../shared/rewrites'
import type { Suggestion } from '../../shared/table'
import { fieldsOf, liesIn } from '../mapping/field-paths'
import { freshSetup, type Setup } from '../mapping/setup'
import { release } from '../mapping/shape-edits'
import type { ShownColumn } from '../mapping/shown-columns'

const isUnder = (path: string, elements: string[]) => elements.some((element) => liesIn(path, element))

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
export function withSuggestions(mapping: Mapping, chosen: Suggestion[], on: boolean): Mapping {
  return { ...mapping, declined: turned(mapping.declined, chosen, on) }
}

/** An element that a table can see through. */
export interface Wrapper {
  name: string
  /** As `Mapping.unwrap` takes it: `deal/sum`, or `//run` for all of that name. */
  path: string
  /** The elements that this stands for. */
  places: string[]
}

const nameOf = (path: string) => path.slice(path.lastIndexOf('/') + 1)
const parentOf = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf('/')))

/** The elements in the record that lead to a column's values: `deal/sum/@unit` gives `deal` and `deal/sum`. */
function elementsOf({ path, origin }: ShownColumn): string[] {
  return (origin === 'record' ? fieldsOf(path) : []).flatMap((field) => {
    const steps = field.split('/').filter((step) => !step.startsWith('@') && step !== '.')
    return steps.map((_, at) => steps.slice(0, at + 1).join('/'))
  })
}

/**
 * The elements around a column's values, but for `lists`. One that is all that several others hold, as `run` is in
 * `title/run` and `year/run`, is seen through in all of them at once, even where it holds the value itself.
 */
export function wrappersOf(column: ShownColumn, columns: ShownColumn[], lists: string[]): Wrapper[] {
  const all = [...new Set(columns.flatMap(elementsOf))]
  const isAlone = (path: string) =>
    parentOf(path) !== '' && !all.some((other) => other !== path && parentOf(other) === parentOf(path))
  const own = [...new Set(elementsOf(column))].filter((path) => !lists.includes(path))
  const wrappers = own.flatMap((path): Wrapper[] => {
    const name = nameOf(path)
    const places = all.filter((other) => nameOf(other) === name)
    if (places.length > 1 && places.every(isAlone)) return [{ name, path: `//${name}`, places }]
    return fieldsOf(column.path).includes(path) ? [] : [{ name, path, places: [path] }]
  })
  return [...new Map(wrappers.map((wrapper) => [wrapper.path, wrapper])).values()]
}
