import { MessageChannel, type MessagePort } from 'node:worker_threads'

/** Smaller buffers matter little, and may be Node's pool, which other data shares. */
const LEAST_BYTES = 128 << 10

let closedPort: MessagePort | undefined

/**
 * Frees a large buffer now. The collector would let a hundred megabytes of them gather first. Every view of the buffer
 * is empty afterwards.
 */
export function freeBuffer(buffer: ArrayBufferLike): void {
  if (buffer.byteLength < LEAST_BYTES) return
  if (!closedPort) {
    closedPort = new MessageChannel().port1
    closedPort.close()
  }
  // A message takes over the memory that is transferred with it, and a closed port drops the message.
  closedPort.postMessage(null, [buffer as ArrayBuffer])
}
