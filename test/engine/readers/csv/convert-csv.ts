import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Papa from 'papaparse'
import { convert } from '../../../../electron/engine'
import { mappingWith } from '../../convert-text'
import { inputOf } from '../../input/scratch'

/** Converts a file's content, or several as a merge. `said` has the notices' messages by their codes. */
export async function convertCsv(content, { file = 'in.csv', ...changes } = {}, options = {}) {
  const inputs = [content]
    .flat()
    .map((each, index) => inputOf(each, Array.isArray(content) ? `${index + 1}.csv` : file))
  const target = { path: join(dirname(inputs[0].path), 'out'), overwrite: false, protect: [] }
  const mapping = mappingWith({ ...changes, output: { formulaGuard: false, ...changes.output } })
  const summary = await convert({ inputs, mapping, target }, options)
  const text = readFileSync(target.path, 'utf8')
  const table = Papa.parse(text.slice(0, -2), { delimiter: ',', newline: '\r\n' }).data
  return { summary, text, table, said: Object.fromEntries(summary.notices.map(({ code, message }) => [code, message])) }
}

export const refusalOfCsv = (...args) =>
  convertCsv(...args).then(
    () => null,
    (error) => error.problem ?? error,
  )
