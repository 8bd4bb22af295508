import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import type { DirectDestination } from './destination'
import { errorCode, outputFault } from './faults'

export interface Sink {
  /** One call at a time. Once it resolves, `bytes` may be reused. */
  write(bytes: Uint8Array): Promise<void>
}

/** A sink whose bytes cannot be taken back. */
export interface DirectSink extends Sink {
  close(): void
}

/** Writes to a stream, and leaves it open. */
export function streamSink(stream: NodeJS.WritableStream): DirectSink {
  let failure: unknown
  const onError = (error: unknown) => {
    failure ??= error
  }
  stream.on('error', onError)
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        if (bytes.length === 0) return resolve()
        // A copy, because a stream that passes chunks on may keep one after its callback.
        stream.write(Buffer.from(bytes), (error) => {
          if (!error) return resolve()
          onError(error)
          reject(outputFault(failure, null))
        })
      }),
    close() {
      // A stream emits its error after the callback, and an error that nobody hears ends the process.
      if (!failure) stream.removeListener('error', onError)
    },
  }
}

export async function openDeviceSink(path: string, destination: DirectDestination): Promise<DirectSink> {
  const fd = await openDevice(destination).catch((error) => Promise.reject(outputFault(error, path)))
  let isOpen = true
  const descriptor = () => {
    if (!isOpen) throw new Error('the output has been closed')
    return fd
  }
  return {
    write: (bytes) => writeFully(descriptor, bytes).catch((error) => Promise.reject(outputFault(error, path))),
    close() {
      if (isOpen && destination.kind !== 'descriptor') fs.closeSync(fd)
      isOpen = false
    },
  }
}

async function openDevice(destination: DirectDestination): Promise<number> {
  if (destination.kind === 'descriptor') return destination.fd
  const { path } = destination
  const { O_WRONLY, O_NONBLOCK } = fs.constants
  if (destination.kind === 'device') return fs.openSync(path, O_WRONLY)
  // A blocking call that waits for a pipe's reader would keep the process from exiting.
  for (;;) {
    try {
      return fs.openSync(path, O_WRONLY | O_NONBLOCK)
    } catch (error) {
      if (errorCode(error) !== 'ENXIO') throw error
      await sleep(20)
    }
  }
}

/** It asks for the descriptor before each try, because an abort may have closed it. */
async function writeFully(descriptor: () => number, bytes: Uint8Array): Promise<void> {
  for (let done = 0, refusals = 0; done < bytes.length; ) {
    try {
      done += await new Promise<number>((resolve, reject) => {
        fs.write(descriptor(), bytes, done, bytes.length - done, null, (error, count) =>
          error ? reject(error) : resolve(count),
        )
      })
      refusals = 0
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error
      // The pipe is full. A quick reader has emptied it by the next try; a slow one is worth a pause.
      if (++refusals > 4) await sleep(Math.min(refusals - 4, 50))
    }
  }
}
