import type { Joining } from '../plan/plan'
import { isNotEqual, ofAnyValue } from '../values/conditions'
import type { CompiledTable } from './compile-plan'
import type { RowCells } from './row-cells'

/** The cells that a condition could not compare with its value. */
export interface Incomparable {
  count: number
  example: string
}

/** One table's conditions. */
export class RowFilter {
  private readonly conditions: CompiledTable['conditions']
  private readonly any: boolean

  /** `joins` gives, by cell, how many lists its values are joined from. */
  constructor({ conditions }: CompiledTable, match: 'all' | 'any', joins: number[], { joinWith }: Joining) {
    this.any = match === 'any'
    this.conditions = conditions.map((condition) => {
      const { cell, test, operator } = condition
      if (!joins[cell]) return condition
      return { ...condition, test: ofAnyValue(test, operator, (text) => splitJoined(text, joins[cell] > 1, joinWith)) }
    })
  }

  /** Adds to `incomparable`, which goes by cell. */
  passes(cells: RowCells, incomparable: Map<number, Incomparable>): boolean {
    for (const { cell, test, operator } of this.conditions) {
      const text = cells.text(cell)
      const result = test(text)
      if (result === null) {
        const known = incomparable.get(cell)
        if (known) known.count++
        else incomparable.set(cell, { count: 1, example: text.slice(0, 40) })
      }
      if ((result ?? isNotEqual(operator)) === this.any) return this.any
    }
    return !this.any
  }
}

/** The values of a joined cell. `nested` says that it was joined from a list of lists. */
function splitJoined(cell: string, nested: boolean, joinWith = '|'): string[] {
  if (joinWith !== '|') return cell.split(joinWith).flatMap((place) => (nested ? place.split(';') : place))
  const values = ['']
  for (const [piece, escaped] of cell.matchAll(/[^\\|;]+|\\(.)|./gs)) {
    if (piece === '|' || (nested && piece === ';')) values.push('')
    else values[values.length - 1] += escaped ?? piece
  }
  return values
}
