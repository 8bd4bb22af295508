/**
 * For a record whose label others share, the part of its path that sets it apart from theirs: `/a/x/fees/fee` beside
 * `/a/y/fees/fee` is "under x". The label has the steps that they end in already.
 */
export function tellApart(path: string, namesakes: string[]): string {
  if (namesakes.length === 0) return ''
  if (path.includes('|')) return `(${path})`
  const upwards = (each: string) => each.split('/').filter(Boolean).reverse()
  const steps = upwards(path)
  const forks = namesakes.map(upwards).map((other) => steps.findIndex((step, at) => step !== other[at]))
  const differing = forks.filter((at) => at >= 0)
  if (differing.length === 0) return ''
  const [nearest, farthest] = [Math.min(...differing), Math.max(...differing)]
  const part = steps
    .slice(nearest, farthest + 1)
    .reverse()
    .join('/')
  return nearest === 0 ? `(${part})` : `under ${part}`
}
