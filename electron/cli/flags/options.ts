import { type Command, Option } from 'commander'
import { parsePair } from '../../../shared/command-line'
import { RowanError, usageError } from '../../../shared/errors'

export function choice(flags: string, description: string, values: string[]): Option {
  return new Option(flags, description).choices(values)
}

/** Both forms, so that either can override a preset. Help shows the one that changes the default. */
export function addSwitch(command: Command, shown: string, description: string): void {
  const opposite = shown.startsWith('--no-') ? shown.replace('no-', '') : shown.replace('--', '--no-')
  const options = [new Option(shown, description), new Option(opposite).hideHelp()]
  // With the `--no-` form first, commander would fill in a default.
  for (const option of options.sort((a, b) => Number(a.negate) - Number(b.negate))) command.addOption(option)
}

/** A flag that may be given many times. The order counts, also from one such flag to another. */
export interface ListedFlag<Name extends string> {
  name: Name
  value: string
}

/** For each flag, what its value is called in the help, and its description. */
export type ListedHelp<Name extends string> = Record<Name, readonly [value: string, description: string]>

/** Gives a function that adds some of these flags. Each use of one is added to the list that `listOf` then returns. */
export function listedAdder<Name extends string>(
  command: Command,
  help: ListedHelp<Name>,
  listOf: () => ListedFlag<Name>[],
) {
  return (...names: Name[]): void => {
    for (const name of names)
      command.option(`--${name} <${help[name][0]}>`, help[name][1], (value) => void listOf().push({ name, value }))
  }
}

/** Applies each flag in turn, and names the one at fault in an error. */
export function applyListed<Name extends string>(
  flags: ListedFlag<Name>[],
  apply: (flag: ListedFlag<Name>) => void,
): void {
  for (const flag of flags) {
    try {
      apply(flag)
    } catch (error) {
      if (!(error instanceof RowanError)) throw error
      throw usageError(`--${flag.name} '${flag.value}': ${error.message}`)
    }
  }
}

export function pairOf(text: string, form: string): [string, string] {
  const { name, value } = parsePair(text)
  if (name === null) throw usageError(`Write ${form}.`)
  return [name, value]
}
