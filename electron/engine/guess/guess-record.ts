// Picks the elements that a person would make the rows of a table. `docs/record-guess.md` gives the method.

import { Attached } from '../../../shared/attached'
import { PLIST, PLIST_ENTRY } from '../rewrite/dialects/plist'
import type { PathNode } from '../survey/path-node'
import { FileShape } from './element-groups'
import { FEATURE_NAMES } from './features/features'
import { OUTER_FEATURES } from './features/outer-features'
import { STEP_FEATURES } from './features/step-features'
import { findLookUps } from './list-links'
import { type Profile, profileGroups } from './profiles'
import { SEARCH, WEIGHTS } from './weights'

const OUTER = Object.values(OUTER_FEATURES)
const STEP = Object.values(STEP_FEATURES)

export interface ScoredRecord {
  /** Every path that is a record, also those inside their own kind. */
  nodes: PathNode[]
  repeats: boolean
  /** It is in merged files of another kind than those that weigh most, and so comes after all of theirs. */
  isStray: boolean
  /** The candidate whose entries it lies in. */
  outer: ScoredRecord | null
  /** In the order of `FEATURE_NAMES`: those of the step from `outer`, or without one, those of an outermost element. */
  features: number[]
  /** The sum of the features times their weights. */
  points: number
  /** What it is ranked by: the points of its outermost element and of each step to it. */
  score: number
}

/** A dialect's wrapper holds a dictionary's id beside it, and the dictionary is the record. */
function unwrapped({ group: { nodes } }: Profile): PathNode[] {
  const isWrapper = (node: PathNode) =>
    node.name === PLIST_ENTRY && node.elements.length === 1 && node.chain[0].name === PLIST
  return nodes.length === 1 && isWrapper(nodes[0]) ? nodes[0].elements : nodes
}

/** The weightiest of the lists and of the single structures, with all that lies around them. */
function shortlist(profiles: Profile[]): Set<Profile> {
  const heaviest = (some: Profile[]) => some.sort((a, b) => b.weight - a.weight).slice(0, SEARCH.mostCandidates)
  const singles = profiles.filter(({ form, main, parent }) => form === 'single' && (!parent || main.children.size > 0))
  const chosen = new Set([...heaviest(profiles.filter(({ form }) => form !== 'single')), ...heaviest(singles)])
  for (const { parent } of chosen) if (parent) chosen.add(parent)
  return chosen
}

/** The candidates for the record, best first. */
export function scoreRecords(file: FileShape, weights = WEIGHTS): ScoredRecord[] {
  const profiles = profileGroups(file, file.groups.values())
  const shortlisted = shortlist(profiles)
  const dialectRows = profiles.filter(({ main }) => file.isDialectRow(main))
  const candidates = dialectRows.length > 0 ? dialectRows : profiles.filter((it) => shortlisted.has(it))
  const lists = [...shortlisted].filter((it) => it.isEntry).slice(0, SEARCH.mostListsCompared)
  const links = findLookUps(lists)
  const roots = new Map(profiles.filter(({ parent }) => !parent).map((it) => [it.root, it]))
  const mainRoot = [...roots.values()].reduce((best, each) => (each.weight > best.weight ? each : best)).root
  const factors = FEATURE_NAMES.map((name) => weights[name])

  /** For each candidate, the nearest entry that it is or lies in. */
  const entries = new Map<Profile | null, { profile: Profile; record: ScoredRecord } | undefined>()
  const records = candidates.flatMap((it) => {
    const entry = entries.get(it.parent)
    entries.set(it, entry)
    const repeats = it.form !== 'single'
    // One part of each entry gives the same rows as the entry, with fewer columns.
    if (entry && !it.isEntry && it.count > it.files && it.count === entry.profile.count) return []
    const setting = { root: roots.get(it.root) as Profile, ...links }
    const features = OUTER.map(({ of }) => (entry ? 0 : Number(of(it, setting)))).concat(
      STEP.map(({ of }) => (entry ? Number(of(it, entry.profile)) : 0)),
    )
    const points = features.reduce((sum, value, at) => sum + factors[at] * value, 0)
    const isStray = it.root !== mainRoot
    const outer = entry?.record ?? null
    const record = {
      nodes: unwrapped(it),
      repeats,
      isStray,
      outer,
      features,
      points,
      score: (outer?.score ?? 0) + points,
    }
    if (repeats || (it.isEntry && !entry)) entries.set(it, { profile: it, record })
    return [record]
  })
  return records.sort((a, b) => Number(a.isStray) - Number(b.isStray) || b.score - a.score)
}

export interface ScoredFile {
  file: FileShape
  /** Best first. */
  records: readonly ScoredRecord[]
}

const lastScored = new Attached<PathNode, ScoredFile & { lastBlock: number }>()

/** A survey with its candidates. They are shared by all who ask, until another block is added to the survey. */
export function scoreFile(document: PathNode): ScoredFile {
  // Every block that adds anything lies in a root element.
  const lastBlock = document.elements.reduce((last, root) => Math.max(last, root.lastBlock), -1)
  let scored = lastScored.get(document)
  if (scored?.lastBlock !== lastBlock) {
    const file = new FileShape(document)
    scored = { file, records: scoreRecords(file), lastBlock }
    lastScored.set(document, scored)
  }
  return scored
}
