import { useMemo } from 'react'
import type { ElementNode } from '../../shared/table'
import { useAnswer } from '../app/use-answer'
import { useSession } from '../session/session-store'

function samplesIn({ path, values, children }: ElementNode): [path: string, sample: string][] {
  const own = values.map(({ step, sample }): [string, string] => [step === '.' ? path : `${path}/${step}`, sample])
  return [...own, ...children.flatMap(samplesIn)]
}

/** The first value of each of the open file's fields, by its path from the root. */
export function useSamples(): Map<string, string> {
  const phase = useSession(({ view }) => view?.phase ?? '')
  const tree = useAnswer(phase, 'session:elements')
  return useMemo(() => new Map(tree?.ok ? tree.value.flatMap(samplesIn) : []), [tree])
}
