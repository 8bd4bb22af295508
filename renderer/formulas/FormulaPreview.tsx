import { useEffect, useState } from 'react'
import { formulaPath } from '../../shared/computed-columns'
import type { Result } from '../../shared/ipc'
import type { FirstRows } from '../../shared/session'
import { onOneLine } from '../grid/column-width'
import { toChoices } from '../mapping/column-edits'
import { useMapping } from '../mapping/mapping-store'
import { runnable } from '../mapping/runnable'
import { previewedMapping, type Setup } from '../mapping/setup'
import type { ShownColumn } from '../mapping/shown-columns'
import { columnsReadBy } from './follow-columns'
import type { NamedFormula } from './recipes'

const ROWS = 4
const MOST_INPUTS = 3
const PAUSE_MS = 150

/** The table with only the formulas and the first columns that they read, and with all its rows in the file's order. */
function trialOf(setup: Setup, columns: ShownColumn[], formulas: NamedFormula[]) {
  const added = formulas.map(({ name, formula }) => ({ path: formulaPath(formula), name }))
  const read = new Set(added.flatMap(({ path }) => columnsReadBy({ id: '', path }, columns)))
  const inputs = [...read].slice(0, MOST_INPUTS)
  const others = columns.map((column) => ({ ...column, chosenName: column.name, included: inputs.includes(column) }))
  const mapping = previewedMapping(setup)
  const trial = runnable({
    ...mapping,
    columns: [...toChoices(others), ...added.map((each) => ({ ...each, included: true, transforms: [] }))],
    otherColumns: 'leave-out',
    transformsByName: [],
    filter: { ...mapping.filter, conditions: [] },
    sort: [],
    limit: null,
    output: { ...mapping.output, formulaGuard: false },
  })
  return { mapping: JSON.stringify(trial), output: inputs[0]?.output ?? 0, count: ROWS }
}

interface Props {
  /** None while they have a mistake. */
  formulas: NamedFormula[]
  /** The table's other columns. */
  columns: ShownColumn[]
}

/** What formulas give in the first rows. The last result stays until there is another, or a mistake. */
export function FormulaPreview({ formulas, columns }: Props) {
  const setup = useMapping((history) => history.present)
  const question = formulas.length > 0 ? JSON.stringify(trialOf(setup, columns, formulas)) : null
  const [answer, setAnswer] = useState<{ result: Result<FirstRows>; results: number } | null>(null)

  useEffect(() => {
    if (question === null) return setAnswer(null)
    let wanted = true
    const timer = setTimeout(async () => {
      const result = await window.rowan.invoke('session:first-rows', JSON.parse(question))
      if (wanted) setAnswer({ result, results: formulas.length })
    }, PAUSE_MS)
    return () => {
      wanted = false
      clearTimeout(timer)
    }
  }, [question])

  return (
    <div className="formula-preview">
      {!answer && <p className="muted">The first results will show here.</p>}
      {answer && !answer.result.ok && <p className="warning">{answer.result.problem.message}</p>}
      {answer?.result.ok && <Results {...answer.result.value} results={answer.results} />}
    </div>
  )
}

function Results({ header, rows, misfits, results }: FirstRows & { results: number }) {
  const look = (column: number) => (column < header.length - results ? 'muted' : undefined)
  return (
    <table aria-label="First results">
      <thead>
        <tr>
          {header.map((name, column) => (
            <th key={column} className={look(column)} title={name}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => {
              const why = !look(column) && misfits.find((each) => each.row === row && each.column === column)?.value
              return (
                <td key={column} className={why ? 'warning' : look(column)} title={why || cell}>
                  {why || onOneLine(cell)}
                </td>
              )
            })}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
