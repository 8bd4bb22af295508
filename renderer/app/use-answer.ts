import { useEffect, useState } from 'react'
import type { Answer, Channel, Payload, Result } from '../../shared/ipc'

/** Asks again whenever `payload` or `version` changes. The last answer stays until the next one comes. */
export function useAnswer<C extends Channel>(
  version: string | number,
  channel: C,
  ...payload: Payload<C>
): Result<Answer<C>> | null {
  const [result, setResult] = useState<Result<Answer<C>> | null>(null)
  const question = JSON.stringify([version, payload])

  // `question` stands for `payload`, which is new in every render.
  useEffect(() => {
    let wanted = true
    void window.rowan.invoke(channel, ...payload).then((answer) => wanted && setResult(answer))
    return () => {
      wanted = false
    }
  }, [channel, question])

  return result
}
