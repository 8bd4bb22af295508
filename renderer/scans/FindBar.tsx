import { ChevronDown, ChevronUp, X } from 'lucide-react'
import { type KeyboardEvent, useEffect, useState } from 'react'
import { count } from '../../shared/wording'
import { Button, IconButton } from '../controls/Button'
import { ProgressBar } from '../controls/ProgressBar'
import { useGrid } from '../grid/grid-store'
import { useSession } from '../session/session-store'
import { number } from '../wording/quantities'
import { closeFind, FIND_BOX_ID, goToMatch, setFindText, useFind } from './find-store'
import { ELSEWHERE_BUTTON_ID, MatchesElsewhere } from './MatchesElsewhere'
import { goToHeader, useHeaderMatches } from './use-header-matches'
import { cancelScan, type Scan, useScan } from './use-scan'
import './scans.css'

function describe(
  { state, problem }: Scan<'find'>,
  rest: Scan<'elsewhere'>,
  found: number,
  at: number | null,
  inHeaders: boolean,
): string {
  if (state === 'failed') return problem?.message ?? ''
  if (state === 'waiting') return 'Waiting for all the rows'
  if (found === 0 && state === 'done' && inHeaders) return 'No match in the cells'
  if (found === 0 && state === 'done') return rest.answer?.length === 0 ? 'No match' : 'No match here'
  if (found === 0) return state === 'cancelled' ? 'No match so far' : 'Searching'
  const matches = at === null ? count(found, 'match', 'matches') : `${number(at)} of ${number(Math.max(at, found))}`
  return state === 'done' ? matches : `${matches} so far`
}

export function FindBar({ output }: { output: number }) {
  const { text, match, awaited } = useFind()
  const [attempt, setAttempt] = useState(0)
  const scan = useScan('find', text === '' ? null : { output, text }, attempt)
  const rest = useScan('elsewhere', scan.answer === null ? null : { output, text, inGrid: scan.answer })
  const running = scan.state === 'running' ? 'find' : rest.state === 'running' ? 'elsewhere' : null
  const headers = useHeaderMatches(output, text)
  const places = rest.answer ?? []
  const found = scan.answer ?? scan.found
  const hasMatches = found > 0
  const isOnMatch = useGrid(({ selection: { focus } }) => focus.row === match?.row && focus.column === match.column)
  const version = useSession((session) => session.view?.version)

  // What is typed leads to its first match. An edit of the table only has the matches counted again.
  const canFollow = hasMatches && awaited !== null && (awaited.column === null || scan.state !== 'running')
  useEffect(() => {
    if (!canFollow) return
    useFind.setState({ awaited: null })
    const columnIds = useSession.getState().table?.outputs[output].columnIds
    const column = awaited.column === null ? -1 : (columnIds?.indexOf(awaited.column) ?? -1)
    goToMatch(column < 0 ? 'here' : { column })
  }, [canFollow])
  useEffect(() => useFind.setState({ match: null }), [version, output])

  function onKeyDown(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing) return
    if (event.key === 'Escape') closeFind()
    else if (event.key === 'Enter' && hasMatches) goToMatch(event.shiftKey ? 'previous' : 'next')
    else if (event.key === 'Enter' && headers.length > 0) goToHeader(headers, event.shiftKey)
    else if (event.key === 'Enter') document.getElementById(ELSEWHERE_BUTTON_ID)?.click()
  }

  return (
    <search className="find-bar row" aria-label="Find in the file">
      <input
        id={FIND_BOX_ID}
        className="input"
        aria-label="Find"
        placeholder="Find in every cell"
        autoComplete="off"
        spellCheck={false}
        // biome-ignore lint/a11y/noAutofocus: the bar appears only when the user asks to find something
        autoFocus
        value={text}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setFindText(event.target.value)}
        onKeyDown={onKeyDown}
      />
      <IconButton
        icon={ChevronUp}
        label="Previous match"
        isDisabled={!hasMatches}
        onPress={() => goToMatch('previous')}
      />
      <IconButton icon={ChevronDown} label="Next match" isDisabled={!hasMatches} onPress={() => goToMatch('next')} />
      <span className="figure clip muted" role="status" aria-busy={running !== null}>
        {text !== '' && describe(scan, rest, found, isOnMatch && match ? match.number : null, headers.length > 0)}
      </span>
      {headers.length > 0 && (
        <Button look="link" onPress={() => goToHeader(headers)}>
          {count(headers.length, 'column name')}
        </Button>
      )}
      {places.length > 0 && <MatchesElsewhere places={places} />}
      {rest.state === 'failed' && <span className="clip warning">{rest.problem?.message}</span>}
      {running && (
        <span className="row updating">
          <ProgressBar label="Searching" fraction={(running === 'find' ? scan : rest).fraction} />
          <Button look="link" onPress={() => cancelScan(running)}>
            Cancel
          </Button>
        </span>
      )}
      {(scan.state === 'cancelled' || rest.state === 'cancelled') && (
        <Button look="link" onPress={() => setAttempt(attempt + 1)}>
          Search again
        </Button>
      )}
      <span className="grow" />
      <IconButton icon={X} label="Close Find" onPress={closeFind} />
    </search>
  )
}
