import { isTyping, runMenuCommand } from './menu-commands'

/**
 * The page gets a key before the menu does, and its own undo would take back text typed long ago in some other box.
 * So the keys for Undo and Redo are taken here.
 */
function takeUndoKeys(event: KeyboardEvent): void {
  const key = event.key.toLowerCase()
  const isUndoKey = (event.ctrlKey || event.metaKey) && (key === 'z' || (key === 'y' && event.ctrlKey))
  if (!isUndoKey || event.altKey || isTyping()) return
  event.preventDefault()
  runMenuCommand(key === 'y' || event.shiftKey ? 'redo' : 'undo')
}

export function watchShortcutKeys(): void {
  window.addEventListener('keydown', takeUndoKeys, { capture: true })

  // The menu bar never hears of a key that the page took, so after Alt+Up it would answer to a lone Alt.
  let altWasUsed = false
  window.addEventListener('keydown', (event) => {
    altWasUsed = event.altKey && event.defaultPrevented
  })
  window.addEventListener('keyup', (event) => {
    if (event.key === 'Alt' && altWasUsed) event.preventDefault()
  })
}
