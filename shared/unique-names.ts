/**
 * Hands out names that differ by more than letter case, as file systems, Excel and SQLite ask.
 * `numbered` makes the second and later names of a kind.
 */
export function createNamer(numbered: (name: string, count: number) => string): (name: string) => string {
  const taken = new Set<string>()
  const keyOf = (name: string) => name.normalize().toLowerCase()
  return (name) => {
    let unique = name
    for (let count = 2; taken.has(keyOf(unique)); count++) unique = numbered(name, count)
    taken.add(keyOf(unique))
    return unique
  }
}

/** The start of a text, at most `length` UTF-16 units long and never ending in half a character. */
export function startOf(text: string, length: number): string {
  const splitsPair = (text.codePointAt(length - 1) ?? 0) > 0xffff
  return text.slice(0, splitsPair ? length - 1 : length)
}
