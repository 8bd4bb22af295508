// Values whose names are data: `<key>Shelf</key><value>A2</value>` becomes `<Shelf>A2</Shelf>`, and so does a row's
// second cell where the second heading of a list before it is `Shelf`.
import { RowanError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import { areSiblings, FOLLOWING, parseRewritePath, type RewritePath, tableOf } from '../../../shared/rewrites'
import { count } from '../../../shared/wording'
import { escapeName, localOf, type Name } from '../tape/names'
import { trimXml } from '../tape/tape'
import { CONTINUED, ENTRY, HAS_CHILDREN, HAS_TEXT } from '../tape/tape-layout'
import { liesInside, matches, matchingPaths } from './match-paths'
import { quote, type Rewriter } from './rewriter'
import { TapeEditor } from './tape-editor'

const MOST_NAMES_REMEMBERED = 4096
/** Longer text is a value, whatever its place. */
const LONGEST_NAME = 1000
const ANSWER = /^(true|false|yes|no|on|off)$/i

/** Gives an empty name for text that cannot be one. Records share their names, and escaping takes most of the time. */
function namer(): (text: string) => Name {
  const known = new Map<string, Name>()
  return (text) => {
    if (text.length > LONGEST_NAME) return ''
    let name = known.get(text)
    if (name === undefined) {
      if (known.size === MOST_NAMES_REMEMBERED) known.clear()
      name = escapeName(trimXml(text))
      known.set(text, name)
    }
    return name
  }
}

function alternating(names: RewritePath, values: RewritePath): Rewriter {
  const nameOf = namer()
  return {
    bindsNext: (paths, path) =>
      matches(paths, path, names) || liesInside(paths, path, names) || liesInside(paths, path, values),
    apply(tape, state, tally) {
      const namePaths = new Set(matchingPaths(tape.paths, names))
      const valuePaths = new Set(matchingPaths(tape.paths, values).filter((path) => !namePaths.has(path)))
      if (namePaths.size + valuePaths.size === 0) return { tape, state }
      const editor = new TapeEditor(tape, [...namePaths, ...valuePaths])
      // With `*`, an element that follows no name is an ordinary field.
      const needsName = values.steps[values.steps.length - 1] !== '*'
      const rewritten = editor.run((entry, end) => {
        const isName = namePaths.has(editor.pathAt(entry))
        const value = editor.after(entry)
        const hasValue =
          isName && value < end && valuePaths.has(editor.pathAt(value)) && trimXml(tape.lead(value)) === ''
        const name = hasValue && !editor.has(entry, HAS_CHILDREN) ? nameOf(tape.text(entry)) : ''
        if (name === '') {
          const what = () => `${quote(trimXml(tape.wholeText(entry)))} has no ${isName ? 'value' : 'name'}.`
          if (!hasValue && (isName || needsName) && !editor.has(entry, CONTINUED))
            tally.misfit(editor.addressOf(entry), what)
          return editor.carry(entry)
        }
        // A name's own attributes are values too, so such a name stays.
        const staysToo = value > entry + ENTRY
        if (staysToo) editor.carry(entry)
        const renamed = editor.reopen(value, name)
        if (!staysToo) editor.setLead(entry)
        // Of `<true/>`, only the name is the value, and it has just been replaced.
        const kind = localOf(tape.paths.names[editor.pathAt(value)])
        if (!needsName && ANSWER.test(kind) && !editor.has(value, HAS_TEXT | HAS_CHILDREN))
          editor.setText(renamed, kind)
        editor.carryBetween(value + ENTRY, editor.after(value))
        editor.close()
        tally.counts.done++
        return editor.after(value)
      })
      return { tape: rewritten, state }
    },
  }
}

/** The latest list of headings. It is the same all through a long table, so threads can guess it. */
interface Headings {
  names: Name[]
  /** A row has come since the last heading, so the next one starts a new list. */
  isComplete: boolean
}

/** Where the headings follow their rows, the element that holds both is read whole, and they are looked for first. */
function headed(names: RewritePath, cells: RewritePath, follow: boolean): Rewriter<Headings> {
  const nameOf = namer()
  const rows = { ...cells, steps: cells.steps.slice(0, -1) }
  const table = tableOf(names, cells)
  const held = follow && table ? [table] : [rows, names]
  return {
    bindsNext: (paths, path) => held.some((whole) => liesInside(paths, path, whole)),
    apply(tape, state, tally) {
      const { paths } = tape
      const headingPaths = new Set(matchingPaths(paths, names))
      const cellPaths = new Set(matchingPaths(paths, cells))
      const tablePaths = new Set(table ? matchingPaths(paths, table) : [])
      const editor = new TapeEditor(tape, [...headingPaths, ...cellPaths, ...tablePaths])
      let headings: Headings = { names: [...(state?.names ?? [])], isComplete: state?.isComplete ?? false }

      function addHeading(entry: number): void {
        if (headings.isComplete) headings = { names: [], isComplete: false }
        if (headings.names.push(nameOf(tape.wholeText(entry))) <= LIMITS.columns) return
        const message = `A list has more than ${count(LIMITS.columns, 'heading')}, which is the limit.`
        throw new RowanError({ kind: 'limit', message })
      }

      function startTable(entry: number): void {
        headings = { names: [], isComplete: false }
        if (!follow) return
        for (let inner = entry + ENTRY; inner < editor.after(entry); inner += ENTRY)
          if (headingPaths.has(editor.pathAt(inner))) addHeading(inner)
      }

      /** Writes a row from its first cell on. */
      function writeCells(first: number, end: number): number {
        const own = headings.names
        let column = 0
        for (let child = first; child < end; child = editor.after(child)) {
          if (cellPaths.has(editor.pathAt(child))) editor.carry(child, own[column++] || undefined)
          else editor.carryBetween(child, editor.after(child))
        }
        headings.isComplete = true
        tally.counts.done++
        const describe = () => `It has ${count(column, 'cell')} for ${count(own.length, 'heading')}.`
        if (column !== own.length) tally.misfit(editor.addressOf(first), describe)
        return end
      }

      const rewritten = editor.run((entry, end) => {
        const path = editor.pathAt(entry)
        if (editor.has(entry, CONTINUED)) return editor.carry(entry)
        if (cellPaths.has(path) && !headingPaths.has(path)) return writeCells(entry, end)
        if (!headingPaths.has(path)) startTable(entry)
        else if (!follow) addHeading(entry)
        return editor.carry(entry)
      })
      return { tape: rewritten, state: headings }
    },
  }
}

export function pairNames(names: string, values: string): Rewriter<unknown> {
  const patterns = [parseRewritePath(names, true), parseRewritePath(values)] as const
  return areSiblings(...patterns) ? alternating(...patterns) : headed(...patterns, names.includes(FOLLOWING))
}
