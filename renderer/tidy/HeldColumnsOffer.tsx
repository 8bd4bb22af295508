import { useMemo } from 'react'
import { Button } from '../controls/Button'
import { useMapping } from '../mapping/mapping-store'
import { useSession } from '../session/session-store'
import { useDescribed } from '../session/use-described'
import { type Hold, released, wouldJump } from './held-columns'
import { releaseHold, withoutEdits } from './tidy-actions'

/** Once the file is read, offers the columns that it calls for in place of those that were held. */
export function HeldColumnsOffer({ hold }: { hold: Hold }) {
  const setup = useMapping((history) => history.present)
  const isRead = useSession(({ view }) => view?.phase === 'ready' || view?.phase === 'counting')
  const unheld = useMemo(() => withoutEdits(setup, released(setup.mapping, hold)), [setup, hold])
  const described = useDescribed(isRead ? unheld : null)
  if (!described?.ok || !wouldJump(hold.table, described.value)) return null
  return (
    <div className="tidy-line held-offer row small" role="status">
      <span className="muted clip">These columns go by the start of the file. The whole of it suggests others.</span>
      <Button look="link" onPress={() => releaseHold(hold)}>
        Use those
      </Button>
    </div>
  )
}
