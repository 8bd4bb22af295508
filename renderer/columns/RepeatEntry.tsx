import { ChevronDown } from 'lucide-react'
import type { RepeatChoice, RepeatMode } from '../../shared/mapping'
import type { Repeat } from '../../shared/table'
import { Button } from '../controls/Button'
import { Checkbox } from '../controls/Checkbox'
import { Field } from '../controls/Field'
import { Flyout } from '../controls/Flyout'
import { Select } from '../controls/Select'
import { include } from '../mapping/column-edits'
import { useMapping } from '../mapping/mapping-store'
import type { ShownColumn } from '../mapping/shown-columns'
import { chooseRepeat, editColumns } from '../session/edit-table'
import { number } from '../wording/quantities'
import { JoinOptions } from './JoinOptions'

const MODES: Record<RepeatMode, { label: string; hint(element: string): string }> = {
  keyed: { label: 'Named columns', hint: (element) => `A column for each kind of ${element}, named after it` },
  columns: { label: 'Numbered columns', hint: (element) => `${element}_1, ${element}_2 and so on` },
  join: { label: 'One cell', hint: () => 'All of them together, as A|B|C' },
  rows: { label: 'A row each', hint: () => 'The other columns are copied down' },
  tables: { label: 'Linked table', hint: () => 'A second table, tied to this one by _parent_id' },
  first: { label: 'First only', hint: () => 'The others are left out' },
}

const elementName = (path: string) => path.slice(path.search(/[^/:]*$/))

function possibleModes({ keys, inParent, choice }: Repeat): RepeatMode[] {
  return (Object.keys(MODES) as RepeatMode[]).filter((mode) => {
    if (mode === 'keyed') return keys.length > 0 || choice.mode === 'keyed'
    return !inParent || (mode !== 'rows' && mode !== 'tables')
  })
}

function RepeatModes({ repeat, choice, chosen }: { repeat: Repeat; choice: RepeatChoice; chosen: boolean }) {
  const { path, keys } = repeat
  const element = elementName(path)
  return (
    <>
      <fieldset className="stack repeat-modes">
        <legend className="selectable">
          Where <strong>{element}</strong> repeats
        </legend>
        {possibleModes(repeat).map((mode) => (
          <label key={mode} className="choice">
            <input
              type="radio"
              name="mode"
              checked={choice.mode === mode}
              onChange={() => chooseRepeat(path, { mode })}
            />
            <span className="selectable">
              {MODES[mode].label}
              <span className="hint">{MODES[mode].hint(element)}</span>
            </span>
          </label>
        ))}
      </fieldset>
      {choice.mode === 'keyed' && keys.length > 0 && (
        <>
          <Field label="Name the columns after">
            {(control) => (
              <Select
                {...control}
                value={choice.key ?? repeat.choice.key ?? keys[0]}
                options={keys.map((key) => [key, key])}
                onChange={(key) => chooseRepeat(path, { ...choice, key })}
              />
            )}
          </Field>
          <Checkbox
            label="Values with the same name share a cell"
            checked={choice.duplicates === 'join'}
            onChange={(join) => chooseRepeat(path, { ...choice, duplicates: join ? 'join' : 'columns' })}
          />
        </>
      )}
      {(choice.mode === 'join' || choice.duplicates === 'join') && <JoinOptions />}
      <div>
        <Button look="link" isDisabled={!chosen} onPress={() => chooseRepeat(path, null)}>
          Let Rowan choose
        </Button>
      </div>
    </>
  )
}

export function RepeatEntry({
  repeat,
  members,
  tabIndex,
}: {
  repeat: Repeat
  members: ShownColumn[]
  tabIndex: number
}) {
  const { path, most } = repeat
  const chosen = useMapping(({ present: { mapping } }) =>
    Object.hasOwn(mapping.repeatChoices, path) ? mapping.repeatChoices[path] : null,
  )
  const choice = chosen ?? repeat.choice
  const ticked = members.filter((column) => column.included).length
  const ids = members.map((column) => column.id)

  return (
    <div className="repeat-entry">
      <input
        type="checkbox"
        data-control="tick"
        aria-label={`Include all of ${path}`}
        tabIndex={tabIndex}
        disabled={members.length === 0}
        checked={ticked > 0}
        ref={(box) => {
          if (box) box.indeterminate = ticked > 0 && ticked < members.length
        }}
        onChange={() => editColumns(include(ids, ticked < members.length))}
      />
      <strong className="clip" title={path}>
        {elementName(path)}
      </strong>
      <span className="grow muted small figure" title={`Repeats up to ${number(most)} times`}>
        ×{number(most)}
      </span>
      <Flyout
        label={`Repeats of ${path}`}
        beside
        wide
        trigger={
          <Button
            data-control="more"
            className="small"
            aria-label={`Repeats of ${path}: ${MODES[choice.mode].label}`}
            excludeFromTabOrder={tabIndex < 0}
          >
            {MODES[choice.mode].label}
            <ChevronDown aria-hidden />
          </Button>
        }
      >
        <RepeatModes repeat={repeat} choice={choice} chosen={chosen !== null} />
      </Flyout>
    </div>
  )
}
