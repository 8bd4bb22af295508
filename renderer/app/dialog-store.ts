import { create } from 'zustand'

/** The dialogs that more than one place opens: a button, and the menu or a remedy. */
export type DialogName =
  | 'account'
  | 'notices'
  | 'elements'
  | 'encoding'
  | 'add-path'
  | 'add-constant'
  | 'look-up'
  | 'save-preset'
  | 'presets'
  | 'load'
  | 'query'
  | 'formula'

export const useDialog = create<{ open: DialogName | null }>(() => ({ open: null }))

export function openDialog(open: DialogName): void {
  useDialog.setState({ open })
}

export function closeDialog(): void {
  useDialog.setState({ open: null })
}
