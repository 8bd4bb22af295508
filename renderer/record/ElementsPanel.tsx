import { ArrowLeft } from 'lucide-react'
import { closeDialog } from '../app/dialog-store'
import { useAnswer } from '../app/use-answer'
import { Button } from '../controls/Button'
import { DraftInput } from '../controls/DraftInput'
import { Field } from '../controls/Field'
import { useMapping } from '../mapping/mapping-store'
import { useSession } from '../session/session-store'
import { showTable } from '../tables/table-actions'
import { ElementTree } from './ElementTree'
import { LikelyRecords } from './LikelyRecords'
import './record.css'

/** Stands in place of the columns, so that the preview can be seen to follow each click. */
export function ElementsPanel() {
  const phase = useSession((session) => session.view?.phase ?? '')
  const guessed = useSession((session) => session.table?.record ?? '')
  const record = useMapping((history) => history.present.mapping.record) ?? guessed
  const roots = useAnswer(phase, 'session:elements')

  return (
    <section className="side-page" aria-label="Elements" onKeyDown={(event) => event.key === 'Escape' && closeDialog()}>
      <div className="side-page-head">
        <Button look="quiet" icon={ArrowLeft} onPress={closeDialog} onKeyDown={(event) => event.continuePropagation()}>
          Back to the tables
        </Button>
      </div>
      <LikelyRecords record={record} />
      <p className="elements-hint hint">Or click any element of the file.</p>
      {roots?.ok && roots.value.length > 0 ? (
        <ElementTree roots={roots.value} record={record} />
      ) : (
        <p className="blank">{roots && !roots.ok && roots.problem.message}</p>
      )}
      <div className="elements-path">
        <Field
          label="Or type its path"
          hint={
            <>
              <code>/shop/Item</code>, <code>Item</code> at any depth, or <code>article|book</code>
            </>
          }
        >
          {(control) => <DraftInput {...control} value={record} onCommit={(path) => showTable(path.trim() || null)} />}
        </Field>
      </div>
    </section>
  )
}
