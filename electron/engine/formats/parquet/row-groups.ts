import type { SchemaElement } from 'hyparquet-writer'
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js'
import { writeMetadata } from 'hyparquet-writer/src/metadata.js'
import type { Sink } from '../../../files/sinks'
import { ByteBuilder } from '../byte-builder'
import type { Page } from './pages'

export const MAGIC = Buffer.from('PAR1')
const WRITE_BYTES = 1 << 18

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
    this.rows += rows
    for (const { header, body } of pages) this.size += header.length + body.length
    // The last pages of a group are not copied, which matters when they hold long values.
    if (this.size >= this.groupBytes) return this.endGroup(pages)
    for (const [column, { header, body, rawSize }] of pages.entries()) {
      const chunk = this.chunks[column]
      chunk.pages.addBytes(header)
      chunk.pages.addBytes(body)
      chunk.rawSize += header.length + rawSize
    }
  }

  async finish(): Promise<void> {
    await this.endGroup([])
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

  private async endGroup(lastPages: Page[]): Promise<void> {
    if (this.rows === 0) return
    const group: RowGroup = { columns: [], num_rows: BigInt(this.rows), total_byte_size: 0n }
    for (const [column, chunk] of this.chunks.entries()) {
      const { name, type } = this.columns[column]
      const last = lastPages.at(column)
      const pieces = [chunk.pages.view(), ...(last ? [last.header, last.body] : [])]
      const size = pieces.reduce((sum, piece) => sum + piece.length, 0)
      const rawSize = chunk.rawSize + (last ? last.header.length + last.rawSize : 0)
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
          total_compressed_size: BigInt(size),
          data_page_offset: BigInt(this.offset),
        },
      })
      this.offset += size
      for (const piece of pieces) await this.put(piece)
      chunk.pages.length = 0
      chunk.rawSize = 0
    }
    await this.flush()
    this.groups.push(group)
    this.rows = 0
    this.size = 0
  }

  /** The chunks of a wide table are small, and are written several at a time. */
  private async put(bytes: Uint8Array): Promise<void> {
    if (this.out.length + bytes.length > WRITE_BYTES) await this.flush()
    if (bytes.length > WRITE_BYTES) await this.sink.write(bytes)
    else this.out.addBytes(bytes)
  }

  private async flush(): Promise<void> {
    if (this.out.length > 0) await this.sink.write(this.out.view())
    this.out.length = 0
  }
}
