import { BrowserWindow, type IpcMainInvokeEvent, ipcMain } from 'electron'
import * as z from 'zod'
import { usageError } from '../../shared/errors'
import { type Answer, type Channel, type Events, type Payload, resultOf, WIRE } from '../../shared/ipc'
import { PAGE_URL } from './window/page'

/** A channel cannot have a handler without a check of its payload, since the two are one entry. */
interface Handler<Request, Reply> {
  payload: z.ZodType<Request>
  handle(request: Request): Reply | Promise<Reply>
}

/** The handlers of the channels that start with `Group`. */
export type Handlers<Group extends string = string> = {
  [C in Extract<Channel, `${Group}:${string}`>]: Handler<Payload<C>[0], Answer<C>>
}

export const nothing = z.undefined()

export function send<E extends keyof Events>(event: E, payload: Events[E]): void {
  for (const { webContents } of BrowserWindow.getAllWindows()) {
    if (!webContents.isDestroyed() && !webContents.isCrashed()) webContents.send(`${WIRE.event}:${event}`, payload)
  }
}

export function listen(handlers: Handlers, onDrop: (paths: string[]) => Promise<void>): void {
  const byChannel = new Map<unknown, Handler<unknown, unknown>>(Object.entries(handlers))
  const drop = { payload: z.array(z.string()), handle: onDrop }
  ipcMain.handle(WIRE.request, (event, channel, payload) => answer(event, byChannel.get(channel), payload))
  ipcMain.handle(WIRE.drop, (event, paths) => answer(event, drop, paths))
}

function answer(event: IpcMainInvokeEvent, handler: Handler<unknown, unknown> | undefined, payload: unknown) {
  return resultOf(() => {
    // Before any await: `senderFrame` turns null once the frame has gone elsewhere.
    const frame = event.senderFrame
    if (frame?.url !== PAGE_URL || frame.parent) throw usageError('The request did not come from Rowan’s window.')
    if (!handler) throw usageError('There is no such request.')
    return handler.handle(check(handler.payload, payload))
  })
}

export function check<T>(schema: z.ZodType<T>, value: unknown): T {
  const checked = schema.safeParse(value)
  if (checked.success) return checked.data
  const [{ path, message }] = checked.error.issues
  throw usageError(`The request is not valid${path.length > 0 ? ` at ${path.join('.')}` : ''}: ${message}`)
}
