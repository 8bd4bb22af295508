// Gives the kernel the fixed texts and the escapes of a format, for `assembly/markup.ts`.
import type { Heap } from '../kernel/heap'
import { ESCAPE_BYTES } from './writer-layout'

/** Returns the address of a start and an end for each text. */
export function addTexts(heap: Heap, texts: string[]): number {
  return heap.addWords(texts.flatMap((text) => [heap.addValue(text), heap.valueEnd]))
}

/** What `escaped` makes of each ASCII character. It may change the control characters, and up to four others. */
export class Escapes {
  private readonly table = Buffer.alloc(128 * ESCAPE_BYTES)
  private readonly characters = Buffer.alloc(4)

  constructor(escaped: (character: string) => string) {
    for (let code = 0, others = 0; code < 128; code++) {
      const length = this.table.write(escaped(String.fromCharCode(code)), code * ESCAPE_BYTES)
      this.table[(code + 1) * ESCAPE_BYTES - 1] = length
      if (code >= 0x20 && length > 1) this.characters.writeUInt8(code, others++)
    }
  }

  useIn(heap: Heap): void {
    const address = heap.reserve(this.table.length)
    heap.bytes.set(this.table, address)
    heap.kernel.useEscapes(address, this.characters.readInt32LE())
  }
}
