import type { Problem } from '../../shared/errors'
import type { Result } from '../../shared/ipc'
import type { Mapping } from '../../shared/mapping'
import type { SessionView } from '../../shared/session'
import type { Table } from '../../shared/table'
import { ask } from '../app/ask'
import { amendSetup, useMapping } from '../mapping/mapping-store'
import { nameFaults } from '../mapping/name-faults'
import { runnable } from '../mapping/runnable'
import { freshSetup, previewedMapping } from '../mapping/setup'
import { sameShape } from '../mapping/shape-edits'
import { unshelve } from '../mapping/shelved-columns'
import { foreseenColumns, movedPaths, resolvedColumns } from '../mapping/shown-columns'
import { startHistory } from '../mapping/undo-history'
import { showToast } from '../messages/message-store'
import { holdFor, isOutgrown } from '../tidy/held-columns'
import { EarlierEdits, keyOf } from './earlier-edits'
import { CLOSED, type OpenFile, type SessionState, useSession } from './session-store'
import { toStored } from './stored-edits'

let revision = 0
/** The mappings sent for the open file that a view may still answer, by revision. */
const sent = new Map<number, Mapping>()
const earlierEdits = new EarlierEdits()

const previewed = () => previewedMapping(useMapping.getState().present)

function nextRevision(): { mapping: string; revision: number } {
  const mapping = previewed()
  sent.set(++revision, mapping)
  return { mapping: JSON.stringify(runnable(mapping)), revision }
}

function showColumns(table: Table | null, tableMapping: Mapping | null): Partial<SessionState> {
  if (!table || !tableMapping) return {}
  const mapping = previewed()
  const outdated = !sameShape(mapping, tableMapping, table.record)
  const moved = movedPaths(table.columns, tableMapping)
  const columns =
    outdated || mapping.columns === tableMapping.columns
      ? resolvedColumns(table.columns, tableMapping)
      : foreseenColumns(table.columns, { ...mapping, columns: mapping.columns.filter(({ path }) => !moved.has(path)) })
  return { columns, moved, outdated, nameFaults: nameFaults(columns) }
}

function findNewColumns(table: Table, mapping: Mapping): Set<string> {
  const before = useSession.getState()
  const goesOn = before.table?.record === table.record && before.tableMapping !== null
  const comparable = goesOn && sameShape(mapping, before.tableMapping ?? mapping, table.record)
  const known = new Set(before.table?.columns.map((column) => column.id))
  const found = new Set(goesOn ? before.newColumns : [])
  for (const { id, listed, origin } of table.columns) {
    if (listed) continue
    const isLate = comparable && origin !== 'computed' && !known.has(id)
    if (mapping.otherColumns === 'leave-out' ? mapping.reportDifferences : isLate) found.add(id)
  }
  return found
}

function arrangeFreshColumns(table: Table): void {
  const { mapping, shelvedColumns } = useMapping.getState().present
  if (shelvedColumns.length === 0) return
  const columns = unshelve(mapping.columns, shelvedColumns, table.columns)
  if (columns !== mapping.columns) amendSetup({ mapping: { ...mapping, columns } })
}

/** Ends a hold on columns that the user has done nothing to. Returns whether there was one. */
function dropUneditedHold(): boolean {
  const { hold, mapping } = useMapping.getState().present
  if (hold?.to !== mapping) return false
  amendSetup({ mapping: hold.from, hold: null })
  return true
}

/** Returns whether the view must not be shown, since the mapping has been changed so that the columns stay still. */
function keepColumnsStill({ table, tables, problem }: SessionView, answered: Mapping): boolean {
  const { file, view: before, table: shown, tableMapping } = useSession.getState()
  const { hold, mapping } = useMapping.getState().present
  if (hold) {
    const guess = tables.find(({ guessed }) => guessed)?.mapping.record
    const isHarmful = table ? isOutgrown(hold, table, guess) : problem?.kind === 'limit'
    if (isHarmful && dropUneditedHold()) return true
  }
  const wasReading = before?.phase === 'reading' || before?.phase === 'stopped'
  // With an output for each file, each gets columns of its own.
  if (!table || !shown || !wasReading || tableMapping !== answered || file?.many?.merged === false) return false
  const next = holdFor(mapping, shown, table)
  if (!next) return false
  amendSetup({ mapping: next.to, hold: next })
  // The held shape is the one on show, so the columns can be edited without waiting for the engine's answer.
  const held = { ...previewed(), columns: answered.columns }
  useSession.setState({ tableMapping: held, ...showColumns(shown, held) })
  return true
}

export function receiveView(view: SessionView): void {
  const mapping = sent.get(view.revision)
  if (!mapping) return
  for (const older of sent.keys()) if (older < view.revision) sent.delete(older)
  if (view.revision === revision && keepColumnsStill(view, mapping)) return
  const { table, rowCounts, problem, phase } = view
  useSession.setState({
    view,
    problem,
    lost: false,
    settled: view.revision === revision,
    ...(phase !== 'reading' && phase !== 'counting' && { progress: null }),
    ...(table && { table, rowCounts, tableMapping: mapping, newColumns: findNewColumns(table, mapping) }),
    ...showColumns(table, mapping),
  })
  if (table && view.revision === revision) arrangeFreshColumns(table)
}

export function receiveLoss(problem: Problem): void {
  if (useSession.getState().file) useSession.setState({ problem, lost: true, progress: null })
}

/** For a request about the open file that failed, as when the file has changed on disk since it was read. */
export function receiveFailure(problem: Problem): void {
  if (useSession.getState().file && problem.kind !== 'cancelled') useSession.setState({ problem })
}

async function send(request: Promise<Result<void>>): Promise<void> {
  const asked = revision
  const result = await request
  if (!result.ok && asked === revision) receiveFailure(result.problem)
}

/** Also reads the file again, when the worker was lost. */
function sendMapping(): void {
  const { file, table, tableMapping, lost } = useSession.getState()
  if (!file) return
  useSession.setState({ ...showColumns(table, tableMapping), settled: false, ...(lost && { problem: null }) })
  void send(window.rowan.invoke('session:set-mapping', nextRevision()))
}

/** Reads the open file from the start, keeping the mapping and its history. */
export function readAgain(file = useSession.getState().file): void {
  if (!file) return
  useSession.setState(CLOSED)
  dropUneditedHold()
  sent.clear()
  useSession.setState({ file })
  void send(window.rowan.invoke('session:open', { inputs: file.inputs, ...nextRevision() }))
}

function leaveFile(): void {
  const { file } = useSession.getState()
  if (file) earlierEdits.keep(file, useMapping.getState())
  sent.clear()
  useSession.setState(CLOSED)
}

/** Starts with `mapping`, unless the same input was edited earlier. */
export function openFile(file: Omit<OpenFile, 'id'>, mapping: Mapping): void {
  leaveFile()
  const earlier = earlierEdits.take(file)
  useMapping.setState(earlier ?? startHistory(freshSetup(mapping)))
  readAgain({ ...file, id: revision })
  if (earlier?.past.length) showToast(`Brought back your edits to ${file.label}`)
}

export function closeFile(): void {
  leaveFile()
  void ask('session:close')
}

export async function restoreEarlierEdits(): Promise<void> {
  const stored = await ask('edits:list')
  if (stored) earlierEdits.restore(JSON.parse(stored.value))
}

function storeEdits(): void {
  const { file } = useSession.getState()
  const edits = toStored(useMapping.getState())
  if (file) void window.rowan.invoke('edits:keep', { key: keyOf(file), edits: edits && JSON.stringify(edits) })
}

export function sendEachEdit(): void {
  useMapping.subscribe(({ present: now }, { present: before }) => {
    if ((['mapping', 'ticked', 'declined'] as const).some((part) => now[part] !== before[part])) sendMapping()
    if (now !== before) storeEdits()
  })
}
