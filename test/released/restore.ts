import fs from 'node:fs'
import { join, normalize } from 'node:path'
import { workspace } from '../cli/workspace'

export const FIXTURES = join(import.meta.dirname, 'fixtures')
/** The modification time, in seconds, in every stamp of the fixtures. */
const MODIFIED = 1_700_000_000

/** A workspace that holds `fixtures/computer`, with its paths as this system writes them. */
export function restoreComputer() {
  const space = workspace()
  const from = join(FIXTURES, 'computer')
  for (const name of fs.readdirSync(from, { recursive: true })) {
    if (fs.statSync(join(from, name)).isDirectory()) continue
    const bytes = fs.readFileSync(join(from, name))
    space.write(name, /\.jsonl?$/.test(name) ? withLocalPaths(bytes.toString(), space.folder) : bytes)
    fs.utimesSync(space.path(name), MODIFIED, MODIFIED)
  }
  return space
}

function withLocalPaths(json, root) {
  return json
    .replace(/"\{root\}([^"]*)"/g, (_, path) => JSON.stringify(join(root, path)))
    .replace(/(?<="source":)"([^"]*)"/g, (_, path) => JSON.stringify(normalize(path)))
}
