// With `--tidy` a few fields from around the records are shown, and the many others would keep files from sharing a plan.
import { isComputedPath } from '../../../shared/computed-columns'
import { MOST_PATHS_WITH_FIXES } from '../../../shared/summary'
import { isData } from '../plan/columns/found-paths'
import type { RuledTable } from '../plan/forest-shape'
import { childPath } from '../plan/relative-path'
import type { Rule } from '../plan/shape'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { localOf, wordsOfName } from '../tape/names'
import { columnsNamedIn } from './lean-forest'

const FROM_ROOT = /^\s*\/[^/]/
const OUTSIDE_RECORD = /^\s*(\.\.|\/|ancestor::)/

/** Names are made longer only at the front, or with a number. So only columns with the same last word can want one name. */
const lastWordOf = ({ name }: PathNode) =>
  wordsOfName(name)
    .split('_')
    .findLast((word) => /\D/.test(word))

/** Whether `show` is all that brings a parent's fields into the table, or refers to them. */
function onlyShows({ mapping, view }: RuledTable): boolean {
  const { show, hide, markers, unwrap, repeatChoices, parents, everyNode } = mapping
  if (everyNode || view.nodes.length > 1 || view.holdsTables || parents === 'all') return false
  if (parents === 'repeating' && view.levels.some(({ node }, level) => level > 0 && node.count > 1)) return false
  return (
    columnsNamedIn(mapping).length === show.length &&
    ![...show, ...hide, ...markers].some((path) => FROM_ROOT.test(path) || isComputedPath(path)) &&
    ![...unwrap, ...Object.keys(repeatChoices)].some((path) => OUTSIDE_RECORD.test(path))
  )
}

/** The last words of the shown columns. Null if one is in a list, whose keys may give it any name. */
function shownWords({ view, rules, repeats, overrides }: RuledTable, labels: Labels): Set<string | undefined> | null {
  const words = new Set<string | undefined>()
  function walk(node: PathNode, rule: Rule, path: string, inShown: boolean, inList: boolean): void {
    for (const [name, inner] of rule.children) {
      const child = node.children.get(name) as PathNode
      const below = childPath(path, labels.of(node, child))
      const [isShown, isList] = [inShown || overrides.shown.has(below), inList || repeats.has(inner)]
      if (isShown) words.add(isList ? undefined : lastWordOf(child))
      walk(child, inner, below, isShown, isList)
    }
  }
  for (const [level, { node, path }] of view.levels.entries())
    if (level > 0) walk(node, rules[level], path, false, false)
  return words.has(undefined) ? null : words
}

/**
 * Takes out of a lone table's rules those elements of its parents that give no column and can change no column's name,
 * and returns them. What is left out is counted by the survey, so the account still has them.
 */
export function dropUnshownFields(table: RuledTable, labels: Labels): Set<PathNode> {
  const words = table.view.levels.length > 1 && onlyShows(table) && shownWords(table, labels)
  if (!words) return new Set()
  const owners = new Map<PathNode, Rule>()
  let pathsWithValues = 0
  const mayMatter = (node: PathNode) => node.maxOccurs > 1 || !lastWordOf(node) || words.has(lastWordOf(node))
  const walk = (node: PathNode, rule: Rule) => {
    const locals = node.elements.map(({ name }) => localOf(name))
    for (const [name, inner] of rule.children) {
      const child = node.children.get(name) as PathNode
      if (child.isAttribute || child.maxOccurs > 1) continue
      // A sibling with the same local name decides whether a path needs its prefix.
      const hasNamesake = locals.indexOf(localOf(name)) !== locals.lastIndexOf(localOf(name))
      const inside = child.all()
      if (hasNamesake || inside.some(mayMatter)) walk(child, inner)
      else {
        owners.set(child, rule)
        pathsWithValues += inside.filter((each) => each.filled > 0 && isData(each)).length
      }
    }
  }
  for (const [level, { node }] of table.view.levels.entries()) if (level > 0) walk(node, table.rules[level])
  // With so few left out, each gets a `fix`, which names its column.
  if (pathsWithValues <= MOST_PATHS_WITH_FIXES) return new Set()
  for (const [{ name }, rule] of owners) rule.children.delete(name)
  return new Set(owners.keys())
}
