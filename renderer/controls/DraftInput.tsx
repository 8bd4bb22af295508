import { type ComponentProps, useEffect, useRef, useState } from 'react'

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string
  onCommit(value: string): void
  /** Also commits at each pause in the typing, so that the preview follows. */
  live?: boolean
  /** Called on Enter, on Escape and when the focus leaves. */
  onDone?(): void
}

const PAUSE_MS = 250

/** A text box whose text counts on Enter or on leaving it. Escape takes back what has not counted yet. */
export function DraftInput({ value, onCommit, live, onDone, className = 'input', ...props }: Props) {
  const [draft, setDraft] = useState<string | null>(null)
  // Read by the timer and on unmounting, and cleared at once so that the blur after Enter commits nothing more.
  const pending = useRef<string | null>(null)
  const commit = useRef(() => {})
  commit.current = () => {
    const text = pending.current
    write(null)
    if (text !== null && text !== value) onCommit(text)
  }

  function write(text: string | null) {
    pending.current = text
    setDraft(text)
  }

  useEffect(() => {
    if (!live || draft === null) return
    const timer = setTimeout(() => commit.current(), PAUSE_MS)
    return () => clearTimeout(timer)
  }, [live, draft])
  useEffect(() => () => commit.current(), [])

  return (
    <input
      {...props}
      className={className}
      spellCheck={false}
      value={draft ?? value}
      data-commits=""
      data-draft={draft === null ? undefined : ''}
      onChange={(event) => write(event.target.value)}
      onBlur={() => {
        commit.current()
        onDone?.()
      }}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing) return
        if (event.key === 'Enter') commit.current()
        else if (event.key !== 'Escape' || (draft === null && !onDone)) return
        write(null)
        event.stopPropagation()
        onDone?.()
      }}
    />
  )
}
