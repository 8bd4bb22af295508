import { ArrowUp, Plus, X } from 'lucide-react'
import type { Transform } from '../../shared/mapping'
import { Button, IconButton } from '../controls/Button'
import { Item, MenuButton } from '../controls/Menu'
import { setTransforms } from '../mapping/column-edits'
import { isCompleteTransform } from '../mapping/runnable'
import type { ShownColumn } from '../mapping/shown-columns'
import { editColumns } from '../session/edit-table'
import { TransformFields } from './TransformFields'
import { newTransform, TRANSFORM_LABELS } from './transform-kinds'
import { useColumnValues } from './use-column-values'
import './transforms.css'

const KINDS = Object.keys(TRANSFORM_LABELS) as Transform['kind'][]

export function TransformChain({ column }: { column: ShownColumn }) {
  const { id, transforms } = column
  const values = useColumnValues(column)
  const set = (next: Transform[], topic?: string) => editColumns(setTransforms(id, next), topic)
  const change = (at: number, next: Transform) =>
    set(
      transforms.map((transform, index) => (index === at ? next : transform)),
      `transform ${id} ${at}`,
    )
  const moveUp = (at: number) =>
    set([...transforms.slice(0, at - 1), transforms[at], transforms[at - 1], ...transforms.slice(at + 1)])

  return (
    <div className="stack transforms">
      <h2 className="section-title">Transforms</h2>
      {transforms.length === 0 && <p className="hint">Values stay exactly as they are written until you add one.</p>}
      {transforms.map((transform, at) => {
        const label = TRANSFORM_LABELS[transform.kind]
        return (
          <fieldset key={at} className="transform stack" aria-label={`${at + 1}. ${label}`}>
            <div className="transform-head">
              <span className="grow clip">
                {transforms.length > 1 && <span className="muted">{at + 1}. </span>}
                {label}
              </span>
              {at > 0 && <IconButton icon={ArrowUp} label="Apply earlier" onPress={() => moveUp(at)} />}
              <IconButton
                icon={X}
                label="Remove transform"
                onPress={() => set(transforms.filter((_, index) => index !== at))}
              />
            </div>
            <TransformFields transform={transform} values={values} onChange={(next) => change(at, next)} />
            {!isCompleteTransform(transform) && (
              <p className="small warning" role="alert">
                {transform.kind === 'date' ? 'Without both patterns' : 'Without a text to find'}, this transform does
                nothing.
              </p>
            )}
          </fieldset>
        )
      })}
      <div>
        <MenuButton placement="bottom start" trigger={<Button icon={Plus}>Add transform</Button>}>
          {KINDS.map((kind) => (
            <Item
              key={kind}
              label={TRANSFORM_LABELS[kind]}
              onAction={() => set([...transforms, newTransform(kind, values)])}
            />
          ))}
        </MenuButton>
      </div>
    </div>
  )
}
