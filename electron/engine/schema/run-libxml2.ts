// Runs in a thread of its own, which is ended to stop it. xmllint-wasm's own entry gathers every message in memory and
// cannot be stopped, so its WebAssembly program is run directly; that is why its version is pinned.
import startXmllint from 'xmllint-wasm/xmllint-node.js'
import type { Violation } from '../../../shared/errors'
import type { Schema } from './load-schema'
import { inPlainWords } from './plain-words'

const MOST_VIOLATIONS = 100
const LINES_AROUND = 2
const LONGEST_LINE = 200
const DOCUMENT = 'document.xml'
const MESSAGE = /^(document\.xml|\d+\.xsd):(\d+): (?:element \S+: )?([\w /]+?) (error|warning) : (.*)$/s
/** In pages of 64 KB. */
const MEMORY = { initial: 256, maximum: 32_768 }

export interface Check {
  xml: Uint8Array
  schema: Schema
}

export type Verdict =
  | { kind: 'valid' }
  | { kind: 'invalid'; violations: Violation[]; hasMore: boolean }
  | { kind: 'bad-schema'; file: string; line?: number; message: string }
  /** libxml2 could not read the document to its end. */
  | { kind: 'unread'; line?: number; message?: string }

/** Gives each violation the lines around it, in one pass over the text. */
function withSources(xml: Uint8Array, found: Omit<Violation, 'source'>[]): Violation[] {
  const text = Buffer.from(xml.buffer, xml.byteOffset, xml.length)
  const endOf = (start: number) => text.indexOf('\n', start) + 1 || text.length
  let firstLine = 1
  let offset = 0
  return found
    .sort((a, b) => a.line - b.line)
    .map((violation) => {
      for (; firstLine < violation.line - LINES_AROUND; firstLine++) offset = endOf(offset)
      const lines: string[] = []
      for (
        let start = offset;
        start < text.length && firstLine + lines.length <= violation.line + LINES_AROUND;
        start = endOf(start)
      ) {
        const line = text.toString('utf8', start, Math.min(endOf(start), start + 4 * LONGEST_LINE)).trimEnd()
        lines.push(line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line)
      }
      return { ...violation, source: { firstLine, lines } }
    })
}

export function check({ xml, schema }: Check, answer: (verdict: Verdict) => void): void {
  const messages: { file: string; line: number; stage: string; text: string }[] = []
  let isReported = false
  let goesOn = false

  function report(status: number | null): void {
    if (isReported) return
    isReported = true
    const ofSchema = messages.find(({ file }) => file !== DOCUMENT)
    const malformed = messages.find(({ stage }) => stage !== 'Schemas validity')
    const found = messages.flatMap(({ line, text }) => {
      const message = inPlainWords(text)
      return message === null ? [] : [{ line, message }]
    })
    if (status === 5) {
      const file = schema.files.find(({ fileName }) => fileName === ofSchema?.file)?.shownAs ?? schema.name
      const message =
        ofSchema?.text.replace(/\{http:\/\/www\.w3\.org\/2001\/XMLSchema}/g, '') ?? 'It is not an XML Schema.'
      answer({ kind: 'bad-schema', file, line: ofSchema?.line, message })
    } else if (malformed) answer({ kind: 'unread', line: malformed.line, message: malformed.text })
    else if (status === 0 && found.length === 0) answer({ kind: 'valid' })
    else if (found.length === 0 || (status !== null && status !== 3)) answer({ kind: 'unread' })
    else {
      const violations = withSources(xml, found.slice(0, MOST_VIOLATIONS))
      answer({ kind: 'invalid', violations, hasMore: status === null || found.length > MOST_VIOLATIONS })
    }
  }

  function hear(text: string): void {
    if (isReported) return
    const [, file, line, stage, severity, rest] = MESSAGE.exec(text) ?? []
    const last = messages.at(-1)
    // A value with a line end in it takes its message on to further lines.
    if (file === undefined && last && goesOn) last.text = `${last.text}\n${text}`.slice(0, 1 << 16)
    if (severity === 'error') messages.push({ file, line: Number(line), stage, text: rest })
    goesOn = (severity === 'error' ? stage === 'Schemas validity' : goesOn && file === undefined) && !text.endsWith('.')
    if (!goesOn && messages.length > 2 * MOST_VIOLATIONS && last?.file === DOCUMENT) report(null)
  }

  void startXmllint({
    inputFiles: [...schema.files, { fileName: DOCUMENT, contents: xml }],
    // Only with the whole tree in memory does libxml2 see that an id is used twice.
    arguments: [
      '--schema',
      schema.files[0].fileName,
      '--noout',
      '--nonet',
      '--noent',
      ...(schema.usesId ? [] : ['--stream']),
      DOCUMENT,
    ],
    print() {},
    printErr: hear,
    onExit: report,
    onAbort: () => report(-1),
    wasmMemory: new WebAssembly.Memory(MEMORY),
  })
}
