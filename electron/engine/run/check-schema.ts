import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { usageError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import { count, someOf } from '../../../shared/wording'
import { loadSchema, type Schema, schemaFault } from '../schema/load-schema'
import { readUtf8 } from '../schema/read-utf8'
import type { Check, Verdict } from '../schema/run-libxml2'
import type { Document } from './document'

const STRICTER =
  'A schema can check only strict XML: one root element, a declaration only at the very start, no entity that the file does not define, and no value over 10 MB.'

async function inThread(script: string, check: Check, signal: AbortSignal | undefined): Promise<Verdict> {
  const transferList = [check.xml.buffer as ArrayBuffer]
  const worker = new Worker(script, { workerData: { check }, transferList })
  try {
    return (await once(worker, 'message', { signal }))[0]
  } finally {
    void worker.terminate()
  }
}

/** Checks documents against one schema. libxml2 does the work, in a thread that `threadScript` starts. */
export class SchemaChecker {
  private schema: Promise<Schema> | null = null

  constructor(
    private readonly path: string,
    private readonly threadScript: string,
  ) {}

  /** Rejects unless the document is valid. `read` is Rowan's own reader, which is the better at saying what is damaged. */
  async check(document: Document, read: () => Promise<void>, signal?: AbortSignal): Promise<void> {
    if (document.csv) throw usageError(`A schema checks XML, and ${document.input.name} is CSV.`)
    this.schema ??= loadSchema(this.path)
    const schema = await this.schema
    const limit = schema.usesId ? LIMITS.validatedBytesWithIds : LIMITS.validatedBytes
    const xml = await readUtf8(document.source, limit)
    if (xml === 'too-large') {
      const which = schema.usesId ? 'a schema that has the type ID' : 'a schema'
      const message = `The file is larger than ${limit >> 20} MB, which is the limit for checking it against ${which}.`
      throw document.error({ kind: 'not-checked', message })
    }
    const verdict: Verdict =
      xml === 'bad-bytes' ? { kind: 'unread' } : await inThread(this.threadScript, { xml, schema }, signal)
    if (verdict.kind === 'valid') {
      document.notices.push({ code: 'valid', message: `The file is valid against the schema ${schema.name}.` })
      return
    }
    if (verdict.kind === 'bad-schema') {
      if (schema.missing.length === 0) throw schemaFault(verdict.file, verdict.message, verdict.line)
      const lacking = `It draws on ${someOf(schema.missing)}, which Rowan looks for only in the schema's folder, and never fetches.`
      throw schemaFault(
        schema.name,
        `${lacking}\n${verdict.file}:${verdict.line}: ${verdict.message.replace("'missing.xsd' ", '')}`,
      )
    }
    if (verdict.kind === 'unread') {
      await read()
      const place = verdict.line === undefined ? undefined : { line: verdict.line, column: 1 }
      throw document.error({
        kind: 'not-checked',
        message: verdict.message ? `${verdict.message}. ${STRICTER}` : STRICTER,
        place,
      })
    }
    const { violations, hasMore } = verdict
    const errors = `${hasMore ? 'more than ' : ''}${count(violations.length, 'error')}`
    throw document.error({
      kind: 'invalid',
      message: `The file is not valid against the schema ${schema.name}: it has ${errors}.`,
      violations,
    })
  }
}
