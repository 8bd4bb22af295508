import type { Command } from 'commander'
import { aligned } from './terminal/wording'

const HELP = `
Examples:
  rowan convert statement.xml --preset camt053 -o statement.xlsx
  rowan presets camt053 > mine.rowan.json`

export function addPresets(program: Command): void {
  program
    .command('presets')
    .summary('list the ready-made presets')
    .description('List the presets that come with Rowan, by the names that --preset takes.')
    .argument('[NAME]', 'print this preset, as a start for one of your own')
    .addHelpText('after', HELP)
    .action(run)
}

async function run(name: string | undefined): Promise<void> {
  const { readPresetNamed, readyMadePresets } = await import('../jobs/ready-made-presets')
  const { printPreset } = await import('../../shared/preset')
  const list = async () => aligned((await readyMadePresets()).map(({ id, name }) => [id, name]))
  const text =
    name === undefined
      ? `${(await list()).map((line) => line.trimStart()).join('\n')}\n`
      : printPreset(await readPresetNamed(name))
  process.stdout.write(text)
}
