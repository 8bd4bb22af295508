import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { FEATURE_NAMES, FEATURES } from './features/features'
import { type ScoredRecord, scoreFile } from './guess-record'
import { recordPath } from './record-path'
import { sumOf } from './weigh'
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

/** The outermost entry around a candidate, each further one on the way in, and the candidate itself. */
const stepsTo = (record: ScoredRecord): ScoredRecord[] => [...(record.outer ? stepsTo(record.outer) : []), record]

/** Why the guess came first: the choice of an outermost element, then each choice of whether to step into a list. */
export function explainGuess(document: PathNode, labels: Labels): GuessChoice[] {
  const { file, records } = scoreFile(document)
  const [guess, ...others] = records
  const way = stepsTo(guess)

  /** Compares the guess with the best candidate that shares exactly its first `shared` steps. */
  function choiceAfter(shared: number): GuessChoice[] {
    const rival = others.find(
      (other) => !other.isStray && stepsTo(other).filter((step) => way.includes(step)).length === shared,
    )
    if (!rival) return []
    const [ours, theirs] = [way.slice(shared), stepsTo(rival).slice(shared)]
    const features = FEATURE_NAMES.map((name, at) => {
      const pointsOf = (steps: ScoredRecord[]) => rounded(WEIGHTS[name] * sumOf(steps, (step) => step.features[at]))
      return { name, about: FEATURES[name].about, chosen: pointsOf(ours), other: pointsOf(theirs) }
    })
    const gapOf = (feature: { chosen: number; other: number }) => Math.abs(feature.chosen - feature.other)
    return [
      {
        chosen: recordPath(guess.nodes, file.tree, labels),
        over: recordPath(rival.nodes, file.tree, labels),
        lead: rounded(guess.score - rival.score),
        features: features.filter((feature) => gapOf(feature) > 0).sort((a, b) => gapOf(b) - gapOf(a)),
      },
    ]
  }

  return [...way.keys(), way.length].flatMap(choiceAfter)
}
