import { useSession } from '../session/session-store'

export function NoRows() {
  const message = useSession(({ view, problem }) => {
    if (problem) return ''
    if (view?.phase === 'stopped') return 'No rows were found before the reading was stopped.'
    if (view?.phase !== 'ready') return 'Looking for rows…'
    return view.account?.filteredOut ? 'No row passes the filter.' : 'This table has no rows.'
  })
  return <p className="blank no-rows">{message}</p>
}
