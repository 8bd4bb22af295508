import fs from 'node:fs'
import { realPathOf } from './real-path'

/** Up to this many files, each is looked at afresh every time. */
const FEW = 16
const indexes = new WeakMap<string[], Map<string, string>>()

/** Whether `path` is one of `files`, by any link or spelling. */
export function isAmong(files: string[], path: string): boolean {
  const marks = marksOf(path)
  // A batch asks this for each output, with all its inputs. An old index can only name suspects: numbers get reused.
  const suspects = files.length <= FEW ? files : marks.flatMap((mark) => indexOf(files).get(mark) ?? [])
  return suspects.some((file) => marksOf(file).some((mark) => marks.includes(mark)))
}

function indexOf(files: string[]): Map<string, string> {
  const index = indexes.get(files) ?? new Map(files.flatMap((file) => marksOf(file).map((mark) => [mark, file])))
  indexes.set(files, index)
  return index
}

/** What two names of one file have in common: its real path, or its number on the disk. */
function marksOf(path: string): string[] {
  const marks: string[] = []
  try {
    const { dev, ino, birthtimeNs } = fs.statSync(path, { bigint: true })
    // Some network drives number every file 0, and others give out the same few numbers again and again.
    if (ino !== 0n) marks.push(`${dev}:${ino}:${birthtimeNs}`)
    // Where Windows cannot give the real path, the letters keep the case that they were typed in.
    marks.push(process.platform === 'win32' ? realPathOf(path).toLowerCase() : realPathOf(path))
  } catch {
    // An input that cannot be reached is reported when it is read.
  }
  return marks
}
