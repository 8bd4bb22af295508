import type { SchemaElement } from 'hyparquet-writer'
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js'
import { writeMetadata } from 'hyparquet-writer/src/metadata.js'
import type { Sink } from '../../../files/sinks'
import { ByteBuilder } from '../byte-builder'
import { addPage } from './pages'

export const MAGIC = Buffer.from('PAR1')
const WRITE_BYTES = 1 << 18

/** Some rows of one column: a finished page with its size before compression, or the body of one. */
export type Page = { bytes: Uint8Array; rawSize: number } | { body: Uint8Array }

type RowGroup = Parameters<typeof writeMetadata>[1]['row_groups'][number]

/** Writes one Parquet file after its first four bytes. It holds only the row group at hand. */
export class RowGroupWriter {
  private readonly chunks: { pages: ByteBuilder; rawSize: number }[]
  private readonly groups: RowGroup[] = []
  private readonly out = new ByteBuilder()
  private offset = MAGIC.length
  private rows = 0
  private size = 0

  /** A row group ends once its pages take `groupBytes`. */
  constructor(
    private readonly sink: Sink,
    private readonly columns: SchemaElement[],
    private readonly groupBytes: number,
  ) {
    this.chunks = columns.map(() => ({ pages: new ByteBuilder(), rawSize: 0 }))
  }

  /** Takes a page for each column. */
  async add(pages: Page[], rows: number): Promise<void> {
    for (const [column, page] of pages.entries()) {
      const chunk = this.chunks[column]
      const before = chunk.pages.length
      if ('bytes' in page) chunk.pages.addBytes(page.bytes)
      chunk.rawSize += 'bytes' in page ? page.rawSize : addPage(chunk.pages, page.body, rows)
      this.size += chunk.pages.length - before
    }
    this.rows += rows
    if (this.size >= this.groupBytes) await this.endGroup()
  }

  async finish(): Promise<void> {
    await this.endGroup()
    const footer = new ByteWriter()
    writeMetadata(footer, {
      version: 1,
      created_by: 'Rowan',
      schema: [{ name: 'schema', num_children: this.columns.length }, ...this.columns],
      num_rows: this.groups.reduce((sum, group) => sum + group.num_rows, 0n),
      row_groups: this.groups,
      metadata_length: 0,
    })
    footer.appendBytes(MAGIC)
    await this.sink.write(footer.getBytes())
  }

  private async endGroup(): Promise<void> {
    if (this.rows === 0) return
    const { out } = this
    const group: RowGroup = { columns: [], num_rows: BigInt(this.rows), total_byte_size: 0n }
    for (const [column, chunk] of this.chunks.entries()) {
      const { name, type } = this.columns[column]
      const { pages, rawSize } = chunk
      group.total_byte_size += BigInt(rawSize)
      group.columns.push({
        file_offset: 0n,
        meta_data: {
          type: type as NonNullable<typeof type>,
          encodings: ['PLAIN', 'RLE'],
          path_in_schema: [name],
          codec: 'SNAPPY',
          num_values: group.num_rows,
          total_uncompressed_size: BigInt(rawSize),
          total_compressed_size: BigInt(pages.length),
          data_page_offset: BigInt(this.offset),
        },
      })
      this.offset += pages.length
      // The chunks of a wide table are small, and are written several at a time.
      const bytes = pages.bytes.subarray(0, pages.length)
      const isSmall = bytes.length < WRITE_BYTES
      if (isSmall) out.addBytes(bytes)
      if (!isSmall || out.length >= WRITE_BYTES || column === this.chunks.length - 1) {
        if (out.length > 0) await this.sink.write(out.bytes.subarray(0, out.length))
        out.length = 0
      }
      if (!isSmall) await this.sink.write(bytes)
      pages.length = 0
      chunk.rawSize = 0
    }
    this.groups.push(group)
    this.rows = 0
    this.size = 0
  }
}
