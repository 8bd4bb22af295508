import fs from 'node:fs'

/** Where a writer keeps what it cannot write until the end. The file is made when it is first needed. */
export class ScratchFile {
  private fd: number | null = null
  private isClosed = false
  private length = 0

  constructor(private readonly path: string) {}

  /** Returns the offset of the bytes. */
  append(bytes: Uint8Array): number {
    fs.writeFileSync(this.descriptor(), bytes)
    this.length += bytes.length
    return this.length - bytes.length
  }

  /** Fills `into`, and returns it. */
  read<Bytes extends Uint8Array>(offset: number, into: Bytes): Bytes {
    if (fs.readSync(this.descriptor(), into, 0, into.length, offset) < into.length)
      throw new Error('its scratch file was cut short')
    return into
  }

  close(): void {
    if (this.fd !== null) fs.closeSync(this.fd)
    this.fd = null
    this.isClosed = true
  }

  private descriptor(): number {
    if (this.isClosed) throw new Error('the output has been closed')
    this.fd ??= fs.openSync(this.path, 'wx+', 0o600)
    return this.fd
  }
}
