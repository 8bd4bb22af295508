import { Attached } from '../../../shared/attached'
import type { Shape } from '../plan/shape'
import type { Name } from '../tape/names'
import type { PathTable } from '../tape/path-table'

/** What the elements of one path are to the tables of a shape. */
export interface Role {
  /** The root element has 1. */
  depth: number
  /** The index in `Shape.tables` of the table that they are records of, or -1; and which of its `records` they are. */
  table: number
  record: number
  /** Records lie inside them. */
  holdsRecords: boolean
  /** The levels at which records have them as a parent. */
  parentOf: { table: number; level: number }[]
  /** They are no field of what they lie in. */
  isSkipped: boolean
  children: Map<Name, Role>
}

/** The name number of no element, which no field therefore has. */
export const NO_FIELD = 0

function newRole(depth: number): Role {
  return { depth, table: -1, record: -1, holdsRecords: false, parentOf: [], isSkipped: false, children: new Map() }
}

function treeOf({ tables, skipped }: Shape): Role {
  const document = newRole(0)
  /** The roles from the document down to the end of a path. */
  function rolesAlong(chain: Name[]): Role[] {
    const roles = [document]
    for (const [depth, name] of chain.entries()) {
      const child = roles[depth].children.get(name) ?? newRole(depth + 1)
      roles[depth].children.set(name, child)
      roles.push(child)
    }
    return roles
  }
  for (const chain of skipped) rolesAlong(chain)[chain.length].isSkipped = true
  for (const [table, { records, levels }] of tables.entries()) {
    for (const [record, chain] of records.entries()) {
      const roles = rolesAlong(chain)
      Object.assign(roles.pop() as Role, { table, record, isSkipped: true })
      for (const role of roles) role.holdsRecords = true
      for (const [level, { rule, depths }] of levels.entries()) {
        if (level === 0 || depths[record] === 0 || (rule.children.size === 0 && !rule.ownText)) continue
        const { parentOf } = roles[depths[record]]
        if (!parentOf.some((use) => use.table === table && use.level === level)) parentOf.push({ table, level })
      }
    }
  }
  return document
}

/** A shape's roles by one thread's path numbers. */
export class Roles {
  readonly shape: Shape
  /** Null for a path that is no record and holds none. */
  readonly byPath: (Role | null)[] = [null]
  /** Each path's name number, or `NO_FIELD`. A walk over fields that goes by these passes over other tables. */
  readonly fieldNames: number[] = [NO_FIELD]
  private readonly paths: PathTable
  private readonly all: (Role | undefined)[]
  private static readonly known = new Attached<Shape, Roles>()

  /** For all the paths that there are so far. */
  static of(shape: Shape, paths: PathTable): Roles {
    const kept = Roles.known.get(shape)
    const roles = kept?.paths === paths ? kept : new Roles(shape, paths)
    Roles.known.set(shape, roles)
    for (let path = roles.all.length; path < paths.size; path++) roles.add(path)
    return roles
  }

  private constructor(shape: Shape, paths: PathTable) {
    this.shape = shape
    this.paths = paths
    this.all = [treeOf(shape)]
  }

  private add(path: number): void {
    const { parents, names, nameNumbers } = this.paths
    const role = this.all[parents[path]]?.children.get(names[path])
    this.all.push(role)
    this.byPath.push(role && (role.table >= 0 || role.holdsRecords) ? role : null)
    this.fieldNames.push(role?.isSkipped ? NO_FIELD : nameNumbers[path])
  }
}
