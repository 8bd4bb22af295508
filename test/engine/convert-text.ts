import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Papa from 'papaparse'
import { dist } from '../../build/paths.mjs'
import { convert } from '../../electron/engine'
import { defaultMapping } from '../../shared/mapping'
import { inputOf } from './input/scratch'

export const threadScript = join(dist, 'thread.js')

/** The default mapping with changes. A column may be given as its path, or as `[name, path]`. */
export function mappingWith({ columns = [], input = {}, output = {}, ...changes } = {}) {
  const mapping = defaultMapping()
  const choiceOf = (column) => {
    const [name, path] = Array.isArray(column) ? column : [null, column.path ?? column]
    return { name, included: true, transforms: [], ...(column.path ? column : {}), path }
  }
  return {
    ...mapping,
    otherColumns: columns.length > 0 ? 'leave-out' : 'add',
    ...changes,
    columns: columns.map(choiceOf),
    input: { ...mapping.input, ...input },
    output: { ...mapping.output, ...output },
  }
}

/** Converts one document, or several as a merge. `tables` holds the parsed files, the main one first. */
export async function convertText(xml, changes = {}, options = {}) {
  const inputs = Array.isArray(xml) ? xml.map((each, index) => inputOf(each, `${index + 1}.xml`)) : [inputOf(xml)]
  const target = { path: join(dirname(inputs[0].path), 'out.csv'), overwrite: false, protect: [] }
  const summary = await convert({ inputs, mapping: mappingWith(changes), target }, options)
  const texts = summary.files.map((file) => readFileSync(file, 'utf8'))
  const tables = texts.map((text) => Papa.parse(text.slice(0, -2), { delimiter: ',', newline: '\r\n' }).data)
  return { summary, text: texts[0], texts, table: tables[0], tables }
}

export async function tableOf(xml, changes, options) {
  return (await convertText(xml, changes, options)).table
}

/** The problem that a conversion ends in. */
export function refusalOf(xml, changes, options) {
  return convertText(xml, changes, options).then(
    () => null,
    (error) => error.problem ?? error,
  )
}
