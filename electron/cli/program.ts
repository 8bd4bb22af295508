import { Command, CommanderError } from 'commander'
import { description, version } from '../../package.json'
import { toProblem } from '../../shared/errors'
import { addConvert } from './convert'
import { EXIT, exitStatusOf } from './exit-status'
import { addInspect } from './inspect'
import { addPresets } from './presets'
import { describeProblem } from './terminal/describe-problem'
import { say } from './terminal/say'
import { addValidate } from './validate'
import { addWatch } from './watch'

const HELP = `
Start with:
  rowan inspect orders.xml                  see the table that a file gives
  rowan convert orders.xml -o orders.csv    write it

Exit status: 0 done, 1 bad input or failed output, 2 bad usage.`

const COMMANDS = new Map([
  ['inspect', addInspect],
  ['convert', addConvert],
  ['watch', addWatch],
  ['presets', addPresets],
  ['validate', addValidate],
])

export function runProgram(): void {
  const program = new Command('rowan')
    .description(`${description}.`)
    .version(version, '-V, --version', 'show the version')
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [COMMAND]', 'show the flags of a command')
    .addHelpText('after', HELP)
    .configureOutput({ outputError: (text) => say(text.trimEnd().split('\n')) })
    .exitOverride()

  // Setting up a command's flags takes milliseconds, so where one is named the others are left out.
  const named = COMMANDS.get(process.argv[2])
  for (const add of named ? [named] : COMMANDS.values()) add(program)
  for (const command of program.commands) command.showHelpAfterError(`See rowan ${command.name()} --help.`)

  // A write that matters reports its own failure. Unheard, the stream's error would end Rowan with a stack trace.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

  // Once nothing is left to do, this spares the time that Node would take to free all its memory.
  process.once('beforeExit', () => process.exit())

  program.parseAsync(process.argv, { from: 'node' }).catch((error: unknown) => {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badUsage
      return
    }
    const problem = toProblem(error)
    // A closed pipe or a signal: whoever caused it knows.
    if (problem.kind === 'cancelled') return
    say(describeProblem(problem))
    process.exitCode = exitStatusOf(problem)
  })
}
