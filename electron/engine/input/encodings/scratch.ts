/** A decoder's output buffer. It is kept between blocks, since fresh megabytes cost more than the decoding. */
export class Scratch {
  private view = new DataView(new ArrayBuffer(0))

  /** Room for `bytes`, and for a last four-byte store that runs past them. */
  reserve(bytes: number): DataView {
    if (this.view.byteLength < bytes + 4) this.view = new DataView(new ArrayBuffer(bytes + (bytes >>> 3) + 4))
    return this.view
  }

  filled(length: number): Uint8Array {
    return Buffer.from(this.view.buffer, 0, length)
  }
}
