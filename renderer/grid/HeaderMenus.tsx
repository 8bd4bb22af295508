import {
  ArrowDown,
  ArrowUp,
  CalendarDays,
  ChartColumn,
  ChevronDown,
  Hash,
  ListFilter,
  Type,
  WandSparkles,
} from 'lucide-react'
import { type ReactNode, useRef } from 'react'
import { Menu, Popover, Separator } from 'react-aria-components'
import type { ValueType } from '../../shared/mapping'
import type { Column } from '../../shared/table'
import { showColumnDetails } from '../columns/columns-store'
import { Item } from '../controls/Menu'
import { addFilter } from '../filters/filter-actions'
import { FormulaItems } from '../formulas/FormulaItems'
import { setType } from '../mapping/column-edits'
import { editColumns } from '../session/edit-table'
import { SortItems } from '../sort/SortItems'
import { afterClosing, focusGrid } from './grid-actions'
import { openHeaderMenu, useGrid } from './grid-store'

const TYPES = {
  text: { label: 'Text', icon: Type },
  number: { label: 'Number', icon: Hash },
  date: { label: 'Date', icon: CalendarDays },
}

function isTypedByTransform({ type, transforms }: Column): boolean {
  return type !== 'text' && transforms.some(({ kind }) => kind === type || (kind === 'fraction' && type === 'number'))
}

function TypeItems({ column }: { column: Column }) {
  const { id, type: present } = column
  const isMade = isTypedByTransform(column)
  const types = (Object.keys(TYPES) as ValueType[]).map((type) => (
    <Item
      key={type}
      {...TYPES[type]}
      note={type === present ? (isMade ? 'set by its transform' : 'current') : undefined}
      isDisabled={isMade}
      onAction={() => type === present || editColumns(setType(id, type))}
    />
  ))
  if (!isMade) return types
  return (
    <>
      {types}
      <Item
        label="Change or remove the transform…"
        icon={WandSparkles}
        onAction={afterClosing(() => showColumnDetails(id))}
      />
    </>
  )
}

interface HeaderMenuProps {
  id: string
  menu: 'type' | 'column'
  label: string
  face: ReactNode
  children: ReactNode
}

const giveFocusBack = afterClosing(() => document.activeElement?.matches('body, .header-button') && focusGrid())

function closeMenu(): void {
  useGrid.setState({ menuOf: null })
  giveFocusBack()
}

/**
 * The grid keeps the focus, so its buttons are no stops for the Tab key: Alt+Down opens the column's menu. The button is
 * a plain one, because React Aria's take most of the time that a row of headers needs to be drawn.
 */
function HeaderMenu({ id, menu, label, face, children }: HeaderMenuProps) {
  const button = useRef<HTMLButtonElement>(null)
  const isOpen = useGrid(({ menuOf }) => menuOf?.id === id && menuOf.menu === menu)
  return (
    <>
      <button
        ref={button}
        type="button"
        tabIndex={-1}
        className={menu === 'type' ? 'header-button column-type' : 'header-button column-menu'}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => openHeaderMenu(id, menu)}
      >
        {face}
      </button>
      {isOpen && (
        <Popover
          className="popover"
          triggerRef={button}
          placement="bottom start"
          offset={4}
          isOpen
          onOpenChange={closeMenu}
        >
          <Menu className="menu" aria-label={label} autoFocus="first" onClose={closeMenu}>
            {children}
          </Menu>
        </Popover>
      )}
    </>
  )
}

/** A click switches between text and the type that the values fit. Where there is nothing to switch to, it lists the types. */
export function TypeButton({ column, fitting }: { column: Column; fitting: ValueType }) {
  const { label, icon: Icon } = TYPES[column.type]
  const name = `Type of ${column.name}: ${label}`
  const other = column.type === 'text' ? fitting : 'text'
  if (other === column.type || isTypedByTransform(column)) {
    return (
      <HeaderMenu id={column.id} menu="type" label={name} face={<Icon aria-hidden />}>
        <TypeItems column={column} />
      </HeaderMenu>
    )
  }
  function switchType() {
    editColumns(setType(column.id, other))
    focusGrid()
  }
  return (
    <button
      type="button"
      tabIndex={-1}
      className="header-button column-type"
      aria-label={`${name}. Change to ${other}`}
      title={`${label}. Click to change to ${other}`}
      onClick={switchType}
    >
      <Icon aria-hidden />
    </button>
  )
}

export function ColumnMenu({ column, sorted }: { column: Column; sorted?: 'ascending' | 'descending' }) {
  const Icon = sorted ? (sorted === 'ascending' ? ArrowUp : ArrowDown) : ChevronDown
  return (
    <HeaderMenu label={`Menu of ${column.name}`} id={column.id} menu="column" face={<Icon aria-hidden />}>
      <SortItems column={column} />
      <Item label="Filter by column…" icon={ListFilter} onAction={afterClosing(() => addFilter(column.id))} />
      <Separator />
      <TypeItems column={column} />
      <Separator />
      <Item
        label="Values and details…"
        icon={ChartColumn}
        onAction={afterClosing(() => showColumnDetails(column.id, true))}
      />
      <FormulaItems id={column.id} onClose={closeMenu} />
    </HeaderMenu>
  )
}
