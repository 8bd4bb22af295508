import { inputChanged } from '../../files/read-faults'
import { loadCodec } from './codec'
import type { Source } from './source'

/** Only the usual form, so that the reader still sees any other, and says what is wrong with it. */
const DECLARATION =
  /^<\?xml +version=("1\.0"|'1\.0')( +encoding=("[A-Za-z][\w.-]*"|'[A-Za-z][\w.-]*'))?( +standalone=("(yes|no)"|'(yes|no)'))? *\?>/
const LONGEST_DECLARATION = 100

const isSpace = (byte: number) => byte === 0x0a || byte === 0x0d || byte === 0x20 || byte === 0x09

/** A file as UTF-8, without its declaration and the white space at its end. Null if its bytes do not fit its encoding. */
async function bodyOf({ encoding, start }: Source, content: Buffer): Promise<Buffer | null> {
  let text = content.subarray(start)
  // The reader checks UTF-8 itself, for the whole bundle at once.
  if (encoding !== 'utf-8') {
    const { utf8, valid } = (await loadCodec(encoding)).decode(text)
    if (!valid) return null
    text = Buffer.from(utf8)
  }
  let end = text.length
  while (end > 0 && isSpace(text[end - 1])) end--
  return text.subarray(DECLARATION.exec(text.toString('latin1', 0, LONGEST_DECLARATION))?.[0].length ?? 0, end)
}

/**
 * Small XML files as one source, in which each is a root element. `fileEnds` has the offset at which each ends.
 * Every member must have its `content` at hand. Null if one of them cannot be decoded.
 */
export async function bundleSource(members: Source[]): Promise<{ source: Source; fileEnds: number[] } | null> {
  const lengths = members.map(({ content }) => (content as Buffer).length)
  const bodies: Buffer[] = []
  const fileEnds: number[] = []
  let size = 0
  for (const member of members) {
    const body = await bodyOf(member, member.content as Buffer)
    if (!body) return null
    bodies.push(body)
    size += body.length
    fileEnds.push(size)
  }

  async function readAgain(): Promise<Buffer> {
    const whole = Buffer.allocUnsafe(size)
    for (const [index, member] of members.entries()) {
      const content = Buffer.allocUnsafe(lengths[index])
      const body = await bodyOf(member, content.subarray(0, await member.read(0, content)))
      await member.release()
      const start = fileEnds[index - 1] ?? 0
      if (body?.length !== fileEnds[index] - start) throw inputChanged(member.name)
      whole.set(body, start)
    }
    return whole
  }

  const source: Source = {
    name: members[0].name,
    format: 'xml',
    size,
    encoding: 'utf-8',
    notices: [],
    start: 0,
    file: null,
    folder: null,
    content: Buffer.concat(bodies.splice(0)),
    read: async (offset, into) => (await readAgain()).copy(into, 0, offset),
    fractionAt: (offset) => offset / size,
    async checkUnchanged() {
      for (const member of members) await member.checkUnchanged()
    },
    async release() {
      source.content = undefined
    },
  }
  return { source, fileEnds }
}
