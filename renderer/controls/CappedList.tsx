import { type ReactNode, useState } from 'react'
import { number } from '../wording/quantities'
import { Button } from './Button'

const BATCH = 100

interface Props<T> {
  items: T[]
  label: string
  /** The index of an item that is drawn from the start, however far down it is. */
  reach?: number
  children(item: T): ReactNode
}

/** A list that may be very long, drawn a hundred lines at a time. `children` gives the inside of one line. */
export function CappedList<T>({ items, label, reach = 0, children }: Props<T>) {
  const [shown, setShown] = useState(Math.max(BATCH, reach + 1))
  return (
    <ul className="lines" aria-label={label}>
      {items.slice(0, shown).map((item, at) => (
        <li key={at}>{children(item)}</li>
      ))}
      {items.length > shown && (
        <li>
          <Button look="link" onPress={() => setShown(shown + BATCH)}>
            Show more ({number(items.length - shown)} to go)
          </Button>
        </li>
      )}
    </ul>
  )
}
