// Finds what belongs together by position: headings and cells, names and values, and lists side by side.
import { FOLLOWING } from '../../../shared/rewrites'
import { count, someOf } from '../../../shared/wording'
import { isRewrittenRoot } from '../rewrite/dialects/dialects'
import type { RewriteCounts } from '../rewrite/rewriter'
import type { PathNode } from '../survey/path-node'
import { spreadOf } from '../survey/value-sample'
import { XSI_TYPE } from '../tape/names'
import { VALUE, wordsOf } from './name-words'
import { nameOf, type Proposal, pathOf, type Sample, stepOf } from './rewrite-proposal'
import { isDate } from './value-forms'
import { REWRITES } from './weights'

const HEADING = /^(col|column|head|header|heading|legend|label|caption|field|series|variable|th|h)s?$/
const CELL = /^(c|cell|td|col|column|field|data|datum|d|f)$/
const NAME = /^(key|k|name|label|field|param|parameter|property|attribute|term|heading|caption|title)$/
/** A number, a time, or several numbers. */
const MEASUREMENT = /^[-+]?[\d.,]*\d([-+\d\s.,:/TZeE]*)$/

const isCalled = (node: PathNode, word: RegExp) => wordsOf(node).some((each) => word.test(each))
const endsInWord = (node: PathNode, word: RegExp) => word.test(wordsOf(node).at(-1) as string)
const parentOf = (node: PathNode) => node.parent as PathNode
const isEven = ({ done, misfits }: RewriteCounts) => done > 0 && misfits <= REWRITES.mostUneven * done
const isClose = (a: number, b: number) => Math.abs(a - b) <= REWRITES.mostUneven * Math.max(a, b)
const membersOf = (lists: PathNode[]) => lists.reduce((sum, list) => sum + list.count, 0)
const meanLength = (list: PathNode) => list.count / list.parentCount

function isPlainValue(node: PathNode): boolean {
  return node.elements.length === 0 && node.filled >= REWRITES.leastFilled * node.count
}

function isMeasured({ examples }: PathNode): boolean {
  return examples.filter((example) => MEASUREMENT.test(example)).length > examples.length / 2
}

/** Its values could name columns, of which a parent has `width`. */
function holdsNames(node: PathNode, width: number): boolean {
  const { fit, letterShare, distinct, size } = spreadOf(node.samples)
  const isWordy = fit >= REWRITES.leastWordy && letterShare >= REWRITES.leastWordy && !isMeasured(node)
  return isPlainValue(node) && isWordy && distinct >= REWRITES.leastWordy * Math.min(width, size)
}

/** It says itself what it is, so a key names its columns. */
function isSelfNamed(cell: PathNode): boolean {
  return [...cell.children.values()].some(
    (field) => field.name !== XSI_TYPE && field.count === cell.count && holdsNames(field, cell.maxOccurs),
  )
}

function namesProposal(names: PathNode, values: string, summary: string, detail: string, axis = ''): Proposal {
  const paths = [pathOf(names), values]
  return {
    rewrite: { kind: 'pair-names', names: axis + paths[0], values },
    suggestion: { id: `pair-names:${paths.join('=')}`, kind: 'pair', summary, detail, paths },
    holds: isEven,
  }
}

/** `lists` are in the order of the file. */
function proposeHeadings(lists: PathNode[], { unfinished, isSmall }: Sample): Proposal[] {
  const isCalledHeadings = (list: PathNode) => isCalled(list, HEADING) || isCalled(parentOf(list), HEADING)
  const isCalledCell = (list: PathNode) => endsInWord(list, CELL) || endsInWord(list, VALUE)
  const rowsOfCells = lists.filter((list) => isClose(meanLength(list), list.maxOccurs) && isCalledCell(list))
  return rowsOfCells.flatMap((cells) => {
    const row = parentOf(cells)
    const fits = (list: PathNode) =>
      isClose(list.maxOccurs, cells.maxOccurs) &&
      // One odd row may be the longest, so the usual length counts too.
      (list.maxOccurs === cells.maxOccurs || list.maxOccurs === Math.round(meanLength(cells))) &&
      list.parentCount <= cells.parentCount &&
      !list.chain.includes(row) &&
      !cells.chain.includes(list) &&
      (isCalledHeadings(list) ||
        (list.maxOccurs >= REWRITES.leastUncalledHeadings &&
          list.parentCount * REWRITES.leastUncalledRows <= cells.parentCount &&
          endsInWord(list, NAME)))
    if (isSelfNamed(cells)) return []
    // For headings after the rows, the element around both is held whole, so it must have ended in the sample.
    const canBeHeld = (list: PathNode) => {
      const table = list.chain.findLast((step) => cells.chain.includes(step))
      return table !== undefined && (isSmall || table.count > 1 || !unfinished.has(table))
    }
    const place = lists.indexOf(cells)
    const later = lists.slice(place + 1).filter((list) => fits(list) && isCalledHeadings(list) && canBeHeld(list))
    // The nearest list before the rows, or else after them.
    for (const list of [...lists.slice(0, place).filter(fits).reverse(), ...later]) {
      const fields = [list, ...list.children.values()].filter(
        (field) => field.count === list.count && holdsNames(field, list.maxOccurs),
      )
      const names = fields.find((field) => field === list || endsInWord(field, NAME)) ?? fields[0]
      if (!names) continue
      const detail = `Each ${nameOf(cells)} in a ${nameOf(row)} is named by the ${nameOf(list)} at its position.`
      const axis = later.includes(list) ? FOLLOWING : ''
      const proposal = namesProposal(names, pathOf(cells), 'cells named by their headings', detail, axis)
      return isCalledHeadings(list) ? { ...proposal, nearMiss: unequal([list, cells]) } : proposal
    }
    return []
  })
}

function proposeAlternating(parent: PathNode): Proposal[] {
  const lists = parent.elements.filter((list) => list.maxOccurs > 1)
  // The names of a root element are data: its pairs are the rows.
  if (parent.elements.length < 2 || (parent.count === 1 && parent.chain.length === 1)) return []
  return lists.flatMap((names) => {
    const isCalledName = endsInWord(names, NAME)
    if (!isCalledName || !holdsNames(names, names.maxOccurs)) return []
    const { distinct, size } = spreadOf(names.samples)
    const recurs = size >= REWRITES.leastRecurrence * distinct && distinct <= 2 * names.maxOccurs
    const later = parent.elements.slice(parent.elements.indexOf(names) + 1)
    const values = later.find((list) => isClose(list.count, names.count))
    // Values of several kinds, such as text and numbers, may each have an element of their own.
    const areKinds = later.length > 1 && membersOf(later) === names.count
    const isCalledPair =
      endsInWord(names, /^(key|k)$/) ||
      (values !== undefined && (endsInWord(values, VALUE) || endsInWord(values, /^text$/)))
    if (!(values || areKinds) || distinct > REWRITES.mostNames || !(isCalledPair || recurs)) return []
    const only = areKinds ? null : (values as PathNode)
    const detail = `Each ${nameOf(names)} names the ${only ? nameOf(only) : 'element'} that follows it.`
    return namesProposal(names, only ? pathOf(only) : `${pathOf(parent)}/*`, 'names paired with their values', detail)
  })
}

function listsProposal(parent: PathNode, lists: PathNode[], holds: Proposal['holds']): Proposal {
  const depth = parent.chain.length
  const relative = lists.map((list) => list.chain.slice(depth).map(stepOf).join('/'))
  return {
    rewrite: { kind: 'pair', parent: pathOf(parent), lists: relative },
    suggestion: {
      id: `pair:${pathOf(parent)}=${relative.slice(0, 2).join(',')}`,
      kind: 'pair',
      summary: 'lists paired by position',
      detail: `In each ${nameOf(parent)}, the lists ${someOf(lists.map(nameOf))} are equally long, and are paired by position.`,
      paths: lists.map(pathOf),
    },
    holds,
  }
}

function unequal(lists: PathNode[]): Proposal['nearMiss'] {
  const message = (misfits: number) =>
    `The lists ${someOf(lists.map(nameOf))} were not paired by position, because their lengths differ in ${count(misfits, 'place')}.`
  return { code: 'unequal-lists', message }
}

function listsBelow(parent: PathNode, depth: number): PathNode[] {
  if (depth === 0) return []
  return parent.elements.flatMap((child) =>
    child.maxOccurs > 1 && isPlainValue(child) ? child : listsBelow(child, depth - 1),
  )
}

function proposeLists(parent: PathNode, { unfinished, isSmall }: Sample): Proposal[] {
  // Where the sample ends inside the only parent, its lists cannot be compared, and it may be too long to hold.
  const isCut = parent.count === 1 && unfinished.has(parent)
  if (isCut && !isSmall) return []
  const isOwn = (list: PathNode) => list.parent === parent
  const isNear = (list: PathNode) => isOwn(list) || (parentOf(list).parent === parent && parentOf(list).maxOccurs === 1)
  const proposals: Proposal[] = []
  const all = listsBelow(parent, REWRITES.deepestList)
  let rest = all
  for (let first = rest.find(isNear); first; first = rest.find(isNear)) {
    const model = first
    const isAsLong = (list: PathNode) =>
      isCut || (isClose(list.maxOccurs, model.maxOccurs) && isClose(meanLength(list), meanLength(model)))
    const alike = rest.filter(isAsLong)
    rest = rest.filter((list) => !isAsLong(list))
    const near = alike.filter((list) => isNear(list) && isClose(list.parentCount, model.parentCount))
    // Lists in one wrapper are the wrapper's to pair. A list of times may be the axis of lists that lie further in.
    const isAxis = near.length === 1 && alike.length > 1 && isDate(model) && alike.every(isMeasured)
    if (!isAxis && (near.length < 2 || near.every((list) => !isOwn(list) && list.parent === model.parent))) continue

    // Among many lists, some are equally long by chance.
    const areMost = (lists: PathNode[]) => membersOf(lists) >= REWRITES.leastPairedShare * membersOf(all.filter(isNear))
    if (!areMost(near)) continue

    const varies = model.parentCount >= REWRITES.leastVaryingParents && meanLength(model) < model.maxOccurs
    const isSeries = model.maxOccurs >= REWRITES.shortestList && near.some(isMeasured)
    const mayAlternate = model.maxOccurs >= REWRITES.shortestAlternating && near.every(isOwn)
    if (!varies && !isSeries && !mayAlternate) continue
    // A long series may lack a reading or two. Each value is kept, and a notice says where the lengths differ.
    const totals = near.map(({ count }) => count)
    const isNearlyEven =
      isSeries &&
      model.parentCount < REWRITES.leastVaryingParents &&
      !near.some(isSelfNamed) &&
      near.every(isMeasured) &&
      Math.min(...totals) >= REWRITES.leastOfLongest * Math.max(...totals)
    const holds = (counts: RewriteCounts) =>
      (isNearlyEven && counts.done > 0) ||
      (isEven(counts) &&
        (isSeries || (mayAlternate && counts.alternating >= REWRITES.leastAlternating * counts.done))) ||
      (varies && counts.done > 0 && counts.misfits === 0 && model.maxOccurs >= REWRITES.shortestAlternating)
    const further = alike.filter((list) => !near.includes(list))
    // Each step back leaves out lists that may be as long by chance.
    const exact = near.filter((list) => list.count === model.count)
    if (isSeries && further.length > 0) proposals.push(listsProposal(parent, [...near, ...further], holds))
    if (isAxis) continue
    const nearMiss = isSeries && near.every(isMeasured) ? unequal(near) : undefined
    proposals.push({ ...listsProposal(parent, near, holds), nearMiss })
    if (exact.length > 1 && exact.length < near.length && areMost(exact))
      proposals.push(listsProposal(parent, exact, holds))
  }
  return proposals
}

export function proposePairs(sample: Sample): Proposal[] {
  const roots = sample.document.elements.filter((root) => !isRewrittenRoot(root.name))
  const outsideProse = (node: PathNode): PathNode[] =>
    node.mixed > 0 ? [] : [node, ...node.elements.flatMap(outsideProse)]
  const elements = roots.flatMap(outsideProse)
  const parents = elements.filter((node) => node.children.size > 1)
  return [
    ...proposeHeadings(
      elements.filter((node) => node.maxOccurs > 1 && node.chain.length > 1),
      sample,
    ),
    ...parents.flatMap(proposeAlternating),
    ...parents.flatMap((parent) => proposeLists(parent, sample)),
  ]
}
