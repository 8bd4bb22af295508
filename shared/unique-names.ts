type Numbering = (name: string, count: number) => string

/** The name itself, or else the first of `name_2`, `name_3` and so on that is free. */
export function uniqueName(
  name: string,
  isTaken: (name: string) => boolean,
  numbered: Numbering = (stem, count) => `${stem}_${count}`,
): string {
  let unique = name
  for (let count = 2; isTaken(unique); count++) unique = numbered(name, count)
  return unique
}

/**
 * Makes a list of names unique. A name that clashes with none always stays as it is, so a number that would make one
 * the same as a later name is passed over. Those in `taken`, in the form that `fold` gives, are avoided and added to.
 */
export function uniqueNames(names: string[], taken = new Set<string>(), fold = (name: string) => name): string[] {
  const wanted = new Set(names.map(fold))
  return names.map((name) => {
    const unique = uniqueName(name, (each) => taken.has(fold(each)) || (each !== name && wanted.has(fold(each))))
    taken.add(fold(unique))
    return unique
  })
}

/** Hands out names that differ by more than letter case, as file systems and Excel ask. */
export function createNamer(numbered?: Numbering): (name: string) => string {
  const taken = new Set<string>()
  const keyOf = (name: string) => name.normalize().toLowerCase()
  return (name) => {
    const unique = uniqueName(name, (each) => taken.has(keyOf(each)), numbered)
    taken.add(keyOf(unique))
    return unique
  }
}

/** The start of a text, at most `length` UTF-16 units long and never ending in half a character. */
export function startOf(text: string, length: number): string {
  const splitsPair = (text.codePointAt(length - 1) ?? 0) > 0xffff
  return text.slice(0, splitsPair ? length - 1 : length)
}
