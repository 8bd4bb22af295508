import type { Name } from '../tape/names'
import type { PathTable } from '../tape/path-table'

/** A path that is a record, or that records lie in. */
export interface Role {
  /** Its index among the record paths, or -1 when records lie below it. */
  record: number
  /** Its distances to the records below it. */
  levels: number[]
  children: Map<Name, Role>
}

function newRole(): Role {
  return { record: -1, levels: [], children: new Map() }
}

/** Tells where the records are, by one thread's path numbers. Other paths have null. */
export function rolesOf(records: Name[][], paths: PathTable): (Role | null)[] {
  const document = newRole()
  for (const [index, chain] of records.entries()) {
    let role = document
    for (const [depth, name] of chain.entries()) {
      const child = role.children.get(name) ?? newRole()
      role.children.set(name, child)
      role = child
      const level = chain.length - 1 - depth
      if (level === 0) role.record = index
      else if (!role.levels.includes(level)) role.levels.push(level)
    }
  }
  const roles: (Role | null)[] = [document]
  for (let path = 1; path < paths.size; path++)
    roles.push(roles[paths.parents[path]]?.children.get(paths.names[path]) ?? null)
  return roles
}
