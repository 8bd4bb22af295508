import { defaultMapping } from '../../shared/mapping'

/** A column as the engine gives it, named after the end of its path. */
export function column(path, changes = {}) {
  const name = path.split(/[/@]/).at(-1)
  const facts = { origin: 'record', output: 0, repeat: null, filled: 1, sample: '', listed: false, missing: false }
  return { id: path, path, name, chosenName: null, included: true, transforms: [], ...facts, ...changes }
}

export const choice = (path, changes = {}) => ({ path, name: null, included: true, transforms: [], ...changes })

export const mapping = (changes = {}) => ({ ...defaultMapping(), ...changes })

export const paths = (columns) => columns.map(({ path }) => path)
