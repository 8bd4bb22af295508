import { isDeepStrictEqual } from 'node:util'
import { RowanError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import { type Mapping, tablesOf } from '../../../shared/mapping'
import type { Notice } from '../../../shared/notices'
import { parseRewritePath, pathsOfRewrite, type Rewrite, readsLogLines } from '../../../shared/rewrites'
import { ALL_OF_READING, type Suggestion } from '../../../shared/table'
import type { Proposal, Sample } from '../guess/rewrite-proposal'
import { LOG_PROPOSAL, suggestRewrites } from '../guess/suggest-rewrites'
import { matchesNames } from '../rewrite/match-paths'
import type { RewriteCounts } from '../rewrite/rewriter'
import type { PathNode } from '../survey/path-node'
import { Structure } from '../survey/structure'
import type { Pool } from '../threads/pool'
import type { Work } from '../threads/task'
import type { Document } from './document'
import { checkpointAfter, readFrom } from './read-document'
import { RewriteReport } from './rewrite-report'

/** Fixed, so that the suggestions do not depend on the size of the blocks. */
const SAMPLE_BYTES = 4 << 20
/** To reach the sound records before damage. */
const SHORTER_SAMPLES = [SAMPLE_BYTES, 1 << 16, 1 << 12, 1 << 9]
/** Each reads the sample again. */
const MOST_TRIALS = 16

/** The ids of the suggestions to leave out, or null if none is to be applied. */
export type Declined = string[] | null

export function declinedIn(mapping: Mapping): Declined {
  const declined = tablesOf(mapping).flatMap((table) => table.declined)
  return mapping.tidy && !declined.includes(ALL_OF_READING) ? declined : null
}

interface Reader {
  pool: Pool
  work: Work
}

interface Trial extends Sample {
  /** Of the last rewrite. */
  counts: RewriteCounts
  /** On its first misfit, and on how far the count goes. */
  remark: string
}

/** Surveys the start of a document. With `upTo` it stops before that many bytes, and the document need not be whole. */
async function readSample(document: Document, { pool, work }: Reader, upTo?: number): Promise<Trial | null> {
  const structure = new Structure()
  const report = new RewriteReport(document.rewrites)
  const task = { ownLength: null, survey: { sampled: structure.sampled }, rows: null }
  const { start } = document
  try {
    for (let at = start; ; ) {
      const result = await (upTo === undefined
        ? readFrom(document, { pool, nextTask: () => ({ work, task }) }, at, SAMPLE_BYTES)
        : document.run(pool, work, at, { to: at.offset + upTo, exact: true, final: false }, task))
      if (!('end' in result) || !result.counts) return null
      structure.add(result.counts)
      report.add(at.place, result.end)
      at = checkpointAfter(at, result)
      // A block that ends early is followed by something long that must be read whole.
      if (upTo === undefined && !result.end.final && at.offset - start.offset < SAMPLE_BYTES / 4) continue
      let node = structure.document
      return {
        document: node,
        unfinished: new Set(result.end.openNames.map((name) => (node = node.children.get(name) as PathNode))),
        isSmall: result.end.final || (document.length ?? Number.POSITIVE_INFINITY) <= LIMITS.valueBytes,
        counts: report.counts[report.counts.length - 1],
        remark: `${report.firsts[report.counts.length - 1]}${result.end.final ? '' : ' Only the start of the file was looked at.'}`,
      }
    }
  } catch (error) {
    // A fault of the file will come again in its turn.
    if (error instanceof RowanError && error.problem.kind !== 'internal') return null
    throw error
  }
}

/** Decides how the inputs are read: with the mapping's rewrites, and with those that their first sample suggests. */
export class RewriteChoice {
  /** In the order in which they are applied. */
  rewrites: Rewrite[]
  /** Applied or not. */
  suggestions: Suggestion[] = []
  /** Why what was nearly suggested was not. */
  notices: Notice[] = []
  private isDecided = false

  constructor(
    private readonly given: Rewrite[],
    private readonly declined: Declined,
  ) {
    this.rewrites = given
  }

  /** Whether a file that does not start as XML does may be worth opening. */
  get mayFindLog(): boolean {
    return this.declined !== null && !this.declined.includes(LOG_PROPOSAL.suggestion.id)
  }

  /** Whether the same rewrites would be applied, and the same ones be offered, with other suggestions declined. */
  holdsFor(declined: Declined): boolean {
    if (isDeepStrictEqual(declined, this.declined)) return true
    const wouldApply = (id: string) => declined !== null && !declined.includes(id)
    if (declined === null && this.notices.length > 0) return false
    return this.isDecided && this.suggestions.every(({ id, applied }) => applied === wouldApply(id))
  }

  /** Takes back the suggestions that can run into a limit further on in a file. Returns whether there were any. */
  withdraw(): boolean {
    const before = this.rewrites.length
    this.rewrites = this.rewrites.filter((rewrite) => rewrite.kind === 'log-lines' || this.given.includes(rewrite))
    if (this.rewrites.length < before) this.suggestions = this.suggestions.filter(({ kind }) => kind === 'log-lines')
    return this.rewrites.length < before
  }

  /** Nothing else may read the document meanwhile. */
  async decide(document: Document, reader: Reader): Promise<void> {
    const { declined, given } = this
    if (declined === null) return
    const rewrites: Rewrite[] = given.filter(({ kind }) => kind === 'log-lines')
    const suggestions: Suggestion[] = []
    const tried = new Set<string>()
    const misses: { paths: string[]; notice: Notice }[] = []
    const sampleWith = (all: Rewrite[], upTo?: number) => {
      document.rewrites = all
      return readSample(document, reader, upTo)
    }
    /** Returns whether it is applied. */
    const accept = ({ rewrite, suggestion }: Proposal) => {
      const applied = !declined.includes(suggestion.id)
      suggestions.push({ ...suggestion, applied })
      if (applied) rewrites.push(rewrite)
      return applied
    }
    const isTaken = (path: string) =>
      suggestions.some(({ paths }) => paths.includes(path)) ||
      given.flatMap(pathsOfRewrite).some((own) => matchesNames(path.split('/').slice(1), parseRewritePath(own, true)))

    /** Each rewrite may bring out the need for another, as when the XML in a value has lists side by side. */
    const addSuggested = async (first: Trial | null) => {
      for (let sample = first; sample; ) {
        const proposals: Proposal[] = suggestRewrites(sample)
        sample = null
        for (const proposal of proposals) {
          const key = JSON.stringify(proposal.rewrite)
          if (tried.size === MOST_TRIALS || tried.has(key) || proposal.suggestion.paths.some(isTaken)) continue
          tried.add(key)
          const trial = await sampleWith([...rewrites, proposal.rewrite])
          if (!trial) continue
          const { holds, nearMiss, suggestion } = proposal
          if (holds(trial.counts, trial.document)) {
            if (!accept(proposal)) continue
            sample = trial
            break
          }
          if (!nearMiss || trial.counts.misfits === 0) continue
          const message = `${nearMiss.message(trial.counts.misfits)} ${trial.remark}`
          misses.push({ paths: suggestion.paths, notice: { code: nearMiss.code, message, file: document.input.name } })
        }
      }
    }

    let sample = await sampleWith([...rewrites])
    if (!sample && !readsLogLines(rewrites)) {
      const whole = await sampleWith([LOG_PROPOSAL.rewrite])
      let trial = whole
      for (const upTo of SHORTER_SAMPLES) trial ??= await sampleWith([LOG_PROPOSAL.rewrite], upTo)
      if (trial && LOG_PROPOSAL.holds(trial.counts, trial.document) && accept(LOG_PROPOSAL)) sample = whole
    }
    await addSuggested(sample)
    // The mapping's own may name what the suggestions brought out, and may bring out more themselves.
    const own = given.filter(({ kind }) => kind !== 'log-lines')
    rewrites.push(...own)
    if (sample && own.length > 0) await addSuggested(await sampleWith([...rewrites]))
    const notices = misses.filter(({ paths }) => !paths.some(isTaken)).map(({ notice }) => notice)
    Object.assign(this, { rewrites, suggestions, notices, isDecided: true })
    document.rewrites = rewrites
  }
}
