import { Merge, Minus, Scissors, Sigma, Split, SquareFunction } from 'lucide-react'
import { formulaText } from '../../shared/computed-columns'
import { Item, Submenu } from '../controls/Menu'
import { afterClosing } from '../grid/grid-actions'
import { type FormulaTask, startFormula } from './formula-actions'

interface Props {
  /** Of the column at hand, and of all the selected ones. */
  id: string
  selectedIds?: string[]
  onClose?(): void
}

/** The part of a column's menu that writes formulas. */
export function FormulaItems({ id, selectedIds = [id], onClose }: Props) {
  const start = (task: FormulaTask, ids = [id]) => afterClosing(() => startFormula(task, ids))
  return (
    <>
      {formulaText(id) !== null && <Item label="Edit formula…" icon={SquareFunction} onAction={start('edit')} />}
      <Submenu label="New column from this" icon={Sigma} onClose={onClose}>
        <Item label="Make negative when…" icon={Minus} onAction={start('negative')} />
        <Item label="Combine…" icon={Merge} onAction={start('combine', selectedIds)} />
        <Item label="Split…" icon={Split} onAction={start('split')} />
        <Item label="Extract…" icon={Scissors} onAction={start('extract')} />
        <Item label="Formula…" icon={SquareFunction} onAction={start('new')} />
      </Submenu>
    </>
  )
}
