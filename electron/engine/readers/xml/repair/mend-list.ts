import type { Mend } from '../../../../../shared/notices'
import { BufferedFile } from './buffered-file'

const MOST_IN_MEMORY = 1000

/** Keeps the first mends in memory. Once there are more, all go to a text file. */
export class MendList {
  readonly first: Mend[] = []
  count = 0
  file: BufferedFile | null = null

  constructor(
    private readonly path: string,
    private readonly inputName: string,
  ) {}

  add(line: number, column: number, message: string): void {
    if (++this.count <= MOST_IN_MEMORY) {
      this.first.push({ line, column, message, file: this.inputName })
      return
    }
    if (!this.file) {
      this.file = new BufferedFile(this.path)
      for (const mend of this.first) this.file.writeText(this.lineOf(mend.line, mend.column, mend.message))
    }
    this.file.writeText(this.lineOf(line, column, message))
  }

  private lineOf(line: number, column: number, message: string): string {
    return `${this.inputName}:${line}:${column}: ${message}\n`
  }
}
