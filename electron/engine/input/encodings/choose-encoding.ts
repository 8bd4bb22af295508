import { RowanError, usageError } from '../../../../shared/errors'
import type { Notice } from '../../../../shared/notices'
import { type Bytes, readPart, readSound } from '../bytes/bytes'
import { type ByteLayout, declaredEncoding } from './layout'
import { encodingName, hidesMarkup, isDoubleByte, UNCONFIRMED, unitWidth, WINDOWS_SUPERSETS } from './names'
import { firstNonAscii, isPlainlyUtf8, weighUtf8 } from './utf8'

export interface Evidence {
  file: string
  bytes: Bytes
  head: Buffer
  layout: ByteLayout
  /** How far to look for a byte that is not ASCII. */
  lookAhead: number
}

interface Choice {
  encoding: string
  notices: Notice[]
}

const SAMPLE_BYTES = 256 * 1024

function choice(encoding: string, file: string, message?: string): Choice {
  return { encoding, notices: message ? [{ code: 'encoding', message, file }] : [] }
}

/** Up to the last ASCII byte, so that no UTF-8 character is cut in two. */
function wholeCharacters(sample: Buffer): Buffer {
  let end = sample.length
  while (end > 0 && sample[end - 1] >= 0x80) end--
  if (end > 0) return sample.subarray(0, end)
  end = sample.length - 1
  while (end > 0 && (sample[end] & 0xc0) === 0x80) end--
  return sample.subarray(0, end)
}

/** The stretch that starts at the first byte that is not ASCII: empty when there is none, null when out of reach. */
async function sampleBeyondAscii({ bytes, head, layout, lookAhead }: Evidence): Promise<Buffer | null> {
  const block = Buffer.allocUnsafe(Math.min(SAMPLE_BYTES, head.length * 4))
  for (let offset = layout.start; offset < lookAhead; offset += block.length) {
    const { count } = await readSound(bytes, offset, block)
    const found = firstNonAscii(block.subarray(0, count))
    if (found >= 0) return wholeCharacters(await readPart(bytes, Math.max(0, offset + found - 1), block.length))
    if (count < block.length) return block.subarray(0, 0)
  }
  return null
}

/** The wider encoding that a sample uses characters of, where the declared one is its subset. */
function supersetInUse(label: string, name: string, sample: Buffer): string | undefined {
  const hasControlBytes = () => sample.some((byte) => byte >= 0x80 && byte < 0xa0)
  if (name in WINDOWS_SUPERSETS) return hasControlBytes() ? WINDOWS_SUPERSETS[name] : undefined
  if (!/2312|euc.?(cn|kr)/i.test(label)) return undefined
  const beyondEuc = /^(?:[^\x80-\xff]|[\xa1-\xfe]{2})*(?:[\x81-\xa0]|[\xa1-\xfe][^\xa1-\xfe])/
  if (!beyondEuc.test(sample.toString('latin1', 0, 32 * 1024))) return undefined
  return name === 'gbk' ? 'GBK' : 'Windows-949'
}

async function checkLegacy(label: string, name: string, evidence: Evidence): Promise<Choice> {
  const { file } = evidence
  const sample = await sampleBeyondAscii(evidence)
  if (sample === null) return choice(name + UNCONFIRMED, file)
  const { sound, stray } = weighUtf8(sample)
  // A few stray bytes among much UTF-8 are damage, which the reader will point at.
  if (isPlainlyUtf8(sample, isDoubleByte(name)) || (stray > 0 && sound >= 16 * stray)) {
    return choice('utf-8', file, `The file declares ${label}, but its bytes are UTF-8. It was read as UTF-8.`)
  }
  const superset = supersetInUse(label, name, sample)
  if (superset) {
    return choice(name, file, `The file declares ${label}, but uses characters of ${superset}. It was read as that.`)
  }
  if (name.startsWith('iso-8859') && sample.some((byte) => byte >= 0x80 && byte < 0xa0)) {
    const doubt = 'has bytes that are control codes there. If characters look wrong, choose a Windows encoding.'
    return choice(name, file, `The file declares ${label}, but ${doubt}`)
  }
  return choice(name, file)
}

function overridden(label: string, { file, layout, head }: Evidence): Choice {
  const name = encodingName(label)
  if (name === null) throw usageError(`Rowan cannot read an encoding called "${label}".`)
  const found = layout.encoding ?? 'utf-8'
  if (found.startsWith(name)) return choice(found, file)
  if (unitWidth(name) === 1 && unitWidth(found) === 1) {
    // A preset that was made for last month's file still holds its encoding.
    const isDoubtful = isPlainlyUtf8(wholeCharacters(head), isDoubleByte(name))
    return choice(
      name,
      file,
      isDoubtful ? `The file was read as ${label}, as chosen, but looks like UTF-8.` : undefined,
    )
  }
  const message = `The file cannot be read as ${label}: its first bytes are ${found.toUpperCase()}.`
  throw new RowanError({ kind: 'encoding', file, message, remedy: { action: 'choose-encoding', suggestions: [found] } })
}

/** The user's choice comes first, then what the bytes show, then the declaration, then UTF-8. */
export async function chooseEncoding(override: string | null, evidence: Evidence): Promise<Choice> {
  if (override !== null) return overridden(override, evidence)
  const { file, layout, head } = evidence
  const label = declaredEncoding(layout.text)
  const found = layout.encoding ?? 'utf-8'
  if (label === null) return choice(found, file)
  const name = encodingName(label)
  const shown = found.toUpperCase()
  const contradicted = `The file declares ${label}, but its bytes are ${shown}. It was read as ${shown}.`
  if (name !== null && found.startsWith(name)) {
    return choice(found, file, /ascii/i.test(label) && weighUtf8(head).sound > 0 ? contradicted : undefined)
  }
  if (layout.encoding !== null) return choice(found, file, contradicted)
  if (hidesMarkup(label)) {
    const message = `The file is in ${label}, which Rowan cannot read. Save it as UTF-8 first.`
    throw new RowanError({ kind: 'encoding', file, message })
  }
  if (name === null) {
    return choice(found, file, `The file declares an unknown encoding, "${label}". It was read as UTF-8.`)
  }
  return unitWidth(name) > 1 ? choice(found, file, contradicted) : checkLegacy(label, name, evidence)
}
