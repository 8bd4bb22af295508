import { ClipboardItem, clipboard } from 'electron'

interface OlderClipboard {
  write(data: { text: string; html: string }): void
}

/** Electron 44 replaced the clipboard's interface, and brought `ClipboardItem` with it. */
export async function copy({ text, html }: { text: string; html?: string }): Promise<void> {
  if (html === undefined) await clipboard.writeText(text)
  else if (ClipboardItem) await clipboard.write([new ClipboardItem({ 'text/plain': text, 'text/html': html })])
  else (clipboard as unknown as OlderClipboard).write({ text, html })
}
