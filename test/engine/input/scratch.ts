import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { ZipFile } from 'yazl'
import { loadCodec } from '../../../electron/engine/input/codec'
import { openSource } from '../../../electron/engine/input/open-source'
import { scratchRoot } from '../../scratch-root'

/** A new folder that holds these files. */
export function folderOf(files = {}) {
  const folder = mkdtempSync(join(scratchRoot(), 'f'))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

export function inputOf(content, name = 'in.xml') {
  return { path: join(folderOf({ [name]: content }), name), name: basename(name) }
}

export function zipOf(members, options = {}) {
  const zip = new ZipFile()
  for (const [name, content] of Object.entries(members)) zip.addBuffer(Buffer.from(content), name, options)
  zip.end({ forceZip64Format: options.forceZip64Format ?? false })
  return buffer(zip.outputStream)
}

export async function bytesOf(source) {
  const blocks = []
  for (let offset = source.start; ; offset += 1 << 20) {
    const block = Buffer.allocUnsafe(1 << 20)
    const count = await source.read(offset, block)
    blocks.push(block.subarray(0, count))
    if (count < block.length) return Buffer.concat(blocks)
  }
}

export async function read(input, encoding = null) {
  const source = await openSource(input, encoding)
  const { utf8, valid } = (await loadCodec(source.encoding)).decode(await bytesOf(source))
  await source.release()
  const notices = source.notices.map(({ message }) => message)
  return { text: Buffer.from(utf8).toString(), valid, encoding: source.encoding, notices }
}

export const problemOf = (promise) =>
  promise.then(
    () => null,
    (error) => error.problem ?? error,
  )

/** Numbers from 0 up to a bound, the same on every run. */
export function seeded(seed) {
  let state = seed
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}
