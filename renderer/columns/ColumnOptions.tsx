import { SlidersHorizontal } from 'lucide-react'
import type { Mapping } from '../../shared/mapping'
import { Button, IconButton } from '../controls/Button'
import { Checkbox } from '../controls/Checkbox'
import { Field } from '../controls/Field'
import { Flyout } from '../controls/Flyout'
import { Select } from '../controls/Select'
import { editMapping, useCurrentMapping } from '../mapping/mapping-store'
import { chooseAllRepeats, chooseParents, resetColumnEdits } from '../session/edit-table'
import { TableSettings } from '../tidy/TidySettings'

const PARENTS = [
  ['repeating', 'Those that differ from row to row'],
  ['all', 'All, also those of the whole file'],
  ['none', 'None'],
] as const

const REPEATS = [
  ['auto', 'Let Rowan choose for each'],
  ['columns', 'Numbered columns'],
  ['join', 'One cell'],
  ['tables', 'Linked tables'],
] as const

const NAMING = [
  ['short', 'Short, such as Price'],
  ['path', 'The full path'],
] as const

const set = (change: Partial<Mapping>) => editMapping((mapping) => ({ ...mapping, ...change }))

function Options() {
  const { parents, repeats, naming, trim, columns } = useCurrentMapping()
  return (
    <>
      <Field label="Fields of the elements around each row">
        {(control) => <Select {...control} value={parents} options={PARENTS} onChange={chooseParents} />}
      </Field>
      <Field label="Repeated elements">
        {(control) => <Select {...control} value={repeats} options={REPEATS} onChange={chooseAllRepeats} />}
      </Field>
      <Field label="Column names" hint="Names that you typed, or that come from a preset, stay.">
        {(control) => <Select {...control} value={naming} options={NAMING} onChange={(naming) => set({ naming })} />}
      </Field>
      <div className="stack settings">
        <Checkbox label="Trim the spaces around text" checked={trim} onChange={(trim) => set({ trim })} />
        <TableSettings />
      </div>
      <div>
        <Button look="link" isDisabled={columns.length === 0} onPress={resetColumnEdits}>
          Reset order, names and transforms
        </Button>
      </div>
    </>
  )
}

export function ColumnOptions() {
  return (
    <Flyout label="Column options" beside wide trigger={<IconButton icon={SlidersHorizontal} label="Column options" />}>
      <Options />
    </Flyout>
  )
}
