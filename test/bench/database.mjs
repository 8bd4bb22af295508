import { spawnSync } from 'node:child_process'
import { PASSWORD, postgresProgram, startServer } from '../databases/servers.mjs'
import { makeXml } from './make-xml.mjs'
import { measure, printRow, ROWAN } from './measure.mjs'

/** A load into PostgreSQL, beside the two steps that it saves: converting to CSV, and psql's `\copy` of that, with text and with typed columns. */
export async function benchDatabase({ shapes, size, runs, input, output }) {
  const server = await startServer('postgres', { isDurable: true })
  const url = `postgres://ann@127.0.0.1:${server.port}/postgres?sslmode=disable`
  process.env.PGPASSWORD = PASSWORD
  const psql = (sql) => [postgresProgram('psql'), '-X', '-v', 'ON_ERROR_STOP=1', url, '-c', sql]
  const ask = async (sql) => String(await server.ask(null, sql))
  /** Each run starts with no table, and with nothing left for the server to write. */
  function measureLoad(command, table, setUp = '') {
    const results = Array.from({ length: runs }, () => {
      for (const [program, ...args] of [psql(`DROP TABLE IF EXISTS ${table}; ${setUp}`), psql('CHECKPOINT')])
        spawnSync(program, args)
      return measure(command, `${output}.none`, 1)
    }).sort((a, b) => a.seconds - b.seconds)
    return { ...results[runs >> 1], megabytes: Math.max(...results.map(({ megabytes }) => megabytes)) }
  }

  try {
    for (const shape of shapes) {
      makeXml(shape, size, input)
      for (const flags of [[], ['--tidy']]) {
        const convert = (to) => [...ROWAN, 'convert', input, '-o', to, '--quiet', ...flags]
        const load = measureLoad([...convert(url), '--table', 'records'], 'records')
        const csv = measure([...convert(output), '--no-formula-guard'], output, runs)
        const copy = measureLoad(
          psql(`\\copy copied FROM '${output}' CSV HEADER`),
          'copied',
          'CREATE TABLE copied (LIKE records)',
        )
        const digestOf = (table) => ask(`SELECT count(*), sum(hashtext(t::text)) FROM ${table} t`)
        const digest = await digestOf('records')
        if (digest !== (await digestOf('copied'))) throw new Error('The two tables differ.')
        const typed = await ask(
          `SELECT count(*) FROM information_schema.columns WHERE table_name = 'records' AND data_type <> 'text'`,
        )
        console.log(
          `\n${[shape, ...flags].join(' ')}, ${size} MB, ${digest.split(',')[0]} rows, ${typed} typed columns`,
        )
        printRow('Rowan, to CSV', csv, '')
        printRow('psql, \\copy of that', copy, '')
        printRow(
          'Rowan, into PostgreSQL',
          load,
          `${(load.seconds / (csv.seconds + copy.seconds)).toFixed(2)}x their sum; the aim is 1.5`,
        )
        await ask('DROP TABLE records, copied')
      }
    }
  } finally {
    await server.remove()
  }
}
