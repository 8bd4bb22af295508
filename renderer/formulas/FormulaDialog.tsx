import { useState } from 'react'
import { formulaText } from '../../shared/computed-columns'
import { printReference } from '../../shared/formula/tokens'
import type { Column } from '../../shared/table'
import { useSession } from '../session/session-store'
import { mistakeIn } from './check-formula'
import { FormulaEditor } from './FormulaEditor'
import { FormulaForm } from './FormulaForm'
import { addFormulas, changeFormula, useFormulaTask } from './formula-actions'
import { CombineDialog, ExtractDialog, NegativeDialog, SplitDialog } from './RecipeDialogs'
import './formulas.css'

const RECIPES = { negative: NegativeDialog, combine: CombineDialog, split: SplitDialog, extract: ExtractDialog }

/** Changes the formula of `edited`, or else starts a new one from the column `after`. */
function TypedFormula({ edited, after }: { edited?: Column; after?: Column }) {
  const columns = useSession((session) => session.columns)
  const [text, setText] = useState(edited ? (formulaText(edited.path) ?? '') : after ? printReference(after.name) : '')
  const isBlank = text.trim() === ''
  const mistake = isBlank ? null : mistakeIn(text, edited?.id ?? null, columns)
  return (
    <FormulaForm
      wide
      title={edited ? `Formula of ${edited.name}` : 'Add a formula column'}
      formulas={[{ name: edited?.name ?? 'formula', formula: text }]}
      isComplete={!isBlank && !mistake}
      changing={edited?.id}
      onDone={(named) => (edited ? changeFormula(edited.id, named[0]) : addFormulas(named, after?.id))}
    >
      <FormulaEditor
        text={text}
        mistake={mistake}
        columns={columns.filter((each) => each !== edited)}
        onChange={setText}
      />
    </FormulaForm>
  )
}

export function FormulaDialog() {
  const { task, ids } = useFormulaTask()
  const columns = useSession((session) => session.columns)
  const selected = columns.filter(({ id }) => ids.includes(id))
  const [first] = selected
  if (task === 'edit') return <TypedFormula edited={first} />
  if (task === 'new' || !first) return <TypedFormula after={first} />
  const RecipeDialog = RECIPES[task]
  return <RecipeDialog selected={selected} columns={columns.filter(({ output }) => output === first.output)} />
}
