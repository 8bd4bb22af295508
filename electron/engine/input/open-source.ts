import { dirname } from 'node:path'
import type { Input } from '../../../shared/input'
import { notXml } from '../../files/read-faults'
import { chooseEncoding } from './encodings/choose-encoding'
import { readLayout } from './encodings/layout'
import { HEAD_BYTES, openBytes } from './open-bytes'
import { onlyXmlMember } from './pick-xml'
import { whatElseItIs } from './recognise'
import type { Source } from './source'

const MB = 1024 * 1024
/** Each takes about a tenth of a second to search, which is what first rows can wait. */
const LOOK_AHEAD = { plain: 256 * MB, compressed: 32 * MB }
const SIGNED = {
  code: 'signed',
  message: 'The file is signed. The XML inside was read, and the signature was not checked.',
}

/** `encoding` is the user's choice; null goes by the byte-order mark, the declaration and the bytes. */
export async function openSource(input: Input, encoding: string | null, isLog = false): Promise<Source> {
  const { name } = input
  const { file, bytes, head, isSigned } = await openBytes(input, onlyXmlMember)
  try {
    const layout = readLayout(head)
    const otherKind = whatElseItIs(head, layout.text, head.length < HEAD_BYTES, isLog)
    if (otherKind) throw notXml(name, isSigned ? `The file is signed, and was unwrapped. ${otherKind}` : otherKind)
    const plain = bytes === file
    const lookAhead = plain ? LOOK_AHEAD.plain : LOOK_AHEAD.compressed
    const chosen = await chooseEncoding(encoding, { file: name, bytes, head, layout, lookAhead })
    return {
      name,
      size: bytes.size,
      encoding: chosen.encoding,
      notices: isSigned ? [{ ...SIGNED, file: name }, ...chosen.notices] : chosen.notices,
      start: layout.start,
      file: plain ? file.path : null,
      folder: dirname(file.path),
      read: bytes.read.bind(bytes),
      fractionAt: bytes.fractionAt.bind(bytes),
      checkUnchanged: file.checkUnchanged.bind(file),
      release: bytes.release.bind(bytes),
    }
  } finally {
    // A merge opens all its inputs before it reads the first.
    await bytes.release()
  }
}
