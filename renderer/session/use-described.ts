import { useEffect, useState } from 'react'
import type { Result } from '../../shared/ipc'
import type { Mapping } from '../../shared/mapping'
import type { Table } from '../../shared/table'
import { useSession } from './session-store'

export async function describe(mapping: string, whole: boolean): Promise<Result<Table>> {
  const result = await window.rowan.invoke('session:describe', { mapping, whole })
  return result.ok ? { ok: true, value: JSON.parse(result.value) } : result
}

/**
 * What a mapping other than the previewed one makes of the open file; see `SessionRequests.describe`. Null until the
 * engine has answered for this very mapping.
 */
export function useDescribed(mapping: Mapping | null, whole = false): Result<Table> | null {
  const json = mapping && JSON.stringify(mapping)
  const isRead = useSession(({ view }) => view?.phase === 'ready' || view?.phase === 'counting')
  const [answer, setAnswer] = useState<{ json: string; result: Result<Table> } | null>(null)

  // More may be found once the file is read.
  useEffect(() => {
    if (json === null) return
    let wanted = true
    void describe(json, whole).then((result) => wanted && setAnswer({ json, result }))
    return () => {
      wanted = false
    }
  }, [json, whole, isRead])

  return answer?.json === json ? answer.result : null
}
