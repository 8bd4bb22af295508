// `node papaparse-csv.mjs IN [OUT]`: papaparse alone, streaming. It reads the rows, and with OUT writes them as CSV.
import { createReadStream, fsyncSync, openSync, writeSync } from 'node:fs'
import Papa from 'papaparse'

const [input, output] = process.argv.slice(2)
const file = output ? openSync(output, 'w') : null

Papa.parse(createReadStream(input, { encoding: 'utf8' }), {
  delimiter: ',',
  skipEmptyLines: true,
  chunk({ data }) {
    if (file !== null && data.length > 0) writeSync(file, `${Papa.unparse(data)}\r\n`)
  },
  complete() {
    if (file !== null) fsyncSync(file)
  },
})
