import { seeded } from './input/scratch'

/**
 * Folders that lie in each other, directly and through a wrapper, with files at every depth, revisions in those, and a
 * second list beside them. Fields come before and after the lists. Every value is a token of its own (`v12z`), and
 * `ancestors` gives, for the `n` of each element, that of the elements around it, nearest first.
 */
export function randomTree(seed) {
  const below = seeded(seed * 6151 + 29)
  const some = (most, make) => Array.from({ length: below(most + 1) }, make).join('')
  const maybe = (make) => (below(3) > 0 ? make() : '')
  const tokens = []
  const ancestors = new Map()
  const token = () => `v${tokens.push(`v${tokens.length}z`) - 1}z`
  const leaves = (...names) => names.map((name) => maybe(() => `<${name}>${token()}</${name}>`)).join('')

  function element(name, around, content) {
    const n = token()
    ancestors.set(n, around)
    return `\n<${name} n="${n}">${content([n, ...around])}</${name}>`
  }
  const revision = (around) => element('revision', around, () => leaves('by', 'day', 'note', 'bytes', 'hash'))
  const file = (around) =>
    element('file', around, (inside) =>
      [
        leaves('title', 'kind'),
        some(2, () => leaves('tag')),
        `<history>${some(7, () => revision(inside))}</history>`,
        leaves('size'),
      ].join(''),
    )
  const folder = (around) =>
    element('folder', around, (inside) => {
      const folders = () => (around.length < 4 ? some(2, () => folder(inside)) : '')
      const text = seed % 5 === 0 && below(6) === 0 ? token() : ''
      return [
        leaves('label', 'owner'),
        some(2, () => file(inside)),
        text,
        folders(),
        maybe(() => `<more>${folders()}</more>`),
        leaves('total'),
      ].join('')
    })
  const user = (around) => element('user', around, () => leaves('login', 'mail', 'town', 'phone'))
  const xml = element('drive', [], (inside) =>
    [
      leaves('made'),
      folder(inside),
      folder(inside),
      `<users>${some(30, () => user(inside))}</users>`,
      leaves('signed'),
    ].join(''),
  )
  return { xml, tokens, ancestors }
}
