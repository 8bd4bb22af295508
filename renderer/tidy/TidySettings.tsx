import { useMemo } from 'react'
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
  const table = useSession((session) => session.table)
  const columns = useSession((session) => session.columns)
  const applied = useApplied()
  const wrappers = useMemo(
    () => wrappersOf(column, columns, table?.repeats.map(({ path }) => path) ?? []),
    [column, columns, table],
  )

  return wrappers.map(({ name, path, places }, at) => {
    const isIt = (other: string) => other === `//${name}` || places.includes(other)
    const suggested = table?.pinned.unwrap.some(isIt) ? applied.filter(({ paths }) => paths.some(isIt)) : []
    const others = unwrap.filter((other) => !isIt(other))
    const hint = 'The column names then leave it out, and what it holds shares columns with like fields beside it.'
    return (
      <Checkbox
        key={path}
        label={places.length > 1 ? `See through every ${name}` : `See through ${name}`}
        hint={at === wrappers.length - 1 ? hint : undefined}
        checked={unwrap.some(isIt) || suggested.length > 0}
        onChange={(on) => setByHand({ unwrap: on ? [...others, path] : others }, suggested)}
      />
    )
  })
}
