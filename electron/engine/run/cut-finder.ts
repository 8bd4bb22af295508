import { closeSync, openSync, readSync } from 'node:fs'
import type { Codec } from '../input/source'
import { tagOf } from '../readers/xml/lexicon'
import type { PathNode } from '../survey/path-node'
import type { Structure } from '../survey/structure'

const FAR = 512 * 1024
/** How far to look for a landmark, in turn. */
const REACHES = [16 * 1024, 96 * 1024, FAR]
const MOST_LANDMARKS = 6
const CUTS_PER_CHOICE = 8

interface Landmark {
  /** Where the prefix changes from one to the next, these begin at the colon. */
  endTag: Uint8Array
  startTag: Uint8Array
  /** What is open between two of them. */
  open: string[]
}

/**
 * Guesses places ahead of the survey at which a block ends, and what is open there, so that threads can start on
 * several blocks at once. A guess can be wrong, as when the tag stands in a comment; the survey checks each one.
 */
export class CutFinder {
  private readonly file: string
  private readonly codec: Codec
  private readonly structure: Structure
  private readonly buffer = Buffer.allocUnsafeSlow(FAR)
  private landmarks: Landmark[] = []
  private cuts = 0

  constructor(file: string, codec: Codec, structure: Structure) {
    this.file = file
    this.codec = codec
    this.structure = structure
  }

  /** `offset` must be a whole number of characters' units into the file. */
  find(offset: number, reach: number): { offset: number; open: string[] } | null {
    if (this.cuts++ % CUTS_PER_CHOICE === 0) this.landmarks = this.chooseLandmarks()
    const descriptor = openSync(this.file, 'r')
    try {
      let bytes = this.buffer.subarray(0, 0)
      // The outermost first: a cut between parents leaves each of them whole in one block.
      for (const landmark of this.landmarks) {
        for (const size of REACHES.map((most) => Math.min(most, reach))) {
          if (bytes.length < size) bytes = this.buffer.subarray(0, readSync(descriptor, this.buffer, 0, size, offset))
          const cut = this.afterElement(bytes.subarray(0, size), landmark)
          if (cut > 0) return { offset: offset + cut, open: landmark.open }
        }
      }
      this.cuts = 0
      return null
    } finally {
      closeSync(descriptor)
    }
  }

  private afterElement(bytes: Buffer, { endTag, startTag }: Landmark): number {
    const { width, at } = this.codec.unit
    const tagStart = (found: number) => {
      let start = found
      while (start > 0 && bytes[start + at] !== 0x3c) start -= width
      return start
    }
    for (let found = bytes.indexOf(endTag); found >= 0; found = bytes.indexOf(endTag, found + width)) {
      if (found % width !== 0) return -1
      if (bytes[tagStart(found) + width + at] === 0x2f) return found + endTag.length
    }
    for (
      let found = bytes.indexOf(startTag);
      found >= 0 && found % width === 0;
      found = bytes.indexOf(startTag, found + width)
    ) {
      let before = tagStart(found)
      while (before > 0 && bytes[before - width + at] <= 0x20) before -= width
      if (bytes[before - width + at] === 0x3e && bytes[before - 2 * width + at] === 0x2f) return before
    }
    return -1
  }

  /** Repeated elements seen lately whose tag belongs to one path only. */
  private chooseLandmarks(): Landmark[] {
    const elements = this.structure.document.all().filter((node) => node.spelling !== '')
    const uses = new Map<string, number>()
    for (const { spelling } of elements) uses.set(tagOf(spelling), (uses.get(tagOf(spelling)) ?? 0) + 1)
    const latest = elements.reduce((last, node) => Math.max(last, node.lastBlock), 0)
    const inUse = (node: PathNode) => node.maxOccurs > 1 && node.lastBlock >= latest - 1
    const unique = elements.filter((node) => inUse(node) && uses.get(tagOf(node.spelling)) === 1)
    return (unique.length > 0 ? unique : elements.filter(inUse))
      .map((node) => ({ node, chain: node.chain }))
      .sort((a, b) => a.chain.length - b.chain.length || b.node.count - a.node.count)
      .slice(0, MOST_LANDMARKS)
      .map(({ node, chain }) => {
        const tag = tagOf(node.spelling)
        const isRenamed = tag.includes(':') && !tag.startsWith(`${node.prefix}:`)
        const rest = tag.slice(tag.indexOf(':'))
        return {
          endTag: this.codec.encode(isRenamed ? `${rest}>` : `</${tag}>`),
          startTag: this.codec.encode(isRenamed ? `${rest} ` : `<${tag} `),
          open: chain.slice(0, -1).map((step) => step.spelling),
        }
      })
  }
}
