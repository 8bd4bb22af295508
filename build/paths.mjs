import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = resolve(fileURLToPath(new URL('..', import.meta.url)))
export const dist = process.env.ROWAN_DIST ? resolve(process.env.ROWAN_DIST) : join(root, 'dist')
/** Apart from release/, since what is built here may hold the fallback runtime. */
export const unpacked = join(root, 'unpacked')
