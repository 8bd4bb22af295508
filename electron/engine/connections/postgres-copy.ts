import type pg from 'pg'

/** The server holds each message whole, and reads small ones faster. */
const MESSAGE_BYTES = 64 * 1024
const COPY_DATA = 0x64
const COPY_DONE = 0x63

function header(kind: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(5).fill(kind, 0, 1)
  bytes.writeUInt32BE(length + 4, 1)
  return bytes
}

/**
 * Runs a `COPY … FROM STDIN`, handing all the rows to the socket at once and without copying them. `pg-copy-streams`
 * waits for the event loop between pieces, which the engine keeps busy, and throws from there if a row is refused meanwhile.
 */
export function copyIn(client: pg.Client, sql: string, pieces: Uint8Array[], onSent?: () => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const query = {
      submit: (connection: pg.Connection) => connection.query(sql),
      handleCopyInResponse({ stream }: pg.Connection) {
        stream.cork()
        for (const piece of pieces) {
          for (let at = 0; at < piece.length; at += MESSAGE_BYTES) {
            const part = piece.subarray(at, at + MESSAGE_BYTES)
            stream.write(header(COPY_DATA, part.length))
            stream.write(part)
          }
        }
        stream.write(header(COPY_DONE, 0))
        stream.uncork()
        onSent?.()
      },
      handleCommandComplete() {},
      handleReadyForQuery: () => resolve(),
      handleError: reject,
    }
    client.query(query)
  })
}
