import { closeSync, openSync, writeSync } from 'node:fs'

const event = (n) =>
  `<Event><System><Id>${n % 23}</Id><Time at="2025-03-04T10:15:${10 + (n % 50)}Z"/><Host>box${n % 7}</Host></System><Process>${n}</Process><Image>/usr/bin/tool${n % 97}</Image><User>user${n % 311}</User></Event>`
const prefix = (n) => `Mar  4 10:15:${10 + (n % 50)} box${n % 7} monitor:`
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
const FIELDS = ['Label', 'Shelf', 'Weight', 'Colour', 'Maker', 'Batch']
const fields = (n) => `<row>${times(6, (i) => `<${FIELDS[i]}>${n + i}.5</${FIELDS[i]}>`)}</row>`
const at = (n, i) => `<at>2025-05-03T09:${10 + (n % 50)}:${10 + (i % 50)}Z</at>`
const place = (n, i) => `<place>10.${n % 1000} 50.${i} 120</place>`

/** For each rewrite, an entry that needs it and one that gives the same row as ordinary XML. */
export const REWRITTEN = {
  'log lines': {
    isLog: true,
    entry: (n) => `${prefix(n)} ${event(n)}`,
    plain: (n) => event(n).replace('<Event>', `<Event log_prefix="${prefix(n)}">`),
  },
  'XML in values': {
    entry: (n) => `<m id="${n}"><data>${event(n).replaceAll('<', '&lt;')}</data></m>`,
    plain: (n) => `<m id="${n}"><data>${event(n)}</data></m>`,
  },
  'lists side by side': {
    entry: (n) => `<walk>${times(200, (i) => at(n, i))}${times(200, (i) => place(n, i))}</walk>`,
    plain: (n) => `<walk>${times(200, (i) => `<pair>${at(n, i)}${place(n, i)}</pair>`)}</walk>`,
  },
  'names and values': {
    entry: (n) => `<row>${times(6, (i) => `<key>${FIELDS[i]}</key><value>${n + i}.5</value>`)}</row>`,
    plain: fields,
  },
  headings: {
    head: `<columns>${times(6, (i) => `<column>${FIELDS[i]}</column>`)}</columns>`,
    entry: (n) => `<row>${times(6, (i) => `<value>${n + i}.5</value>`)}</row>`,
    plain: fields,
  },
}

/** Writes entries until there are `count`, or `megabytes` of them, and returns how many that is. */
export function writeEntries(file, { entry, head = '', isLog = false }, { megabytes = Infinity, count = Infinity }) {
  const descriptor = openSync(file, 'w')
  let bytes = writeSync(descriptor, isLog ? '' : `<all>${head}\n`)
  let written = 0
  for (; written < count && bytes < megabytes * 1e6; written += 100)
    bytes += writeSync(
      descriptor,
      times(100, (n) => `${entry(written + n)}\n`),
    )
  writeSync(descriptor, isLog ? '' : '</all>\n')
  closeSync(descriptor)
  return written
}
