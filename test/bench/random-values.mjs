// Seeded values for generated files, so that each has the same bytes on every run.
let state = 1
export function below(n) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0
  return (state >>> 8) % n
}
export function restart() {
  state = 1
}
export const chance = (oneIn) => below(oneIn) === 0
export const pick = (items) => items[below(items.length)]
const pad = (n) => String(n).padStart(2, '0')
export const PLAIN =
  'oak lamp river stone small blue used spare cable frame light table garden north steel paper'.split(' ')
export const WIDE = [...PLAIN, 'café', 'Straße', 'книга', '東京', 'naïve,', '"fine"']
export const words = (n, from = PLAIN) => Array.from({ length: n }, () => pick(from)).join(' ')
export const time = () =>
  `20${10 + below(15)}-${pad(1 + below(12))}-${pad(1 + below(28))}T${pad(below(24))}:${pad(below(60))}:00.000Z`
export const price = () => `${below(900)}.${pad(below(100))}`
