// The suggestions that change how a file is read. `docs/tidy.md` gives the rules.
import { LOG_PREFIX } from '../../../shared/rewrites'
import { count } from '../../../shared/wording'
import type { PathNode } from '../survey/path-node'
import { localOf } from '../tape/names'
import { nameOf, type Proposal, pathOf, type Sample } from './rewrite-proposal'
import { proposePairs } from './suggest-pairs'
import { REWRITES } from './weights'

/** The tags of HTML that are seldom the names of fields. */
const PROSE_TAG =
  /^(html|div|span|p|br|hr|a|b|i|u|s|em|strong|font|sub|sup|small|big|center|h[1-6]|ul|ol|li|dl|dt|dd|tbody|thead|tr|td|th|img|pre|blockquote|figure|figcaption|iframe|script|style)$/i
/** Pages, drawings and formulas, whatever they hold. */
const PICTURE_ROOT = /^(html|svg|math)$/i
const MARKUP = /^\ufeff?<(\?xml\s|!|[\p{L}_][^\s<>@]*[\s/>])/u
/** The date or time that a line of a log starts with. */
const STAMP = /^\[?(\d{4}[-/]\d\d|\d\d[-/.:]\d\d|\p{L}{3} +\d)/u
const NESTED_TAGS = /^\ufeff?<(\?xml\s|\p{L}[^<>]*>\s*<\p{L})/u
/** It has an end tag, or is long and so may have been cut before one. `<red><blue>` is a list of tags, and not XML. */
const MAY_END = /<\/|\/>|^.{60}/s

function shareOf<T>(items: T[], test: (item: T) => boolean): number {
  return items.filter(test).length / Math.max(items.length, 1)
}

function isMostlyHtml(names: string[]): boolean {
  return (
    PICTURE_ROOT.test(names[0] ?? '') ||
    shareOf([...new Set(names)], (name) => PROSE_TAG.test(name)) >= REWRITES.proseNames
  )
}

/** Whether what these elements hold is data, and more of it than one cell shows. */
function isDocument(roots: PathNode[]): boolean {
  const all = roots.flatMap((root) => root.all())
  const elements = all.filter((node) => !node.isAttribute)
  const fields = all.filter((node) => node.filled > 0)
  return (
    !isMostlyHtml(elements.map((node) => localOf(node.name))) &&
    shareOf(elements, (node) => node.mixed > 0) < REWRITES.proseMixed &&
    (fields.length > 1 ||
      fields.some((field) => field.chain.some((step) => elements.includes(step) && step.maxOccurs > 1)))
  )
}

function looksLikeXml({ examples, mixed }: PathNode): boolean {
  const markup = examples.filter((example) => MARKUP.test(example))
  if (mixed > 0 || markup.length === 0 || markup.length < REWRITES.leastMarkup * examples.length) return false
  if (!markup.some((example) => MAY_END.test(example))) return false
  return !isMostlyHtml(
    markup.flatMap((example) => [...example.matchAll(/<([\p{L}_][^\s<>/]*)/gu)].map(([, name]) => name)),
  )
}

function proposeOpening(node: PathNode): Proposal {
  const path = pathOf(node)
  const message = (misfits: number) =>
    `The text of ${path} looks like XML, but is kept as text, because ${count(misfits, 'value')} could not be read.`
  return {
    rewrite: { kind: 'open-xml', path },
    suggestion: {
      id: `open-xml:${path}`,
      kind: 'open-xml',
      summary: `XML in ${nameOf(node)} opened`,
      detail: `The text of ${nameOf(node)} is XML, and is read as part of the file.`,
      paths: [path],
    },
    holds({ done, misfits }, rewritten) {
      const opened = node.chain.reduce<PathNode | undefined>(
        (parent, { name, isAttribute }) => parent?.children.get(isAttribute ? name.slice(1) : name),
        rewritten,
      )
      const roots = opened?.elements.filter((root) => !node.children.has(root.name)) ?? []
      const fields = roots.flatMap((root) => root.all()).filter((field) => field.filled > 0)
      const floods = node.count > 1 && fields.length > REWRITES.mostOpenedFields
      return misfits <= REWRITES.mostDamaged * (done + misfits) && isDocument(roots) && !floods
    },
    nearMiss: node.examples.some((example) => NESTED_TAGS.test(example))
      ? { code: 'unopened-xml', message }
      : undefined,
  }
}

/** For a file that is not XML as it stands, and so has no survey. */
export const LOG_PROPOSAL: Proposal = {
  rewrite: { kind: 'log-lines' },
  suggestion: {
    id: 'log-lines',
    kind: 'log-lines',
    summary: 'read as a log',
    detail: `The file is a log. The text before each record is in the column ${LOG_PREFIX.slice(1)}.`,
    paths: [LOG_PREFIX],
  },
  holds({ done, misfits, followed }, { elements: roots }) {
    const prefixes = roots.flatMap((root) => root.children.get(LOG_PREFIX) ?? [])
    const prefixed = prefixes.reduce((sum, prefix) => sum + prefix.count, 0)
    const examples = prefixes.flatMap((prefix) => prefix.examples)
    // A time or a number tells a log from a text that quotes XML, and from the header of a message.
    const isStamped = examples.every((example) => /\d/.test(example))
    const isAllLog = misfits === 0
    const isLikeLog =
      done > 1 ? isStamped || isAllLog : isStamped && isAllLog && examples[0]?.length >= REWRITES.shortestLonePrefix
    const names = roots.flatMap((root) => root.all()).flatMap((node) => (node.isAttribute ? [] : localOf(node.name)))
    return (
      isLikeLog &&
      prefixed >= REWRITES.leastPrefixed * done &&
      (followed <= REWRITES.mostFollowed * done || (done > 1 && examples.every((text) => STAMP.test(text)))) &&
      !isMostlyHtml(names)
    )
  },
}

/** A rewrite's paths drop what stands before a colon, so they cannot name an element that has one in its local name. */
const isPlain = (path: string) => !path.includes(':')

/** In the order in which to try them. Where two name the same path, the first that holds is the one to take. */
export function suggestRewrites(sample: Sample): Proposal[] {
  const values = sample.document.all().filter(looksLikeXml)
  return [...values.map(proposeOpening), ...proposePairs(sample)].filter(({ suggestion }) =>
    suggestion.paths.every(isPlain),
  )
}
