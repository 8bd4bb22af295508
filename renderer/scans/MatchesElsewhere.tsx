import { ChevronDown, Columns3, ListFilter, Table2 } from 'lucide-react'
import type { Elsewhere } from '../../shared/scans'
import { applyFix } from '../account/left-out-fixes'
import { Button } from '../controls/Button'
import { Item, MenuButton } from '../controls/Menu'
import { afterClosing, showColumn } from '../grid/grid-actions'
import { include } from '../mapping/column-edits'
import { editColumns, editUnderRecord } from '../session/edit-table'
import { lookAtTable } from '../tables/table-actions'
import { number } from '../wording/quantities'
import { followMatches, openFind } from './find-store'

export const ELSEWHERE_BUTTON_ID = 'matches-elsewhere'
/** Those with the most matches. A longer text leads to the others. */
const MOST_LISTED = 30

function describe(place: Elsewhere) {
  switch (place.kind) {
    case 'column':
      return { label: `Show the column ${place.name}`, icon: Columns3 }
    case 'field':
      return { label: `Add the field ${place.name}`, icon: Columns3 }
    case 'table':
      return { label: `Go to the table ${place.name}`, icon: Table2 }
    case 'rows':
      return { label: 'Bring back the rows that were taken out', icon: ListFilter }
  }
}

function reveal(place: Elsewhere): void {
  if (place.kind === 'table') lookAtTable(place.record)
  else if (place.kind === 'field') applyFix(place.fix)
  else if (place.kind === 'rows')
    editUnderRecord((mapping) => ({ ...mapping, filter: { ...mapping.filter, conditions: [] }, limit: null }))
  else {
    editColumns(include([place.id], true))
    showColumn(place.id)
  }
  followMatches(place.kind === 'column' ? place.id : null)
  afterClosing(openFind)()
}

/** Counts the matches that the grid does not show, and brings each place into view. */
export function MatchesElsewhere({ places }: { places: Elsewhere[] }) {
  const total = places.reduce((sum, { count }) => sum + count, 0)
  const listed = [...places].sort((a, b) => b.count - a.count).slice(0, MOST_LISTED)
  return (
    <MenuButton
      placement="bottom start"
      trigger={
        <Button id={ELSEWHERE_BUTTON_ID} look="link" className="elsewhere">
          {number(total)} elsewhere in the file
          <ChevronDown aria-hidden />
        </Button>
      }
    >
      {listed.map((place, at) => (
        <Item key={at} {...describe(place)} note={number(place.count)} onAction={() => reveal(place)} />
      ))}
    </MenuButton>
  )
}
