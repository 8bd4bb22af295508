import { spawnSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { dist } from '../../build/paths.mjs'

export const ROWAN = [process.execPath, join(dist, 'rowan.js')]

const TIME =
  existsSync('/usr/bin/time') && { linux: ['-f', '%M maximum resident kB'], darwin: ['-l'] }[process.platform]

export function works([program, ...args]) {
  return spawnSync(program, args).status === 0
}

/** Runs a whole process. `megabytes` is its peak memory, or null where there is no `time` to tell. */
function once(command, output, refusal) {
  if (output) rmSync(output, { force: true, recursive: true })
  // The pages that the run before left unwritten must not be this one's to wait for.
  if (output && process.platform !== 'win32') spawnSync('sync')
  const [program, ...args] = TIME && output ? ['/usr/bin/time', ...TIME, ...command] : command
  const began = performance.now()
  const { status, stderr } = spawnSync(program, args, { encoding: 'utf8' })
  const seconds = (performance.now() - began) / 1000
  if (refusal ? !refusal.test(stderr) : status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`)
  const peak = /(\d+)\s+maximum resident/.exec(stderr)?.[1]
  return { seconds, megabytes: peak ? (peak * (process.platform === 'linux' ? 1024 : 1)) / 1e6 : null }
}

/** The median time of some runs, and the highest peak. `output` is removed before each. With `refusal`, each must end in that message. */
export function measure(command, output, runs, refusal) {
  const results = Array.from({ length: runs }, () => once(command, output, refusal)).sort(
    (a, b) => a.seconds - b.seconds,
  )
  const peaks = results.map((result) => result.megabytes)
  return { seconds: results[runs >> 1].seconds, megabytes: peaks[0] && Math.max(...peaks) }
}

export function printRow(label, { seconds, megabytes }, ratio) {
  const memory = megabytes ? `${Math.round(megabytes)} MB` : ''
  console.log(
    `  ${label.padEnd(34)}${`${seconds.toFixed(seconds < 0.5 ? 3 : 2)} s`.padStart(10)}${memory.padStart(9)}   ${ratio}`,
  )
}
