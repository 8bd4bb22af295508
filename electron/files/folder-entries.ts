// What every walk through a user's folder has in common: merges, watched folders and wildcards.
import fs from 'node:fs'

const LITTER = /(^|\/)(\.(?!\.?\/)|__MACOSX(\/|$)|~\$|(Thumbs\.db|desktop\.ini)$)/i
/** At the top of a drive or share: deleted files, old versions, and what the system keeps for itself. */
const SYSTEM_FOLDER =
  /(^|\/)(\$RECYCLE\.BIN|System Volume Information|Config\.Msi|lost\+found|[#@]recycle|[#~]snapshot|@eaDir)(\/|$)/i

/** Litter of operating systems and editors, which no one counts among their files. Parts of `path` end in `/`. */
export function isHidden(path: string): boolean {
  return LITTER.test(path) || SYSTEM_FOLDER.test(path)
}

/**
 * True for a folder, and false for a link to one. On Windows a listing calls every reparse point a link, and OneDrive's
 * folders are reparse points; `lstat` tells them from real links and junctions.
 */
export function isFolderEntry(entry: fs.Dirent, path: string): boolean {
  if (!entry.isSymbolicLink()) return entry.isDirectory()
  try {
    return fs.lstatSync(path).isDirectory()
  } catch {
    return false
  }
}

/** Digits sort as numbers, so that page 2 comes before page 10. The order is the same in every locale. */
export function inNaturalOrder(entries: fs.Dirent[]): fs.Dirent[] {
  const keyOf = (name: string) => `${name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, '0'))}\0${name}`
  return entries
    .map((entry) => ({ entry, key: keyOf(entry.name) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ entry }) => entry)
}
