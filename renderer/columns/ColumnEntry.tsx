import { ChevronRight, GripVertical, WandSparkles } from 'lucide-react'
import { memo, type PointerEvent } from 'react'
import { formulaText } from '../../shared/computed-columns'
import { escapeName } from '../../shared/escaped-names'
import { DraftInput } from '../controls/DraftInput'
import { showColumn } from '../grid/grid-actions'
import { include, rename } from '../mapping/column-edits'
import { useMapping } from '../mapping/mapping-store'
import type { ShownColumn } from '../mapping/shown-columns'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { showColumnDetails, withSelected } from './columns-store'
import { fillOf, sourceOf } from './describe-column'

// The same element each time, which React then skips.
const GRIP = <GripVertical aria-hidden />
const CHEVRON = <ChevronRight aria-hidden />

interface Props {
  column: ShownColumn
  /** Stands in for a name that is too long for its box. */
  shortName: string | undefined
  tabIndex: number
  onGrab(event: PointerEvent, id: string): void
}

export const ColumnEntry = memo(function ColumnEntry({ column, shortName, tabIndex, onGrab }: Props) {
  const { id, name, included, sample, missing, transforms } = column
  const reportsDifferences = useMapping(({ present }) => present.mapping.reportDifferences)
  const fault = useSession((session) => session.nameFaults.get(id))
  const isNew = useSession((session) => session.newColumns.has(id))
  const fill = fillOf(
    column,
    useSession((session) => session.table),
  )

  return (
    <div className={included ? 'column-entry' : 'column-entry left-out'}>
      <button
        type="button"
        data-control="grip"
        className="grip"
        aria-label={`Move ${name}`}
        title="Drag to move, or press the up and down arrows"
        tabIndex={tabIndex}
        onPointerDown={(event) => event.button === 0 && onGrab(event, id)}
      >
        {GRIP}
      </button>
      <input
        type="checkbox"
        data-control="tick"
        aria-label={`Include ${name}`}
        tabIndex={tabIndex}
        checked={included}
        onChange={(event) => editColumns(include(withSelected(id), event.target.checked))}
      />
      <div className="grow">
        <div className="row">
          <span className="name-box" data-short={shortName}>
            <DraftInput
              data-control="name"
              className="column-name"
              aria-label={`Name of ${id}`}
              aria-invalid={fault !== undefined}
              tabIndex={tabIndex}
              title={name}
              value={name}
              onFocus={() => showColumn(id)}
              onCommit={(typed) => editColumns(rename(id, typed))}
            />
          </span>
          {transforms.length > 0 && <WandSparkles className="transformed" aria-label="Transformed" />}
          {isNew && <span className="badge">new</span>}
          {missing && reportsDifferences && <span className="badge warning">missing</span>}
          {fill && !missing && (
            <span className="muted small figure" title={fill.long}>
              {fill.short}
            </span>
          )}
        </div>
        {fault ? (
          <div className="column-facts danger" role="alert">
            {fault}
          </div>
        ) : (
          <div className="column-facts muted" title={`${sourceOf(column)}\n${sample}`}>
            <span className="clip column-sample">{missing ? 'Not in this file' : sample}</span>
            {![name, escapeName(name)].includes(sourceOf(column)) && (
              <span className="clip column-path">
                <bdi dir="ltr">{formulaText(column.path) === null ? sourceOf(column) : 'Formula'}</bdi>
              </span>
            )}
          </div>
        )}
      </div>
      <button
        type="button"
        data-control="more"
        className="column-more"
        aria-label={`Transforms and details of ${name}`}
        title="Transforms and details"
        tabIndex={tabIndex}
        onClick={() => showColumnDetails(id)}
      >
        {CHEVRON}
      </button>
    </div>
  )
})
