import {
  BroadcastChannel,
  getEnvironmentData,
  isMainThread,
  type MessagePort,
  receiveMessageOnPort,
  setEnvironmentData,
  threadId,
  type Worker,
} from 'node:worker_threads'
import { removeLeftovers } from './leftovers'
import type { Owner } from './lock-file'

interface Write {
  lockPath: string
  owner: Owner
  /** The ids of its thread and of those that started that. It ends with any of them. */
  threads: number[]
}

type News = Write & { ended: boolean }

const LINEAGE = 'rowan-thread-lineage'
const threads = [...((getEnvironmentData(LINEAGE) as number[] | undefined) ?? []), threadId]
setEnvironmentData(LINEAGE, threads)

/** By token: the writes under way in this thread, and in the worker threads that it has heard from. */
const writes = new Map<string, Write>()
let channel: BroadcastChannel | undefined
let exitIsHooked = false

/** Notes a write until the returned function is called, so that a sudden end can clear it. */
export function trackWrite(lockPath: string, owner: Owner): () => void {
  const announce = (ended: boolean) => {
    const news = { lockPath, owner, threads, ended }
    note(news)
    // A terminated thread runs no handler, so another thread has to know what it would leave.
    if (!isMainThread) openChannel().postMessage(news)
  }
  hookExit()
  announce(false)
  return () => announce(true)
}

/** Removes the temporary files and locks of all writes under way. It runs at exit; call it before dying of a signal. */
export function discardUnfinishedFiles(): void {
  discard((write) => isMainThread || write.threads.includes(threadId))
}

/** Call it right after starting a worker. However that ends, its unfinished outputs are removed. */
export function clearAfterThread(worker: Worker): void {
  const thread = worker.threadId
  openChannel()
  hookExit()
  // First in line, so that other listeners can write the same output again at once.
  worker.prependOnceListener('exit', () => discard((write) => write.threads.includes(thread)))
}

function discard(isChosen: (write: Write) => boolean): void {
  while (channel) {
    // Node takes a BroadcastChannel here, though its types do not say so.
    const waiting = receiveMessageOnPort(channel as unknown as MessagePort)
    if (!waiting) break
    note(waiting.message as News)
  }
  for (const write of [...writes.values()].filter(isChosen)) {
    removeLeftovers(write.lockPath, write.owner)
    writes.delete(write.owner.token)
  }
}

function note(news: News): void {
  if (news.ended) writes.delete(news.owner.token)
  else writes.set(news.owner.token, news)
}

function openChannel(): BroadcastChannel {
  if (!channel) {
    channel = new BroadcastChannel('rowan-unfinished-files')
    channel.onmessage = (event) => note((event as { data: News }).data)
    channel.unref()
  }
  return channel
}

function hookExit(): void {
  if (!exitIsHooked) process.once('exit', discardUnfinishedFiles)
  exitIsHooked = true
}
