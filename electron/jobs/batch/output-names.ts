import type { Mapping } from '../../../shared/mapping'
import { startOf } from '../../../shared/unique-names'

/** Leaves room, within the usual 255 bytes, for a number, a linked table's name and an extension. */
const STEM_BYTES = 150
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i

/**
 * For each input's name, the name of its output without the extension. No two are alike on any file system, and the
 * order of `names` does not matter. `earlier` has the stems that inputs got in earlier runs: those stay theirs.
 */
export function outputStems(names: string[], mapping: Mapping, earlier: Map<string, string>): Map<string, string> {
  // The linked table `line` of `a.xml` is `a.line.csv`, which `a.line.xml` would otherwise get too.
  const allowDots =
    mapping.repeats !== 'tables' && Object.values(mapping.repeatChoices).every((c) => c.mode !== 'tables')
  const stems = new Map([...earlier].filter(([, stem]) => stem === safeStem(stem, allowDots)))
  const taken = new Set([...stems.values()].map(folded))
  const claim = (name: string, stem: string) => {
    if (taken.has(folded(stem))) return false
    taken.add(folded(stem))
    stems.set(name, stem)
    return true
  }

  // All plain names go first, so that `a-2.xml` keeps its own whatever else needs a number.
  const fresh = names.filter((name) => !stems.has(name)).sort()
  const clashing = fresh.filter((name) => !claim(name, plainStem(name, allowDots)))
  const lastNumbers = new Map<string, number>()
  for (const name of clashing) {
    const stem = plainStem(name, allowDots)
    let number = lastNumbers.get(stem) ?? 2
    while (!claim(name, `${stem}-${number}`)) number++
    lastNumbers.set(stem, number)
  }
  return stems
}

/** `2024.zip/june/orders.xml.gz` gives `2024_june_orders`. */
function plainStem(name: string, allowDots: boolean): string {
  const bare = name
    .replace(/(\.p7m)*(\.gz)?$/i, '')
    .replace(/\.[a-z][a-z\d]*$/i, '')
    .replace(/\.zip\//gi, '/')
  let stem = startOf(bare, STEM_BYTES)
  while (Buffer.byteLength(stem) > STEM_BYTES) stem = startOf(stem, stem.length - 1)
  return safeStem(stem, allowDots)
}

/** A zip file's members may be called anything, and none may lead out of the folder or be hidden in it. */
function safeStem(text: string, allowDots: boolean): string {
  const stem = text.replace(/[\\/:*?"<>|\p{Cc}]+/gu, '_').replace(/^[._ ]*\.[._ ]*/, '')
  return (allowDots ? stem : stem.replaceAll('.', '_')).replace(WINDOWS_DEVICE, '$&_') || 'output'
}

/** macOS and Windows take names that differ only in case, or in how accents are stored, for the same. */
function folded(stem: string): string {
  return stem.normalize('NFC').toLowerCase()
}
