import { ChevronDown } from 'lucide-react'
import { useMemo, useState } from 'react'
import { Button, ComboBox, Input, ListBox, ListBoxItem, Popover } from 'react-aria-components'
import type { Condition } from '../../shared/mapping'
import { matcher } from '../columns/list-entries'
import { useSession } from '../session/session-store'
import { filteredColumn, pathInWords } from './filtered-column'

/** The rest are reached by typing. */
const MOST_LISTED = 100

interface Props {
  value: Condition['column']
  onChange(path: string): void
}

export function ColumnPicker({ value, onChange }: Props) {
  const columns = useSession((session) => session.columns)
  const [typed, setTyped] = useState<string | null>(null)
  const chosen = filteredColumn(value, columns)
  const label = chosen?.name ?? ('path' in value ? pathInWords(value.path) : value.name)
  const found = useMemo(
    () =>
      columns
        .filter((column) => column.id === column.path)
        .filter(matcher(typed ?? ''))
        .slice(0, MOST_LISTED),
    [columns, typed],
  )

  return (
    <ComboBox
      aria-label="Column"
      className="select"
      items={found}
      value={chosen?.id ?? null}
      inputValue={typed ?? label}
      onInputChange={setTyped}
      onChange={(path) => {
        setTyped(null)
        if (typeof path === 'string' && path !== chosen?.id) onChange(path)
      }}
      onBlur={() => setTyped(null)}
    >
      <Input className="input" spellCheck={false} onFocus={(event) => event.target.select()} />
      <Button className="picker-button">
        <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" placement="bottom start" maxHeight={320}>
        <ListBox className="menu">
          {({ name, included }: (typeof found)[number]) => (
            <ListBoxItem className="menu-item" textValue={name}>
              <span className="grow clip">{name}</span>
              {!included && <span className="muted small">left out</span>}
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  )
}
