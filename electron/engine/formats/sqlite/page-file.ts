import fs from 'node:fs'
import type { WorkFiles } from '../../../files/output-files'
import { ByteBuilder } from '../byte-builder'
import { PAGE_BYTES } from '../writer-layout'

const WRITE_BYTES = 512 * 1024
/** SQLite takes its locks on the bytes at 1 GB, and so never uses the page that has them. */
const LOCK_PAGE = 2 ** 30 / PAGE_BYTES + 1
export const FILE_HEADER_BYTES = 100

export function pageAfter(number: number): number {
  return number + 1 === LOCK_PAGE ? number + 2 : number + 1
}

/** A database file that is written from start to end, but for its first page. Pages count from 1. */
export class PageFile {
  private readonly waiting = new ByteBuilder()
  private count = 0

  constructor(private readonly work: Pick<WorkFiles, 'sink' | 'temporary'>) {
    this.add(new Uint8Array(PAGE_BYTES))
  }

  get nextNumber(): number {
    return pageAfter(this.count)
  }

  /** Time for `flush`. */
  get isFull(): boolean {
    return this.waiting.length >= WRITE_BYTES
  }

  /** Copies the page, and returns its number. */
  add(page: Uint8Array): number {
    if (this.count + 1 === LOCK_PAGE) this.waiting.addBytes(new Uint8Array(PAGE_BYTES))
    this.waiting.addBytes(page)
    this.count = this.nextNumber
    return this.count
  }

  async flush(): Promise<void> {
    await this.work.sink.write(this.waiting.view())
    this.waiting.length = 0
  }

  /** Puts the file's header into the first page, and that into its place. */
  async finish(first: Buffer): Promise<void> {
    await this.flush()
    first.write('SQLite format 3\0')
    first.writeUInt16BE(PAGE_BYTES, 16)
    // A rollback journal for writing and reading, no bytes reserved in a page, and three constants of the format.
    first.set([1, 1, 0, 64, 32, 32], 18)
    const fields = [
      { name: 'count of changes', offset: 24, value: 1 },
      { name: 'count of pages', offset: 28, value: this.count },
      { name: 'version of the schema', offset: 40, value: 1 },
      { name: 'format of the schema', offset: 44, value: 4 },
      { name: 'encoding, UTF-8', offset: 56, value: 1 },
      { name: 'change that the count of pages holds for', offset: 92, value: 1 },
      { name: 'version of SQLite', offset: 96, value: 3_008_000 },
    ]
    for (const { offset, value } of fields) first.writeUInt32BE(value, offset)
    fs.writeFileSync(this.work.temporary, first, { flag: 'r+' })
  }
}
