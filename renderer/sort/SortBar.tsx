import { ArrowDown, ArrowUp, X } from 'lucide-react'
import { count } from '../../shared/wording'
import { Button, IconButton } from '../controls/Button'
import { DraftInput } from '../controls/DraftInput'
import { filteredColumn, pathInWords } from '../filters/filtered-column'
import { useMapping } from '../mapping/mapping-store'
import { awaitsSort, useSession } from '../session/session-store'
import { editOrder, removeSortKey } from './sort-edits'
import './sort.css'

function reverse(at: number): void {
  editOrder(({ sort }) => ({
    sort: sort.map((key, index) => (index === at ? { ...key, descending: !key.descending } : key)),
  }))
}

function setLimit(typed: string): void {
  editOrder(() => ({ limit: Number(typed.replace(/\D/g, '').slice(0, 15)) || null }))
}

export function SortBar() {
  const sort = useMapping((history) => history.present.mapping.sort)
  const limit = useMapping((history) => history.present.mapping.limit)
  const columns = useSession((session) => session.columns)
  const isWaiting = useSession(awaitsSort)
  const cut = useSession(({ view, settled }) => (settled && view?.account?.beyondLimit) || 0)
  if (sort.length === 0 && limit === null) return null

  return (
    <section className="sort-bar row wrap" aria-label="Sort">
      {sort.map(({ column, descending }, at) => {
        const name =
          filteredColumn(column, columns)?.name ?? ('path' in column ? pathInWords(column.path) : column.name)
        return (
          <span key={at} className="row sort-key">
            <span className="muted">{at === 0 ? 'Sort by' : 'then'}</span>
            <Button
              icon={descending ? ArrowDown : ArrowUp}
              aria-label={`${name}, ${descending ? 'descending' : 'ascending'}. Reverse`}
              onPress={() => reverse(at)}
            >
              <span className="clip">{name}</span>
            </Button>
            <IconButton icon={X} label={`Do not sort by ${name}`} onPress={() => removeSortKey(at)} />
          </span>
        )
      })}
      <span className="row">
        <span className="muted">{limit === null ? 'Keep' : 'Keep the first'}</span>
        <DraftInput
          aria-label="Rows to keep"
          inputMode="numeric"
          placeholder="all"
          value={String(limit ?? '')}
          onCommit={setLimit}
        />
        <span className="muted">rows</span>
        {limit !== null && <IconButton icon={X} label="Keep all rows" onPress={() => setLimit('')} />}
      </span>
      {cut > 0 && sort.length > 0 && (
        <span className="muted small">{count(cut, 'row')} left out, including any that tie with the last one kept</span>
      )}
      {isWaiting && <span className="muted small updating">Not sorted yet</span>}
    </section>
  )
}
