import type { MessagePort } from 'node:worker_threads'
import { resultOf } from '../../shared/ipc'
import type { Call, Report } from './messages'

/** Answers the calls of a `WorkerClient` with the methods of what `create` returns. */
export async function serve<Event>(
  port: MessagePort,
  create: (emit: (event: Event) => void) => object | Promise<object>,
): Promise<void> {
  const report = (message: Report<Event>) => port.postMessage(message)
  // The port holds the calls back until it has a listener.
  const methods = (await create((event) => report({ event }))) as Record<string, (...payload: unknown[]) => unknown>
  port.on('message', async ({ id, method, payload }: Call) => {
    report({ id, result: await resultOf(() => (method === null ? undefined : methods[method](...payload))) })
  })
}
