import { someOf } from '../../../../shared/wording'
import type { PathNode } from '../../survey/path-node'
import type { Name } from '../../tape/names'
import { append } from '../tree-index'
import { SUGGESTIONS } from '../weights'
import { type Advice, type Field, namesOf, type TableOutline } from './outline'

const { leastShare, deepest } = SUGGESTIONS.likeFields

/** A field that one kind of record has at its top, once the wrappers chosen so far are seen through. */
interface Member {
  kind: PathNode
  node: PathNode
  field: Field
}

function membersOf(kind: PathNode, node: PathNode, field: Field, index: (field: Field) => Map<Name, Field>): Member[] {
  return [...node.children.values()].flatMap((child) => {
    const inner = index(field).get(child.name)
    return inner ? [{ kind, node: child, field: inner }] : []
  })
}

/** Sees through the wrappers in which some kinds of record keep the fields that others have elsewhere. */
export function suggestLikeFields({ records, record }: TableOutline): Advice[] {
  if (new Set(records.map(({ name }) => name)).size < 2) return []
  const indexes = new Map<Field, Map<Name, Field>>()
  const index = (field: Field) => {
    if (!indexes.has(field)) indexes.set(field, new Map(field.children.map((child) => [child.node.name, child])))
    return indexes.get(field) as Map<Name, Field>
  }
  const inside = ({ kind, node, field }: Member) => membersOf(kind, node, field, index)
  const isWrapper = ({ field }: Member) => !field.repeat && field.node.filled === 0 && field.node.structured > 0
  const unwrapped = new Set<Field>()
  let members = records.flatMap((kind) => membersOf(kind, kind, record, index))

  for (let depth = 0; depth < deepest; depth++) {
    const wrappers = new Map<Field, Member[]>()
    for (const member of members.filter(isWrapper)) append(wrappers, member.field, member)
    const places = new Map<Name, Member[]>()
    for (const member of [...members, ...[...wrappers.values()].flat().flatMap(inside)])
      append(places, member.node.name, member)
    const taken = new Map(records.map((kind) => [kind, new Set<Name>()]))
    for (const { kind, node } of members) taken.get(kind)?.add(node.name)

    const before = unwrapped.size
    for (const [wrapper, uses] of wrappers) {
      const kinds = new Set(uses.map(({ kind }) => kind))
      const held = uses.flatMap(inside)
      // Fields in wrappers of one name share their columns already.
      const isElsewhere = ({ node }: Field) =>
        places
          .get(node.name)
          ?.some(
            ({ kind, node: { parent } }) => !kinds.has(kind) && (parent === kind || parent?.name !== wrapper.node.name),
          )
      // Two values of one record cannot share a cell, and a name that it has twice needs its wrapper to be understood.
      const isTwice = ({ kind, node }: Member) =>
        taken.get(kind)?.has(node.name) || (places.get(node.name) ?? []).filter((each) => each.kind === kind).length > 1
      const shared = wrapper.children.filter(isElsewhere)
      // The `amount` of a fee is not the `amount` of a discount: a lone value needs its wrapper to be understood.
      const isLoneValue = wrapper.children.length === 1 && wrapper.children[0].node.filled > 0
      if (shared.length < leastShare * wrapper.children.length || isLoneValue || held.some(isTwice)) continue
      unwrapped.add(wrapper)
    }
    if (unwrapped.size === before) break
    members = members.flatMap((member) => (unwrapped.has(member.field) ? inside(member) : [member]))
  }
  if (unwrapped.size === 0) return []
  const paths = [...unwrapped].map(({ path }) => path)
  return [
    {
      id: 'like-fields',
      kind: 'like-fields',
      summary: 'like fields in one column',
      detail: `The fields inside ${someOf(namesOf([...unwrapped]))} share their columns with the same fields of the other kinds of row.`,
      paths,
      changes: { unwrap: paths },
    },
  ]
}
