import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { FEATURE_NAMES, FEATURES } from './features'
import { type ScoredRecord, scoreFile } from './guess-record'
import { recordPath } from './record-path'
import { WEIGHTS } from './weights'

/** One choice on the way to the guess, between two record paths. */
export interface GuessChoice {
  chosen: string
  /** The runner-up. */
  over: string
  /** The points by which it won. */
  lead: number
  /** The features that differ, the largest first, with the points that each of the two has for it. */
  features: { name: string; about: string; chosen: number; other: number }[]
}

const rounded = (points: number) => Math.round(points * 10) / 10 + 0

/** Why the guess came first: the choice of an outermost element, then each choice of whether to step into a list. */
export function explainGuess(document: PathNode, labels: Labels): GuessChoice[] {
  const { file, records } = scoreFile(document)

  /** The options in an entry are its lists, and the entry itself, which has no points there. */
  function choiceIn(outer: ScoredRecord | null, chosen: ScoredRecord): GuessChoice[] {
    const pointsOf = (record: ScoredRecord) => (record === outer ? 0 : record.points)
    const [other] = records
      .filter((record) => record !== chosen && !record.isStray && (record.outer === outer || record === outer))
      .sort((a, b) => pointsOf(b) - pointsOf(a))
    if (!other) return []
    const features = FEATURE_NAMES.map((name, at) => {
      const partOf = (record: ScoredRecord) => (record === outer ? 0 : rounded(WEIGHTS[name] * record.features[at]))
      return { name, about: FEATURES[name].about, chosen: partOf(chosen), other: partOf(other) }
    })
    const gapOf = (feature: { chosen: number; other: number }) => Math.abs(feature.chosen - feature.other)
    return [
      {
        chosen: recordPath(chosen.nodes, file.tree, labels),
        over: recordPath(other.nodes, file.tree, labels),
        lead: rounded(pointsOf(chosen) - pointsOf(other)),
        features: features.filter((feature) => gapOf(feature) > 0).sort((a, b) => gapOf(b) - gapOf(a)),
      },
    ]
  }

  const choices = choiceIn(records[0], records[0])
  for (let step: ScoredRecord | null = records[0]; step; step = step.outer)
    choices.unshift(...choiceIn(step.outer, step))
  return choices
}
