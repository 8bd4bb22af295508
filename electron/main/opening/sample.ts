import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { app } from 'electron'
import { writeFileSafely } from '../../files/safe-file'

export function samplePath(): string {
  return join(app.getPath('userData'), 'sample-orders.xml')
}

/** In a packaged app the original lies in an archive, where a copied command could not read it. */
export async function writeSample(): Promise<string> {
  await writeFileSafely(samplePath(), await readFile(join(__dirname, 'sample-orders.xml')))
  return samplePath()
}
