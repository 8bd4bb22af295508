import { type ReactNode, useState } from 'react'
import { number } from '../wording/quantities'
import { Button } from './Button'

const BATCH = 100

/** A list that may be very long, drawn a hundred lines at a time. `children` gives the inside of one line. */
export function CappedList<T>({ items, label, children }: { items: T[]; label: string; children(item: T): ReactNode }) {
  const [shown, setShown] = useState(BATCH)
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
