import type { SuggestionKind } from '../../shared/table'
import { Checkbox } from '../controls/Checkbox'
import { useCurrentMapping } from '../mapping/mapping-store'
import type { ShownColumn } from '../mapping/shown-columns'
import { useSession } from '../session/session-store'
import { setByHand, useApplied } from './tidy-actions'
import { wrappersOf } from './tidy-edits'

/** What tidy can do to a whole table, to be set by hand. One that tidy has set shows as ticked too. */
export function TableSettings() {
  const { everyNode, order, detectTypes } = useCurrentMapping()
  const applied = useApplied()
  const ofKind = (wanted: SuggestionKind) => applied.filter(({ kind }) => kind === wanted)
  const [nodes, orders, types] = [ofKind('every-node'), ofKind('order'), ofKind('types')]

  return (
    <>
      <Checkbox
        label="Put the main columns first"
        checked={order === 'record-first' || orders.length > 0}
        onChange={(on) => setByHand({ order: on ? 'record-first' : 'file' }, orders)}
      />
      <Checkbox
        label="Recognise numbers and dates"
        checked={detectTypes || types.length > 0}
        onChange={(on) => setByHand({ detectTypes: on }, types)}
      />
      <Checkbox
        label="A row for every level, as of folders in folders"
        checked={everyNode || nodes.length > 0}
        onChange={(on) => setByHand({ everyNode: on }, nodes)}
      />
    </>
  )
}

/** A tick for each element that a column lies in, to see through it. */
export function WrapperSettings({ column }: { column: ShownColumn }) {
  const { unwrap } = useCurrentMapping()
  const inForce = useSession((session) => session.table?.pinned.unwrap)
  const applied = useApplied()
  const wrappers = column.repeat === null ? wrappersOf(column) : []

  return wrappers.map((wrapper, at) => {
    const name = wrapper.slice(wrapper.lastIndexOf('/') + 1)
    const isIt = (path: string) => path === wrapper || path === `//${name}`
    const suggested = inForce?.some(isIt) ? applied.filter(({ paths }) => paths.includes(wrapper)) : []
    const others = unwrap.filter((path) => !isIt(path))
    return (
      <Checkbox
        key={wrapper}
        label={`See through ${name}`}
        hint={at === wrappers.length - 1 ? 'What it holds then shares columns with like fields beside it.' : undefined}
        checked={unwrap.some(isIt) || suggested.length > 0}
        onChange={(on) => setByHand({ unwrap: on ? [...others, wrapper] : others }, suggested)}
      />
    )
  })
}
