import { ChevronDown } from 'lucide-react'
import { useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { FUNCTIONS, type FunctionName, isFunctionName, usageOf } from '../../shared/formula/functions'
import { type FormulaMistake, printReference } from '../../shared/formula/tokens'
import type { Column } from '../../shared/table'
import { Button } from '../controls/Button'
import { Field } from '../controls/Field'
import { Item, MenuButton } from '../controls/Menu'

/** The others can be typed. */
const MOST_LISTED = 300

/** The function whose brackets are open at the end of a text. */
function openFunction(text: string): FunctionName | undefined {
  const open: string[] = []
  for (const [piece, word] of text.matchAll(/"[^"]*"?|'[^']*'?|\[[^\]]*]?|(\w*)\s*\(|\)|\w+/g)) {
    if (piece === ')') open.pop()
    else if (word !== undefined) open.push(word.toUpperCase())
  }
  return open.findLast(isFunctionName)
}

interface Props {
  text: string
  mistake: FormulaMistake | null
  /** Those that it may read. */
  columns: Column[]
  onChange(text: string): void
}

export function FormulaEditor({ text, mistake, columns, onChange }: Props) {
  const box = useRef<HTMLTextAreaElement>(null)
  const [caret, setCaret] = useState(text.length)
  const within = openFunction(text.slice(0, caret))
  const listed = [...columns].sort((a, b) => Number(b.included) - Number(a.included)).slice(0, MOST_LISTED)

  /** Puts text around the selection, or with no `after` in its place. */
  function insert(before: string, after = '') {
    const input = box.current
    if (!input) return
    const { selectionStart: from, selectionEnd: to } = input
    const head = text.slice(0, from) + before + (after && text.slice(from, to))
    flushSync(() => onChange(head + after + text.slice(to)))
    input.setSelectionRange(head.length, head.length)
    setCaret(head.length)
    // The closing menu first hands the focus back to its button.
    requestAnimationFrame(() => setTimeout(() => input.focus()))
  }

  return (
    <div className="stack tight">
      <Field label="Formula" fault={mistake?.message} hint="Put a column in brackets, as in [Price] * 1.2.">
        {(control) => (
          <div className="formula-box">
            <div className="formula-marks" aria-hidden>
              {mistake ? text.slice(0, mistake.from) : text}
              {mistake && <mark>{text.slice(mistake.from, mistake.to) || ' '}</mark>}
              {mistake && text.slice(mistake.to)}{' '}
            </div>
            <textarea
              {...control}
              ref={box}
              // biome-ignore lint/a11y/noAutofocus: the first field of a dialog
              autoFocus
              spellCheck={false}
              value={text}
              onFocus={({ target }) => target.selectionEnd === 0 && target.setSelectionRange(caret, caret)}
              onChange={({ target }) => onChange(target.value)}
              onSelect={({ currentTarget }) => setCaret(currentTarget.selectionStart)}
              onKeyDown={(event) => {
                if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return
                event.preventDefault()
                event.currentTarget.form?.requestSubmit()
              }}
            />
          </div>
        )}
      </Field>
      <div className="row">
        <MenuButton placement="bottom start" trigger={<InsertButton label="Column" />}>
          {listed.map(({ id, name, sample }) => (
            <Item key={id} label={name} note={sample.slice(0, 24)} onAction={() => insert(printReference(name))} />
          ))}
        </MenuButton>
        <MenuButton placement="bottom start" trigger={<InsertButton label="Function" />}>
          {(Object.keys(FUNCTIONS) as FunctionName[]).map((name) => (
            <Item key={name} label={usageOf(name)} onAction={() => insert(`${name}(`, ')')} />
          ))}
        </MenuButton>
        <p className="hint grow formula-help">
          {within && (
            <>
              <code>{usageOf(within)}</code>
              {FUNCTIONS[within].help}
            </>
          )}
        </p>
      </div>
    </div>
  )
}

function InsertButton({ label }: { label: string }) {
  return (
    <Button aria-label={`Insert a ${label.toLowerCase()}`}>
      {label}
      <ChevronDown aria-hidden />
    </Button>
  )
}
