import { contextBridge, type IpcRendererEvent, ipcRenderer, webUtils } from 'electron'
import { type Bridge, WIRE } from '../shared/ipc'

/** Empty for a file that the page made up, or that is not on disk. `webUtils` took over from `File.path` in Electron 29. */
function pathOf(file: File): string {
  if (!webUtils) return file instanceof File ? (file as File & { path: string }).path : ''
  try {
    return webUtils.getPathForFile(file)
  } catch {
    return ''
  }
}

const bridge: Bridge = {
  invoke: (channel, ...payload) => ipcRenderer.invoke(WIRE.request, channel, ...payload),
  drop: (files) => ipcRenderer.invoke(WIRE.drop, files.map(pathOf)),
  on(event, listener) {
    // The page gets the payload alone: Electron's event would hand it `ipcRenderer`.
    const relay = (_: IpcRendererEvent, payload: Parameters<typeof listener>[0]) => listener(payload)
    ipcRenderer.on(`${WIRE.event}:${event}`, relay)
    return () => void ipcRenderer.off(`${WIRE.event}:${event}`, relay)
  },
}

contextBridge.exposeInMainWorld('rowan', bridge)
