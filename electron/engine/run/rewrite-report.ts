import type { Place } from '../../../shared/errors'
import type { Notice } from '../../../shared/notices'
import { areSiblings, parseRewritePath, pathsOfRewrite, type Rewrite } from '../../../shared/rewrites'
import { count, someOf } from '../../../shared/wording'
import type { BlockEnd } from '../readers/xml/read-block'
import { noCounts, type RewriteCounts } from '../rewrite/rewriter'

/** The notice's code, and what happened to that many misfits. */
function describeMisfits(rewrite: Rewrite, misfits: number): [code: string, message: string] {
  const one = misfits === 1
  switch (rewrite.kind) {
    case 'log-lines':
      return [
        'log-text',
        `Text on ${count(misfits, 'line')} of the log is neither a record nor the prefix of one, and is not in the table.`,
      ]
    case 'open-xml':
      return [
        'unopened-xml',
        `${count(misfits, 'value')} of ${rewrite.path} could not be read as XML, and ${one ? 'keeps its' : 'keep their'} text.`,
      ]
    case 'pair':
      return [
        'unequal-lists',
        `The lists ${someOf(rewrite.lists)} do not pair up in ${count(misfits, 'place')}. Every value is kept, so some have no partner.`,
      ]
    case 'pair-names': {
      const { names, values } = rewrite
      const where = areSiblings(parseRewritePath(names, true), parseRewritePath(values))
        ? count(misfits, 'place')
        : `${count(misfits, 'row')}, where cells were named from the left`
      return ['unequal-lists', `${names} and ${values} do not pair up in ${where}. Every value is kept.`]
    }
  }
}

/** Adds up what each rewrite met in the blocks of one document. */
export class RewriteReport {
  readonly counts: RewriteCounts[]
  /** A sentence on each rewrite's first misfit. */
  readonly firsts: string[] = []

  constructor(private readonly rewrites: Rewrite[]) {
    this.counts = rewrites.map(noCounts)
  }

  add(start: Place, { outcomes }: BlockEnd): void {
    for (const [index, outcome] of outcomes.entries()) {
      const total = this.counts[index]
      for (const key of Object.keys(total) as (keyof RewriteCounts)[]) total[key] += outcome[key]
      if (!outcome.first) continue
      const { lines, detail } = outcome.first
      this.firsts[index] ??= `The first${lines === null ? '' : `, on line ${start.line + lines}`}: ${detail}`
    }
  }

  notices(): Notice[] {
    return this.rewrites.flatMap((rewrite, index) => {
      const { done, misfits } = this.counts[index]
      if (misfits > 0) {
        const [code, message] = describeMisfits(rewrite, misfits)
        return { code, message: `${message} ${this.firsts[index]}` }
      }
      if (done > 0 || rewrite.kind === 'log-lines') return []
      const what = rewrite.kind === 'open-xml' ? 'open as XML' : 'pair'
      return { code: 'unused-rewrite', message: `There is nothing to ${what} at ${someOf(pathsOfRewrite(rewrite))}.` }
    })
  }
}
