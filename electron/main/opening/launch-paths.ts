import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/**
 * The files named on the app's command line, as absolute paths. Run from source, the first word that is no switch is
 * the app itself. Linux desktops may pass `file:` URLs.
 */
export function launchPaths(argv: string[], { cwd, fromSource }: { cwd: string; fromSource: boolean }): string[] {
  const words = argv.slice(1)
  const end = words.includes('--') ? words.indexOf('--') : words.length
  const named = words.filter((word, index) => word !== '' && (index > end || !word.startsWith('-')))
  return named.slice(fromSource ? 1 : 0).map((word) => resolve(cwd, withoutUrl(word)))
}

function withoutUrl(word: string): string {
  try {
    return word.startsWith('file://') ? fileURLToPath(word) : word
  } catch {
    // It is reported as a file that cannot be found.
    return word
  }
}
