import * as z from 'zod'
import type { Problem } from '../../shared/errors'
import type { Job, JobFile, JobSpec, Outcome, WatchSpec } from '../../shared/jobs'
import { mappingShape } from '../../shared/mapping-shape'
import type { LeftOut } from '../../shared/summary'

// What is read back from disk is checked against these, so that a damaged file is reported and not acted on.

const count = z.number().nonnegative()
const notice = z.object({ code: z.string(), message: z.string(), file: z.string().optional() })
const linkedTables = z.array(z.object({ name: z.string(), rows: count }))
const problem = z.custom<Problem>((value) => typeof (value as Problem | null)?.message === 'string')

/** Every field has a default, so that the many outcomes with nothing to report can be stored short. */
export const outcomeShape = z.object({
  records: count.default(0),
  filteredOut: count.default(0),
  beyondLimit: count.default(0),
  rows: count.default(0),
  columns: count.default(0),
  missingRows: z
    .object({ rows: count, kinds: z.array(z.string()), record: z.string() })
    .nullable()
    .default(null),
  otherTables: z.array(z.object({ name: z.string(), record: z.string(), rows: count })).default([]),
  leftOut: z.array(z.object({ path: z.string(), count, fix: z.custom<LeftOut['fix']>().optional() })).default([]),
  misfits: z
    .array(
      z.object({
        column: z.string(),
        isFormula: z.literal(true).optional(),
        count,
        examples: z.array(z.object({ row: count, value: z.string() })),
      }),
    )
    .default([]),
  files: z.array(z.string()).default([]),
  linkedTables: linkedTables.default([]),
  loaded: z.array(z.object({ name: z.string(), action: z.enum(['create', 'replace', 'append', 'upsert']) })).optional(),
  guarded: count.default(0),
  notices: z.array(notice).default([]),
  mends: z
    .array(z.object({ line: count, column: count, message: z.string(), file: z.string().optional() }))
    .default([]),
  mendCount: count.default(0),
  mendsFile: z.string().nullable().default(null),
  droppedFile: z.string().nullable().default(null),
  inputsWithoutRecords: count.default(0),
  seconds: count.default(0),
}) satisfies z.ZodType<Outcome>

const output = z.union([
  z.object({ kind: z.enum(['single', 'merge']), path: z.string() }),
  z.object({ kind: z.literal('each'), folder: z.string() }),
  z.object({ kind: z.literal('database'), path: z.string(), each: z.boolean() }),
])

export const jobSpecShape = z.object({
  label: z.string(),
  inputs: z.array(
    z.object({ path: z.string(), member: z.string().optional(), query: z.string().optional(), name: z.string() }),
  ),
  mapping: mappingShape,
  presetName: z.string().nullable(),
  output,
  overwrite: z.boolean(),
}) satisfies z.ZodType<JobSpec>

export const jobFileShape = z.object({
  index: count,
  name: z.string(),
  state: z.enum(['waiting', 'running', 'retrying', 'done', 'failed', 'cancelled']),
  fraction: count,
  attempt: z.object({ next: count, of: count }).nullable(),
  result: z
    .object({
      output: z.string(),
      rows: count,
      linkedTables: linkedTables.optional(),
      leftOut: count,
      notices: z.array(notice),
    })
    .nullable(),
  problem: problem.nullable(),
}) satisfies z.ZodType<JobFile>

export const jobShape = z.object({
  id: z.string().regex(/^[\w-]+$/),
  label: z.string(),
  presetName: z.string().nullable(),
  output,
  watchId: z.string().nullable(),
  state: z.enum(['waiting', 'running', 'done', 'partial', 'failed', 'cancelled', 'interrupted']),
  startedAt: count,
  seconds: count,
  fraction: count,
  files: z.object({ total: count, done: count, failed: count }),
  outcome: outcomeShape.nullable(),
  problem: problem.nullable(),
}) satisfies z.ZodType<Job>

export const storedWatchShape = z.object({
  id: z.string(),
  paused: z.boolean(),
  folder: z.string(),
  outFolder: z.string(),
  mapping: mappingShape,
  presetName: z.string().nullable(),
  cron: z.string().nullable(),
}) satisfies z.ZodType<WatchSpec>
