import { isGuarded } from '../../shared/formula-guard'
import { useAnswer } from '../app/use-answer'
import { Banner } from '../controls/Banner'
import { Button } from '../controls/Button'
import { useMapping } from '../mapping/mapping-store'
import { setOutputOptions } from '../session/edit-table'
import { useSession } from '../session/session-store'

const FIRST_CELLS = { output: 0, from: 0, count: 1000, fromColumn: 0, columnCount: 200, cellLimit: 30 }

function GuardedCells() {
  const version = useSession(({ view }) => `${view?.revision} ${view?.phase}`)
  const page = useAnswer(version, 'session:page', FIRST_CELLS)
  const example = page?.ok && page.value.rows.flat().find(isGuarded)
  if (!example) return null
  return (
    <Banner tone="info" actions={<Button onPress={() => setOutputOptions({ xmlUnguard: true })}>Take them off</Button>}>
      Cells such as <strong>{example}</strong> start with an apostrophe that guards against formulas. The XML will keep
      these apostrophes.
    </Banner>
  )
}

/** Tells of the formula guard's apostrophes in the first rows of a CSV file that is to become XML. */
export function GuardBanner() {
  const keepsThem = useMapping(
    ({ present: { mapping } }) => mapping.output.format === 'xml' && !mapping.output.xmlUnguard,
  )
  const isCsv = useSession(({ view }) => view?.format === 'csv')
  return keepsThem && isCsv && <GuardedCells />
}
