// Lists side by side. `<t>1</t><t>2</t><v>a</v><v>b</v>` becomes `<pair><t>1</t><v>a</v></pair><pair>…</pair>`. A member of
// a list that has a wrapper takes a copy of it along, since its name or attributes may be what tells the lists apart.
import { PAIR_ELEMENT, parseRewritePath } from '../../../shared/rewrites'
import { someOf } from '../../../shared/wording'
import { ATTRIBUTE, CONTINUED, ENTRY, HAS_TEXT, UNCLOSED } from '../tape/tape-layout'
import { liesInside, matchingPaths } from './match-paths'
import type { Rewriter, RewriteTally } from './rewriter'
import { TapeEditor } from './tape-editor'

/** What a path is to the rewrite. */
interface MemberPath {
  /** The path of the element that holds all the lists. */
  parent: number
  /** Which of the rewrite's lists it is. */
  ordinal: number
}

interface List {
  wrapper: number
  ordinal: number
  members: number[]
}

/** Which member of each list goes into each pair, or -1. */
type Pairs = { count: number; memberOf(pair: number, list: number): number }

function byPosition(lists: List[]): Pairs {
  return {
    count: lists.reduce((most, list) => Math.max(most, list.members.length), 0),
    memberOf: (pair, list) => lists[list].members[pair] ?? -1,
  }
}

/** Where lists take turns, a gap shows where it is: a pair ends when the order of the lists starts again. */
function byTurns(lists: List[]): Pairs {
  const inOrder = lists
    .flatMap(({ members }, list) => members.map((member) => ({ member, list })))
    .sort((a, b) => a.member - b.member)
  const pairs: number[][] = []
  for (const [index, { member, list }] of inOrder.entries()) {
    if (index === 0 || list <= inOrder[index - 1].list) pairs.push([])
    pairs[pairs.length - 1][list] = member
  }
  return { count: pairs.length, memberOf: (pair, list) => pairs[pair][list] ?? -1 }
}

/** The first list goes on after the second has begun. */
function takeTurns([first, second]: List[]): boolean {
  return second !== undefined && first.members[first.members.length - 1] > second.members[0]
}

/** Pairs the lists of one block. */
class Pairer {
  /** By entry: it has gone into the pairs, and so is left out where it stood. */
  private readonly moved: Uint8Array

  constructor(
    private readonly editor: TapeEditor,
    private readonly members: Map<number, MemberPath>,
    private readonly labels: string[],
    private readonly tally: RewriteTally,
  ) {
    this.moved = new Uint8Array(editor.source.length / ENTRY)
  }

  write(entry: number, isParent: boolean): number {
    const { editor, tally } = this
    if (this.moved[entry / ENTRY]) return editor.after(entry)
    const lists = isParent ? this.listsIn(entry, editor.pathAt(entry), []) : []
    if (lists.length === 0) return editor.carry(entry)
    const isCut = editor.has(entry, CONTINUED | UNCLOSED)
    if (isCut || lists.some(({ wrapper }) => editor.has(wrapper, HAS_TEXT))) {
      const why = isCut ? 'The file ends inside them.' : 'They stand in running text, and were left as they are.'
      tally.misfit(editor.has(entry, CONTINUED) ? null : editor.addressOf(entry), () => why)
      return editor.carry(entry)
    }

    const isEven =
      lists.every(({ members }) => members.length === lists[0].members.length) &&
      this.labels.every((_, ordinal) => lists.some((list) => list.ordinal === ordinal))
    const alternates = takeTurns(lists)
    tally.counts.done++
    if (alternates) tally.counts.alternating++
    if (!isEven) tally.misfit(editor.addressOf(entry), () => this.describe(lists))

    for (const list of lists) this.takeOut(list, entry)
    editor.reopen(entry)
    editor.carryBetween(entry + ENTRY, editor.after(entry))
    const sharesWrapper = lists.every(({ wrapper }) => wrapper === lists[0].wrapper)
    this.writePairs(entry, lists, !isEven && alternates && sharesWrapper ? byTurns(lists) : byPosition(lists))
    editor.close()
    return editor.after(entry)
  }

  /** In the order in which they begin. */
  private listsIn(wrapper: number, parent: number, lists: List[]): List[] {
    const { editor } = this
    const own: List[] = []
    for (let child = wrapper + ENTRY, end = editor.after(wrapper); child < end; child = editor.after(child)) {
      const member = this.members.get(editor.pathAt(child))
      if (member?.parent !== parent) this.listsIn(child, parent, lists)
      else if (own[member.ordinal]) own[member.ordinal].members.push(child)
      else {
        own[member.ordinal] = { wrapper, ordinal: member.ordinal, members: [child] }
        lists.push(own[member.ordinal])
      }
    }
    return lists
  }

  private takeOut({ wrapper, members }: List, parent: number): void {
    const { editor, moved } = this
    for (const member of members) moved[member / ENTRY] = 1
    const goesAlong = (child: number) => moved[child / ENTRY] === 1 || editor.has(child, ATTRIBUTE)
    if (wrapper !== parent && editor.source.children(wrapper).every(goesAlong)) moved[wrapper / ENTRY] = 1
  }

  private writePairs(parent: number, lists: List[], pairs: Pairs): void {
    const { editor } = this
    for (let pair = 0; pair < pairs.count; pair++) {
      let isOpen = false
      for (let list = 0; list < lists.length; list++) {
        const member = pairs.memberOf(pair, list)
        if (member < 0) continue
        if (!isOpen) editor.startWhole(PAIR_ELEMENT, member)
        isOpen = true
        const { wrapper } = lists[list]
        if (wrapper !== parent) {
          editor.reopen(wrapper)
          editor.carryBetween(wrapper + ENTRY, editor.pastAttributes(wrapper))
        }
        editor.carry(member)
        if (wrapper !== parent) editor.close()
      }
      editor.end()
    }
  }

  private describe(lists: List[]): string {
    const lengths = this.labels.flatMap((label, ordinal) => {
      const own = lists.filter((list) => list.ordinal === ordinal)
      return own.length === 0 ? `no ${label}` : own.map(({ members }) => `${members.length} ${label}`)
    })
    return `There are ${someOf(lengths)}.`
  }
}

export function pairLists(parent: string, lists: string[]): Rewriter {
  const holder = parseRewritePath(parent)
  const relative = lists.map((list) => parseRewritePath(list).steps)
  return {
    // The first pair needs the last list, so the parent is held whole.
    bindsNext: (paths, path) => liesInside(paths, path, holder),
    apply(tape, state, tally) {
      const { paths } = tape
      const members = new Map<number, MemberPath>()
      for (const [ordinal, steps] of relative.entries()) {
        for (const path of matchingPaths(paths, { ...holder, steps: [...holder.steps, ...steps] }))
          members.set(path, { ordinal, parent: steps.reduce((at) => paths.parents[at], path) })
      }
      if (members.size === 0) return { tape, state }
      const parents = new Set([...members.values()].map((member) => member.parent))
      const wrappers = [...members.keys()].map((path) => paths.parents[path])
      const editor = new TapeEditor(tape, [...parents, ...wrappers, ...members.keys()])
      const pairer = new Pairer(editor, members, lists, tally)
      return { tape: editor.run((entry) => pairer.write(entry, parents.has(editor.pathAt(entry)))), state }
    },
  }
}
