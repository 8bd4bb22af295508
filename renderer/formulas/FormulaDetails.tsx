import { SquareFunction } from 'lucide-react'
import { formulaText } from '../../shared/computed-columns'
import type { Column } from '../../shared/table'
import { Button } from '../controls/Button'
import { startFormula } from './formula-actions'

export function FormulaDetails({ column }: { column: Column }) {
  if (formulaText(column.path) === null) return null
  return (
    <div>
      <Button icon={SquareFunction} onPress={() => startFormula('edit', [column.id])}>
        Edit formula…
      </Button>
    </div>
  )
}
