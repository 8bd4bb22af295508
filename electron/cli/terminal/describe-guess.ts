import type { Inspection } from '../../engine'
import { aligned } from './wording'

const signed = (points: number) => (points === 0 ? '' : `${points > 0 ? '+' : ''}${points.toFixed(1)}`)

/** The lines of `inspect --explain`. */
export function describeGuess({ candidates, explanation }: Inspection): string[] {
  const heading = `Why the guess is ${candidates[0].path}:`
  if (explanation.length === 0) return ['', heading, 'Nothing else in the file could be its record.']
  const choices = explanation.flatMap(({ chosen, over, lead, features }) => {
    const rows = features.map((feature) => [signed(feature.chosen), signed(feature.other), feature.about])
    return [
      '',
      `${chosen} is ${lead.toFixed(1)} points ahead of ${over}`,
      ...aligned([['THIS', 'OTHER', 'BECAUSE'], ...rows], [0, 1]),
    ]
  })
  return ['', heading, ...choices]
}
