import { CodeXml, Link2 } from 'lucide-react'
import { useState } from 'react'
import type { Rewrite } from '../../shared/rewrites'
import { useAnswer } from '../app/use-answer'
import { closeColumnDetails } from '../columns/columns-store'
import { Button } from '../controls/Button'
import type { ShownColumn } from '../mapping/shown-columns'
import { useSession } from '../session/session-store'
import { PairDialog } from './PairDialog'
import { canNameWhatFollows, listAround, partnersOf } from './pairing'
import { addRewrites } from './rewrite-actions'
import { listElements, pathOf, sourcesOf } from './rewrite-edits'

function add(rewrites: Rewrite[]): void {
  closeColumnDetails()
  addRewrites(rewrites)
}

/** The ways to read a column's part of the file differently. */
export function ColumnRewrites({ column }: { column: ShownColumn }) {
  const record = useSession((session) => session.table?.record)
  const phase = useSession((session) => session.view?.phase ?? '')
  const tree = useAnswer(phase, 'session:elements')
  const [isPairing, setPairing] = useState(false)
  if (!tree?.ok || record === undefined || column.origin === 'computed') return null

  const elements = listElements(tree.value)
  const sources = sourcesOf(column.path, record, elements)
  if (sources.length === 0) return null
  const list = listAround(sources[0], elements)
  const canPair = list !== undefined && (partnersOf(list, elements).length > 0 || canNameWhatFollows(list, elements))

  return (
    <div className="row">
      <Button icon={CodeXml} onPress={() => add(sources.map((steps) => ({ kind: 'open-xml', path: pathOf(steps) })))}>
        Open as XML
      </Button>
      {canPair && (
        <Button icon={Link2} onPress={() => setPairing(true)}>
          Pair with…
        </Button>
      )}
      {isPairing && list && (
        <PairDialog
          field={sources[0]}
          list={list}
          elements={elements}
          onPair={(rewrite) => add([rewrite])}
          onClose={() => setPairing(false)}
        />
      )}
    </div>
  )
}
