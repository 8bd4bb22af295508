function sharedStart(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

/** Where the word starts that holds the character at `at`, if that is near. */
function wordStart(name: string, at: number, reach: number): number {
  const start = name.slice(0, at).search(/[^_\s]*$/)
  return at - start <= reach ? start : at - reach
}

/**
 * Short forms of the names that are longer than `room` characters. Cut at their ends, names such as
 * `Entry_Details_Parties_Debtor_Name` would all look alike, so each keeps the word in which it first differs from the
 * name most like it.
 */
export function shortNames(names: string[], room: number): Map<string, string> {
  const sorted = [...new Set(names)].sort()
  const short = new Map<string, string>()
  for (const [index, name] of sorted.entries()) {
    if (name.length <= room) continue
    const neighbours = [sorted[index - 1], sorted[index + 1]].filter((other) => other !== undefined)
    const fork = Math.max(0, ...neighbours.map((other) => sharedStart(name, other)))
    short.set(name, shorten(name, fork, room))
  }
  // Two branches may end alike, as a debtor's and a creditor's address do. Those keep the word where they part.
  const byShort = new Map<string, string[]>()
  for (const [name, form] of short) byShort.set(form, [...(byShort.get(form) ?? []), name])
  for (const alike of byShort.values()) {
    if (alike.length < 2) continue
    const fork = sharedStart(alike[0], alike[alike.length - 1])
    for (const name of alike) short.set(name, fromWordAt(name, fork, room))
  }
  return short
}

/** The start and the end, unless `fork` would fall between them. */
function shorten(name: string, fork: number, room: number): string {
  const head = Math.floor(room / 3)
  const tail = room - head - 1
  const isKept = fork < head || fork >= name.length - tail
  return isKept ? `${name.slice(0, head)}…${name.slice(-tail)}` : fromWordAt(name, fork, room)
}

/** The word at `fork`, and the end. */
function fromWordAt(name: string, fork: number, room: number): string {
  const head = Math.floor(room / 3)
  const rest = name.slice(wordStart(name, fork, head - 1))
  return rest.length < room ? `…${rest}` : `…${rest.slice(0, head)}…${rest.slice(head + 2 - room)}`
}
