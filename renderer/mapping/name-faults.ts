import type { Column } from '../../shared/table'

const EMPTY_NAME = 'This column needs a name'
const DUPLICATE_NAME = 'Another column has this name'

/** By column id. Only columns that are exported, and go to the same table, can clash. */
export function nameFaults(columns: Column[]): Map<string, string> {
  const faults = new Map<string, string>()
  const owners = new Map<string, string>()
  for (const { id, name, included, output } of columns) {
    if (!included) continue
    const key = `${output}:${name}`
    const owner = owners.get(key)
    if (name.trim() === '') faults.set(id, EMPTY_NAME)
    else if (owner === undefined) owners.set(key, id)
    else faults.set(owner, DUPLICATE_NAME).set(id, DUPLICATE_NAME)
  }
  return faults
}
