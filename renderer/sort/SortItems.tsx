import { ArrowDownWideNarrow, ArrowUpNarrowWide, Trophy, X } from 'lucide-react'
import type { Column } from '../../shared/table'
import { Item } from '../controls/Menu'
import { useMapping } from '../mapping/mapping-store'
import { placeInSort, removeSortKey, sortBy, thenBy } from './sort-edits'

const TOP = 10
const DIRECTIONS = {
  text: ['A to Z', 'Z to A'],
  number: ['smallest to largest', 'largest to smallest'],
  date: ['oldest to newest', 'newest to oldest'],
}

/** The menu items that sort by a column. */
export function SortItems({ column }: { column: Column }) {
  const sort = useMapping((history) => history.present.mapping.sort)
  const place = placeInSort(sort, column)
  const [up, down] = DIRECTIONS[column.type]
  return (
    <>
      <Item label={`Sort ${up}`} icon={ArrowUpNarrowWide} onAction={() => sortBy(column, false)} />
      <Item label={`Sort ${down}`} icon={ArrowDownWideNarrow} onAction={() => sortBy(column, true)} />
      {sort.length > (place < 0 ? 0 : 1) && (
        <>
          <Item label={`Then by this, ${up}`} onAction={() => thenBy(column, false)} />
          <Item label={`Then by this, ${down}`} onAction={() => thenBy(column, true)} />
        </>
      )}
      {column.output === 0 && (
        <Item label={`Keep the top ${TOP}`} icon={Trophy} onAction={() => sortBy(column, true, TOP)} />
      )}
      {place >= 0 && <Item label="Do not sort by this" icon={X} onAction={() => removeSortKey(place)} />}
    </>
  )
}
