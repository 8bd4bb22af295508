import { databaseLabel } from '../../shared/database'
import { isUrl } from '../../shared/server-url'

function nameStart(path: string): number {
  return Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1
}

export function fileName(path: string): string {
  return isUrl(path) ? databaseLabel(path) : path.slice(nameStart(path))
}

export function folderOf(path: string): string {
  const start = nameStart(path)
  return path.slice(0, start > 1 ? start - 1 : start)
}

/** `orders.xml.gz` gives `orders`. */
export function stem(path: string): string {
  return fileName(path)
    .replace(/(\.p7m)*(\.gz)?$/i, '')
    .replace(/(?<=.)\.[^.]*$/, '')
}
