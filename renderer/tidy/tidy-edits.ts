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

/** The elements in the record that a column lies in: `deal/sum/@unit` gives `deal` and `deal/sum`. */
export function wrappersOf({ path, origin }: ShownColumn): string[] {
  const wrappers = (origin === 'record' ? fieldsOf(path) : []).flatMap((field) => {
    const steps = field.split('/').slice(0, -1)
    return steps.map((_, at) => steps.slice(0, at + 1).join('/'))
  })
  return [...new Set(wrappers)]
}
