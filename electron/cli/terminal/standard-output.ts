import { Writable } from 'node:stream'
import { usageError } from '../../../shared/errors'
import type { OutputOptions } from '../../../shared/mapping'
import { OUTPUT_FORMATS } from '../../../shared/output-formats'
import { outputFault } from '../../files/faults'
import { printable } from './printable'

export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => (error ? reject(outputFault(error, null)) : resolve()))
  })
}

/** Where a table goes when no file is named. A pipe or a file gets its exact bytes; a terminal only what it can show. */
export function tableStream({ format }: OutputOptions): NodeJS.WritableStream {
  if (!process.stdout.isTTY) return process.stdout
  if (!OUTPUT_FORMATS[format].isText) {
    throw usageError(`A terminal cannot show the format ${format}. Name a file with -o.`)
  }
  const decoder = new TextDecoder()
  return new Writable({
    write(bytes: Uint8Array, _encoding, done) {
      const lines = decoder.decode(bytes, { stream: true }).split(/\r?\n/)
      process.stdout.write(lines.map(printable).join('\n'), done)
    },
  })
}
