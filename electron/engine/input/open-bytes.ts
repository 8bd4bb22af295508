import { createReadStream, readdirSync, statSync } from 'node:fs'
import type { Input } from '../../../shared/input'
import { notXml, noXmlAmong, readFault } from '../../files/read-faults'
import { type Bytes, readSound } from './bytes/bytes'
import { DiskFile } from './bytes/disk-file'
import { isOfxSgml } from './ofx/recognise-ofx'
import type { PickMember } from './open-member'
import { envelopeOf } from './signed/recognise-signed'
import { spoolStream } from './spool-stdin'

/** Enough to tell what a file is, and what its declaration says. */
export const HEAD_BYTES = 64 * 1024
/** Web servers sometimes gzip a file that is gzipped already, and each signer may wrap a signed file again. */
const MOST_LAYERS = 8

/** A pipe gives its bytes once, and may be opened again: by a retry, or with another encoding. */
const spooledPipes = new Map<string, Promise<string>>()

/** Kept, since even a module that is loaded takes longer to look up than a small member takes to inflate. */
let zipReader: typeof import('./open-member') | undefined

async function spoolPipe(path: string, name: string): Promise<string> {
  const stream = path === '/dev/stdin' ? createReadStream('', { fd: 0 }) : createReadStream(path)
  return (await spoolStream(stream, name)).input.path
}

function folderFault(path: string, name: string): Error {
  const entries = readdirSync(path)
  if (entries.some((entry) => /^[^.].*\.xml$/i.test(entry))) return notXml(name, 'This is a folder, not an XML file.')
  return noXmlAmong(entries, name, 'This is a folder with no XML file in it.')
}

export async function openFile(path: string, name: string): Promise<DiskFile> {
  try {
    const stats = statSync(path)
    if (stats.isFile()) return new DiskFile(path, name, stats)
    if (stats.isDirectory()) throw folderFault(path, name)
    if (!stats.isFIFO() && path !== '/dev/stdin') throw notXml(name, 'This is a device, not an XML file.')
    const spooled = spooledPipes.get(path) ?? spoolPipe(path, name)
    spooledPipes.set(path, spooled)
    return await openFile(await spooled, name)
  } catch (error) {
    throw readFault(error, name)
  }
}

export function isZip(head: Buffer): boolean {
  return head.length >= 4 && [0x504b0304, 0x504b0506].includes(head.readUInt32BE(0))
}

const isGzip = (head: Buffer): boolean => head[0] === 0x1f && head[1] === 0x8b

/** Takes off the layers of zip, gzip, signatures and OFX's SGML, which are known by content and never by name. */
export async function openBytes(
  input: Input,
  pick: PickMember,
): Promise<{ file: DiskFile; bytes: Bytes; head: Buffer; isWhole: boolean; isSigned: boolean }> {
  const file = await openFile(input.path, input.name)
  let bytes: Bytes = file
  let length = file.size
  let isWhole = false
  async function readHead(): Promise<Buffer> {
    const room = Buffer.allocUnsafe(Math.min(HEAD_BYTES, length + 1))
    const { count, broken } = await readSound(bytes, 0, room)
    isWhole = count < room.length && !broken
    // A thousand small files may be held at once, and must not each keep all that room.
    return count < room.length / 2 ? Buffer.from(room.subarray(0, count)) : room.subarray(0, count)
  }
  try {
    let head = input.member === undefined ? await readHead() : null
    if (head === null || isZip(head)) {
      zipReader ??= await import('./open-member')
      const member = await zipReader.openMember(file, input, pick)
      bytes = member.bytes
      length = member.length
      head = await readHead()
    }
    let isSigned = false
    for (let layer = 0; layer < MOST_LAYERS; layer++) {
      const envelope = envelopeOf(head)
      if (envelope) bytes = (await import('./signed/signed-content')).signedContent(bytes, envelope, input.name)
      else if (isGzip(head)) bytes = (await import('./bytes/streamed-bytes')).gunzipped(bytes, length, input.name)
      else if (isOfxSgml(head)) bytes = (await import('./ofx/ofx-as-xml')).ofxAsXml(bytes, input.name)
      else break
      isSigned ||= envelope !== null
      length = Number.POSITIVE_INFINITY
      head = await readHead()
    }
    return { file, bytes, head, isWhole, isSigned }
  } catch (error) {
    await bytes.release()
    throw error
  }
}
