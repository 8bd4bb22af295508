import { useState } from 'react'
import type { Rewrite } from '../../shared/rewrites'
import { Button } from '../controls/Button'
import { Field } from '../controls/Field'
import { Modal } from '../controls/Modal'
import { Select } from '../controls/Select'
import { number } from '../wording/quantities'
import { type Element, type Pairing, pairingOf, partnersOf, pathOf } from './rewrite-edits'

interface Props {
  /** The column's place in the file, and the list that it lies in. */
  field: string[]
  list: Element
  elements: Element[]
  onPair(rewrite: Rewrite): void
  onClose(): void
}

const describe = ({ label, steps, count }: Element) => `${label} in ${steps.at(-2)} (${number(count)})`

export function PairDialog({ field, list, elements, onPair, onClose }: Props) {
  const partners = partnersOf(list, elements)
  const [chosen, setChosen] = useState('')
  const [pairing, setPairing] = useState<Pairing>('side-by-side')
  const other = partners.find(({ steps }) => pathOf(steps) === chosen) ?? partners[0]
  const ways: [Pairing, label: string, hint: string][] = [
    ['side-by-side', 'Side by side', `The first ${list.label} goes with the first ${other.label}, and so on`],
    [
      'named-by-other',
      `${other.label} holds the names`,
      `Each ${list.label} goes in a column named by its ${other.label}`,
    ],
    ['names-other', `${list.label} holds the names`, `Each ${other.label} goes in a column named by its ${list.label}`],
  ]

  return (
    <Modal
      title={`Pair ${list.label} by position`}
      onClose={onClose}
      onSubmit={() => onPair(pairingOf(pairing, field, list, other, elements))}
      actions={
        <>
          <Button onPress={onClose}>Cancel</Button>
          <Button look="primary" type="submit">
            Pair
          </Button>
        </>
      }
    >
      <Field label={`Pair ${describe(list)} with`}>
        {(control) => (
          <Select
            {...control}
            autoFocus
            value={pathOf(other.steps)}
            options={partners.map((partner) => [pathOf(partner.steps), describe(partner)])}
            onChange={setChosen}
          />
        )}
      </Field>
      <div className="stack" role="radiogroup" aria-label="How they belong together">
        {ways.map(([way, label, hint]) => (
          <label key={way} className="choice">
            <input type="radio" name="pairing" checked={pairing === way} onChange={() => setPairing(way)} />
            <span>
              {label}
              <span className="hint">{hint}</span>
            </span>
          </label>
        ))}
      </div>
    </Modal>
  )
}
