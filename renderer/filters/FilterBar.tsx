import { X } from 'lucide-react'
import { useEffect, useRef } from 'react'
import type { Condition, Operator } from '../../shared/mapping'
import { IconButton } from '../controls/Button'
import { DraftInput } from '../controls/DraftInput'
import { Select } from '../controls/Select'
import { useMapping } from '../mapping/mapping-store'
import { takesValue } from '../mapping/runnable'
import { ColumnPicker } from './ColumnPicker'
import { editFilter, useAddedCondition } from './filter-actions'
import './filters.css'

const OPERATORS: [Operator, string][] = [
  ['equal', 'is'],
  ['not-equal', 'is not'],
  ['equal-any-case', 'is (any case)'],
  ['not-equal-any-case', 'is not (any case)'],
  ['contains', 'contains'],
  ['starts-with', 'starts with'],
  ['less', 'is less than'],
  ['at-most', 'is at most'],
  ['greater', 'is greater than'],
  ['at-least', 'is at least'],
  ['empty', 'is empty'],
  ['not-empty', 'is not empty'],
  ['matches', 'matches pattern'],
]

const MATCHES = [
  ['all', 'and'],
  ['any', 'or'],
] as const

function ConditionFields({ condition, at }: { condition: Condition; at: number }) {
  const valueBox = useRef<HTMLInputElement>(null)
  const justAdded = useAddedCondition((added) => added.at === at)

  useEffect(() => {
    if (!justAdded) return
    valueBox.current?.focus()
    useAddedCondition.setState({ at: null })
  }, [justAdded])

  const change = (changes: Partial<Condition>, topic?: string) =>
    editFilter(
      (filter) => ({
        ...filter,
        conditions: filter.conditions.map((old, index) => (index === at ? { ...old, ...changes } : old)),
      }),
      topic,
    )
  const remove = () =>
    editFilter((filter) => ({ ...filter, conditions: filter.conditions.filter((_, index) => index !== at) }))

  return (
    <>
      <ColumnPicker value={condition.column} onChange={(path) => change({ column: { path } })} />
      <Select
        aria-label="Comparison"
        value={condition.operator}
        options={OPERATORS}
        onChange={(operator) => change(takesValue(operator) ? { operator } : { operator, value: '' })}
      />
      {takesValue(condition.operator) ? (
        <DraftInput
          ref={valueBox}
          live
          aria-label="Value"
          placeholder={condition.operator === 'matches' ? 'Type a pattern' : 'Type a value'}
          value={condition.value}
          onCommit={(value) => change({ value }, `filter ${at}`)}
        />
      ) : (
        <span />
      )}
      <IconButton icon={X} label="Remove filter" onPress={remove} />
    </>
  )
}

export function FilterBar() {
  const { match, conditions } = useMapping((history) => history.present.mapping.filter)
  if (conditions.length === 0) return null

  return (
    <section className="filter-bar" aria-label="Filters">
      {conditions.map((condition, at) => (
        <fieldset key={at} className="condition" aria-label={`Filter ${at + 1}`}>
          {at === 1 ? (
            <Select
              aria-label="Combine filters with"
              value={match}
              options={MATCHES}
              onChange={(match) => editFilter((filter) => ({ ...filter, match }))}
            />
          ) : (
            <span className="muted">{at === 0 ? 'Keep if' : match === 'all' ? 'and' : 'or'}</span>
          )}
          <ConditionFields condition={condition} at={at} />
        </fieldset>
      ))}
    </section>
  )
}
