import { usageError } from './errors'

/** A regular expression as a user writes it, where `(?i)` at the start ignores case. Throws a usage error. */
export function userPattern(text: string): RegExp {
  const source = text.replace(/^\(\?i\)/, '')
  const flags = source === text ? '' : 'i'
  try {
    return new RegExp(source, `${flags}u`)
  } catch (error) {
    // Unicode mode gives \p{L} and whole characters, but refuses harmless escapes such as \- and \@. Without
    // it \A or a misspelt \p{…} would be taken as plain letters, so those stay errors.
    try {
      if (!/\\[AZzpPQh]/.test(source)) return new RegExp(source, flags)
    } catch {}
    const reason = (error as Error).message.replace(/^.*: /s, '').toLowerCase()
    throw usageError(`The pattern ${text} is not a valid regular expression: ${reason}.`)
  }
}
