import { type ComponentProps, type ReactNode, useId, useState } from 'react'
import type { Column } from '../../shared/table'
import { Field } from '../controls/Field'
import { Select } from '../controls/Select'
import { useSession } from '../session/session-store'
import { useColumnValues } from '../transforms/use-column-values'
import { mistakeIn } from './check-formula'
import { FormulaForm } from './FormulaForm'
import { addFormulas } from './formula-actions'
import * as recipes from './recipes'

interface Props {
  /** The selected ones; there is at least one. */
  selected: Column[]
  /** All those of their table. */
  columns: Column[]
}

interface RecipeProps {
  title: string
  formulas: recipes.NamedFormula[]
  isAnswered: boolean
  after: Column
  children: ReactNode
}

/** Shows the formula that the answers come to, which teaches how to write one. */
function Recipe({ title, formulas, isAnswered, after, children }: RecipeProps) {
  const columns = useSession((session) => session.columns)
  const mistake = isAnswered ? mistakeIn(formulas[0].formula, null, columns) : null
  return (
    <FormulaForm
      title={title}
      formulas={formulas}
      isComplete={isAnswered && !mistake}
      onDone={(named) => addFormulas(named, after.id)}
    >
      {children}
      <div className="formula-shown selectable">
        {formulas.map(({ name, formula }) => (
          <code key={name}>={formula}</code>
        ))}
      </div>
      {mistake && (
        <p className="hint danger" role="alert">
          {mistake.message}
        </p>
      )}
    </FormulaForm>
  )
}

type AnswerProps = { label: string; onChange(text: string): void } & Omit<ComponentProps<'input'>, 'onChange'>

function Answer({ label, onChange, ...props }: AnswerProps) {
  // A box with only a space in it would look empty.
  const hint = props.value === ' ' ? 'A space' : undefined
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <input
          {...control}
          {...props}
          className="input"
          spellCheck={false}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  )
}

function Choice<T extends string>({ label, ...props }: { label: string } & ComponentProps<typeof Select<T>>) {
  return <Field label={label}>{(control) => <Select {...control} {...props} />}</Field>
}

const optionsOf = (columns: Column[]) => columns.map(({ id, name }) => [id, name] as const)

/** The other columns, with the ticked ones first, and the one that follows. */
function neighboursOf(column: Column, columns: Column[]) {
  const others = columns.filter((other) => other !== column).sort((a, b) => Number(b.included) - Number(a.included))
  const next = columns.slice(columns.indexOf(column) + 1).find(({ included }) => included)
  return { others, next: next ?? others[0] ?? column }
}

export function NegativeDialog({ selected: [amount], columns }: Props) {
  const { others, next } = neighboursOf(amount, columns)
  const [chosen, choose] = useState(() => recipes.likelySide(amount, columns) ?? { id: next.id, word: '' })
  const side = columns.find(({ id }) => id === chosen.id) ?? next
  const words = [...new Set(useColumnValues(side))].slice(0, 20)
  const list = useId()
  return (
    <Recipe
      title={`Make ${amount.name} negative`}
      formulas={recipes.negativeWhen(amount, side, chosen.word)}
      isAnswered={chosen.word !== ''}
      after={amount}
    >
      <div className="field-pair">
        <Choice
          label="When"
          autoFocus
          value={side.id}
          options={optionsOf(others)}
          onChange={(id) => choose({ id, word: '' })}
        />
        <Answer label="Is" list={list} value={chosen.word} onChange={(word) => choose({ id: side.id, word })} />
        <datalist id={list}>
          {words.map((word) => (
            <option key={word} value={word} />
          ))}
        </datalist>
      </div>
    </Recipe>
  )
}

export function CombineDialog({ selected, columns }: Props) {
  const { others, next } = neighboursOf(selected[0], columns)
  const [otherId, setOtherId] = useState(next.id)
  const [separator, setSeparator] = useState(' ')
  const isAlone = selected.length === 1
  const parts = isAlone ? [selected[0], others.find(({ id }) => id === otherId) ?? next] : selected
  return (
    <Recipe
      title={isAlone ? `Combine ${selected[0].name}` : `Combine ${selected.length} columns`}
      formulas={recipes.combined(parts, separator)}
      isAnswered
      after={selected[selected.length - 1]}
    >
      <div className="field-pair">
        {isAlone && <Choice label="With" autoFocus value={otherId} options={optionsOf(others)} onChange={setOtherId} />}
        <Answer label="Separator" autoFocus={!isAlone} value={separator} onChange={setSeparator} />
      </div>
    </Recipe>
  )
}

const PLACES = [
  ['first', 'The first one'],
  ['last', 'The last one'],
] as const

export function SplitDialog({ selected: [column] }: Props) {
  const [separator, setSeparator] = useState(recipes.likelySeparator(column))
  const [place, setPlace] = useState<'first' | 'last'>('first')
  return (
    <Recipe
      title={`Split ${column.name}`}
      formulas={recipes.split(column, separator, place)}
      isAnswered={separator !== ''}
      after={column}
    >
      <div className="field-pair">
        <Answer label="Separator" autoFocus value={separator} onChange={setSeparator} />
        <Choice<typeof place> label="Split at" value={place} options={PLACES} onChange={setPlace} />
      </div>
    </Recipe>
  )
}

export function ExtractDialog({ selected: [column] }: Props) {
  const { EXTRACTIONS } = recipes
  const started = (kind: string) => ({ kind, answer: EXTRACTIONS[kind].start ?? '' })
  const [{ kind, answer }, setChosen] = useState(started('first'))
  const { asks } = EXTRACTIONS[kind]
  return (
    <Recipe
      title={`Extract from ${column.name}`}
      formulas={recipes.extracted(column, kind, answer)}
      isAnswered={!asks || answer !== ''}
      after={column}
    >
      <div className="field-pair">
        <Choice
          label="Take"
          autoFocus
          value={kind}
          options={Object.entries(EXTRACTIONS).map(([each, { label }]) => [each, label] as const)}
          onChange={(each) => setChosen(started(each))}
        />
        {asks && <Answer label={asks} value={answer} onChange={(typed) => setChosen({ kind, answer: typed })} />}
      </div>
    </Recipe>
  )
}
