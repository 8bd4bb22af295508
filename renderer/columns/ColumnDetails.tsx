import { ArrowLeft, CopyPlus, ListFilter, TableProperties, Trash2 } from 'lucide-react'
import { useEffect } from 'react'
import { formulaText } from '../../shared/computed-columns'
import { count } from '../../shared/wording'
import { MisfitRows } from '../account/MisfitRows'
import { Button } from '../controls/Button'
import { DraftInput } from '../controls/DraftInput'
import { Field } from '../controls/Field'
import { addFilter } from '../filters/filter-actions'
import { FormulaDetails } from '../formulas/FormulaDetails'
import { idsInFormulas } from '../formulas/follow-columns'
import { showColumn } from '../grid/grid-actions'
import { duplicate, remove, rename } from '../mapping/column-edits'
import { fieldsOf } from '../mapping/field-paths'
import type { ShownColumn } from '../mapping/shown-columns'
import { ColumnRewrites } from '../rewrites/ColumnRewrites'
import { ColumnProfile } from '../scans/ColumnProfile'
import { editColumns } from '../session/edit-table'
import { useSession } from '../session/session-store'
import { WrapperSettings } from '../tidy/TidySettings'
import { TransformChain } from '../transforms/TransformChain'
import { closeColumnDetails, startLookUp } from './columns-store'
import { fillOf, sourceOf } from './describe-column'

/** Stands in place of the list, and not over the preview, so that each change can be watched there. */
export function ColumnDetails({ column }: { column: ShownColumn }) {
  const { id, name, sample, missing } = column
  const fault = useSession((session) => session.nameFaults.get(id))
  const misfits = useSession((session) => session.view?.account?.misfits.find((entry) => entry.column === name))
  const fill = fillOf(
    column,
    useSession((session) => session.table),
  )
  // One of the file's own columns would only come back; it is left out by its tick instead.
  const removable = missing || column.origin === 'computed' || id !== column.path || column.filled === null
  const isNeeded = idsInFormulas(useSession((session) => session.columns)).has(id)

  useEffect(() => showColumn(id), [id])

  function editAndGoBack(edit: typeof remove) {
    editColumns(edit(id))
    closeColumnDetails()
  }

  return (
    <section
      className="side-page"
      aria-label={`Column ${name}`}
      onKeyDown={(event) => event.key === 'Escape' && closeColumnDetails()}
    >
      <div className="side-page-head">
        <Button
          look="quiet"
          icon={ArrowLeft}
          autoFocus
          onPress={closeColumnDetails}
          onKeyDown={(event) => event.continuePropagation()}
        >
          All columns
        </Button>
      </div>
      <div className="side-page-body stack">
        <Field label="Name" fault={fault}>
          {(control) => <DraftInput {...control} value={name} onCommit={(typed) => editColumns(rename(id, typed))} />}
        </Field>
        <dl className="facts small">
          <dt>From</dt>
          <dd>{sourceOf(column)}</dd>
          {formulaText(column.path) === null && (
            <>
              <dt>Sample</dt>
              <dd>{missing ? 'Not in this file' : sample || 'None'}</dd>
            </>
          )}
          {fill && <dt>Filled</dt>}
          {fill && <dd>{fill.long}</dd>}
        </dl>
        <FormulaDetails column={column} />
        <TransformChain column={column} />
        {fieldsOf(column.path).length > 0 && (
          <div>
            <Button icon={TableProperties} onPress={() => startLookUp(id)}>
              Look up in…
            </Button>
          </div>
        )}
        <ColumnRewrites column={column} />
        <WrapperSettings column={column} />
        {misfits && (
          <div className="misfits tone-warning stack tight" role="status">
            <strong>
              {misfits.isFormula
                ? `${count(misfits.count, 'row')} could not be computed`
                : `${count(misfits.count, 'value does not fit, and stays', 'values do not fit, and stay')} as written`}
            </strong>
            <MisfitRows misfits={misfits} />
          </div>
        )}
        <ColumnProfile column={column} />
      </div>
      <div className="side-page-foot">
        <Button look="quiet" icon={ListFilter} onPress={() => addFilter(id)}>
          Filter by it
        </Button>
        <Button look="quiet" icon={CopyPlus} onPress={() => editAndGoBack(duplicate)}>
          Duplicate
        </Button>
        {removable && !isNeeded && (
          <Button look="quiet" icon={Trash2} onPress={() => editAndGoBack(remove)}>
            Remove
          </Button>
        )}
      </div>
    </section>
  )
}
