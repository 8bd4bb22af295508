import { dirname } from 'node:path'
import type { Input } from '../../../shared/input'
import type { InputOptions } from '../../../shared/mapping'
import { chooseFormat } from './choose-format'
import { chooseEncoding } from './encodings/choose-encoding'
import { readLayout } from './encodings/layout'
import { HEAD_BYTES, openBytes } from './open-bytes'
import { onlyXmlMember } from './pick-xml'
import type { Source } from './source'

const MB = 1024 * 1024
/** Each takes about a tenth of a second to search, which is what first rows can wait. */
const LOOK_AHEAD = { plain: 256 * MB, compressed: 32 * MB }
const SIGNED = {
  code: 'signed',
  message: 'The file is signed. The XML inside was read, and the signature was not checked.',
}

/** `encoding` is the user's choice; null goes by the byte-order mark, the declaration and the bytes. */
export async function openSource(
  input: Input,
  encoding: string | null,
  isLog = false,
  wanted: InputOptions['format'] = 'xml',
): Promise<Source> {
  const { name } = input
  const { file, bytes, head, isWhole, isSigned } = await openBytes(input, onlyXmlMember)
  try {
    const layout = readLayout(head)
    const whole = head.length < HEAD_BYTES
    const format = chooseFormat(wanted, { name, bytes: head, text: layout.text, whole, isSigned, isLog })
    const plain = bytes === file
    const lookAhead = plain ? LOOK_AHEAD.plain : LOOK_AHEAD.compressed
    const chosen = await chooseEncoding(encoding, { file: name, bytes, head, layout, lookAhead })
    const source: Source = {
      name,
      format,
      size: bytes.size,
      encoding: chosen.encoding,
      notices: isSigned ? [{ ...SIGNED, file: name }, ...chosen.notices] : chosen.notices,
      start: layout.start,
      file: plain ? file.path : null,
      folder: dirname(file.path),
      content: isWhole ? head : undefined,
      read: bytes.read.bind(bytes),
      fractionAt: bytes.fractionAt.bind(bytes),
      checkUnchanged: file.checkUnchanged.bind(file),
      release() {
        source.content = undefined
        return bytes.release()
      },
    }
    return source
  } finally {
    // A merge opens all its inputs before it reads the first.
    await bytes.release()
  }
}
