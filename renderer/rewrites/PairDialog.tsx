import { useState } from 'react'
import type { Rewrite } from '../../shared/rewrites'
import { Button } from '../controls/Button'
import { Checkbox } from '../controls/Checkbox'
import { Field } from '../controls/Field'
import { Modal } from '../controls/Modal'
import { Select } from '../controls/Select'
import { number } from '../wording/quantities'
import {
  canNameWhatFollows,
  furtherLists,
  type NameField,
  namedBy,
  nameFieldsOf,
  namingWhatFollows,
  partnersOf,
  sideBySide,
} from './pairing'
import { type Element, pathOf } from './rewrite-edits'

interface Props {
  /** The column's place in the file, and the list that it lies in. */
  field: string[]
  list: Element
  elements: Element[]
  onPair(rewrite: Rewrite): void
  onClose(): void
}

type Pairing = 'side-by-side' | 'named-by-other' | 'names-other' | 'names-next'
type Way = [Pairing, label: string, hint: string]

const describe = ({ label, steps, count }: Element) => `${label} in ${steps.at(-2)} (${number(count)})`
const describeField = ({ steps, sample }: NameField) => `${steps.at(-1)?.replace('@', '')} (${sample})`

/** Only those that the file allows. */
function waysFor(list: Element, other: Element | undefined, elements: Element[]): Way[] {
  const ways: Way[] = []
  const addNaming = (way: Pairing, names: Element, values: Element) => {
    const hint = `Each ${values.label} goes in a column named by its ${names.label}`
    if (nameFieldsOf(names, elements).length > 0) ways.push([way, `${names.label} holds the names`, hint])
  }
  if (other) {
    ways.push(['side-by-side', 'Side by side', `The first ${list.label} goes with the first ${other.label}, and so on`])
    addNaming('named-by-other', other, list)
    addNaming('names-other', list, other)
  }
  if (canNameWhatFollows(list, elements))
    ways.push([
      'names-next',
      `${list.label} names whatever follows it`,
      'For values of several kinds, such as text and numbers',
    ])
  return ways
}

export function PairDialog({ field, list, elements, onPair, onClose }: Props) {
  const [chosen, choose] = useState({ other: '', pairing: '', names: pathOf(field), further: [] as string[] })
  const partners = partnersOf(list, elements)
  const other: Element | undefined = partners.find(({ steps }) => pathOf(steps) === chosen.other) ?? partners[0]
  const ways = waysFor(list, other, elements)
  const [pairing] = ways.find(([way]) => way === chosen.pairing) ?? ways[0]
  const further = other && pairing === 'side-by-side' ? furtherLists(list, other, elements) : []
  const ticked = further.filter(({ steps }) => chosen.further.includes(pathOf(steps)))
  const headings = pairing === 'named-by-other' ? other : pairing === 'names-other' ? list : undefined
  const fields = headings ? nameFieldsOf(headings, elements) : []
  const names = fields.find(({ steps }) => pathOf(steps) === chosen.names) ?? fields[0]

  function rewrite(): Rewrite {
    if (!other || pairing === 'names-next') return namingWhatFollows(list)
    if (!headings) return sideBySide([list, other, ...ticked], elements)
    return namedBy(headings, names.steps, headings === list ? other : list, elements)
  }

  function tick(each: Element, on: boolean) {
    const lists = on ? [...ticked, each] : ticked.filter((one) => one !== each)
    choose({ ...chosen, further: lists.map(({ steps }) => pathOf(steps)) })
  }

  return (
    <Modal
      title={`Pair ${list.label} by position`}
      onClose={onClose}
      onSubmit={() => onPair(rewrite())}
      actions={
        <>
          <Button onPress={onClose}>Cancel</Button>
          <Button look="primary" type="submit">
            Pair
          </Button>
        </>
      }
    >
      {other && (
        <Field label={`Pair ${describe(list)} with`}>
          {(control) => (
            <Select
              {...control}
              autoFocus
              disabled={pairing === 'names-next'}
              value={pathOf(other.steps)}
              options={partners.map((partner) => [pathOf(partner.steps), describe(partner)])}
              onChange={(path) => choose({ ...chosen, other: path })}
            />
          )}
        </Field>
      )}
      <div className="stack" role="radiogroup" aria-label="How they belong together">
        {ways.map(([way, label, hint]) => (
          <label key={way} className="choice">
            <input
              type="radio"
              name="pairing"
              checked={pairing === way}
              onChange={() => choose({ ...chosen, pairing: way })}
            />
            <span>
              {label}
              <span className="hint">{hint}</span>
            </span>
          </label>
        ))}
      </div>
      {fields.length > 1 && (
        <Field label="Take the names from">
          {(control) => (
            <Select
              {...control}
              value={pathOf(names.steps)}
              options={fields.map((each) => [pathOf(each.steps), describeField(each)])}
              onChange={(path) => choose({ ...chosen, names: path })}
            />
          )}
        </Field>
      )}
      {further.length > 0 && (
        <fieldset className="field">
          <legend>Further lists to pair with them</legend>
          <div className="stack settings">
            {further.map((each) => (
              <Checkbox
                key={pathOf(each.steps)}
                label={describe(each)}
                checked={ticked.includes(each)}
                onChange={(on) => tick(each, on)}
              />
            ))}
          </div>
        </fieldset>
      )}
    </Modal>
  )
}
