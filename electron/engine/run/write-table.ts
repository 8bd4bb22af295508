import { databaseTableNames } from '../../../shared/database'
import { RowanError } from '../../../shared/errors'
import type { Notice } from '../../../shared/notices'
import type { Summary } from '../../../shared/summary'
import type { Writer } from '../formats/format'
import { checkExportable } from '../plan/describe-table'
import { isSorted } from '../plan/plan'
import { type ExportTarget, isDatabase, WrongTypeGuess } from '../targets/export-target'
import { beginExport } from '../targets/targets'
import { accountOf } from './account'
import type { Dataset } from './dataset'
import type { Layout } from './layout'
import { makeRows } from './make-rows'
import { type Control, now, type RunOptions } from './options'
import { mendsOf, repairNotices, saveRepairs } from './repairs'
import { filterNotices, lookUpNotices, noRowsNotices, sortNotices, withoutRecords } from './row-notices'
import type { Tally } from './tally'

export function noticesOf(dataset: Dataset, layout: Layout, tally: Tally | null): Notice[] {
  return [
    ...dataset.notices,
    ...repairNotices(dataset, layout),
    ...noRowsNotices(dataset, layout),
    ...layout.notices,
    ...(tally ? [...filterNotices(layout, tally), ...sortNotices(layout, tally), ...lookUpNotices(layout, tally)] : []),
  ]
}

export function openWriterFor(
  dataset: Dataset,
  layout: Layout,
  target: ExportTarget,
  signal?: AbortSignal,
): Promise<Writer> {
  if (layout.table.records === 0 && layout.tables[0].context.view.levels[0].node.count > 0) {
    const message = `The file ends inside its first record (${layout.table.record}), so there is no whole one to keep.`
    throw layout.survey.blocks[0].document.error({ kind: 'malformed', message })
  }
  checkExportable(layout.table)
  const { tables, output } = layout.plan
  if (isDatabase(target) && dataset.failures.length > 0) {
    const message = `Nothing was loaded into ${target.location}, because a load takes all its files or none.`
    throw new RowanError({ kind: 'unreadable-input', message })
  }
  const names = isDatabase(target) ? databaseTableNames(layout.table.outputs) : []
  const specs = tables.map(({ spec }, index) => ({ ...spec, name: names[index] ?? spec.name }))
  return beginExport(target, { tables: specs, options: output, inputs: dataset.inputs, signal })
}

/** A table with all its rows written. One of the two must be called. */
export interface WrittenTable {
  /** Puts the output in place. */
  finish(): Promise<Summary>
  abort(): Promise<void>
}

type SummarySoFar = Omit<Summary, 'files' | 'seconds'>
type TimedControl = Control & Pick<RunOptions, 'outcomeOnly'> & { began: number }

async function finish(writer: Writer, summary: SummarySoFar, { began, signal }: TimedControl): Promise<Summary> {
  signal?.throwIfAborted()
  const { files, loaded, guarded, notices } = await writer.finish()
  return Object.assign(summary, loaded && { loaded }, {
    files,
    guarded: summary.guarded + guarded,
    notices: [...summary.notices, ...notices],
    seconds: (now() - began) / 1000,
  })
}

/** Finishing is mostly waiting for the disk, which many files of a batch do at once. So this keeps no survey or layout. */
function unfinished(writer: Writer, summary: SummarySoFar, control: TimedControl): WrittenTable {
  return {
    abort: () => writer.abort(),
    finish: () =>
      finish(writer, summary, control).catch(async (error) => {
        await writer.abort()
        throw error
      }),
  }
}

/** Writes a layout's rows, unless they come `written`. */
export async function writeTable(
  dataset: Dataset,
  layout: Layout,
  target: ExportTarget,
  control: TimedControl,
  written: { writer: Writer; tally: Tally } | null = null,
): Promise<WrittenTable> {
  if (!written) await dataset.checkUnchangedOnDisk()
  const writer = written?.writer ?? (await openWriterFor(dataset, layout, target, control.signal))
  try {
    const write = isSorted(layout.plan) ? (await import('./sort-rows')).writeSorted : makeRows
    const tally = written?.tally ?? (await write(dataset, layout, writer, control))
    await dataset.checkUnchanged()
    const saved = await saveRepairs(dataset, layout, writer)
    const summary = Object.assign(accountOf(layout, tally, control.outcomeOnly), mendsOf(dataset), saved, {
      mapping: layout.table.pinned,
      suggestions: layout.table.suggestions,
      columns: layout.table.outputs[0].header.length,
      linkedTables: layout.table.outputs.map(({ name }, table) => ({ name, rows: tally.rows[table] })).slice(1),
      guarded: tally.guarded,
      notices: noticesOf(dataset, layout, tally),
      failures: dataset.failures,
      inputsWithoutRecords: withoutRecords(dataset, layout).length,
    })
    if (!isDatabase(target)) return unfinished(writer, summary, control)
    // A load may have to start again as late as its last rows, so it is finished while the inputs are open.
    const loaded = await finish(writer, summary, control)
    return { finish: async () => loaded, abort: async () => {} }
  } catch (error) {
    await writer.abort()
    if (error instanceof WrongTypeGuess) return writeTable(dataset, layout, { ...target, typesLast: true }, control)
    throw error
  }
}
