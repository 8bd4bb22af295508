import { Command } from 'commander'
import { loadOutputMapping } from '../../electron/cli/flags/load-mapping'
import { addMappingFlags, addOutputFlags } from '../../electron/cli/flags/mapping-flags'
import { addRunFlags } from '../../electron/cli/flags/run-flags'
import { databaseTarget } from '../../electron/cli/load-target'
import { describeOutcome } from '../../electron/cli/terminal/describe-outcome'
import { describeProblem } from '../../electron/cli/terminal/describe-problem'
import { convert, listInputs } from '../../electron/engine'
import { toProblem } from '../../shared/errors'

/** Loads a file or folder with the command's flags, but in this process, which takes a tenth of the time. */
export async function loadHere(path, url, args) {
  const command = new Command().exitOverride()
  for (const add of [addMappingFlags, addOutputFlags, addRunFlags]) add(command)
  const flags = command.parse(args, { from: 'user' }).opts()
  try {
    const { mapping } = await loadOutputMapping({ ...flags, output: url, format: 'database' })
    const { inputs } = await listInputs([path])
    const summary = await convert({ inputs, mapping, target: databaseTarget(url, false) }, { fastLane: flags.fastLane })
    return { isDone: true, said: describeOutcome(summary).join('\n') }
  } catch (error) {
    return { isDone: false, said: describeProblem(toProblem(error)).join('\n') }
  }
}
